import { classes, nodeOf } from "./class-registry";
import type { Node, Peer } from "./model";
import { TreeNode } from "./node";
import { coerce } from "./script-view";

/** An instance tree as plain values. Files, Clone and replication all go through it. */
export interface Snapshot {
	readonly id: number;
	readonly className: string;
	readonly properties: ReadonlyMap<string, unknown>;
	readonly references: ReadonlyMap<string, number>;
	readonly attributes: ReadonlyMap<string, defined>;
	readonly tags: readonly string[];
	readonly children: readonly Snapshot[];
}

export interface Linker {
	created(node: Node, snapshot: Snapshot): void;
	link(node: Node, property: string, targetId: number): void;
}

export function takeSnapshot(node: Node, includes: (child: Node) => boolean): Snapshot {
	const properties = new Map<string, unknown>();
	const references = new Map<string, number>();
	for (const [key, member] of node.info.members) {
		const value = member.kind === "computed" && member.saved ? member.get(node) : rawget(node.values, key);
		if (value === undefined || key === "Parent" || key === "ClassName") continue;
		if (member.kind !== "reference") properties.set(key, value);
		else if (key !== "CurrentCamera") references.set(key, nodeOf(value as Instance).id);
	}
	for (const [key] of pairs(node.info.hidden)) properties.set(key, node.hidden(key));
	return {
		id: node.id,
		className: node.info.name,
		properties,
		references,
		attributes: table.clone(node.attributes),
		tags: [...node.tags],
		children: node.children.filter(includes).map((child) => takeSnapshot(child, includes)),
	};
}

/** Builds the tree on `peer`, without a parent unless it is a service. */
export function restore(peer: Peer, snapshot: Snapshot, linker: Linker): Node {
	const built = new Array<[Node, Snapshot]>();
	const root = build(peer, snapshot, built);
	for (const [node, source] of built) linker.created(node, source);
	for (const [node, source] of built) {
		for (const [property, targetId] of source.references) linker.link(node, property, targetId);
	}
	return root;
}

export function cloneNode(original: Node): Node {
	const copies = new Map<number, Node>();
	const originals = new Map(original.descendants([original]).map((node) => [node.id, node] as const));
	const sources = new Map<Node, Node>();
	return restore(
		original.peer,
		takeSnapshot(original, (child) => child.api.Archivable && !child.peerLocal),
		{
			created(copy, { id }) {
				copies.set(id, copy);
				sources.set(copy, originals.get(id)!);
			},
			// A reference to something outside the tree keeps its target.
			link(copy, property, targetId) {
				copy.set(property, copies.get(targetId)?.api ?? sources.get(copy)!.values.get(property));
			},
		},
	);
}

export function restoreProperty(node: Node, key: string, value: unknown): void {
	const member = node.info.members.get(key);
	const what = `${node.info.name}.${key}`;
	if (node.info.hidden[key] !== undefined) node.setHidden(key, coerce(value, node.info.hidden[key], what));
	else if (member?.kind === "stored") node.set(key, coerce(value, member.default, what));
	else if (member?.kind === "computed" && member.set) member.set(node, coerce(value, member.get(node), what) as never);
	else node.peer.world.unsimulated.add(what);
}

function build(peer: Peer, snapshot: Snapshot, built: [Node, Snapshot][]): Node {
	const info = classes.get(snapshot.className);
	if (!info) peer.world.unsimulated.add(snapshot.className);
	const node =
		info?.role === "service"
			? peer.service(snapshot.className as keyof Instances)
			: new TreeNode(peer, info ?? { ...classes.get("Instance")!, name: snapshot.className });
	built.push([node, snapshot]);
	for (const [key, value] of snapshot.properties) restoreProperty(node, key, value);
	for (const [name, value] of snapshot.attributes) node.setAttribute(name, value);
	for (const tag of snapshot.tags) node.setTag(tag, true);
	for (const child of snapshot.children) build(peer, child, built).setParent(node);
	return node;
}
