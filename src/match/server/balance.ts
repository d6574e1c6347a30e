import { otherSide, Side, SIDES } from "../shared/sides";
import { Competitor, sideOf } from "./roster";

/** The side with fewer of these competitors, and on a tie `preferred`. */
export function smallerSide(competitors: readonly Competitor[], preferred: Side = "Blue"): Side {
	const other = otherSide(preferred);
	return onSide(competitors, other).size() < onSide(competitors, preferred).size() ? other : preferred;
}

/** The newest member of a side that is at least two ahead, who would even things out by changing. */
export function surplusMember(
	competitors: readonly Competitor[],
	mayMove: (competitor: Competitor) => boolean = () => true,
): Competitor | undefined {
	const smaller = smallerSide(competitors);
	const crowded = onSide(competitors, otherSide(smaller));
	return crowded.size() - onSide(competitors, smaller).size() >= 2 ? crowded.filter(mayMove).pop() : undefined;
}

export function hasEmptySide(competitors: readonly Competitor[]): boolean {
	return SIDES.some((side) => onSide(competitors, side).isEmpty());
}

function onSide(competitors: readonly Competitor[], side: Side): Competitor[] {
	return competitors.filter((competitor) => sideOf(competitor) === side);
}
