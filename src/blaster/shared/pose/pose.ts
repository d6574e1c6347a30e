import { Aim, ARM_YAW, SIGHT } from "./aim";
import { offsetIn, Rig } from "./rig";

// Clients draw a pose and the server builds hit boxes round it, both from here. Every frame is in the root's space.

/** The arm alone covers this much yaw. A body that is free to turn twists for the rest. */
export const UNTWISTED_YAW = math.rad(25);
const HEAD_PITCH_SHARE = 0.6;
const WIDEST_HEAD_YAW = math.rad(60);
const FARTHEST_STUDS = 1000;
const PARALLEL_SINE = 1e-5;

/** A body as its animation has it, before any aiming. */
export interface Stance {
	readonly shoulder: CFrame;
	readonly neck?: CFrame;
	readonly barrel: CFrame;
	readonly canTwist: boolean;
}

/** The turns that take a stance to an aim. The arm and the head turn about their joints, and then the whole body. */
export interface Pose {
	readonly arm: CFrame;
	readonly head: CFrame;
	/** Stands in for a turn of the root that has not been made, or has not reached this screen yet. */
	readonly twist: CFrame;
}

/** `animated` is the shoulder's Transform without any aim in it, and `twist` is the one that the parts have now. */
export function measureStance(rig: Rig, animated: CFrame, twist?: CFrame): Stance {
	const { shoulder, neck } = rig;
	const root = twist ? rig.root.CFrame.mul(twist) : rig.root.CFrame;
	const torso = root.ToObjectSpace(shoulder.parent.CFrame);
	const joint = torso.mul(offsetIn(shoulder, "parent"));
	const held = shoulder.child.CFrame.mul(offsetIn(shoulder, "child")).ToObjectSpace(rig.handle.CFrame);
	const neckParent = !neck || neck.parent === shoulder.parent ? torso : root.ToObjectSpace(neck.parent.CFrame);
	return {
		shoulder: joint,
		neck: neck && neckParent.mul(offsetIn(neck, "parent")),
		barrel: joint.mul(animated).mul(held).mul(rig.barrel),
		canTwist: rig.spine !== undefined,
	};
}

export function solvePose(stance: Stance, { pitch, yaw, nearness }: Aim, pinned: boolean): Pose {
	const twists = stance.canTwist && !pinned;
	const armYaw = armYawOf(yaw, twists);
	// No barrel can point at what is nearer than its own muzzle, so it points past that.
	const nearest = stance.barrel.Position.sub(SIGHT).Magnitude;
	const distance = math.max(math.min(1 / nearness, FARTHEST_STUDS), nearest);
	const target = SIGHT.add(CFrame.fromOrientation(pitch, armYaw, 0).LookVector.mul(distance));
	const look = CFrame.fromOrientation(
		pitch * HEAD_PITCH_SHARE,
		math.clamp(armYaw, -WIDEST_HEAD_YAW, WIDEST_HEAD_YAW),
		0,
	);
	return {
		arm: turnArm(stance, target),
		head: stance.neck ? about(stance.neck.Position, look) : CFrame.identity,
		twist: twists && yaw !== armYaw ? CFrame.Angles(0, yaw - armYaw, 0) : CFrame.identity,
	};
}

/** The part of a yaw that the arm covers. A body that `twists` turns at its spine for the rest. */
export function armYawOf(yaw: number, twists: boolean): number {
	return twists ? math.clamp(yaw, -UNTWISTED_YAW, UNTWISTED_YAW) : math.clamp(yaw, ARM_YAW.Min, ARM_YAW.Max);
}

/** The barrel's line misses the shoulder, so this finds the point on it at the target's distance, and turns that. */
function turnArm({ shoulder, barrel }: Stance, target: Vector3): CFrame {
	const pivot = shoulder.Position;
	const along = barrel.LookVector;
	const muzzle = barrel.Position.sub(pivot);
	const aside = muzzle.sub(along.mul(muzzle.Dot(along)));
	const wanted = target.sub(pivot);
	const ahead = math.sqrt(math.max(wanted.Dot(wanted) - aside.Dot(aside), 1));
	return about(pivot, shortestTurn(aside.add(along.mul(ahead)).Unit, wanted.Unit));
}

function shortestTurn(from: Vector3, to: Vector3): CFrame {
	const axis = from.Cross(to);
	const sine = axis.Magnitude;
	return CFrame.fromAxisAngle(sine > PARALLEL_SINE ? axis.Unit : Vector3.xAxis, math.atan2(sine, from.Dot(to)));
}

function about(pivot: Vector3, rotation: CFrame): CFrame {
	return rotation.add(pivot.sub(rotation.mul(pivot)));
}
