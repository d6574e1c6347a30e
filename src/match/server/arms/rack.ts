import { ServerStorage } from "@rbxts/services";
import { isBlaster, readStats } from "../../../blaster";
import { offers } from "../../shared/loadout";

const reported = new Set<string>();

/** The blasters beside the default, in order of name. A saved loadout holds names, so no two may share one. */
export function rack(): Tool[] {
	const tools = new Array<Tool>();
	for (const child of ServerStorage.FindFirstChild("MatchBlasters")?.GetChildren() ?? []) {
		const { Name } = child;
		if (!child.IsA("Tool")) continue;
		if (!isBlaster(child)) leaveOut(`${Name} lacks the CollectionService tag LaserBlaster`);
		else if (tools.some((tool) => tool.Name === Name)) leaveOut(`A second blaster is named ${Name}`);
		else tools.push(child);
	}
	return tools.sort((a, b) => a.Name < b.Name);
}

export function publishRack(): void {
	offers.publish(rack(), (tool) => {
		const { Damage, RaysPerShot, BurstCount, BurstInterval, Cooldown, Range } = readStats(tool);
		return {
			Name: tool.Name,
			ToolTip: tool.ToolTip,
			Damage: Damage * RaysPerShot * BurstCount,
			Period: Cooldown + (BurstCount - 1) * BurstInterval,
			Range,
		};
	});
}

function leaveOut(cause: string): void {
	if (reported.has(cause)) return;
	reported.add(cause);
	warn(`[LaserTag] ServerStorage.MatchBlasters: ${cause}, so it is left out.`);
}
