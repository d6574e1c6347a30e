import { accept } from "../datatypes/arguments";
import { toEnumItem } from "../datatypes/enum";
import { fail, kindOf, LOCKED, unknownMember } from "../datatypes/kinds";
import { NODE_KEY, nodeOf } from "./class-registry";
import { declaredMembersOf } from "./declarations";
import type { ClassInfo, Node } from "./model";

/** Old names that Roblox still answers to. */
const ALIASES: Record<string, string | undefined> = {
	children: "GetChildren",
	getChildren: "GetChildren",
	findFirstChild: "FindFirstChild",
	isDescendantOf: "IsDescendantOf",
	isA: "IsA",
	clone: "Clone",
	destroy: "Destroy",
	className: "ClassName",
	childAdded: "ChildAdded",
	getService: "GetService",
	service: "GetService",
};

const VIEW_METAMETHODS = {
	__newindex: (view: Instance, key: string, value: unknown) => writeMember(nodeOf(view), key, value),
	__tostring: (view: Instance) => view.Name,
	__metatable: LOCKED,
};

const valuesMetatables = setmetatable(new Map<ClassInfo, object>(), { __mode: "k" });

/** The userdata that scripts see. Stored properties are read straight from the node's table, for speed. */
export function createView(node: Node): Instance {
	const { info } = node;
	if (!valuesMetatables.has(info)) valuesMetatables.set(info, { __index: memberReaderOf(info) });
	rawset(node.values, NODE_KEY, node);
	setmetatable(node.values, valuesMetatables.get(info) as never);
	return host.newUserdata({ __index: node.values, ...VIEW_METAMETHODS }) as Instance;
}

/** Answers for whatever is not in a node's table of values. */
function memberReaderOf({ members }: ClassInfo): (values: Map<unknown, unknown>, key: string) => unknown {
	return (values, key) => {
		const member = members.get(key);
		if (member === undefined) return readChild(values.get(NODE_KEY) as Node, key);
		const { kind } = member;
		if (kind === "method") return member.call;
		if (kind === "stored") return member.default;
		if (kind === "computed") return member.get(values.get(NODE_KEY) as Node);
		if (kind === "event") return (values.get(NODE_KEY) as Node).signal(key).view();
		if (kind === "callback") fail(`${key} is a callback, which can be assigned to and not read`);
	};
}

/** In Roblox a member hides a child of the same name, so one that is not simulated must hide it too. */
function readChild(node: Node, key: string): unknown {
	const alias = ALIASES[key];
	if (alias !== undefined && node.info.members.has(alias)) return node.values.get(alias);
	const child = node.child(key);
	return child && !declaredMembersOf(node.info.name).has(key) ? child.api : unknownMember(key, describe(node));
}

/** Assigns a property with all of a script's checks. */
export function writeMember(node: Node, key: string, value: unknown): void {
	const member = node.info.members.get(key) ?? unknownMember(key, describe(node));
	if (member.kind === "stored" && !member.readOnly) {
		let accepted = convert(node, key, value, member.default);
		for (const spec of node.info.specs) accepted = spec.limits?.[key]?.(accepted as never, node) ?? accepted;
		node.set(key, accepted);
	} else if (member.kind === "computed" && member.set) {
		const previous = member.get(node);
		member.set(node, convert(node, key, value, previous) as never);
		if (!member.observable && node.isWatched() && member.get(node) !== previous) node.announce(key);
	} else if (member.kind === "reference") {
		const target = kindOf(value) === "Instance" ? nodeOf(value as Instance) : undefined;
		if (value !== undefined && !target?.info.ancestry.has(member.className)) {
			fail(`${node.info.name}.${key}: ${member.className} expected, got ${target?.info.name ?? kindOf(value)}`);
		}
		if (key !== "Parent") return node.set(key, value);
		requireMovable(node, target);
		if (!node.destroying) node.setParent(target);
	} else if (member.kind === "callback") {
		node.setHidden(key, accept(value, "function?", `${node.info.name}.${key}`));
	} else {
		fail(`${node.info.name}.${key} cannot be assigned to`);
	}
}

/** Whether it is one of the instances that Roblox makes once, and that scripts cannot move, destroy or copy. */
export function isFixture({ info }: Node): boolean {
	return info.role === "service" || info.name === "DataModel" || info.name === "Terrain";
}

export function requireMovable(node: Node, parent: Node | undefined): void {
	if (isFixture(node) || (node.destroying && parent)) fail(`The Parent property of ${node.api.Name} is locked`);
	if (node.moving && !node.destroying && parent !== node.parent) {
		fail(`Something unexpectedly tried to set the parent of ${node.api.Name} while its parent was being set`);
	}
}

/** `coerce`, without the cost of a message when there is nothing to convert. */
function convert(node: Node, key: string, value: unknown, example: unknown): unknown {
	const native = type(value);
	if (native === type(example) && native !== "table" && native !== "userdata") return value;
	const kind = kindOf(example);
	return kind !== "EnumItem" && kindOf(value) === kind ? value : coerce(value, example, `${node.info.name}.${key}`);
}

/** Makes `value` the same kind as `example`, or fails. */
export function coerce(value: unknown, example: unknown, what: string): unknown {
	const kind = kindOf(example);
	if (kind === "EnumItem") {
		const family = (example as EnumItem).EnumType;
		return toEnumItem(value, family) ?? fail(`${what}: Enum.${family} expected, got ${value}`);
	}
	// Roblox's own controls assign nil to Humanoid.Jump.
	if (kind === "boolean" && value === undefined) return false;
	return accept(value, kind, what);
}

function describe(node: Node): string {
	return `${node.info.name} "${node.fullName()}"`;
}
