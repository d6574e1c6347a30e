import { source, untrack } from "@rbxts/vide";
import type { BlasterStats } from "../shared/blasters";
import { createEvent } from "../util/event";
import { Arsenal } from "../shared/firing";
import { DEFAULT_PREFERENCES, Preferences, View, withChanges } from "../shared/preferences";

export type Device = "Mouse" | "Touch" | "Gamepad";

export interface Held {
	readonly character: Model;
	readonly tool: Tool;
	readonly stats: BlasterStats;
}

export interface BlasterStatus {
	readonly tool: Tool;
	readonly rounds: number;
	/** 0 for a blaster that never reloads. */
	readonly magazineSize: number;
	readonly reloading: boolean;
	/** From 0 to 1: how much of the reload, or else of the cooldown, has passed. */
	readonly readiness: number;
}

/** The blaster in the hand of the living local character. */
export const held = source<Held>();
export const device = source<Device>("Mouse");
export const preferences = source(DEFAULT_PREFERENCES);
export const hudVisible = source(true);
export const settingsOpen = source(false);
/** How many of the game's own menus have asked for the mouse. */
export const openMenus = source(0);
/** The view that the blaster is giving the camera. Classic while it leaves the camera to Roblox or the game. */
export const activeView = source<View>("Classic");
/** Whether the player is asking the held blaster to zoom. */
export const zooming = source(false);
/** Whether the view has the body look wherever the camera does, and not only at its shots. */
export const bodyFollowsCamera = source(false);

/** The client's prediction of what the server keeps. */
export const arsenal = new Arsenal();

/** Carries where the shooter stands. */
export const incomingFireEvent = createEvent<Vector3>();
export const deviceEvent = createEvent<Device>();
export const preferencesEvent = createEvent<Required<Preferences>>();

export function aimsAtCentre(): boolean {
	return device() === "Gamepad" || (device() === "Touch" && touchScheme() === "Button");
}

/** Without the HUD there is no fire button, so touch falls back to pointing. */
export function touchScheme(): Preferences["touchScheme"] {
	return hudVisible() ? preferences().touchScheme : "Point";
}

export function getPreferences(): Required<Preferences> {
	return { ...preferences() };
}

/** Changes what the settings panel changes, for a game that has its own menu or saves the choices. */
export function setPreferences(changes: Partial<Preferences>): void {
	const current = untrack(preferences);
	const changed = withChanges(current, changes);
	if (changed !== current) preferencesEvent.emit({ ...preferences(changed) });
}
