import { defineClass, nodeOf } from "../core/class-registry";
import { FRAME_SECONDS } from "../core/time";
import type { Node } from "../core/model";
import { cloneNode } from "../core/snapshot";
import { expectKind, fail, kindOf, unknownMember } from "../datatypes/kinds";

/** How long Roblox lets WaitForChild wait before it warns of an infinite yield. */
const INFINITE_YIELD_SECONDS = 5;
const UNSTORABLE_KINDS = new Set(["table", "function", "Instance", "buffer", "thread"]);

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
	let child = node.child(name);
	while (!child && waited < (timeout ?? math.huge)) {
		waited += node.peer.scheduler.wait();
		if (timeout === undefined && waited >= INFINITE_YIELD_SECONDS && waited < INFINITE_YIELD_SECONDS + FRAME_SECONDS) {
			node.peer.scheduler.report(`Infinite yield possible on '${node.fullName()}:WaitForChild("${name}")'`);
		}
		child = node.child(name);
	}
	return child?.api;
}

defineClass<Instance>("Instance", {
	properties: { Name: "", Archivable: true },
	readOnly: { ClassName: "" },
	references: { Parent: "Instance" },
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
		FindFirstChild: (node, name: string, deep?: boolean) => {
			expectKind(name, "string", "FindFirstChild");
			return findBelow(node, deep, (other) => other.api.Name === name);
		},
		FindFirstChildOfClass: (node, name: string) => findBelow(node, false, (other) => other.info.name === name),
		FindFirstChildWhichIsA: (node, name: string, deep?: boolean) =>
			findBelow(node, deep, (other) => other.info.ancestry.has(name)),
		FindFirstAncestor: (node, name: string) => findAbove(node, (other) => other.api.Name === name),
		FindFirstAncestorOfClass: (node, name: string) => findAbove(node, (other) => other.info.name === name),
		FindFirstAncestorWhichIsA: (node, name: string) => findAbove(node, (other) => other.info.ancestry.has(name)),
		WaitForChild: waitForChild,
		Clone: (node) => (node.api.Archivable ? cloneNode(node).api : undefined),
		Destroy: (node) => node.destroy(),
		ClearAllChildren: (node) => [...node.children].forEach((child) => child.destroy()),
		GetAttribute: (node, name: string) => node.attributes.get(name),
		GetAttributes: (node) => table.clone(node.attributes),
		SetAttribute: (node, name: string, value: defined | undefined) => {
			if (name.match("^[%w_./-]+$")[0] === undefined || name.size() > 100 || name.sub(1, 3) === "RBX") {
				fail(`"${name}" is not a valid attribute name`);
			}
			if (UNSTORABLE_KINDS.has(kindOf(value))) fail(`${kindOf(value)} is not a supported attribute type`);
			node.setAttribute(name, value);
		},
		GetAttributeChangedSignal: (node, name: string) => node.signal(`attribute:${name}`),
		GetPropertyChangedSignal: (node, name: string) => {
			const member = node.info.members.get(name) ?? unknownMember(name, node.info.name);
			if (member.kind === "computed" && !member.observable) fail(`Changes of ${name} are not signalled`);
			return node.signal(`property:${name}`);
		},
		AddTag: (node, tag: string) => node.setTag(tag, true),
		RemoveTag: (node, tag: string) => node.setTag(tag, false),
		HasTag: (node, tag: string) => node.tags.has(tag),
		GetTags: (node) => [...node.tags],
	},
});
