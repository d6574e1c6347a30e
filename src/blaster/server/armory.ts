import { CollectionService, Players, ServerStorage, Workspace } from "@rbxts/services";
import { BLASTER_TAG, handleOf, heldBlaster, isBlaster, readStats } from "../shared/blasters";
import { readSetting, ROOT } from "../shared/settings";

const templates = ROOT.FindFirstChild("Blasters");
const reportedWithoutHandle = new Set<string>();

/** Checks every blaster's attributes, and hands out those in the Blasters folder at each spawn. */
export function startArmory(): void {
	stowTemplates();
	CollectionService.GetInstanceAddedSignal(BLASTER_TAG).Connect(inspect);
	CollectionService.GetTagged(BLASTER_TAG).forEach(inspect);

	Players.DescendantAdded.Connect(armIfBackpack);
	Players.GetDescendants().forEach(armIfBackpack);
}

/** A Tool left in Workspace would fall, and could be picked up. */
export function stowTemplates(): void {
	if (templates?.IsDescendantOf(Workspace)) templates.Parent = ServerStorage;
}

/** Gives a copy of a blaster, by default the stock one: to a player's Backpack, or in place of an NPC's own. */
export function giveBlaster(holder: Player | Model, template: Tool | undefined = defaultTemplate()): Tool {
	assert(typeIs(template, "Instance") && isBlaster(template), `giveBlaster needs a Tool tagged ${BLASTER_TAG}`);
	assert(typeIs(holder, "Instance"), `giveBlaster needs a Player or a character, not ${typeOf(holder)}`);
	const player = holder.IsA("Player") ? holder : Players.GetPlayerFromCharacter(holder);
	const tool = template.Clone();
	if (player) {
		tool.Parent = player.FindFirstChildOfClass("Backpack") ?? error(`${player.Name} has not spawned yet`);
	} else {
		assert(holder.FindFirstChildOfClass("Humanoid"), `${holder.Name} has no Humanoid to hold a blaster`);
		heldBlaster(holder as Model)?.Destroy();
		tool.Parent = holder;
	}
	return tool;
}

function defaultTemplate(): Tool | undefined {
	const tools = templates?.GetChildren().filter(isBlaster);
	return tools?.find((tool) => tool.Name === "Blaster") ?? tools?.[0];
}

/** Every spawn brings a new Backpack. */
function armIfBackpack(backpack: Instance): void {
	if (!backpack.IsA("Backpack") || !backpack.Parent?.IsA("Player") || !readSetting("GiveOnSpawn")) return;
	for (const template of templates?.GetChildren().filter(isBlaster) ?? []) template.Clone().Parent = backpack;
}

function inspect(instance: Instance): void {
	if (!instance.IsA("Tool")) return;
	readStats(instance);
	if (!instance.Parent || handleOf(instance) || reportedWithoutHandle.has(instance.Name)) return;
	reportedWithoutHandle.add(instance.Name);
	warn(`[LaserBlaster] ${instance.Name} has no part named Handle, so it cannot fire.`);
}
