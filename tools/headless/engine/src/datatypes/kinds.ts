/** What `getmetatable` gives for anything of Roblox's. An instance is known by it. */
export const LOCKED = "The metatable is locked";

export const kindByMetatable = new Map<unknown, string>();

/** Roblox's `typeof`. The engine's datatypes are tables, told apart by their metatables. */
export function kindOf(value: unknown): string {
	const native = type(value) as string;
	if (native === "table") return kindByMetatable.get(getmetatable(value as object)) ?? native;
	if (native === "vector") return "Vector3";
	return native === "userdata" && (getmetatable(value as object) as unknown) === LOCKED ? "Instance" : native;
}

export function registerKind(metatable: object, kind: string): void {
	kindByMetatable.set(metatable, kind);
}

/** Raises an error that carries no position inside the engine. */
export function fail(message: string): never {
	error(message, 0);
}

export function expectKind(value: unknown, kind: string, what: string): void {
	if (kindOf(value) !== kind) fail(`${what}: ${kind} expected, got ${kindOf(value)}`);
}

export function unknownMember(key: unknown, owner: string): never {
	fail(`${key} is not a valid member of ${owner}, or is not simulated`);
}

export function missingColon(method: string): never {
	fail(`Expected ':' not '.' calling member function ${method}`);
}

/** The metatable of a datatype, which makes its frozen table refuse what a userdata would. */
export function closedMetatable(kind: string, metamethods: object): never {
	const metatable = {
		__newindex: (_: unknown, key: unknown) => fail(`${kind}.${key} cannot be assigned to`),
		__iter: () => fail(`attempt to iterate over a ${kind} value`),
		__len: () => fail(`attempt to get length of a ${kind} value`),
		...metamethods,
	};
	registerKind(metatable, kind);
	return metatable as never;
}
