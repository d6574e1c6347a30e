import type { Node } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { vec } from "../../datatypes/vector3";
import { Assembly, assemblyOf, cframeOf, movePart } from "../parts/assembly";
import { rootPartOf } from "./humanoid-state";

const BARE_HAND_GRIP = CFrame.Angles(-math.pi / 2, 0, 0).add(vec(0, -1, 0));
/** Where a Handle that leaves the hand is put, in the space of the character's root. */
const RELEASE_OFFSET = vec(0, 4, -8);

interface Holding {
	/** The character that has the tool. */
	holder?: Node;
	/** The frame in which it took it. */
	since: number;
	grip?: Node;
}

export const holdingOf = defineSlot((_: Node<Tool>): Holding => ({ since: 0 }));

export function handleOf(tool: Node<Tool>): Node<BasePart> | undefined {
	const handle = tool.child("Handle");
	return handle?.isA("BasePart") ? handle : undefined;
}

/** Welds a held tool to its holder's right hand, on this peer alone. */
export function createGrip(tool: Node<Tool>): void {
	const holding = holdingOf(tool);
	const handle = handleOf(tool);
	const hand = holding.holder?.child("RightHand") ?? holding.holder?.child("Right Arm");
	if (!hand || !handle || holding.grip) return;
	const attachment = hand.child("RightGripAttachment");
	holding.grip = tool.peer.create("Weld", undefined, {
		Name: "RightGrip",
		Part0: hand.api,
		Part1: handle.api,
		C0: attachment?.isA("Attachment") ? attachment.api.CFrame : BARE_HAND_GRIP,
		C1: tool.api.Grip,
	});
	holding.grip.peerLocal = true;
	holding.grip.setParent(hand);
}

/** Takes the grip away, and puts the tool in the air ahead of its holder, where it collides. */
export function releaseGrip(tool: Node<Tool>): void {
	const holding = holdingOf(tool);
	holding.grip?.destroy();
	holding.grip = undefined;
	const handle = handleOf(tool);
	const humanoid = holding.holder?.childOfClass("Humanoid");
	const root = humanoid && rootPartOf(humanoid);
	handle?.set("CanCollide", true);
	if (!handle || !root) return;

	// Outside Workspace no joint holds, so each of its parts has to be moved.
	const shift = cframeOf(root).mul(RELEASE_OFFSET).sub(cframeOf(handle).Position);
	if (!math.isfinite(shift.Magnitude)) return;
	const assemblies = new Set<Assembly>();
	for (const part of tool.descendants()) if (part.isA("BasePart")) assemblies.add(assemblyOf(part));
	for (const { root: part } of assemblies) if (part.isInside(tool)) movePart(part, cframeOf(part).add(shift));
}
