import { Workspace } from "@rbxts/services";
import { source } from "@rbxts/vide";
import { aimWith, isEnemy } from "../aiming/aim";
import { fingerPointer } from "../aiming/pointer";
import { held, touchScheme } from "../state";
import { covers, isOnDynamicThumbstick } from "./thumbstick";

/** A fingertip hides this much, so an enemy this near to its middle was touched. */
const FINGERTIP_PIXELS = 16;

/** The stock scripts see these fingers, and walk, turn or zoom for them. */
type StockRole =
	/** Walks. A quick tap on an enemy fires. */
	| "Stick"
	/** Fires when it lifts or is held still, and becomes Looking if it moves first. */
	| "Undecided"
	/** Fires at scenery until it moves. */
	| "Holding"
	| "Looking";

/** These are kept from the stock camera, which would turn for one of them, and zoom for one beside another finger. */
type OwnRole =
	/** Landed on an enemy, and fires at wherever it goes. */
	| "Aiming"
	/** Landed on the fire button. It fires at the centre, and turns the view. */
	| "Trigger"
	/** Landed beside a finger that the stock camera has. A quick tap fires, and a drag becomes Turning. */
	| "Extra"
	| "Turning";

export type Role = StockRole | OwnRole;

/** The HUD's fire button. It takes no input itself, because a finger's role is decided in one place. */
export const fireButton = source<GuiObject>();

export function isOwn(role: Role): role is OwnRole {
	return role === "Aiming" || role === "Trigger" || role === "Extra" || role === "Turning";
}

/** Whether the stock camera turns or zooms for it. */
export function isCameras(role: Role): boolean {
	return role !== "Stick" && !isOwn(role);
}

/** A finger's first role. Whether the stock camera gets it cannot be changed later. */
export function roleOnLanding(input: InputObject, others: readonly Role[]): Role {
	const point = positionOf(input);
	if (isOnDynamicThumbstick(point) && !others.includes("Stick")) return "Stick";
	if (!held()) return "Looking";
	if (touchScheme() === "Button") {
		const button = fireButton();
		return button?.Visible && covers(button, point) ? "Trigger" : "Looking";
	}
	if (isAtEnemy(input, FINGERTIP_PIXELS)) return "Aiming";
	// Two fingers that land together are a pinch.
	if (others.includes("Undecided")) return "Looking";
	return others.includes("Looking") || others.includes("Holding") ? "Extra" : "Undecided";
}

/** Whether the finger is on an enemy, or aim assist would move its shot to one by no more than `pixels`. */
export function isAtEnemy(input: InputObject, pixels: number): boolean {
	const blaster = held();
	const pointer = fingerPointer(input);
	const aim = blaster && aimWith(blaster, pointer);
	if (!aim || !isEnemy(blaster.character, aim.seen)) return false;
	const [{ X, Y }] = Workspace.CurrentCamera!.WorldToViewportPoint(aim.point);
	return new Vector2(X, Y).sub(pointer.point).Magnitude <= pixels;
}

export function positionOf({ Position }: InputObject): Vector2 {
	return new Vector2(Position.X, Position.Y);
}
