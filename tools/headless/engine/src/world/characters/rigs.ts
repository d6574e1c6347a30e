import type { Node, Peer } from "../../core/model";
import { vec } from "../../datatypes/vector3";

/** A body part: its size and centre, and the joint that hangs it from another. All in the root's space. */
type Limb = [name: string, size: Vector3, centre: Vector3, parent: string, joint: string, pivot: Vector3];

export interface Avatar {
	rig: "R15" | "R6";
	joints: "Motor6D" | "AnimationConstraint";
	scale: number;
}

const SIDES = [
	["Left", -1],
	["Right", 1],
] as const;
const TORSO_SIZE = vec(2, 2, 1);
const GRIP_TURN = CFrame.Angles(-math.pi / 2, 0, 0);
/** R6 joints are turned to face up or outward, and R15 joints not at all. */
const R6_UPRIGHT_TURN = new CFrame(0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 1, 0);

/** Builds a stock block avatar, standing at the origin. */
export function createRig(peer: Peer, { rig, joints, scale }: Avatar): Node<Model> {
	const model = peer.create("Model");
	const createPart = (name: string, size: Vector3, centre: Vector3): Node<Part> =>
		peer.create("Part", model, {
			Name: name,
			Size: size.mul(scale),
			CFrame: new CFrame(centre.mul(scale)),
			CanCollide: name === "Head" || name.match("Torso$")[0] !== undefined,
		});
	const root = createPart("HumanoidRootPart", TORSO_SIZE, Vector3.zero);
	root.set("Transparency", 1);

	for (const [name, size, centre, parentName, joint, pivot] of rig === "R15" ? r15Limbs() : r6Limbs()) {
		const part = createPart(name, size, centre);
		const parent = model.child(parentName) as Node<Part>;
		const turn = rig === "R6" ? r6TurnAt(pivot) : CFrame.identity;
		const C0 = turn.add(pivot.mul(scale).sub(parent.api.Position));
		const C1 = turn.add(pivot.sub(centre).mul(scale));
		if (rig === "R15" && joints === "AnimationConstraint") {
			const Name = `${joint}RigAttachment`;
			peer.create("AnimationConstraint", part, {
				Name: joint,
				Attachment0: peer.create("Attachment", parent, { Name, CFrame: C0 }).api,
				Attachment1: peer.create("Attachment", part, { Name, CFrame: C1 }).api,
			});
		} else {
			peer.create("Motor6D", rig === "R6" ? parent : part, { Name: joint, Part0: parent.api, Part1: part.api, C0, C1 });
		}
		if (name === "RightHand" || name === "Right Arm") {
			peer.create("Attachment", part, {
				Name: "RightGripAttachment",
				CFrame: GRIP_TURN.add(vec(0, (-size.Y * scale) / 2, 0)),
			});
		}
	}

	model.set("PrimaryPart", root.api);
	const humanoid = peer.create("Humanoid", model, { RigType: rig, HipHeight: rig === "R15" ? 2 * scale : 0 });
	peer.create("Animator", humanoid);
	return model;
}

function r6TurnAt({ X }: Vector3): CFrame {
	return X === 0 ? R6_UPRIGHT_TURN : new CFrame(0, 0, 0, 0, 0, X, 0, 1, 0, -X, 0, 0);
}

function r15Limbs(): Limb[] {
	const limbs: Limb[] = [
		["LowerTorso", vec(2, 0.4, 1), vec(0, -0.8, 0), "HumanoidRootPart", "Root", vec(0, -1, 0)],
		["UpperTorso", vec(2, 1.6, 1), vec(0, 0.2, 0), "LowerTorso", "Waist", vec(0, -0.6, 0)],
		["Head", vec(1.2, 1.2, 1.2), vec(0, 1.5, 0), "UpperTorso", "Neck", vec(0, 1, 0)],
	];
	for (const [side, sign] of SIDES) {
		const add = (
			name: string,
			height: number,
			x: number,
			y: number,
			parent: string,
			joint: string,
			pivotY: number,
		): void => {
			limbs.push([side + name, vec(1, height, 1), vec(sign * x, y, 0), parent, side + joint, vec(sign * x, pivotY, 0)]);
		};
		add("UpperArm", 1.169, 1.5, 0.369, "UpperTorso", "Shoulder", 0.763);
		add("LowerArm", 1.052, 1.5, -0.224, `${side}UpperArm`, "Elbow", 0);
		add("Hand", 0.3, 1.5, -0.85, `${side}LowerArm`, "Wrist", -0.7);
		add("UpperLeg", 1.217, 0.5, -1.421, "LowerTorso", "Hip", -1);
		add("LowerLeg", 1.193, 0.5, -2.201, `${side}UpperLeg`, "Knee", -1.8);
		add("Foot", 0.3, 0.5, -2.85, `${side}LowerLeg`, "Ankle", -2.7);
	}
	return limbs;
}

function r6Limbs(): Limb[] {
	const limbs: Limb[] = [
		["Torso", TORSO_SIZE, Vector3.zero, "HumanoidRootPart", "RootJoint", Vector3.zero],
		["Head", vec(2, 1, 1), vec(0, 1.5, 0), "Torso", "Neck", vec(0, 1, 0)],
	];
	for (const [side, sign] of SIDES) {
		limbs.push([`${side} Arm`, vec(1, 2, 1), vec(sign * 1.5, 0, 0), "Torso", `${side} Shoulder`, vec(sign, 0.5, 0)]);
		limbs.push([`${side} Leg`, vec(1, 2, 1), vec(sign * 0.5, -2, 0), "Torso", `${side} Hip`, vec(sign, -1, 0)]);
	}
	return limbs;
}
