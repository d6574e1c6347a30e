import type { Node } from "../../core/model";

/** A Player's property, its default, and its name on StarterPlayer where that differs. */
const SETTINGS: [name: string, value: defined, starterName?: string][] = [
	["AutoJumpEnabled", true],
	["CameraMode", Enum.CameraMode.Classic],
	["CameraMinZoomDistance", 0.5],
	["CameraMaxZoomDistance", 400],
	["DevCameraOcclusionMode", Enum.DevCameraOcclusionMode.Zoom],
	["DevComputerCameraMode", Enum.DevComputerCameraMovementMode.UserChoice, "DevComputerCameraMovementMode"],
	["DevTouchCameraMode", Enum.DevTouchCameraMovementMode.UserChoice, "DevTouchCameraMovementMode"],
	["DevComputerMovementMode", Enum.DevComputerMovementMode.UserChoice],
	["DevTouchMovementMode", Enum.DevTouchMovementMode.UserChoice],
	["DevEnableMouseLock", true, "EnableMouseLockOption"],
];

export function defaultSettings(holder: "Player" | "StarterPlayer"): Record<string, defined> {
	const defaults: Record<string, defined> = {};
	for (const [name, value, starterName] of SETTINGS)
		defaults[holder === "Player" ? name : (starterName ?? name)] = value;
	return defaults;
}

/** A new Player starts with StarterPlayer's camera and control settings. */
export function applyStarterSettings(player: Node<Player>): void {
	const { values } = player.peer.service("StarterPlayer");
	for (const [name, , starterName] of SETTINGS) player.set(name, values.get(starterName ?? name));
}
