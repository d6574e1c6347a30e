import { Players, ServerStorage, Workspace } from "@rbxts/services";
import { BLASTER_TAG, handleOf, heldBlaster, isBlaster } from "../../shared/blasters";
import { headOf, rootOf } from "../../shared/bodies";
import { readSetting, ROOT } from "../../shared/settings";
import { adoptTemplate, isMeantAsBlaster, mendHandle } from "./tools";

/** The blasters in the model's Blasters folder, which players get copies of. */
export class Armory {
	private readonly folder = ROOT.FindFirstChild("Blasters");

	/** Moves the folder out of Workspace, where a Tool would fall and could be picked up. */
	stow(): void {
		if (this.folder?.IsDescendantOf(Workspace)) this.folder.Parent = ServerStorage;
	}

	/** Fills each new Backpack, which every spawn brings. */
	handOut(): void {
		const fill = (backpack: Instance): void => {
			if (!backpack.IsA("Backpack") || !backpack.Parent?.IsA("Player") || !readSetting("GiveOnSpawn")) return;
			for (const template of this.templates()) template.Clone().Parent = backpack;
		};
		Players.DescendantAdded.Connect(fill);
		Players.GetDescendants().forEach(fill);
	}

	/** Tags what is meant as a blaster, and warns of what cannot be one. */
	templates(): Tool[] {
		const children = this.folder?.GetChildren() ?? [];
		for (const child of children) if (!isBlaster(child)) adoptTemplate(child);
		return children.filter(isBlaster);
	}

	stockBlaster(): Tool | undefined {
		const tools = this.templates();
		return tools.find((tool) => tool.Name === "Blaster") ?? tools[0];
	}
}

/** Gives a copy of a blaster: to a player's Backpack, or in place of an NPC's own. */
export function giveCopy(holder: Player | Model, template: Tool | undefined): Tool {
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
