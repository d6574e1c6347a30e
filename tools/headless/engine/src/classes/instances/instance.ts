import { defineClass, nodeOf } from "../../core/class-registry";
import { isFixture, requireMovable } from "../../core/script-view";
import { declaredMembersOf } from "../../core/declarations";
import type { Node } from "../../core/model";
import { cloneNode } from "../../core/snapshot";
import { fail, kindOf, unknownMember } from "../../datatypes/kinds";

/** How long Roblox lets WaitForChild wait before it warns of an infinite yield. */
const INFINITE_YIELD_SECONDS = 5;
const LONGEST_NAME = 100;
const ATTRIBUTE_KINDS = new Set([
	...["nil", "string", "boolean", "number", "EnumItem", "UDim", "UDim2", "Rect", "Vector2", "Vector3", "CFrame"],
	...["BrickColor", "Color3", "NumberSequence", "ColorSequence", "NumberRange", "Font"],
]);

export function requireTag(tag: string): string {
	return tag !== "" ? tag : fail("A tag cannot be empty");
}

function findBelow(node: Node, deep: boolean | undefined, matches: (other: Node) => boolean): Instance | undefined {
	return (deep ? node.descendants() : node.children).find(matches)?.api;
}

function findAbove(node: Node, matches: (other: Node) => boolean): Instance | undefined {
	let ancestor = node.parent;
	while (ancestor && !matches(ancestor)) ancestor = ancestor.parent;
	return ancestor?.api;
}

function waitForChild(node: Node, name: string, timeout?: number): Instance | undefined {
	let waited = 0;
	let warned = timeout !== undefined;
	let child = node.child(name);
	while (!child && waited < (timeout ?? math.huge)) {
		if (!warned && waited >= INFINITE_YIELD_SECONDS) {
			warned = true;
			node.peer.scheduler.report(`Infinite yield possible on '${node.fullName()}:WaitForChild("${name}")'`);
		}
		waited += node.peer.scheduler.wait();
		child = node.child(name);
	}
	return child?.api;
}

defineClass<Instance>("Instance", {
	properties: { Name: "", Archivable: true },
	readOnly: { ClassName: "" },
	references: { Parent: "Instance" },
	limits: { Name: (name: string) => name.sub(1, LONGEST_NAME) },
	events: [
		"AncestryChanged",
		"AttributeChanged",
		"Changed",
		"ChildAdded",
		"ChildRemoved",
		"DescendantAdded",
		"DescendantRemoving",
		"Destroying",
	],
	methods: {
		IsA: (node, className: string) => node.info.ancestry.has(className),
		IsDescendantOf: (node, ancestor: Instance) => node.isInside(nodeOf(ancestor)),
		IsAncestorOf: (node, descendant: Instance) => nodeOf(descendant).isInside(node),
		GetFullName: (node) => node.fullName(),
		GetChildren: (node) => node.children.map((child) => child.api),
		GetDescendants: (node) => node.descendants().map((descendant) => descendant.api),
		FindFirstChild: (node, name: string, deep?: boolean) =>
			deep ? findBelow(node, true, (other) => other.api.Name === name) : node.child(name)?.api,
		FindFirstChildOfClass: (node, name: string) => findBelow(node, false, (other) => other.info.name === name),
		FindFirstChildWhichIsA: (node, name: string, deep?: boolean) =>
			findBelow(node, deep, (other) => other.info.ancestry.has(name)),
		FindFirstAncestor: (node, name: string) => findAbove(node, (other) => other.api.Name === name),
		FindFirstAncestorOfClass: (node, name: string) => findAbove(node, (other) => other.info.name === name),
		FindFirstAncestorWhichIsA: (node, name: string) => findAbove(node, (other) => other.info.ancestry.has(name)),
		WaitForChild: waitForChild,
		Clone: (node) => {
			if (isFixture(node) || node.isA("Player")) fail(`${node.api.Name} cannot be cloned`);
			return node.api.Archivable ? cloneNode(node).api : undefined;
		},
		Destroy: (node) => {
			requireMovable(node, undefined);
			node.destroy();
		},
		ClearAllChildren: (node) => {
			for (const child of [...node.children]) if (!isFixture(child)) child.destroy();
		},
		GetAttribute: (node, name: string) => node.attributes.get(name),
		GetAttributes: (node) => table.clone(node.attributes),
		SetAttribute: (node, name: string, value: defined | undefined) => {
			if (name.match("^[%w_./-]+$")[0] === undefined || name.size() > LONGEST_NAME || name.sub(1, 3) === "RBX") {
				fail(`"${name}" is not a valid attribute name`);
			}
			if (!ATTRIBUTE_KINDS.has(kindOf(value)))
				fail(`${kindOf(value)} is not a supported attribute type, or is not simulated`);
			node.setAttribute(name, value);
		},
		GetAttributeChangedSignal: (node, name: string) => node.signal(`attribute:${name}`).view(),
		GetPropertyChangedSignal: (node, name: string) => {
			const member = node.info.members.get(name) ?? unknownMember(name, node.info.name);
			if (declaredMembersOf(node.info.name).get(name) !== "property") fail(`${name} is not a valid property name`);
			if (member.kind === "computed" && !member.observable) fail(`Changes of ${name} are not signalled`);
			return node.signal(`property:${name}`).view();
		},
		AddTag: (node, tag: string) => node.setTag(requireTag(tag), true),
		RemoveTag: (node, tag: string) => node.setTag(tag, false),
		HasTag: (node, tag: string) => node.tags.has(tag),
		GetTags: (node) => [...node.tags],
	},
});
