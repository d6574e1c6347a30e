import { GuiService, UserInputService } from "@rbxts/services";
import { Device, device, deviceEvent } from "../state";
import { releaseAllTriggers } from "../firing/tool-controller";
import { setZooming } from "../camera/zoom";
import { forgetAutoFire } from "./auto-fire";
import { listenToButtons } from "./buttons";
import { forgetTriggers } from "./gamepad-triggers";
import { forgetFingers, listenToTouch } from "./touch";

const PREFERRED_DEVICES = new Map<Enum.PreferredInput, Device>([
	[Enum.PreferredInput.KeyboardAndMouse, "Mouse"],
	[Enum.PreferredInput.Touch, "Touch"],
]);

export function listenToInput(): void {
	listenToButtons();
	listenToTouch();

	// After any of these, what is held may never report its release.
	UserInputService.WindowFocusReleased.Connect(letGo);
	GuiService.MenuOpened.Connect(letGo);
	UserInputService.TextBoxFocused.Connect(letGo);

	// PreferredInput is what is connected, not what was last used, so it only gives the first guess.
	useDevice(PREFERRED_DEVICES.get(UserInputService.PreferredInput) ?? "Gamepad");
	UserInputService.LastInputTypeChanged.Connect((inputType) => useDevice(deviceOf(inputType)));
}

function letGo(): void {
	releaseAllTriggers();
	forgetTriggers();
	forgetFingers();
	forgetAutoFire();
	setZooming(false);
}

/** Sensors, focus changes and typed text say nothing of what the player is holding. */
function deviceOf({ Name }: Enum.UserInputType): Device | undefined {
	if (Name === "Touch") return "Touch";
	if (Name === "Keyboard" || Name.match("^Mouse")[0] !== undefined) return "Mouse";
	return Name.match("^Gamepad")[0] !== undefined ? "Gamepad" : undefined;
}

function useDevice(current: Device | undefined): void {
	if (current !== undefined && current !== device()) deviceEvent.emit(device(current));
}
