import { Server } from "../../../blaster";
import type { Template } from "../../shared/modes/mode";

/** The blasters that one character has been given. */
export class Kit {
	/** What the character carries in a mode that lets it choose. */
	loadout?: readonly Template[];
	hasFired = false;
	/** In hotbar order. */
	readonly slots = new Array<{ readonly template: Template; readonly tool: Tool }>();

	constructor(readonly character: Model) {}

	/**
	 * Gives whether anything changed. Roblox's hotbar lists Tools in order of arrival, so every blaster from the first
	 * difference on is replaced.
	 */
	fill(templates: readonly Template[]): boolean {
		const { character, slots } = this;
		const differs = templates.findIndex((template, slot) => slots[slot]?.template !== template);
		if (differs < 0 && slots.size() === templates.size()) return false;
		const kept = differs < 0 ? templates.size() : differs;
		while (slots.size() > kept) slots.pop()!.tool.Destroy();
		for (const template of templates.filter((_, slot) => slot >= kept)) {
			slots.push({ template, tool: Server.giveBlaster(character, template === "Default" ? undefined : template) });
		}
		if (!character.FindFirstChildOfClass("Tool")) character.FindFirstChildOfClass("Humanoid")!.EquipTool(slots[0].tool);
		return true;
	}
}
