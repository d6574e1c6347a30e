import type { Mode } from "../../shared/modes";
import type { Side } from "../../shared/sides";
import type { Competitor } from "../roster/competitor";

export interface RoundResult {
	/** The name of a side or a competitor. It is absent after a draw. */
	readonly winnerName?: string;
	readonly winners: readonly Competitor[];
	/** In English, as in "Blue wins 15-9". */
	readonly headline: string;
}

export function decideResult(
	mode: Mode,
	competitors: readonly Competitor[],
	sidePoints: Record<Side, number>,
): RoundResult {
	return mode.hasTeams ? teamResult(competitors, sidePoints) : soloResult(competitors);
}

function teamResult(competitors: readonly Competitor[], { Blue, Orange }: Record<Side, number>): RoundResult {
	const score = `${math.max(Blue, Orange)}-${math.min(Blue, Orange)}`;
	if (Blue === Orange) return { winners: [], headline: `Draw ${score}` };
	const side = Blue > Orange ? "Blue" : "Orange";
	const winners = competitors.filter((competitor) => competitor.side() === side);
	return { winnerName: side, winners, headline: `${side} wins ${score}` };
}

function soloResult(competitors: readonly Competitor[]): RoundResult {
	const [first, second] = [...competitors].sort((a, b) => a.stats.points > b.stats.points);
	if (first.stats.points === (second?.stats.points ?? 0)) return { winners: [], headline: "Draw" };
	return { winnerName: first.name, winners: [first], headline: `${first.name} wins` };
}
