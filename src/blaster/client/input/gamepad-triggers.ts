import { GuiService, UserInputService } from "@rbxts/services";

/** Shares of a trigger's travel. The gap between them keeps a trembling finger from pressing again and again. */
const PRESS_TRAVEL = 0.3;
const RELEASE_TRAVEL = 0.2;

const pressed = new Set<Enum.KeyCode>();

/** Makes a button of a gamepad's trigger, for which Roblox fires InputBegan only at a full pull. */
export function listenToTrigger(key: Enum.KeyCode, onPress: () => void, onRelease: () => void): void {
	const follow = (travel: number, processed: boolean): void => {
		if (travel < RELEASE_TRAVEL && pressed.delete(key)) onRelease();
		if (travel < PRESS_TRAVEL || pressed.has(key)) return;
		pressed.add(key);
		if (!isTaken(key, processed)) onPress();
	};
	UserInputService.InputChanged.Connect(({ KeyCode, Position }, processed) => {
		if (KeyCode === key) follow(Position.Z, processed);
	});
	// A gamepad whose triggers are plain switches may report nothing but these two.
	UserInputService.InputBegan.Connect(({ KeyCode }, processed) => {
		if (KeyCode === key) follow(1, processed);
	});
	UserInputService.InputEnded.Connect(({ KeyCode }, processed) => {
		if (KeyCode === key) follow(0, processed);
	});
}

/** For when a release may never be reported. */
export function forgetTriggers(): void {
	pressed.clear();
}

/** Roblox's controls bind R2 to tool activation, and do not promise to leave it unprocessed. */
function isTaken(key: Enum.KeyCode, processed: boolean): boolean {
	const isBound = key === Enum.KeyCode.ButtonR2;
	const taken = isBound ? GuiService.MenuIsOpen || GuiService.SelectedObject !== undefined : processed;
	return taken || UserInputService.GetFocusedTextBox() !== undefined;
}
