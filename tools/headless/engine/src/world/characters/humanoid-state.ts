import type { Node, Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import type { PartNode } from "../parts/assembly";

export type HumanoidNode = Node<Humanoid>;

/** The part that a character stands on, and where both were when it last took a step. */
export interface Footing {
	readonly part: PartNode;
	readonly frame: CFrame;
	readonly position: Vector3;
	readonly time: number;
}

export interface HumanoidState {
	direction: Vector3;
	/** A level unit vector that it keeps facing, in place of the way that it walks. */
	facing?: Vector3;
	goal?: { readonly point: Vector3; readonly giveUpAt: number };
	grounded: boolean;
	footing?: Footing;
	/** The part that it stands on, or last stood on. */
	lastFloor?: PartNode;
	/** The velocity that its last step gave its root. */
	velocity: Vector3;
	/** The velocity of its floor, or in the air of its last one. */
	momentum: Vector3;
	/** A level velocity that it cannot change at once: one that a script gave it, or any in the air. */
	thrown?: Vector3;
	/** Whether a script gave it that velocity. */
	launched?: boolean;
	dead: boolean;
	toolsHeld: number;
	/** What the last step saw, to skip steps in which nothing could change. */
	rest?: { readonly cframe: CFrame; readonly sceneryVersion: number };
	root?: PartNode;
	head?: Node;
	regenerateAt: number;
}

/** The humanoids in a peer's Workspace. */
export const humanoidsOf = defineSlot((_: Peer) => new Array<HumanoidNode>());

export function humanoidState(humanoid: HumanoidNode): HumanoidState {
	return humanoid.state(createState);
}

export function rootPartOf(humanoid: HumanoidNode): PartNode | undefined {
	const state = humanoidState(humanoid);
	if (state.root && state.root.parent === humanoid.parent) return state.root;
	const found = humanoid.parent?.child("HumanoidRootPart");
	if (!found?.isA("BasePart")) return undefined;
	state.root = found;
	return found;
}

export function cancelMoveTo(humanoid: HumanoidNode): void {
	const state = humanoidState(humanoid);
	if (state.goal) state.direction = Vector3.zero;
	state.goal = undefined;
}

/** Height of the root part's centre above the floor. */
export function standingHeight(humanoid: HumanoidNode, root: PartNode): number {
	const leg = humanoid.api.RigType === Enum.HumanoidRigType.R6 ? humanoid.parent!.child("Left Leg") : undefined;
	return humanoid.api.HipHeight + root.api.Size.Y / 2 + (leg?.isA("BasePart") ? leg.api.Size.Y : 0);
}

export function jumpSpeedOf({ api, peer }: HumanoidNode): number {
	return api.UseJumpPower ? api.JumpPower : math.sqrt(2 * peer.workspace.api.Gravity * api.JumpHeight);
}

function createState(): HumanoidState {
	const { zero } = Vector3;
	return {
		direction: zero,
		velocity: zero,
		momentum: zero,
		grounded: false,
		dead: false,
		toolsHeld: 0,
		regenerateAt: 0,
	};
}
