import { guard, Signature } from "./arguments";
import { closedMetatable, kindOf, missingColon, unknownMember } from "./kinds";

/** The key under which a datatype keeps what scripts must not reach. */
export const HIDDEN = {};

export interface ValueSpec<T> {
	readonly getters?: Record<string, (value: T) => unknown>;
	/** A plain function checks its own arguments, where speed calls for it. */
	readonly methods?: Record<string, Signature | ((value: T, ...args: never[]) => unknown)>;
	/** Old names that Roblox still answers to, each with the name of a method or property. */
	readonly aliases?: Record<string, string>;
	readonly operators?: Record<string, (...operands: never[]) => unknown>;
	/** What `tostring` gives. The default is the name of the kind. */
	readonly text?: (value: T) => string;
}

export function memberReader<T>(kind: string, spec: ValueSpec<T>): (value: T, key: string) => unknown {
	const methods = new Map<string, Callback>();
	const getters = { ...spec.getters };
	for (const [name, method] of pairs(spec.methods ?? {})) {
		const receiver = (value: unknown): unknown => (kindOf(value) === kind ? value : missingColon(name));
		methods.set(name, typeIs(method, "function") ? method : guard(`${kind}:${name}`, method, receiver));
	}
	for (const [alias, name] of pairs(spec.aliases ?? {})) {
		if (methods.has(name)) methods.set(alias, methods.get(name)!);
		else getters[alias] = getters[name] ?? ((value) => (value as Record<string, unknown>)[name]);
	}
	return (value, key) => {
		const method = methods.get(key);
		if (method !== undefined) return method;
		const getter = getters[key];
		return getter !== undefined ? getter(value) : unknownMember(key, kind);
	};
}

export function metamethodsOf<T>(kind: string, spec: ValueSpec<T>): object {
	return {
		__index: memberReader(kind, spec),
		__eq: haveEqualFields,
		__tostring: spec.text ?? (() => kind),
		...spec.operators,
	};
}

/** Defines an immutable datatype that compares by its fields, and returns its constructor. */
export function defineValue<T extends object>(kind: string, spec: ValueSpec<T> = {}): (fields: Partial<T>) => T {
	const metatable = closedMetatable(kind, metamethodsOf(kind, spec));
	return (fields) => table.freeze(setmetatable(fields, metatable)) as T;
}

/** Defines a datatype that shows scripts only what its spec gives, and keeps a state that `stateOf` reads. */
export function defineOpaque<T extends object, S>(kind: string, spec: ValueSpec<T>): (state: S) => T {
	const make = defineValue<T>(kind, { ...spec, operators: { __eq: rawequal, ...spec.operators } });
	return (state) => make(new Map([[HIDDEN, state]]) as unknown as T);
}

export function stateOf<S>(value: object): S {
	return (value as Map<object, S>).get(HIDDEN)!;
}

export function createLibrary(name: string, members: object): object {
	const library = new Map<string, unknown>();
	for (const [key, member] of members as Map<string, unknown>) {
		const isSignature = typeIs(member, "table") && getmetatable(member) === Signature;
		library.set(key, isSignature ? guard(`${name}.${key}`, member as Signature) : member);
	}
	return table.freeze(setmetatable(library, { __index: (_, key) => unknownMember(key, name) }));
}

/** Installs a global such as `Vector3`, which holds a datatype's constructors and constants. */
export function defineLibrary(name: string, members: object): void {
	host.globals.set(name, createLibrary(name, members));
}

/** Nine digits tell any two 32-bit numbers apart. Roblox prints colours and sequences with six. */
export function numbersToText(numbers: readonly number[], format = "%.9g", separator = ", "): string {
	return numbers.map((value) => format.format(value)).join(separator);
}

function haveEqualFields(left: Map<string, unknown>, right: Map<string, unknown>): boolean {
	if (getmetatable(left) !== getmetatable(right)) return false;
	for (const [key, value] of pairs(left)) if (rawget(right, key) !== value) return false;
	for (const [key] of pairs(right)) if (rawget(left, key) === undefined) return false;
	return true;
}
