import { Players } from "@rbxts/services";
import type { ClientState } from "../state";

/** The stock scripts see these fingers, and walk, turn or zoom for them. */
type StockRole =
	/** Walks. A quick tap on an enemy fires. */
	| "Thumbstick"
	/** Fires when it lifts or is held still, and becomes Looking if it moves first. */
	| "Undecided"
	/** Fires at scenery until it moves. */
	| "Holding"
	| "Looking";

/** These are kept from the stock camera, which would turn for one of them, and zoom for one beside another finger. */
type OwnRole =
	/** Landed on an enemy, and fires at wherever it goes. */
	| "Aiming"
	/** Landed on the fire button. It fires at the centre, and turns the camera. */
	| "FireButton"
	/** Landed beside a finger that the stock camera has. A quick tap fires, and a drag becomes Turning. */
	| "Extra"
	| "Turning";

export type FingerRole = StockRole | OwnRole;

export function isOwn(role: FingerRole): role is OwnRole {
	return role === "Aiming" || role === "FireButton" || role === "Extra" || role === "Turning";
}

export function movesStockCamera(role: FingerRole): boolean {
	return role !== "Thumbstick" && !isOwn(role);
}

/** A finger's first role, for a point in GUI space. Whether the stock camera gets it cannot be changed later. */
export function roleOnLanding(
	state: ClientState,
	point: Vector2,
	others: readonly FingerRole[],
	isOnEnemy: () => boolean,
): FingerRole {
	if (covers(dynamicThumbstick(), point) && !others.includes("Thumbstick")) return "Thumbstick";
	if (!state.held()) return "Looking";
	if (state.touchScheme() === "Button") return covers(state.fireButton(), point) ? "FireButton" : "Looking";
	if (isOnEnemy()) return "Aiming";
	// Two fingers that land together are a pinch.
	if (others.includes("Undecided")) return "Looking";
	return others.includes("Looking") || others.includes("Holding") ? "Extra" : "Undecided";
}

/**
 * Roblox reports a touch on the dynamic thumbstick as unprocessed, so the stick's own frame has to be asked, as the stock
 * camera does. The stock controls hide that frame while the stick is switched off.
 */
function dynamicThumbstick(): Instance | undefined {
	const touchGui = Players.LocalPlayer.FindFirstChildOfClass("PlayerGui")?.FindFirstChild("TouchGui");
	return touchGui?.IsA("ScreenGui") && touchGui.Enabled
		? touchGui.FindFirstChild("DynamicThumbstickFrame", true)
		: undefined;
}

function covers(frame: Instance | undefined, point: Vector2): boolean {
	if (!frame?.IsA("GuiObject") || !frame.Visible) return false;
	const { X, Y } = point.sub(frame.AbsolutePosition);
	return X >= 0 && Y >= 0 && X <= frame.AbsoluteSize.X && Y <= frame.AbsoluteSize.Y;
}
