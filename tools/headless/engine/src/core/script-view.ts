import { toEnumItem } from "../datatypes/enum";
import { expectKind, fail, kindOf, unknownMember } from "../datatypes/kinds";
import { NODE_KEY, nodeOf } from "./class-registry";
import type { Node } from "./model";

const VALUES_METATABLE = { __index: (values: Map<string, unknown>, key: string) => readMember(values, key) };
const VIEW_METAMETHODS = {
	__newindex: (view: Instance, key: string, value: unknown) => writeMember(nodeOf(view), key, value),
	__tostring: (view: Instance) => view.Name,
};

/** The userdata that scripts see. Stored properties are read straight from the node's table, for speed. */
export function createView(node: Node): Instance {
	rawset(node.values, NODE_KEY, node);
	setmetatable(node.values, VALUES_METATABLE as never);
	return host.newUserdata({ __index: node.values, ...VIEW_METAMETHODS }) as Instance;
}

/** Assigns a property with all of a script's checks. */
export function writeMember(node: Node, key: string, value: unknown): void {
	const member = node.info.members.get(key) ?? unknownMember(key, describe(node));
	if (member.kind === "reference") {
		if (
			value !== undefined &&
			(kindOf(value) !== "Instance" || !nodeOf(value as Instance).info.ancestry.has(member.className))
		) {
			fail(`${node.info.name}.${key}: ${member.className} expected, got ${kindOf(value)}`);
		}
		if (key === "Parent") node.setParent(value !== undefined ? nodeOf(value as Instance) : undefined);
		else node.set(key, value);
	} else if (member.kind === "stored" && !member.readOnly) {
		let accepted = coerce(value, member.default, `${node.info.name}.${key}`);
		for (const spec of node.info.specs) accepted = spec.limits?.[key]?.(accepted as never, node) ?? accepted;
		if (accepted !== (node.values.get(key) ?? member.default)) node.set(key, accepted);
	} else if (member.kind === "computed" && member.set) {
		member.set(node, coerce(value, member.get(node), `${node.info.name}.${key}`) as never);
	} else {
		fail(`${node.info.name}.${key} cannot be assigned to`);
	}
}

/** Makes `value` the same kind as `example`, or fails. */
export function coerce(value: unknown, example: unknown, what: string): unknown {
	const kind = kindOf(example);
	if (kind === "EnumItem") {
		const family = (example as EnumItem).EnumType;
		return toEnumItem(value, family) ?? fail(`${what}: Enum.${family} expected, got ${value}`);
	}
	if (kind === "string" && typeIs(value, "number")) return tostring(value);
	expectKind(value, kind, what);
	return value;
}

function readMember(view: Map<string, unknown>, key: string): unknown {
	const node = rawget(view, NODE_KEY) as Node;
	const member = node.info.members.get(key);
	if (member === undefined) return node.child(key)?.api ?? unknownMember(key, describe(node));
	if (member.kind === "method") return member.call;
	if (member.kind === "stored") return member.default;
	if (member.kind === "computed") return member.get(node);
	return member.kind === "event" ? node.signal(key) : undefined;
}

function describe(node: Node): string {
	return `${node.info.name} "${node.fullName()}"`;
}
