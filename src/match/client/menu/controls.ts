import { GuiService, StarterGui, UserInputService } from "@rbxts/services";
import { cleanup, derive, effect } from "@rbxts/vide";
import { Client } from "../../../blaster";
import type { ClientState } from "../state";

/** Opens the menu on a key and for each result, shuts it for each round, and frees the mouse while it is open. */
export function controlMenu({ match, openTab }: ClientState): void {
	const isOpen = derive(() => openTab() !== undefined);
	const showsResult = derive(() => match.board().Phase === "Result");
	effect(() => openTab(showsResult() ? "scores" : undefined));
	effect(() => {
		if (isOpen()) cleanup(Client.freeMouse());
	});

	// Roblox's list has no bots in it, and would take the Tab key.
	StarterGui.SetCoreGuiEnabled(Enum.CoreGuiType.PlayerList, false);
	cleanup(
		UserInputService.InputBegan.Connect((input) => {
			// Whether Roblox marks these keys as processed is undocumented, so this asks who has the input instead.
			if (GuiService.MenuIsOpen || UserInputService.GetFocusedTextBox()) return;
			if (isMenuKey(input)) openTab(isOpen() ? undefined : "scores");
			else if (input.KeyCode === Enum.KeyCode.ButtonB) openTab(undefined);
		}),
	);
}

function isMenuKey(input: InputObject): boolean {
	if (input.KeyCode === Enum.KeyCode.Tab) return !input.IsModifierKeyDown(Enum.ModifierKey.Alt);
	return input.KeyCode === Enum.KeyCode.DPadUp && !GuiService.SelectedObject;
}
