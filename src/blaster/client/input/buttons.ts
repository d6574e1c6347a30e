import { UserInputService } from "@rbxts/services";
import { centrePointer, mousePointer } from "../aiming/pointer";
import type { Trigger } from "../firing/trigger";
import type { ClientState } from "../state";
import { listenToGamepadTrigger } from "./gamepad-triggers";
import { isMouseLocked, viewLocksMouse } from "./mouse-lock";

const MOUSE_FIRE = Enum.UserInputType.MouseButton1;
/** It zooms only while the mouse is locked, since a free mouse needs it to turn the camera. */
const MOUSE_ZOOM = Enum.UserInputType.MouseButton2;
export const KEYS = { reload: Enum.KeyCode.R, zoom: Enum.KeyCode.Z, freeMouse: Enum.KeyCode.M };
export const GAMEPAD = {
	fire: Enum.KeyCode.ButtonR2,
	zoom: Enum.KeyCode.ButtonL2,
	reload: Enum.KeyCode.ButtonX,
	settings: Enum.KeyCode.ButtonY,
	back: Enum.KeyCode.ButtonB,
};

/** Listens to the mouse, keyboard and gamepad. Gives a function that forgets which gamepad triggers are down. */
export function listenToButtons(state: ClientState, trigger: Trigger, reload: () => void): () => void {
	const { settingsOpen, mouseFreedByKey } = state;
	let zoomButton: EnumItem | undefined;
	const holdZoom = (button: EnumItem, down: boolean): void => {
		if (!down && button !== zoomButton) return;
		zoomButton = down ? button : undefined;
		state.setZooming(down);
	};

	UserInputService.InputBegan.Connect(({ UserInputType, KeyCode }, processed) => {
		// While a panel's button is selected, Roblox may mark B as processed.
		if (KeyCode === GAMEPAD.back) settingsOpen(false);
		if (processed || UserInputService.GetFocusedTextBox()) return;

		if (UserInputType === MOUSE_FIRE) trigger.pull(MOUSE_FIRE, () => mousePointer(state));
		else if (KeyCode === KEYS.reload || KeyCode === GAMEPAD.reload) reload();
		else if (UserInputType === MOUSE_ZOOM && isMouseLocked(state)) holdZoom(MOUSE_ZOOM, true);
		else if (KeyCode === KEYS.zoom) state.setZooming(!state.zoomedTool());
		else if (KeyCode === KEYS.freeMouse && viewLocksMouse(state)) mouseFreedByKey(!mouseFreedByKey());
		else if (KeyCode === GAMEPAD.settings && state.held() && state.hudVisible() && state.openMenus() === 0)
			settingsOpen(!settingsOpen());
	});
	// A release counts even when the interface took it.
	UserInputService.InputEnded.Connect(({ UserInputType }) => {
		if (UserInputType === MOUSE_FIRE) trigger.release(MOUSE_FIRE);
		else holdZoom(UserInputType, false);
	});

	const pulled = new Set<Enum.KeyCode>();
	listenToGamepadTrigger(GAMEPAD.zoom, pulled, (down) => holdZoom(GAMEPAD.zoom, down));
	listenToGamepadTrigger(GAMEPAD.fire, pulled, (down) =>
		down ? trigger.pull(GAMEPAD.fire, () => centrePointer(state)) : trigger.release(GAMEPAD.fire),
	);
	return () => pulled.clear();
}

/** What is printed on a key or button of the player's own: X on one gamepad, and Square on another. */
export function getButtonName(button: Enum.KeyCode): string {
	return UserInputService.GetStringForKeyCode(button).gsub("^Button", "")[0];
}
