import { Aim, aimAt, isFiniteAim, LEVEL_AIM, restingAim, RestingAim, SHOT_AIM_SECONDS } from "../../shared/pose/aim";
import { hasServerAuthority, isPinned } from "../../shared/pose/freedom";
import { UNTWISTED_YAW } from "../../shared/pose/pose";
import { findRig } from "../../shared/pose/rig";
import { PosedRig } from "./posed-rig";
import { FACING_SECONDS } from "./turning";

const EASING_PER_SECOND = 20;
const SETTLED_RADIANS = 0.02;
/** A pose may be off by as much as moves the muzzle, this far from its joints, by one pixel. */
const ARM_STUDS = 3;
/** It may never be off by more than this, since even a distant body's limbs can be hit. */
const MOST_TOLERANCE = math.rad(3);

/** What decides how small a change of pose the player could see. */
export interface Screen {
	readonly camera: Vector3;
	readonly pixelRadians: number;
}

/** Decides where one body is shown aiming: at its last shot, or else easing to its resting aim. */
export class AimAnimator {
	aim = LEVEL_AIM;
	private posed?: PosedRig;
	private resting?: RestingAim;
	/** The barrel follows `point` until `lockedUntil`. Then `aim` stands in for the resting aim, until `keptUntil`. */
	private shot?: { readonly point: Vector3; readonly lockedUntil: number; keptUntil: number; aim: Aim };

	constructor(
		private readonly body: Model,
		private readonly humanoid: Humanoid,
	) {}

	/** Puts the barrel on the point from the next physics step. */
	lockOn(point: Vector3, now: number, lockSeconds: number): void {
		const root = this.findPosedRig()?.rig.root;
		const aim = root && aimAt(root.CFrame, point);
		if (!aim || !isFiniteAim(aim)) return;
		// Under server authority the root is not turned to a shot, so the twist has to last as long as that turn would.
		const staysTwisted = math.abs(aim.yaw) > UNTWISTED_YAW && hasServerAuthority(this.humanoid);
		const lockedUntil = now + (staysTwisted ? FACING_SECONDS : lockSeconds);
		this.shot = { point, lockedUntil, keptUntil: now + SHOT_AIM_SECONDS, aim };
		this.aim = aim;
	}

	/** Where the muzzle will be once the present aim has been posed. */
	aimedMuzzle(): Vector3 | undefined {
		return this.findPosedRig()?.muzzleAt(this.aim, this.isPinned());
	}

	/** Poses the body for one frame. Gives false once it has no aim left, and its joints have been given back. */
	step(now: number, seconds: number, resting: RestingAim | undefined, screen?: Screen): boolean {
		const { shot } = this;
		if (shot && resting !== this.resting) shot.keptUntil = 0;
		this.resting = resting;
		const posed = this.findPosedRig();
		if (!posed) return resting !== undefined;

		const [pinned, root] = [this.isPinned(), posed.rig.root.CFrame];
		if (shot && now < shot.lockedUntil) {
			const aim = aimAt(root, shot.point);
			if (isFiniteAim(aim)) this.aim = shot.aim = aim;
		} else {
			const goal = shot && now < shot.keptUntil ? restingAim(shot.aim, pinned) : resting;
			this.aim = ease(this.aim, goal ?? LEVEL_AIM, seconds);
			if (!goal && math.abs(this.aim.pitch) + math.abs(this.aim.yaw) < SETTLED_RADIANS) {
				posed.release();
				return false;
			}
			// A throttled Animator keeps its last pose with the aim in it, so there is nothing to add.
			const throttled = this.humanoid.FindFirstChildOfClass("Animator")?.EvaluationThrottled;
			if (throttled && now > (shot?.lockedUntil ?? 0) + seconds) return true;
		}
		const pixelStuds = screen ? vector.magnitude(root.Position.sub(screen.camera)) * screen.pixelRadians : 0;
		posed.pose(this.aim, pinned, now, math.min(pixelStuds / ARM_STUDS, MOST_TOLERANCE));
		return true;
	}

	/** A client's change of AutoRotate does not replicate, so what its aim message says is believed first. */
	private isPinned(): boolean {
		return this.resting?.pinned ?? isPinned(this.humanoid);
	}

	private findPosedRig(): PosedRig | undefined {
		const lives = this.humanoid.Health > 0 && this.body.Parent !== undefined;
		if (lives && this.posed?.isIntact(this.body)) return this.posed;
		this.posed?.release();
		const rig = lives ? findRig(this.body) : undefined;
		return (this.posed = rig && new PosedRig(rig));
	}
}

function ease(from: Aim, to: Aim, seconds: number): Aim {
	const share = 1 - math.exp(-EASING_PER_SECOND * seconds);
	return {
		pitch: math.lerp(from.pitch, to.pitch, share),
		yaw: math.lerp(from.yaw, to.yaw, share),
		nearness: math.lerp(from.nearness, to.nearness, share),
	};
}
