import type { Node, Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { assemblyOf, PartNode, partState, relink } from "./assembly";
import { JointNode, jointState, swingAxisOf } from "./links";

const FRAMES_PER_THROTTLED_EVALUATION = 3;

/** The joints whose Transform a script has set, by id, for as long as a step has something to do about it. */
const posedJointsOf = defineSlot((_: Peer) => new Map<number, JointNode>());

export function transformOf(joint: JointNode): CFrame {
	const { transform } = jointState(joint);
	if (transform) return transform;
	const angle = swingOf(joint)?.(joint.api.Name);
	return angle === undefined ? CFrame.identity : CFrame.fromAxisAngle(swingAxisOf(joint.api.C0), angle);
}

/** As documented, it takes effect at the next physics step. */
export function setTransform(joint: JointNode, transform: CFrame): void {
	jointState(joint).transform = transform;
	posedJointsOf(joint.peer).set(joint.id, joint);
}

/** An Animator overwrites its rig's Transforms before PreSimulation, so only what is set from then on is ever seen. */
export function resetAnimatedJoints(peer: Peer): void {
	const resetsIdle = peer.world.options.idleJoints === "Reset";
	for (const [, joint] of posedJointsOf(peer)) {
		const swing = swingOf(joint);
		if (!swing || isThrottled(rootOf(joint)!.parent)) continue;
		if (resetsIdle || swing(joint.api.Name) !== undefined) jointState(joint).transform = undefined;
	}
}

export function applyTransforms(peer: Peer): void {
	const posed = posedJointsOf(peer);
	for (const [id, joint] of posed) {
		const state = jointState(joint);
		if (state.applied !== state.transform) {
			state.applied = state.transform;
			relink(joint);
		}
		if (!state.transform || !swingOf(joint)) posed.delete(id);
	}
}

/** Whether a character's Animator sits this frame out, and leaves its joints as they were. */
export function isThrottled(character: Node | undefined): boolean {
	if (!character?.peer.world.options.animationThrottled) return false;
	const { localPlayer, world } = character.peer;
	const isRemote = localPlayer !== undefined && localPlayer.api.Character !== character.api;
	return isRemote && world.frame % FRAMES_PER_THROTTLED_EVALUATION !== 0;
}

function rootOf(joint: JointNode): PartNode | undefined {
	const part: PartNode | undefined = jointState(joint).ends[0];
	return part && assemblyOf(part).root;
}

function swingOf(joint: JointNode): ((jointName: string) => number | undefined) | undefined {
	const root = rootOf(joint);
	return root && partState(root).swing;
}
