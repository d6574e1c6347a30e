import { nodeOf } from "../core/class-registry";
import type { Node, Peer } from "../core/model";
import { defineSlot } from "../core/slots";

/** A character may stray this far before its place in space has to be worked out again. */
export const STRAY_STUDS = 2;

export type PartNode = Node<BasePart>;
export type JointNode = Node<Weld>;

/** Parts that joints hold together. Only the root's CFrame is stored; the others' follow from it when read. */
export interface Assembly {
	readonly root: PartNode;
	readonly parts: PartNode[];
	/** No point of any part is farther from the root, whatever the pose. */
	readonly radius: number;
	readonly isCharacter: boolean;
	/** Rises whenever the parts' cached CFrames go out of date. */
	version: number;
	/** Where its root was when it was last put in space. */
	placedAt?: Vector3;
}

/** What has happened to a peer's parts since its space last caught up. */
export const changesOf = defineSlot((_: Peer) => ({
	// Keyed by part id: Luau walks a table of objects in the order of their addresses, which no seed fixes.
	loose: new Map<number, PartNode>(),
	moved: new Map<number, Assembly>(),
	dissolved: new Array<Assembly>(),
}));

interface PartState {
	cframe: CFrame;
	velocity: Vector3;
	version: number;
	readonly joints: JointNode[];
	assembly?: Assembly;
	/** On a character's root: the animated angle of a joint about its X axis. */
	swing?: (jointName: string) => number | undefined;
	link?: {
		readonly parent: PartNode;
		readonly joint: string;
		readonly near: CFrame;
		readonly far: CFrame;
		readonly rest: CFrame;
	};
}

export function partState(part: PartNode): PartState {
	return part.state(createState);
}

export function assemblyOf(part: PartNode): Assembly {
	return partState(part).assembly ?? assemble(part);
}

export function cframeOf(part: PartNode): CFrame {
	const state = partState(part);
	const assembly = state.assembly ?? assemble(part);
	const { link } = state;
	if (link && state.version !== assembly.version) {
		const angle = partState(assembly.root).swing?.(link.joint);
		const offset =
			angle === undefined ? link.rest : link.near.mul(CFrame.fromAxisAngle(Vector3.xAxis, angle)).mul(link.far);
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
		if (member.inWorkspace && (member.api.CanQuery || member.api.CanCollide)) loose.set(member.id, member);
		else loose.delete(member.id);
	}
}

function createState(): PartState {
	return { cframe: CFrame.identity, velocity: Vector3.zero, version: 0, joints: [] };
}

function assemble(start: PartNode): Assembly {
	const root = connectedTo(start).reduce((best, part) => (rootPriority(part) > rootPriority(best) ? part : best));
	const reaches = new Map([[root, 0]]);
	let radius = 0;
	const parts = connectedTo(root, (parent, joint, part) => {
		const [near, far] = jointFrames(joint, parent, part);
		partState(part).link = { parent, joint: joint.api.Name, near, far, rest: near.mul(far) };
		reaches.set(part, reaches.get(parent)! + near.Position.Magnitude + far.Position.Magnitude);
	});
	for (const part of parts) radius = math.max(radius, reaches.get(part)! + part.api.Size.Magnitude / 2);

	const isCharacter = root.parent?.childOfClass("Humanoid") !== undefined;
	const assembly: Assembly = { root, parts, radius, isCharacter, version: 1 };
	for (const part of parts) {
		partState(part).assembly = assembly;
		partState(part).version = 0;
	}
	if (root.inWorkspace) changesOf(root.peer).moved.set(root.id, assembly);
	return assembly;
}

function connectedTo(
	start: PartNode,
	visit?: (parent: PartNode, joint: JointNode, part: PartNode) => void,
): PartNode[] {
	const parts = [start];
	for (const part of parts) {
		for (const joint of partState(part).joints) {
			const other = nodeOf((joint.api.Part0 === part.api ? joint.api.Part1 : joint.api.Part0)!);
			if (parts.includes(other) || partState(other).assembly || !part.inWorkspace || !other.inWorkspace) continue;
			// An anchored part is never carried by another.
			if (visit && other.api.Anchored) continue;
			if (!visit && other.api.Anchored && parts.some((found) => found.api.Anchored)) continue;
			parts.push(other);
			visit?.(part, joint, other);
		}
	}
	return parts;
}

function rootPriority(part: PartNode): number {
	if (part.api.Anchored) return 3;
	return part.api.Name === "HumanoidRootPart" ? 2 : part.api.Name === "Handle" ? 1 : 0;
}

function jointFrames(joint: JointNode, parent: PartNode, part: PartNode): [near: CFrame, far: CFrame] {
	if (joint.info.name === "WeldConstraint") {
		return [partState(parent).cframe.ToObjectSpace(partState(part).cframe), CFrame.identity];
	}
	const { C0, C1 } = joint.api;
	return joint.api.Part0 === parent.api ? [C0, C1.Inverse()] : [C1, C0.Inverse()];
}
