import { Server } from "../../../blaster";
import { Competitor, competitorOf, Kit, livingCharacter, Template } from "../roster";
import { rungAfter } from "./ladder";
import { stepLoadout } from "./loadout";

const random = new Random();

/** Keeps a living competitor holding what they should. Gives whether that changed. */
export function stepArms(competitor: Competitor, tools: readonly Tool[], onLadder: boolean, now: number): boolean {
	const chosen = competitor.player && stepLoadout(competitor.player, tools, now);
	const character = livingCharacter(competitor);
	const { kit } = competitor;
	if (!character || !kit || competitor.loading) return false;

	if (onLadder) return fill(character, kit, [rungAfter(competitor.tally.tags, tools)]);
	// Otherwise a new choice in the middle of a fight would be a full magazine.
	if (chosen) return !kit.hasFired && fill(character, kit, ["Default", ...chosen]);
	return kit.items.isEmpty() && fill(character, kit, [tools[random.NextInteger(0, tools.size())] ?? "Default"]);
}

export function noteFired(character: Model): void {
	const kit = competitorOf(character)?.kit;
	if (kit) kit.hasFired = true;
}

/** The hotbar is in order of arrival, so everything from the first difference on is replaced. */
function fill(character: Model, { items }: Kit, templates: readonly Template[]): boolean {
	const differs = templates.findIndex((template, slot) => items[slot]?.template !== template);
	if (differs < 0 && items.size() === templates.size()) return false;
	const kept = differs < 0 ? templates.size() : differs;
	while (items.size() > kept) items.pop()!.tool.Destroy();
	for (const template of templates.filter((_, slot) => slot >= kept)) {
		items.push({ template, tool: Server.giveBlaster(character, template === "Default" ? undefined : template) });
	}
	if (!character.FindFirstChildOfClass("Tool")) character.FindFirstChildOfClass("Humanoid")!.EquipTool(items[0].tool);
	return true;
}
