// Classes for what a file holds and the engine does not simulate. Reading any of that throws.
import { fail } from "../datatypes/kinds";
import { classes } from "./class-registry";
import { lineageOf } from "./declarations";
import type { ClassInfo, Member, Node } from "./model";
import { createView } from "./script-view";

/** What could not be taken from a file, of an instance that is otherwise simulated. */
export interface Unreadable {
	readonly properties: Set<string>;
	readonly attributes: Set<string>;
	/** Whether there are more attributes, whose names are not known either. */
	readonly moreAttributes: boolean;
}

/** Old places still hold these, and the type package leaves them out. */
const RETIRED_CLASS_BASES: Record<string, string | undefined> = {
	BinaryStringValue: "ValueBase",
	Flag: "Tool",
	FlagStand: "Part",
	GuiMain: "ScreenGui",
	Hint: "Message",
	HopperBin: "BackpackItem",
	Skin: "CharacterAppearance",
	Status: "Model",
};

const standIns = new Map<string, ClassInfo>();

/** A class that is not simulated acts as the nearest one that it inherits from, and adds nothing but its name. */
export function standInFor(name: string): ClassInfo {
	if (!standIns.has(name)) {
		const lineage = [name, ...lineageOf(RETIRED_CLASS_BASES[name] ?? name)];
		const base = classes.get(lineage.find((ancestor) => classes.has(ancestor)) ?? "Instance")!;
		standIns.set(name, { ...base, name, role: undefined, ancestry: new Set([...lineage, ...base.ancestry]) });
	}
	return standIns.get(name)!;
}

/** A class of its own for one instance and its copies, in which the values that are not known throw. */
export function withUnreadable(info: ClassInfo, { properties, attributes, moreAttributes }: Unreadable): ClassInfo {
	const members = table.clone(info.members) as Map<string, Member>;
	for (const key of properties) members.set(key, { kind: "computed", get: (node) => refuse(node.api, key) });

	const guard = (method: string, isUnknown: (name: string) => boolean): void => {
		const { call } = info.members.get(method) as { call: Callback };
		const guarded = (instance: Instance, name?: string): unknown => {
			const value: unknown = call(instance, name);
			const isMissing = name === undefined || value === undefined;
			if (isMissing && isUnknown(name!)) refuse(instance, name !== undefined ? `attribute ${name}` : "attributes");
			return value;
		};
		members.set(method, { kind: "method", call: guarded });
	};
	guard("GetAttribute", (name) => moreAttributes || attributes.has(name));
	guard("GetAttributes", () => !attributes.isEmpty());
	return { ...info, members };
}

/** A service exists before its file is read, so a class has to be changeable in place. */
export function changeClass(node: Node, info: ClassInfo): void {
	(node as { info: ClassInfo }).info = info;
	// This also points the view that scripts already hold at the new members.
	createView(node);
}

function refuse(instance: Instance, what: string): never {
	fail(`What the place file holds for the ${what} of ${instance.GetFullName()} is not simulated`);
}
