import { writeBoard } from "../../shared/board";
import { Competitor, roster, sideOf } from "../roster";
import { recordWin } from "../saves";
import { publishScores, scoreOf } from "./scoring";
import { ranking } from "./standings";

const NAMED_IN_STANDINGS = 3;

interface Result {
	/** Absent after a draw. */
	readonly winner?: string;
	readonly victors: readonly Competitor[];
	readonly score: string;
}

export function announceResult(inTeams: boolean): void {
	const scorers = ranking().filter(({ tally }) => tally.tags > 0);
	const { winner, victors, score } = inTeams ? teamResult() : soloResult(scorers);
	for (const { player } of victors) if (player) recordWin(player);
	publishScores();
	writeBoard({
		Winner: winner ?? "",
		Headline: (winner !== undefined ? `${winner} wins` : "Draw") + score,
		Standings: scorers
			.filter((_, place) => place < NAMED_IN_STANDINGS)
			.map(({ name, tally }) => `${name} ${tally.tags}`)
			.join(", "),
	});
}

function teamResult(): Result {
	const [blue, orange] = [scoreOf("Blue"), scoreOf("Orange")];
	const score = ` ${math.max(blue, orange)}-${math.min(blue, orange)}`;
	if (blue === orange) return { victors: [], score };
	const winner = blue > orange ? "Blue" : "Orange";
	return { winner, victors: roster.filter((competitor) => sideOf(competitor) === winner), score };
}

function soloResult([first, second]: readonly (Competitor | undefined)[]): Result {
	if (!first || first.tally.tags === second?.tally.tags) return { victors: [], score: "" };
	return { winner: first.name, victors: [first], score: "" };
}
