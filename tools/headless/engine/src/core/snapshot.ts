import { fail } from "../datatypes/kinds";
import { classes, nodeOf } from "./class-registry";
import { fontOf, fromFile } from "./file-values";
import type { ClassInfo, Node, Peer } from "./model";
import { TreeNode } from "./node";
import { coerce } from "./script-view";
import { changeClass, standInFor, withUnreadable } from "./stand-ins";

/** An instance tree as plain values. Files, Clone and replication all go through it. */
export interface Snapshot {
	readonly id: number;
	readonly className: string;
	/** Absent from a file's instances, whose values have yet to be made. */
	readonly info?: ClassInfo;
	readonly properties: ReadonlyMap<string, unknown>;
	readonly references: ReadonlyMap<string, number>;
	readonly attributes: ReadonlyMap<string, defined>;
	/** Set if a file holds more attributes than could be read. */
	readonly attributesMissing?: boolean;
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
		info: node.info,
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
	if (node.info.hidden[key] !== undefined) node.setHidden(key, value);
	else if (member?.kind === "stored") node.set(key, value);
	else if (member?.kind === "computed" && member.set) member.set(node, value as never);
	else fail(`${node.info.name}.${key} cannot be restored`);
}

function build(peer: Peer, snapshot: Snapshot, built: [Node, Snapshot][]): Node {
	const { className } = snapshot;
	const info = snapshot.info ?? classes.get(className) ?? standInFor(className);
	const node = info.role === "service" ? peer.service(className as keyof Instances) : new TreeNode(peer, info);
	built.push([node, snapshot]);
	if (snapshot.info) {
		if (node.info !== info) changeClass(node, info);
		for (const [key, value] of snapshot.properties) restoreProperty(node, key, value);
		for (const [name, value] of snapshot.attributes) node.setAttribute(name, value);
	} else {
		loadValues(node, snapshot);
	}
	for (const tag of snapshot.tags) node.setTag(tag, true);
	for (const child of snapshot.children) build(peer, child, built).setParent(node);
	return node;
}

/** Takes what it can from a file. The rest is listed, and made to throw where it would otherwise read as a default. */
function loadValues(node: Node, { className, properties, attributes, attributesMissing }: Snapshot): void {
	const { unsimulated } = node.peer.world;
	const { members, hidden } = node.info;
	const unreadable = {
		properties: new Set<string>(),
		attributes: new Set<string>(),
		moreAttributes: attributesMissing === true,
	};
	if (!classes.has(className)) unsimulated.add(className);

	for (const [key, saved] of properties) {
		const isKnown = members.has(key) || hidden[key] !== undefined;
		if (isKnown && pcall(loadProperty, node, key, saved as defined)[0]) continue;
		unsimulated.add(`${className}.${key}`);
		if (members.has(key)) unreadable.properties.add(key);
	}
	// Studio saves only the newer of the two.
	const face = properties.get("FontFace") as defined | undefined;
	if (face !== undefined && members.has("Font") && !properties.has("Font")) {
		if (!pcall(() => node.set("Font", fontOf(fromFile(face) as Font)))[0]) unreadable.properties.add("Font");
	}
	for (const [name, saved] of attributes) {
		if (pcall(() => node.setAttribute(name, fromFile(saved)))[0]) continue;
		unsimulated.add(`${className} attribute ${name}`);
		unreadable.attributes.add(name);
	}
	if (unreadable.properties.isEmpty() && unreadable.attributes.isEmpty()) return;
	changeClass(node, withUnreadable(node.info, unreadable));
}

function loadProperty(node: Node, key: string, saved: defined): void {
	const example = node.info.hidden[key] ?? node.values.get(key);
	restoreProperty(node, key, coerce(fromFile(saved, example), example, key));
}
