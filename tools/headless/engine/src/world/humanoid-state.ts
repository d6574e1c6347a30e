import type { Node, Peer } from "../core/model";
import { defineSlot } from "../core/slots";
import type { PartNode } from "./assembly";

export type HumanoidNode = Node<Humanoid>;

export interface HumanoidState {
	direction: Vector3;
	goal?: { readonly point: Vector3; readonly giveUpAt: number };
	grounded: boolean;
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

function createState(): HumanoidState {
	return { direction: Vector3.zero, grounded: false, dead: false, toolsHeld: 0, regenerateAt: 0 };
}
