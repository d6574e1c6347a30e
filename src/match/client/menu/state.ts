import { GuiService, StarterGui, UserInputService } from "@rbxts/services";
import { cleanup, derive, effect, source } from "@rbxts/vide";
import { Client } from "../../../blaster";
import type { View } from "../view";

export type Tab = "scores" | "loadout" | "records";

/** Nothing while the menu is shut. */
export const openTab = source<Tab>();

export function toggleMenu(): void {
	openTab(openTab() === undefined ? "scores" : undefined);
}

/** Opens the menu on a key and for each result, and shuts it for each round. Gives whether it is open. */
export function useMenu({ board }: View): () => boolean {
	const isOpen = derive(() => openTab() !== undefined);
	const showsResult = derive(() => board().Phase === "Result");
	effect(() => openTab(showsResult() ? "scores" : undefined));
	effect(() => {
		if (isOpen()) cleanup(Client.freeMouse());
	});

	// Roblox's list has no bots in it, and would take the Tab key.
	StarterGui.SetCoreGuiEnabled(Enum.CoreGuiType.PlayerList, false);
	cleanup(UserInputService.InputBegan.Connect(onKey));
	return isOpen;
}

/** Whether Roblox marks these keys as processed is undocumented, so this asks who has the input instead. */
function onKey(input: InputObject): void {
	const { KeyCode } = input;
	if (GuiService.MenuIsOpen || UserInputService.GetFocusedTextBox()) return;
	if (KeyCode === Enum.KeyCode.Tab && !input.IsModifierKeyDown(Enum.ModifierKey.Alt)) toggleMenu();
	else if (KeyCode === Enum.KeyCode.DPadUp && !GuiService.SelectedObject) toggleMenu();
	else if (KeyCode === Enum.KeyCode.ButtonB) openTab(undefined);
}
