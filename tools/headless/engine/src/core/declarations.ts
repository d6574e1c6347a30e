// What Roblox declares about its classes, whether or not they are simulated.
import type { VectorLibrary } from "../datatypes/vector3";

const { create: vec } = vector as unknown as VectorLibrary;

/** Roblox's types call every number `number`. These are the properties that are not 32-bit floats. */
const DOUBLES = new Set(["Value", "TimePosition", "TimeLength", "PlaybackLoudness", "DistributedGameTime"]);
const INTEGERS = new Set([
	...["ZIndex", "LayoutOrder", "DisplayOrder", "SelectionOrder", "BorderSizePixel", "MaxVisibleGraphemes"],
	...["MinTextSize", "MaxTextSize", "UserId", "AccountAge", "MaxPlayers", "RootPriority", "Segments"],
]);

const membersByClass = new Map<string, ReadonlyMap<string, string>>();

/** The class and all that it inherits from, nearest first. */
export function lineageOf(className: string): string[] {
	const lineage = new Array<string>();
	for (let name: string | undefined = className; name !== undefined; name = host.superclasses.get(name)) {
		lineage.push(name);
	}
	return lineage;
}

/** All of a class's members, inherited ones included, in the form of `host.declaredMembers`. */
export function declaredMembersOf(className: string): ReadonlyMap<string, string> {
	const known = membersByClass.get(className);
	if (known) return known;
	const base = className === "Object" ? undefined : (host.superclasses.get(className) ?? "Instance");
	const members =
		base !== undefined ? (table.clone(declaredMembersOf(base)) as Map<string, string>) : new Map<string, string>();
	for (const [name, declaration] of host.declaredMembers.get(className) ?? new Map<string, string>()) {
		members.set(name, declaration);
	}
	// The types leave it unknown, as its arguments differ between classes.
	members.set("Changed", "event");
	membersByClass.set(className, members);
	return members;
}

/** A number as a property holds it. */
export function storedNumber(className: string, property: string, value: number): number {
	if (DOUBLES.has(property)) return value;
	const whole = INTEGERS.has(property) || (property === "Duration" && className === "SpawnLocation");
	return whole ? math.modf(value)[0] : vec(value, 0, 0).X;
}
