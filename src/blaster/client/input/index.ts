import { GuiService, UserInputService } from "@rbxts/services";
import type { Trigger } from "../firing/trigger";
import type { ClientState, Device } from "../state";
import { listenToButtons } from "./buttons";
import type { TouchControls } from "./touch";

export function listenToInput(state: ClientState, trigger: Trigger, touch: TouchControls, reload: () => void): void {
	const forgetGamepad = listenToButtons(state, trigger, reload);
	touch.listen();

	const releaseAll = (): void => {
		trigger.releaseAll();
		forgetGamepad();
		touch.forgetFingers();
		state.setZooming(false);
	};
	// After any of these, what is held may never report its release.
	UserInputService.WindowFocusReleased.Connect(releaseAll);
	GuiService.MenuOpened.Connect(releaseAll);
	UserInputService.TextBoxFocused.Connect(releaseAll);

	const useDevice = (device: Device | undefined): void => {
		if (device !== undefined && device !== state.device()) state.deviceChanged.emit(state.device(device));
	};
	// PreferredInput is what is connected, not what was last used, so it only gives the first guess.
	useDevice(deviceOf(UserInputService.PreferredInput) ?? "Gamepad");
	UserInputService.LastInputTypeChanged.Connect((inputType) => useDevice(deviceOf(inputType)));
}

/** Sensors, focus changes and typed text say nothing of what the player is holding. */
export function deviceOf({ Name }: Enum.UserInputType | Enum.PreferredInput): Device | undefined {
	if (Name === "Touch") return "Touch";
	if (Name.match("^Keyboard")[0] !== undefined || Name.match("^Mouse")[0] !== undefined) return "Mouse";
	return Name.match("^Gamepad")[0] !== undefined ? "Gamepad" : undefined;
}
