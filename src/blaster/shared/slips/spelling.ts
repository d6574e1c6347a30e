/** A name this long may have two letters wrong and still be taken for a slip. */
const LONG_NAME_LETTERS = 10;

/** Normalises a name, so that case, spacing and British spelling make no difference. */
export function loosely(name: string): string {
	return name.lower().gsub("[%s_%-]", "")[0].gsub("colour", "color")[0];
}

/** Whether a typed name is a letter or so from a known one. `Damage2` is a name of its own. */
export function isNearMiss(typed: string, known: string): boolean {
	const [first, second] = [loosely(typed), loosely(known)];
	if (first === second || first.sub(1, 1) !== second.sub(1, 1) || first.gsub("%d+$", "")[0] === second) return false;
	return isWithin(first, second, second.size() >= LONG_NAME_LETTERS ? 2 : 1);
}

/** An edit adds, drops or changes a letter, or swaps two neighbours. */
function isWithin(first: string, second: string, edits: number): boolean {
	if (first === second) return true;
	if (math.abs(first.size() - second.size()) > edits || edits === 0) return false;
	let at = 1;
	while (first.sub(at, at) === second.sub(at, at)) at++;
	const restFits = (skipFirst: number, skipSecond: number): boolean =>
		isWithin(first.sub(at + skipFirst), second.sub(at + skipSecond), edits - 1);
	const swapped = first.sub(at, at + 1) === second.sub(at, at + 1).reverse();
	return restFits(1, 1) || restFits(1, 0) || restFits(0, 1) || (swapped && restFits(2, 2));
}
