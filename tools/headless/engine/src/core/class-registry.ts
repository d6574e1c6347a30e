import { fail } from "../datatypes/kinds";
import type { ClassInfo, ClassSpec, Member, Node } from "./model";

export const classes = new Map<string, ClassInfo>();

/** The key under which a script's view of an instance keeps the engine's node. */
export const NODE_KEY = {};

export function nodeOf<T extends Instance>(instance: T): Node<T> {
	if (type(instance) !== "userdata") fail(`Instance expected, got ${type(instance)}; is a ':' missing?`);
	return (instance as unknown as Map<object, Node<T>>).get(NODE_KEY)!;
}

export function defineClass<T extends Instance>(name: string, typedSpec: ClassSpec<T>): void {
	const spec = typedSpec as unknown as ClassSpec<Instance>;
	const base = name === "Instance" ? undefined : classes.get(spec.base ?? "Instance")!;
	const members = new Map<string, Member>(base ? [...base.members] : []);

	for (const [key, value] of pairs(spec.properties ?? {})) {
		members.set(key, { kind: "stored", default: value, readOnly: false });
	}
	for (const [key, value] of pairs(spec.readOnly ?? {})) {
		members.set(key, { kind: "stored", default: value, readOnly: true });
	}
	for (const [key, className] of pairs(spec.references ?? {})) members.set(key, { kind: "reference", className });
	for (const [key, computed] of pairs(spec.computed ?? {})) members.set(key, { kind: "computed", ...computed });
	for (const key of spec.events ?? []) members.set(key, { kind: "event" });
	for (const [key, method] of pairs(spec.methods ?? {})) {
		members.set(key, { kind: "method", call: host.bindMethod(method, nodeOf) });
	}

	classes.set(name, {
		name,
		role: spec.role,
		ancestry: new Set([...(base?.ancestry ?? new Set(["Object"])), name]),
		members,
		hidden: { ...base?.hidden, ...spec.hidden },
		specs: [...(base?.specs ?? []), spec],
	});
}
