import { FRAME_SECONDS } from "../../core/time";
import { assemblyOf, PartNode, partState } from "../parts/assembly";
import { HumanoidNode, humanoidState } from "./humanoid-state";

const BLEND_SECONDS = 0.1;
const STRIDE_RADIANS = math.rad(50);
const STRIDES_PER_SECOND = 2;
const IDLE_RADIANS = math.rad(4);
const ARMS_UP_RADIANS = math.rad(170);
const TOOL_RADIANS = math.rad(90);
/** Each limb's joint, with the side of the stride that it swings to. */
const LIMB_SIDES = new Map([
	["LeftShoulder", 1],
	["RightShoulder", -1],
	["LeftHip", -1],
	["RightHip", 1],
	["Left Shoulder", 1],
	["Right Shoulder", -1],
	["Left Hip", -1],
	["Right Hip", 1],
]);

interface Pose {
	readonly swing: (jointName: string) => number | undefined;
	stride: number;
	airborne: number;
	holding: number;
}

/** Swings a character's limbs. Each peer has its own phase, as limb poses do not replicate in Roblox. */
export function animate(humanoid: HumanoidNode, root: PartNode, seconds = FRAME_SECONDS): void {
	const animator = humanoid.children[0];
	if (animator?.info.name !== "Animator") return;
	const pose = animator.state(() => createPose(humanoid));
	const state = partState(root);
	const { velocity } = state;
	const stride = approach(pose.stride, math.abs(velocity.X) + math.abs(velocity.Z) > 1, seconds);
	const airborne = approach(pose.airborne, math.abs(velocity.Y) > 1, seconds);
	const holding = approach(pose.holding, humanoidState(humanoid).toolsHeld > 0, seconds);

	if (stride > 0 || stride !== pose.stride || airborne !== pose.airborne || holding !== pose.holding || !state.swing) {
		assemblyOf(root).version += 1;
	}
	state.swing = pose.swing;
	pose.stride = stride;
	pose.airborne = airborne;
	pose.holding = holding;
}

function createPose({ peer }: HumanoidNode): Pose {
	const phase = peer.random.NextNumber(0, 2 * math.pi);
	const idle = peer.random.NextNumber(-IDLE_RADIANS, IDLE_RADIANS);
	const pose: Pose = {
		stride: 0,
		airborne: 0,
		holding: 0,
		swing: (jointName) => {
			const side = LIMB_SIDES.get(jointName);
			if (side === undefined) return undefined;
			const cycle = math.sin(phase + peer.world.time * STRIDES_PER_SECOND * 2 * math.pi);
			const walking = side * (idle + pose.stride * STRIDE_RADIANS * cycle);
			if (jointName.sub(-3) === "Hip") return walking;
			const free = math.lerp(walking, ARMS_UP_RADIANS, pose.airborne);
			return side < 0 ? math.lerp(free, TOOL_RADIANS + idle / 2, pose.holding) : free;
		},
	};
	return pose;
}

function approach(value: number, on: boolean, seconds: number): number {
	return math.clamp(value + (on ? seconds : -seconds) / BLEND_SECONDS, 0, 1);
}
