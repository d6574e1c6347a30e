import { fail, kindOf } from "../datatypes/kinds";

const DEEPEST = 100;

export interface Serialised {
	readonly value: unknown;
	/** Its length as JSON. */
	readonly bytes: number;
}

/** Copies what JSON can hold, and refuses the rest with a data store's error. */
export function serialise(value: unknown): Serialised {
	const count = { bytes: 0 };
	const copied = copy(value, count, 0);
	return { value: copied, bytes: count.bytes };
}

function copy(value: unknown, count: { bytes: number }, depth: number): unknown {
	const kind = kindOf(value);
	if (kind === "table") return copyTable(value as Map<defined, defined>, count, depth);
	if (typeIs(value, "buffer")) {
		count.bytes += math.ceil(buffer.len(value) / 3) * 4;
		return buffer.fromstring(buffer.tostring(value));
	}
	if (typeIs(value, "string")) {
		if (!typeIs(utf8.len(value)[0], "number")) refuse("a string that is not UTF-8");
		count.bytes += value.size() + 2;
	} else if (kind === "number" || kind === "boolean" || kind === "nil") count.bytes += tostring(value).size();
	else refuse(kind);
	return value;
}

/** Roblox silently loses part of a table that is neither a list nor a dictionary. Here that is an error. */
function copyTable(source: Map<defined, defined>, count: { bytes: number }, depth: number): unknown {
	if (depth > DEEPEST) refuse("a cyclic table");
	const length = (source as unknown as defined[]).size();
	const copied = new Map<unknown, unknown>();
	if (length > 0 && source.size() !== length) refuse("a mixed table, or a list with gaps");
	for (const [key, item] of source) {
		if (length === 0 && !typeIs(key, "string")) refuse(`a dictionary with a ${kindOf(key)} key`);
		copied.set(length === 0 ? copy(key, count, depth) : key, copy(item, count, depth + 1));
	}
	// Brackets and commas, and a dictionary's colons.
	count.bytes += math.max(source.size(), 1) + 1 + (source.size() - length);
	return copied;
}

function refuse(what: string): never {
	fail(`104: Can't store ${what} in DataStore.`);
}
