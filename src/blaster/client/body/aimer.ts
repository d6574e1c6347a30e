import { Aim, aimAt, isSoundAim, LEVEL_AIM, restingAim, RestingAim, SHOT_AIM_SECONDS } from "../../shared/pose/aim";
import { hasServerAuthority, isPinned } from "../../shared/pose/freedom";
import { UNTWISTED_YAW } from "../../shared/pose/pose";
import { findRig } from "../../shared/pose/rig";
import { Puppet } from "./puppet";
import { FACING_SECONDS } from "./turning";

const EASING_PER_SECOND = 20;
const SETTLED_RADIANS = 0.02;

interface ShownShot {
	readonly point: Vector3;
	/** Until then the barrel stays on the point, however the body moves. */
	readonly lockedUntil: number;
	/** Until then it stands in for the resting aim. */
	keptUntil: number;
	aim: Aim;
}

/** Decides where one body is shown aiming: at its last shot, or else easing to its resting aim. */
export class Aimer {
	private puppet?: Puppet;
	private aim = LEVEL_AIM;
	private resting?: RestingAim;
	private shot?: ShownShot;

	constructor(
		private readonly body: Model,
		private readonly humanoid: Humanoid,
	) {}

	/** Has the barrel on the point from the next physics step. */
	shootAt(point: Vector3, lockSeconds: number): void {
		const puppet = this.findPuppet();
		const aim = puppet && aimAt(puppet.rig.root.CFrame, point);
		if (!puppet || !aim || !isSoundAim(aim)) return;
		const now = os.clock();
		// Where the root may not be turned to a shot, the twist has to last for as long as that turn would.
		const staysTwisted = math.abs(aim.yaw) > UNTWISTED_YAW && hasServerAuthority(this.humanoid);
		const lockedUntil = now + (staysTwisted ? FACING_SECONDS : lockSeconds);
		this.shot = { point, lockedUntil, keptUntil: now + SHOT_AIM_SECONDS, aim };
		this.aim = aim;
	}

	/** Where the muzzle will be once the present aim has been posed. */
	aimedMuzzle(): Vector3 | undefined {
		return this.findPuppet()?.muzzleAt(this.aim, this.isPinned());
	}

	/** Poses the body for one frame. Gives false when there is nothing more to do, and its joints have been let go. */
	step(seconds: number, resting: RestingAim | undefined): boolean {
		const { shot } = this;
		const now = os.clock();
		if (shot && resting !== this.resting) shot.keptUntil = 0;
		this.resting = resting;
		const puppet = this.findPuppet();
		if (!puppet) return resting !== undefined;

		const pinned = this.isPinned();
		if (shot && now < shot.lockedUntil) {
			const aim = aimAt(puppet.rig.root.CFrame, shot.point);
			if (isSoundAim(aim)) this.aim = shot.aim = aim;
		} else {
			const goal = shot && now < shot.keptUntil ? restingAim(shot.aim, pinned) : resting;
			this.aim = ease(this.aim, goal ?? LEVEL_AIM, seconds);
			if (!goal && math.abs(this.aim.pitch) + math.abs(this.aim.yaw) < SETTLED_RADIANS) {
				puppet.release();
				return false;
			}
			// A throttled Animator keeps its last pose, aim and all, unless a shot has just changed that.
			const throttled = this.humanoid.FindFirstChildOfClass("Animator")?.EvaluationThrottled;
			if (throttled && now > (shot?.lockedUntil ?? 0) + seconds) return true;
		}
		puppet.pose(this.aim, pinned);
		return true;
	}

	/** A client's AutoRotate does not replicate, so its own word comes first. */
	private isPinned(): boolean {
		return this.resting?.pinned ?? isPinned(this.humanoid);
	}

	private findPuppet(): Puppet | undefined {
		const lives = this.humanoid.Health > 0 && this.body.Parent !== undefined;
		if (lives && this.puppet?.isWhole(this.body)) return this.puppet;
		this.puppet?.release();
		const rig = lives ? findRig(this.body) : undefined;
		this.puppet = rig && new Puppet(rig);
		return this.puppet;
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
