import { ScoreRow, scoreRows } from "../../shared/score-rows";
import { Competitor, roster, sideOf } from "../roster";

/** Most tags first, then fewest outs, then whoever joined first. */
export function ranking(): Competitor[] {
	return [...roster].sort((a, b) => {
		if (a.tally.tags !== b.tally.tags) return a.tally.tags > b.tally.tags;
		return a.tally.outs !== b.tally.outs ? a.tally.outs < b.tally.outs : roster.indexOf(a) < roster.indexOf(b);
	});
}

export function publishStandings(): void {
	scoreRows.publish(ranking(), describe, ({ character }) => character);
	for (const { player, tally } of roster) {
		if (!player) continue;
		const stats = childNamed("leaderstats", "Folder", player);
		childNamed("Tags", "IntValue", stats).Value = tally.tags;
		childNamed("Outs", "IntValue", stats).Value = tally.outs;
	}
}

function describe(competitor: Competitor): ScoreRow {
	const { tags, outs, shots, hits } = competitor.tally;
	return {
		Name: competitor.name,
		UserId: competitor.player?.UserId,
		Side: sideOf(competitor),
		Tags: tags,
		Outs: outs,
		Accuracy: shots > 0 ? math.round((100 * hits) / shots) : undefined,
	};
}

function childNamed<K extends "Folder" | "IntValue">(
	name: string,
	className: K,
	parent: Instance,
): CreatableInstances[K] {
	const found = parent.FindFirstChild(name);
	if (found?.IsA(className)) return found as CreatableInstances[K];
	const created = new Instance(className);
	created.Name = name;
	created.Parent = parent;
	return created;
}
