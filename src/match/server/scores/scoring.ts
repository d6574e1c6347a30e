import type { Shot } from "../../../blaster";
import { feedRemote, writeBoard } from "../../shared/board";
import type { Side } from "../../shared/sides";
import { areRivals, emptyTally, livingCharacter, roster, shooterOf, sideOf } from "../roster";
import { recordOut, recordShot, recordTag } from "../saves";
import type { Out } from "./outs";
import { publishStandings } from "./standings";

/** A team keeps the tags of those who have left it. */
const teamScores: Record<Side, number> = { Blue: 0, Orange: 0 };

export function resetScores(): void {
	teamScores.Blue = 0;
	teamScores.Orange = 0;
	for (const competitor of roster) competitor.tally = emptyTally();
	publishScores();
}

export function scoreShot({ shooter, verdict }: Shot): void {
	const competitor = shooterOf(shooter);
	if (!competitor) return;
	competitor.tally.shots += 1;
	if (verdict === "Hit") competitor.tally.hits += 1;
	if (competitor.player) recordShot(competitor.player, verdict === "Hit");
}

export function scoreTag({ tagger, tagged, headShot, blaster }: Out): void {
	const side = sideOf(tagger);
	tagged.tally.outs += 1;
	if (tagged.player) recordOut(tagged.player);
	if (areRivals(tagger, tagged)) {
		tagger.tally.tags += 1;
		if (side !== undefined) teamScores[side] += 1;
		if (tagger.player) recordTag(tagger.player, tagged.player === undefined);
	}
	const humanoid = livingCharacter(tagger)?.FindFirstChildOfClass("Humanoid");
	feedRemote.FireAllClients({
		tagger: tagger.name,
		tagged: tagged.name,
		taggerId: tagger.player?.UserId,
		taggedId: tagged.player?.UserId,
		side,
		headShot,
		blaster,
		health: math.ceil(humanoid?.Health ?? 0),
		maxHealth: humanoid?.MaxHealth ?? 1,
	});
	publishScores();
}

export function scoreOf(side: Side): number {
	return teamScores[side];
}

export function leadingScore(inTeams: boolean): number {
	return inTeams ? math.max(teamScores.Blue, teamScores.Orange) : bestTags();
}

export function trailingSide(): Side {
	return teamScores.Orange < teamScores.Blue ? "Orange" : "Blue";
}

export function publishScores(): void {
	writeBoard({ BlueScore: teamScores.Blue, OrangeScore: teamScores.Orange, BestScore: bestTags() });
	publishStandings();
}

function bestTags(): number {
	return roster.reduce((best, { tally }) => math.max(best, tally.tags), 0);
}
