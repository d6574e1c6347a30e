// Checks of stored values, which may be anything.
const LARGEST_COUNT = 2 ** 53;

export type Fields = Record<string, unknown>;

export function isTable(value: unknown): value is object {
	return typeIs(value, "table");
}

/** A table with names for keys. One that is also a list could not be stored. */
export function isFields(value: unknown): value is Fields {
	return isTable(value) && rawget(value, 1) === undefined;
}

/** A list with a gap could not be stored either. */
export function isListOf<T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] {
	if (!isTable(value)) return false;
	let length = 0;
	for (const [_] of pairs(value)) if (!isItem(rawget(value, ++length))) return false;
	return true;
}

export function isCount(value: unknown): value is number {
	return typeIs(value, "number") && value >= 0 && value < LARGEST_COUNT && value % 1 === 0;
}

/** About its length as JSON. */
export function roughLength(value: unknown): number {
	if (!isTable(value)) return tostring(value).size() + 3;
	let length = 3;
	for (const [key, item] of pairs(value)) length += roughLength(key) + roughLength(item);
	return length;
}
