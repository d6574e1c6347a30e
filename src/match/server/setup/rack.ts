import { ServerStorage } from "@rbxts/services";
import { isBlaster, readStats } from "../../../blaster";
import type { Offer } from "../../shared/network/board";

/** The blasters that the match has beside the default: the Tools in ServerStorage.MatchBlasters. */
export class Rack {
	private readonly warnings = new Set<string>();

	/** In order of name. A saved loadout holds names, so no two blasters may share one. */
	read(): Tool[] {
		const tools = new Array<Tool>();
		for (const child of ServerStorage.FindFirstChild("MatchBlasters")?.GetChildren() ?? []) {
			const { Name } = child;
			if (!child.IsA("Tool")) continue;
			if (!isBlaster(child)) this.warnOnce(`${Name} lacks the CollectionService tag LaserBlaster`);
			else if (tools.some((tool) => tool.Name === Name)) this.warnOnce(`A second blaster is named ${Name}`);
			else tools.push(child);
		}
		return tools.sort((a, b) => a.Name < b.Name);
	}

	private warnOnce(cause: string): void {
		if (!this.warnings.has(cause)) warn(`[LaserTag] ServerStorage.MatchBlasters: ${cause}, so it is left out.`);
		this.warnings.add(cause);
	}
}

export function describeOffer(tool: Tool): Offer {
	const { Damage, RaysPerShot, BurstCount, BurstInterval, Cooldown, Range } = readStats(tool);
	return {
		Name: tool.Name,
		ToolTip: tool.ToolTip,
		Damage: Damage * RaysPerShot * BurstCount,
		Period: Cooldown + (BurstCount - 1) * BurstInterval,
		Range,
	};
}
