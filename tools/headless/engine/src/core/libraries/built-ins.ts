// Roblox's datatypes are userdata and the engine's are tables. These keep scripts from telling the difference.
import { createLibrary } from "../../datatypes/define";
import { fail, kindByMetatable, kindOf, LOCKED } from "../../datatypes/kinds";

const native = host.globals as unknown as Record<string, Callback>;
const nativeTable = table as unknown as Record<string, Callback>;

function forTables(name: string, call: Callback): Callback {
	return host.refuseMetatables(call, kindByMetatable, (value: unknown) =>
		fail(`invalid argument #1 to '${name}' (table expected, got ${kindOf(value)})`),
	);
}

function guardAll(library: Record<string, Callback>, names: string[]): Record<string, Callback> {
	const guarded: Record<string, Callback> = {};
	for (const name of names) guarded[name] = forTables(name, library[name]);
	return guarded;
}

export const BUILT_INS = {
	...guardAll(native, ["pairs", "ipairs", "next", "rawget", "rawlen", "unpack"]),
	table: table.freeze({ ...nativeTable, ...guardAll(nativeTable, ["clone", "concat", "isfrozen", "maxn", "unpack"]) }),
	typeof: kindOf,
	type: (value: unknown) => {
		const kind = type(value);
		return kind === "table" && kindByMetatable.has(getmetatable(value as object)) ? "userdata" : kind;
	},
	getmetatable: (value: object) => {
		const metatable = getmetatable(value);
		return kindByMetatable.has(metatable) || (type(value) as string) === "vector" ? LOCKED : metatable;
	},
	utf8: createLibrary("utf8", utf8),
	ypcall: pcall,
};
