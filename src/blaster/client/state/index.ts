import { source, untrack } from "@rbxts/vide";
import type { BlasterStats } from "../../shared/blasters";
import { Arsenal } from "../../shared/firing";
import { DEFAULT_PREFERENCES, Preferences, View, withChanges } from "../../shared/preferences";
import { readSetting } from "../../shared/settings";
import { createEvent } from "../../util/event";
import { createHudTranslate } from "../texts";
import { createLocale } from "../texts/locale";
import { ServerClock } from "./clock";
import type { FiredShot, ShotResult } from "./shots";

export type Device = "Mouse" | "Touch" | "Gamepad";

export interface HeldBlaster {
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

/** What several of the client's systems share. Making one starts nothing, so the API can use it before the start. */
export class ClientState {
	/** The blaster in the hand of the living local character. */
	readonly held = source<HeldBlaster>();
	/** The client's prediction of the cooldown and ammunition that the server keeps. */
	readonly arsenal = new Arsenal();
	readonly device = source<Device>("Mouse");
	readonly preferences = source(DEFAULT_PREFERENCES);
	readonly locale = createLocale();
	readonly translate = createHudTranslate(this.locale);

	readonly hudVisible = source(true);
	readonly settingsOpen = source(false);
	readonly fireButton = source<GuiObject>();
	/** How many of the game's own menus have asked for the mouse. */
	readonly openMenus = source(0);
	/** Outlasts a life, so that a developer with two windows presses the key once. */
	readonly mouseFreedByKey = source(false);
	/** True from a death in a view that locks the mouse until the next life has had time to take out a blaster. */
	readonly awaitsRespawn = source(false);

	/** The view that the blaster is giving the camera. Classic while it leaves the camera to Roblox or the game. */
	readonly activeView = source<View>("Classic");
	/** The armed character, while the stock camera follows it. A cutscene's or a vehicle's camera is left to the game. */
	cameraSubject?: Model;
	/** The blaster that the player has asked to zoom. */
	readonly zoomedTool = source<Tool>();
	/** The recoil that the camera does not show, in radians. It raises the pointer instead. */
	pointerLift = 0;
	/** In first person: the held Handle, and the smaller copy of it that is drawn in its place. */
	handleCopy?: { readonly original: BasePart; readonly part: BasePart; readonly scale: number };

	readonly fired = createEvent<FiredShot>();
	readonly judged = createEvent<ShotResult>();
	/** Carries where the attacker stands. */
	readonly incomingFire = createEvent<Vector3>();
	readonly deviceChanged = createEvent<Device>();
	readonly preferencesChanged = createEvent<Required<Preferences>>();

	constructor(readonly clock = new ServerClock()) {}

	status(): BlasterStatus | undefined {
		const blaster = this.held();
		if (!blaster) return undefined;
		const { tool, stats } = blaster;
		const { rounds, readyAt, loadedAt } = this.arsenal.get(tool, stats);
		const now = this.clock.now();
		const reloading = now < loadedAt;
		const remaining = reloading ? (loadedAt - now) / stats.ReloadTime : (readyAt - now) / stats.Cooldown;
		const readiness = 1 - math.clamp(remaining, 0, 1);
		return { tool, rounds: reloading ? 0 : rounds, magazineSize: stats.MagazineSize, reloading, readiness };
	}

	setPreferences(changes: Partial<Preferences>): void {
		const current = untrack(this.preferences);
		const changed = withChanges(current, changes);
		if (changed !== current) this.preferencesChanged.emit({ ...this.preferences(changed) });
	}

	chosenView(): View {
		const { view } = this.preferences();
		return view !== "Default" && readSetting("LetPlayersChooseView") ? view : readSetting("View");
	}

	/** Without the HUD there is no fire button, so touch falls back to pointing. */
	touchScheme(): Preferences["touchScheme"] {
		return this.hudVisible() ? this.preferences().touchScheme : "Point";
	}

	aimsAtCentre(): boolean {
		return this.device() === "Gamepad" || (this.device() === "Touch" && this.touchScheme() === "Button");
	}

	isMenuOpen(): boolean {
		return this.settingsOpen() || this.openMenus() > 0;
	}

	canZoom(): boolean {
		return (this.held()?.stats.Zoom ?? 1) > 1;
	}

	setZooming(on: boolean): void {
		this.zoomedTool(on && this.canZoom() ? this.held()?.tool : undefined);
	}
}
