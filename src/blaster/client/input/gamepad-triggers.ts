import { GuiService, UserInputService } from "@rbxts/services";

/** Shares of a trigger's travel. The gap between them keeps a trembling finger from pressing again and again. */
const PRESS_TRAVEL = 0.3;
const RELEASE_TRAVEL = 0.2;

/** Makes a button of a gamepad's trigger, for which Roblox fires InputBegan only at a full pull. */
export function listenToGamepadTrigger(
	key: Enum.KeyCode,
	pulled: Set<Enum.KeyCode>,
	onChange: (down: boolean) => void,
): void {
	const follow = ({ KeyCode }: InputObject, processed: boolean, travel: number): void => {
		if (KeyCode !== key) return;
		if (travel < RELEASE_TRAVEL && pulled.delete(key)) onChange(false);
		if (travel < PRESS_TRAVEL || pulled.has(key)) return;
		pulled.add(key);
		if (!isTakenByInterface(key, processed)) onChange(true);
	};
	UserInputService.InputChanged.Connect((input, processed) => follow(input, processed, input.Position.Z));
	// A gamepad whose triggers are plain switches may report nothing but these two.
	UserInputService.InputBegan.Connect((input, processed) => follow(input, processed, 1));
	UserInputService.InputEnded.Connect((input, processed) => follow(input, processed, 0));
}

/** Roblox's controls bind R2 to tool activation, so it may arrive as processed when no interface took it. */
function isTakenByInterface(key: Enum.KeyCode, processed: boolean): boolean {
	const isBound = key === Enum.KeyCode.ButtonR2;
	const taken = isBound ? GuiService.MenuIsOpen || GuiService.SelectedObject !== undefined : processed;
	return taken || UserInputService.GetFocusedTextBox() !== undefined;
}
