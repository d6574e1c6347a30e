import { fail, kindOf } from "./datatypes/kinds";

const DEEPEST = 100;

/** Encodes a result for Node. Non-finite numbers are tagged, since JSON has none; a Vector3 becomes three numbers. */
export function toJson(value: unknown, depth = 0): string {
	if (value === undefined) return "null";
	if (typeIs(value, "boolean")) return tostring(value);
	if (typeIs(value, "number")) {
		if (math.isfinite(value)) return "%.17g".format(value);
		return `{"$number":"${value !== value ? "NaN" : value > 0 ? "Infinity" : "-Infinity"}"}`;
	}
	const kind = kindOf(value);
	if (kind === "Vector3") return toJson([(value as Vector3).X, (value as Vector3).Y, (value as Vector3).Z]);
	if (kind !== "table") {
		const [escaped] = tostring(value).gsub('[%c"\\]', (character) => "\\u%04x".format(character.byte()[0]));
		return `"${escaped}"`;
	}
	if (depth > DEEPEST) fail("a result cannot be cyclic");
	const entries = value as Map<defined, defined>;
	const length = (value as defined[]).size();
	if (length === 0 && !entries.isEmpty()) {
		return `{${[...entries].map(([key, item]) => `${toJson(tostring(key))}:${toJson(item, depth + 1)}`).join(",")}}`;
	}
	const items = new Array<string>();
	for (const index of $range(1, length)) items.push(toJson(entries.get(index), depth + 1));
	return `[${items.join(",")}]`;
}

const WORDS = new Map<string, unknown>([
	["true", true],
	["false", false],
]);
const NON_FINITE = new Map([
	["NaN", 0 / 0],
	["Infinity", math.huge],
	["-Infinity", -math.huge],
]);

/** Decodes what Node sends: compact JSON, with quotes and backslashes in strings written as \\u escapes. */
export function fromJson(text: string, kept: readonly unknown[]): unknown {
	let position = 1;
	const take = (pattern: string): string => {
		const token = text.match(pattern, position)[0] as string;
		position += token.size();
		return token;
	};
	const read = (): unknown => {
		const token = take('^["%[{]?');
		if (token === "") {
			const word = take("^[^,%]}]+");
			return WORDS.get(word) ?? tonumber(word);
		}
		if (token === '"') return take('^[^"]*"').sub(1, -2).gsub("\\u00(%x%x)", fromHex)[0];

		const entries = new Map<unknown, unknown>();
		for (let index = 1; take("^[%]}]?") === ""; index++) {
			const key = token === "[" ? index : read();
			take("^:?");
			entries.set(key, read());
			take("^,?");
		}
		return revive(entries, kept);
	};
	return read();
}

function revive(entries: Map<unknown, unknown>, kept: readonly unknown[]): unknown {
	if (entries.has("$number")) return NON_FINITE.get(entries.get("$number") as string);
	if (entries.has("$buffer")) return buffer.fromstring((entries.get("$buffer") as string).gsub("..", fromHex)[0]);
	return entries.has("$kept") ? kept[entries.get("$kept") as number] : entries;
}

function fromHex(digits: string): string {
	return string.char(tonumber(digits, 16)!);
}
