import type { Node, Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { createLink, JointNode, jointState, Link } from "./links";

/** A character may stray this far before its place in space has to be worked out again. */
export const STRAY_STUDS = 2;
/** About a block avatar's. A loose part that is bigger carries a character who is welded to it, not the reverse. */
const CHARACTER_VOLUME = 20;

export type PartNode = Node<BasePart>;

/** Parts that joints hold together. Only the root's CFrame is stored; the others' follow from it when read. */
export interface Assembly {
	readonly root: PartNode;
	readonly parts: PartNode[];
	readonly isCharacter: boolean;
	/** No point of any part is farther from the root, whatever the pose. */
	radius: number;
	/** Rises whenever the parts' cached CFrames go out of date. */
	version: number;
	/** Where its root was when it was last put in space. */
	placedAt?: Vector3;
	/** Whether a script has chosen its network owner. Roblox forgets that when a weld is made or broken. */
	isOwnerSet?: boolean;
}

/** What has happened to a peer's parts since its space and its physics last caught up. */
export const changesOf = defineSlot((_: Peer) => ({
	// Keyed by part id: Luau walks a table of objects in the order of their addresses, which no seed fixes.
	loose: new Map<number, PartNode>(),
	moved: new Map<number, Assembly>(),
	dissolved: new Array<Assembly>(),
	/** Roots that have been given a velocity. */
	driven: new Map<number, PartNode>(),
}));

interface PartState {
	cframe: CFrame;
	/** An assembly's velocities are kept on its root. */
	velocity: Vector3;
	spin: Vector3;
	version: number;
	readonly joints: JointNode[];
	assembly?: Assembly;
	/** On a character's root: the animated angle by which a joint swings forward. */
	swing?: (jointName: string) => number | undefined;
	link?: Link;
}

export function partState(part: PartNode): PartState {
	return part.state(createState);
}

export function assemblyOf(part: PartNode): Assembly {
	return partState(part).assembly ?? assemble(part);
}

/** False for a character's root that is anchored, or welded to something that carries it. */
export function movesItself(root: PartNode): boolean {
	return assemblyOf(root).root === root && !root.api.Anchored;
}

export function cframeOf(part: PartNode): CFrame {
	const state = partState(part);
	const assembly = state.assembly ?? assemble(part);
	const { link } = state;
	if (link && state.version !== assembly.version) {
		const angle = link.animatedAs !== undefined ? partState(assembly.root).swing?.(link.animatedAs) : undefined;
		const offset =
			angle === undefined ? link.rest : link.near.mul(CFrame.fromAxisAngle(link.swingAxis, angle)).mul(link.far);
		state.cframe = cframeOf(link.parent).mul(offset);
		state.version = assembly.version;
	}
	return state.cframe;
}

/** Moves the part, and with it its whole assembly. */
export function movePart(part: PartNode, cframe: CFrame): void {
	const assembly = assemblyOf(part);
	const { root } = assembly;
	partState(root).cframe = part === root ? cframe : cframe.mul(cframeOf(part).ToObjectSpace(cframeOf(root)));
	assembly.version += 1;
	const { isCharacter, placedAt } = assembly;
	if (isCharacter && placedAt && partState(root).cframe.Position.sub(placedAt).Magnitude < STRAY_STUDS) return;
	if (part.inWorkspace) changesOf(part.peer).moved.set(root.id, assembly);
}

/** Takes up a joint's new offsets without regrouping its parts. */
export function relink(joint: JointNode): void {
	for (const part of jointState(joint).ends) {
		const state = partState(part);
		const { assembly, link: old } = state;
		if (!assembly || old?.joint !== joint) continue;
		const link = createLink(old.parent, joint, () => old.rest);
		link.reach = math.max(link.reach, old.reach);
		state.link = link;
		assembly.radius += link.reach - old.reach;
		assembly.version += 1;
		if (link.reach > old.reach || !assembly.isCharacter) changesOf(part.peer).moved.set(assembly.root.id, assembly);
	}
}

/** Leaves the parts of this part's assembly where they are, to be regrouped when next needed. */
export function dissolve(part: PartNode): void {
	const { assembly } = partState(part);
	const { loose, moved, dissolved } = changesOf(part.peer);
	if (assembly) {
		for (const member of assembly.parts) cframeOf(member);
		moved.delete(assembly.root.id);
		if (assembly.placedAt) dissolved.push(assembly);
	}
	for (const member of assembly?.parts ?? [part]) {
		const state = partState(member);
		state.assembly = undefined;
		state.link = undefined;
		if (member.inWorkspace && (isQueried(member) || hasVelocity(member))) loose.set(member.id, member);
		else loose.delete(member.id);
	}
}

/** Whether casts can find the part. Terrain is a part only in name: its voxels are not simulated. */
export function isQueried({ api, info }: PartNode): boolean {
	return (api.CanQuery || api.CanCollide) && info.name !== "Terrain";
}

export function hasVelocity(root: PartNode): boolean {
	const { velocity, spin } = partState(root);
	return velocity !== Vector3.zero || spin !== Vector3.zero;
}

function createState(): PartState {
	return { cframe: CFrame.identity, velocity: Vector3.zero, spin: Vector3.zero, version: 0, joints: [] };
}

function assemble(start: PartNode): Assembly {
	const root = connectedTo(start).reduce((best, part) => (isBetterRoot(part, best) ? part : best));
	const reaches = new Map([[root, 0]]);
	let radius = 0;
	const parts = connectedTo(root, (parent, joint, part) => {
		const state = partState(part);
		state.link = createLink(parent, joint, () => partState(parent).cframe.ToObjectSpace(state.cframe));
		state.velocity = state.spin = Vector3.zero;
		reaches.set(part, reaches.get(parent)! + state.link.reach);
	});
	for (const part of parts) radius = math.max(radius, reaches.get(part)! + part.api.Size.Magnitude / 2);

	// Scenery may hold a Humanoid just to show a name.
	const isCharacter = holdsHumanoid(root.parent) && root.parent!.child("HumanoidRootPart") !== undefined;
	const assembly: Assembly = { root, parts, radius, isCharacter, version: 1 };
	for (const part of parts) {
		partState(part).assembly = assembly;
		partState(part).version = 0;
	}
	if (root.inWorkspace) changesOf(root.peer).moved.set(root.id, assembly);
	if (root.inWorkspace && hasVelocity(root)) changesOf(root.peer).driven.set(root.id, root);
	return assembly;
}

function connectedTo(
	start: PartNode,
	visit?: (parent: PartNode, joint: JointNode, part: PartNode) => void,
): PartNode[] {
	const parts = [start];
	const found = new Set(parts);
	let anchored = start.api.Anchored;
	for (const part of parts) {
		for (const joint of partState(part).joints) {
			const [first, second] = jointState(joint).ends;
			const other = first === part ? second : first;
			if (found.has(other) || partState(other).assembly || !part.inWorkspace || !other.inWorkspace) continue;
			// An anchored part is never carried by another.
			if (other.api.Anchored && (visit || anchored)) continue;
			anchored ||= other.api.Anchored;
			parts.push(other);
			found.add(other);
			visit?.(part, joint, other);
		}
	}
	return parts;
}

/** Every peer has to choose alike. */
function isBetterRoot(part: PartNode, best: PartNode): boolean {
	const lead = rootPriority(part) - rootPriority(best);
	if (lead !== 0) return lead > 0;
	if (part.api.RootPriority !== best.api.RootPriority) return part.api.RootPriority > best.api.RootPriority;
	const surplus = volumeOf(part) - volumeOf(best);
	return surplus !== 0 ? surplus > 0 : (part.serverId ?? part.id) < (best.serverId ?? best.id);
}

function rootPriority(part: PartNode): number {
	const { Anchored, Massless, Name } = part.api;
	if (Anchored) return 4;
	if (Name === "HumanoidRootPart") return 2;
	const carries = part.isA("Seat") || part.isA("VehicleSeat") || (!Massless && volumeOf(part) > CHARACTER_VOLUME);
	if (carries && !isWorn(part)) return 3;
	return Name === "Handle" ? 1 : 0;
}

function isWorn({ parent, peer }: Node): boolean {
	if (!parent || parent === peer.workspace) return false;
	return holdsHumanoid(parent) || isWorn(parent);
}

/** Workspace is no character, and searching it would make every loose part cost more in a crowd. */
function holdsHumanoid(node: Node | undefined): boolean {
	return node !== undefined && node !== node.peer.workspace && node.childOfClass("Humanoid") !== undefined;
}

function volumeOf({ api }: PartNode): number {
	return api.Size.X * api.Size.Y * api.Size.Z;
}
