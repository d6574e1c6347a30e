import type { Node } from "../../core/model";

export type JointNode = Node<Weld>;

export interface JointState {
	/** The parts that it holds together at present. */
	readonly ends: Node<BasePart>[];
	/** Its Transform as a script set it, and as the last physics step took it up. */
	transform?: CFrame;
	applied?: CFrame;
}

/** How a joint hangs a part from the one that is nearer the root of their assembly. */
export interface Link {
	readonly parent: Node<BasePart>;
	readonly joint: JointNode;
	/** The joint's name, unless a script's Transform has taken the place of its animation. */
	readonly animatedAs?: string;
	/** The parent's X axis, about which limbs swing, in the joint's space. */
	readonly swingAxis: Vector3;
	readonly near: CFrame;
	readonly far: CFrame;
	/** The part's offset from its parent, animation aside. */
	readonly rest: CFrame;
	/** The longest that this offset has been, or can be when animated. */
	reach: number;
}

export function jointState(joint: JointNode): JointState {
	return joint.state<JointState>(() => ({ ends: [] }));
}

export function swingAxisOf(offset: CFrame): Vector3 {
	return offset.VectorToObjectSpace(Vector3.xAxis);
}

/** A WeldConstraint has no offsets of its own, and keeps `present`, the one that the parts have now. */
export function createLink(parent: Node<BasePart>, joint: JointNode, present: () => CFrame): Link {
	if (joint.info.name === "WeldConstraint") {
		const rest = present();
		return {
			parent,
			joint,
			swingAxis: Vector3.xAxis,
			near: rest,
			far: CFrame.identity,
			rest,
			reach: rest.Position.Magnitude,
		};
	}
	const { C0, C1, Part0, Name } = joint.api;
	const { applied } = jointState(joint);
	const first = applied ? C0.mul(applied) : C0;
	const [near, far] = Part0 === parent.api ? [first, C1.Inverse()] : [C1, first.Inverse()];
	const reach = near.Position.Magnitude + far.Position.Magnitude;
	return {
		parent,
		joint,
		animatedAs: applied ? undefined : Name,
		swingAxis: swingAxisOf(near),
		near,
		far,
		rest: near.mul(far),
		reach,
	};
}
