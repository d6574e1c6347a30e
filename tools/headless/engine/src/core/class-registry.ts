import { guard, takes } from "../datatypes/arguments";
import { fail, kindOf, missingColon } from "../datatypes/kinds";
import { declaredMembersOf, lineageOf, storedNumber } from "./declarations";
import type { ClassInfo, ClassSpec, Computed, Member, Node } from "./model";
import type { Signal } from "./signal";

export const classes = new Map<string, ClassInfo>();

/** The key under which a script's view of an instance keeps the engine's node. */
export const NODE_KEY = {};

export function nodeOf<T extends Instance>(instance: T): Node<T> {
	if (type(instance) !== "userdata") fail(`Instance expected, got ${kindOf(instance)}`);
	return (instance as unknown as Map<object, Node<T>>).get(NODE_KEY)!;
}

/** A method gets its arguments checked and converted by Roblox's declaration of it, so it need not check them. */
export function defineClass<T extends Instance>(name: string, typedSpec: ClassSpec<T>): void {
	const spec = typedSpec as unknown as ClassSpec<Instance>;
	const base = name === "Instance" ? undefined : classes.get(spec.base ?? "Instance")!;
	const declared = declaredMembersOf(name);
	const members = base ? inheritMembers(base, name) : new Map<string, Member>();
	const stored = (key: string, value: defined, readOnly: boolean): void => {
		const initial = typeIs(value, "number") ? storedNumber(name, key, value) : value;
		members.set(key, { kind: "stored", default: initial, readOnly });
	};

	for (const [key, value] of pairs(spec.properties ?? {})) stored(key, value, false);
	for (const [key, value] of pairs(spec.readOnly ?? {})) stored(key, value, true);
	for (const [key, className] of pairs(spec.references ?? {})) members.set(key, { kind: "reference", className });
	for (const [key, computed] of pairs(spec.computed ?? {})) {
		members.set(key, { kind: "computed", ...(isEvent(name, key) ? showingSignal(computed) : computed) });
	}
	for (const key of spec.events ?? []) members.set(key, { kind: "event" });
	for (const key of spec.callbacks ?? []) members.set(key, { kind: "callback" });
	for (const [key, method] of pairs(spec.methods ?? {})) {
		const parameters = (declared.get(key)?.match("^%((.*)%)$")[0] as string | undefined) ?? "";
		members.set(key, { kind: "method", call: guard(`${name}:${key}`, takes(parameters, method), receiver(name, key)) });
	}

	classes.set(name, {
		name,
		role: spec.role,
		ancestry: new Set([...(base ? [...base.ancestry] : []), ...lineageOf(name)]),
		members,
		hidden: { ...base?.hidden, ...spec.hidden },
		specs: [...(base?.specs ?? []), spec],
	});
}

/** Leaves out a method that Roblox replaces with another of the same name, which the inherited one would fake. */
function inheritMembers(base: ClassInfo, className: string): Map<string, Member> {
	const [own, inherited] = [declaredMembersOf(className), declaredMembersOf(base.name)];
	const members = new Map<string, Member>();
	for (const [key, member] of base.members) {
		if (member.kind !== "method" || !inherited.has(key) || own.get(key) === inherited.get(key))
			members.set(key, member);
	}
	return members;
}

function receiver(className: string, method: string): (value: unknown) => Node {
	const forAll = className === "Instance";
	return (value) => {
		if (type(value) !== "userdata") missingColon(method);
		const node = (value as Map<object, Node>).get(NODE_KEY)!;
		return forAll || node.info.ancestry.has(className) ? node : missingColon(method);
	};
}

/** The engine may put an event on a base class where Roblox has it on each of the subclasses. */
function isEvent(className: string, key: string): boolean {
	const declaration = declaredMembersOf(className).get(key);
	if (declaration !== undefined) return declaration === "event";
	for (const [subclass, base] of host.superclasses) {
		if (base === className && host.declaredMembers.get(subclass)?.get(key) === "event") return true;
	}
	return false;
}

function showingSignal({ get }: Computed<Instance>): Computed<Instance> {
	return { get: (node) => (get(node) as Signal).view() };
}
