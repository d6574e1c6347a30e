import { handleOf, heldBlaster, muzzlePosition } from "../blasters";
import { headOf, rootOf } from "../bodies";

const AXES = [Vector3.xAxis, Vector3.yAxis, Vector3.zAxis];
/** A barrel runs from the Handle to the muzzle. The way that the hand points counts this much, to settle a tie. */
const HAND_WEIGHT = 0.5;
/** A muzzle nearer than this to the Handle's centre says nothing of the barrel. */
const SHORTEST_BARREL_STUDS = 0.3;

/** Either kind of joint that an animation can turn, and the parts that it joins. */
export interface Joint {
	readonly instance: Motor6D | AnimationConstraint;
	readonly parent: BasePart;
	readonly child: BasePart;
}

/** What aiming moves, in a body that holds a blaster in its right hand. */
export interface Rig {
	readonly root: BasePart;
	readonly tool: Tool;
	readonly handle: BasePart;
	readonly grip: JointInstance;
	/** In the Handle's space: at the muzzle, and looking along the barrel. */
	readonly barrel: CFrame;
	readonly shoulder: Joint;
	readonly neck?: Joint;
	/** The joint between the root and the torso, which turns the whole body. */
	readonly spine?: Joint;
}

/** Joints are found by the parts that they hold, since R6 and R15 name them differently and keep them in other places. */
export function findRig(body: Model): Rig | undefined {
	const root = rootOf(body);
	const tool = heldBlaster(body);
	const handle = tool && handleOf(tool);
	const hand = body.FindFirstChild("RightHand") ?? body.FindFirstChild("Right Arm");
	const grip = handle
		?.GetJoints()
		.find(
			(joint): joint is JointInstance => joint.IsA("JointInstance") && joint.Part0 === hand && joint.Part1 === handle,
		);
	const shoulder = grip && jointHolding(body.FindFirstChild("RightUpperArm") ?? hand);
	if (!root || !tool || !handle || !grip || !shoulder) return undefined;
	const spine = jointHolding(body.FindFirstChild("LowerTorso") ?? body.FindFirstChild("Torso"));
	return {
		root,
		tool,
		handle,
		grip,
		barrel: findBarrel(tool, handle),
		shoulder,
		neck: jointHolding(headOf(body)),
		spine: spine?.parent === root ? spine : undefined,
	};
}

/** The joint's frame in the space of its parent part, or of its child. */
export function offsetIn({ instance }: Joint, side: "parent" | "child"): CFrame {
	if (classIs(instance, "Motor6D")) return side === "parent" ? instance.C0 : instance.C1;
	return (side === "parent" ? instance.Attachment0 : instance.Attachment1)?.CFrame ?? CFrame.identity;
}

/** Every part that goes along when the joint turns. */
export function partsBeyond({ parent, child }: Joint): BasePart[] {
	const parts = [child];
	for (const part of parts) {
		for (const joint of part.GetJoints()) {
			for (const other of endsOf(joint)) if (other !== parent && !parts.includes(other)) parts.push(other);
		}
	}
	return parts;
}

function jointHolding(part: Instance | undefined): Joint | undefined {
	if (!part?.IsA("BasePart")) return undefined;
	for (const instance of part.GetJoints()) {
		if (!instance.IsA("Motor6D") && !instance.IsA("AnimationConstraint")) continue;
		const [parent, child] = endsOf(instance);
		if (child === part) return { instance, parent, child };
	}
}

/** Both parts of a joint that holds rigidly, and nothing for any other. */
function endsOf(joint: Instance): BasePart[] {
	let first: Instance | undefined;
	let second: Instance | undefined;
	if (joint.IsA("AnimationConstraint")) {
		if (joint.Enabled) [first, second] = [joint.Attachment0?.Parent, joint.Attachment1?.Parent];
	} else if ((joint.IsA("JointInstance") || joint.IsA("WeldConstraint")) && joint.Enabled) {
		[first, second] = [joint.Part0, joint.Part1];
	}
	return first?.IsA("BasePart") && second?.IsA("BasePart") ? [first, second] : [];
}

/** A Handle can be built lying any way round, so the barrel is whichever of its six directions fits best. */
function findBarrel(tool: Tool, handle: BasePart): CFrame {
	const muzzle = handle.CFrame.PointToObjectSpace(muzzlePosition(handle));
	const outward = muzzle.Magnitude > SHORTEST_BARREL_STUDS ? muzzle.Unit : Vector3.zero;
	const likely = outward.add(tool.Grip.LookVector.mul(HAND_WEIGHT));
	const axis = AXES.reduce((best, other) => (math.abs(other.Dot(likely)) > math.abs(best.Dot(likely)) ? other : best));
	const along = axis.Dot(likely) < 0 ? axis.mul(-1) : axis;
	return CFrame.lookAlong(muzzle, along, axis === Vector3.yAxis ? Vector3.zAxis : Vector3.yAxis);
}
