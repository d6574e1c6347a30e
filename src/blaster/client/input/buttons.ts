import { UserInputService } from "@rbxts/services";
import { centrePointer, mousePointer } from "../aiming/pointer";
import { held, hudVisible, openMenus, settingsOpen, zooming } from "../state";
import { pullTrigger, releaseTrigger, reload } from "../firing/tool-controller";
import { setZooming } from "../camera/zoom";
import { listenToTrigger } from "./gamepad-triggers";
import { FREE_MOUSE_KEY, freedByKey, isMouseLocked, viewLocksMouse } from "./mouse-lock";

const MOUSE_TRIGGER = Enum.UserInputType.MouseButton1;
const GAMEPAD_TRIGGER = Enum.KeyCode.ButtonR2;
/** Zooms while the mouse is locked. A free mouse needs it to turn the camera. */
const MOUSE_ZOOM = Enum.UserInputType.MouseButton2;
export const GAMEPAD_ZOOM = Enum.KeyCode.ButtonL2;
export const ZOOM_KEY = Enum.KeyCode.Z;

let zoomButton: EnumItem | undefined;

/** Mouse, keyboard and gamepad. */
export function listenToButtons(): void {
	UserInputService.InputBegan.Connect(({ UserInputType, KeyCode }, processed) => {
		// While a panel's button is selected, Roblox may mark B as processed.
		if (KeyCode === Enum.KeyCode.ButtonB) settingsOpen(false);
		if (processed || UserInputService.GetFocusedTextBox()) return;

		if (UserInputType === MOUSE_TRIGGER) pullTrigger(MOUSE_TRIGGER, mousePointer);
		else if (KeyCode === Enum.KeyCode.R || KeyCode === Enum.KeyCode.ButtonX) reload();
		else if (UserInputType === MOUSE_ZOOM && isMouseLocked()) holdZoom(MOUSE_ZOOM);
		else if (KeyCode === ZOOM_KEY) setZooming(!zooming());
		else if (KeyCode === FREE_MOUSE_KEY && viewLocksMouse()) freedByKey(!freedByKey());
		else if (KeyCode === Enum.KeyCode.ButtonY && held() && hudVisible() && openMenus() === 0)
			settingsOpen(!settingsOpen());
	});

	// A release counts even when the interface took it.
	UserInputService.InputEnded.Connect(({ UserInputType }) => {
		if (UserInputType === MOUSE_TRIGGER) releaseTrigger(MOUSE_TRIGGER);
		else releaseZoom(UserInputType);
	});

	listenToTrigger(
		GAMEPAD_TRIGGER,
		() => pullTrigger(GAMEPAD_TRIGGER, centrePointer),
		() => releaseTrigger(GAMEPAD_TRIGGER),
	);
	listenToTrigger(
		GAMEPAD_ZOOM,
		() => holdZoom(GAMEPAD_ZOOM),
		() => releaseZoom(GAMEPAD_ZOOM),
	);
}

function holdZoom(button: EnumItem): void {
	zoomButton = button;
	setZooming(true);
}

function releaseZoom(button: EnumItem): void {
	if (button !== zoomButton) return;
	zoomButton = undefined;
	setZooming(false);
}

/** What is printed on a key or button of the player's own: X on one gamepad, and Square on another. */
export function getButtonName(button: Enum.KeyCode): string {
	return UserInputService.GetStringForKeyCode(button).gsub("^Button", "")[0];
}
