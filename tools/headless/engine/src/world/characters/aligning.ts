import { nodeOf } from "../../core/class-registry";
import type { Node, Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { withPosition } from "../../datatypes/cframe";
import { assemblyOf, cframeOf, movePart, movesItself } from "../parts/assembly";

const ALIGNED_RADIANS = 1e-3;

/** The AlignOrientations in a peer's Workspace. */
const alignersOf = defineSlot((_: Peer) => new Array<Node<AlignOrientation>>());

export function noteAligner(aligner: Node<AlignOrientation>): void {
	const aligners = alignersOf(aligner.peer);
	const index = aligners.indexOf(aligner);
	if (aligner.inWorkspace && index < 0) aligners.push(aligner);
	if (!aligner.inWorkspace && index >= 0) aligners.remove(index);
}

/**
 * Turns the NPCs that an AlignOrientation with one attachment acts on. Its torque is taken to be enough, and it closes
 * the gap at half its Responsiveness a second, which is our guess.
 */
export function alignCharacters(server: Peer, seconds: number): void {
	for (const { api } of alignersOf(server)) {
		const holder = api.Attachment0?.Parent;
		if (!api.Enabled || !holder?.IsA("BasePart")) continue;
		const { root, isCharacter } = assemblyOf(nodeOf(holder));
		const isNpc = isCharacter && !server.service("Players").api.GetPlayerFromCharacter(root.parent!.api);
		if (!isNpc || api.Mode !== Enum.OrientationAlignmentMode.OneAttachment) {
			server.world.unsimulated.add("AlignOrientation's force");
			continue;
		}
		const from = cframeOf(root);
		const [axis, angle] = api.CFrame.Rotation.mul(api.Attachment0!.WorldCFrame.Rotation.Inverse()).ToAxisAngle();
		if (!movesItself(root) || !(math.abs(angle) > ALIGNED_RADIANS)) continue;
		const most = api.MaxAngularVelocity * seconds;
		const step = math.clamp(angle * (1 - math.exp((-api.Responsiveness / 2) * seconds)), -most, most);
		movePart(root, withPosition(CFrame.fromAxisAngle(axis, step).mul(from).Orthonormalize(), from.Position));
	}
}
