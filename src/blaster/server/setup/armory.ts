import { Players, ServerStorage, Workspace } from "@rbxts/services";
import { BLASTER_TAG, handleOf, heldBlaster, isBlaster } from "../../shared/blasters";
import { headOf, rootOf } from "../../shared/bodies";
import { readSetting, ROOT } from "../../shared/settings";
import { adoptTemplate, isMeantAsBlaster, mendHandle, watchTools } from "./tools";

const templates = ROOT.FindFirstChild("Blasters");

/** Checks every blaster, and hands out those in the Blasters folder at each spawn. */
export function startArmory(): void {
	stowTemplates();
	stockBlasters();
	watchTools();

	Players.DescendantAdded.Connect(armIfBackpack);
	Players.GetDescendants().forEach(armIfBackpack);
}

/** A Tool left in Workspace would fall, and could be picked up. */
export function stowTemplates(): void {
	if (templates?.IsDescendantOf(Workspace)) templates.Parent = ServerStorage;
}

/** The Tool that players get copies of. In the package it is inside node_modules, so only a script can change it. */
export function getStockBlaster(): Tool {
	return defaultTemplate() ?? error("There is no stock blaster: the Blasters folder of LaserBlaster holds none");
}

/** Gives a copy of a blaster, by default the stock one: to a player's Backpack, or in place of an NPC's own. */
export function giveBlaster(holder: Player | Model, template: Tool | undefined = defaultTemplate()): Tool {
	assert(typeIs(holder, "Instance"), `giveBlaster needs a Player or a character, not ${typeOf(holder)}`);
	const isTool = typeIs(template, "Instance") && template.IsA("Tool");
	assert(
		isTool && isMeantAsBlaster(template),
		`giveBlaster needs a Tool with the CollectionService tag ${BLASTER_TAG}`,
	);
	const player = holder.IsA("Player") ? holder : Players.GetPlayerFromCharacter(holder);
	const tool = template.Clone();
	tool.AddTag(BLASTER_TAG);
	mendHandle(tool);
	if (player) {
		tool.Parent = player.FindFirstChildOfClass("Backpack") ?? error(`${player.Name} has not spawned yet`);
	} else {
		assert(holder.FindFirstChildOfClass("Humanoid"), `${holder.Name} has no Humanoid to hold a blaster`);
		heldBlaster(holder as Model)?.Destroy();
		if (!holder.FindFirstChild("RightHand") && !holder.FindFirstChild("Right Arm")) mount(tool, holder as Model);
		tool.Parent = holder;
	}
	return tool;
}

/** Roblox joins a Tool only to a right hand. On a turret it goes on the front of the head, or else of the root. */
function mount(tool: Tool, turret: Model): void {
	const base = headOf(turret) ?? rootOf(turret);
	const handle = handleOf(tool);
	if (!base || !handle) return;
	const weld = new Instance("Weld");
	weld.Name = "Mount";
	weld.C0 = new CFrame(0, 0, -base.Size.Z / 2);
	weld.C1 = tool.Grip;
	weld.Part0 = base;
	weld.Part1 = handle;
	// Either end of a new weld may be the one that moves, so the tool is put in place first.
	tool.PivotTo(base.CFrame.mul(weld.C0).mul(weld.C1.Inverse()).mul(handle.CFrame.Inverse()).mul(tool.GetPivot()));
	weld.Parent = handle;
}

function stockBlasters(): Tool[] {
	const children = templates?.GetChildren() ?? [];
	for (const child of children) if (!isBlaster(child)) adoptTemplate(child);
	return children.filter(isBlaster);
}

function defaultTemplate(): Tool | undefined {
	const tools = stockBlasters();
	return tools.find((tool) => tool.Name === "Blaster") ?? tools[0];
}

/** Every spawn brings a new Backpack. */
function armIfBackpack(backpack: Instance): void {
	if (!backpack.IsA("Backpack") || !backpack.Parent?.IsA("Player") || !readSetting("GiveOnSpawn")) return;
	for (const template of stockBlasters()) template.Clone().Parent = backpack;
}
