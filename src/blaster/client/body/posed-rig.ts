import type { Aim } from "../../shared/pose/aim";
import { armYawOf, measureStance, solvePose } from "../../shared/pose/pose";
import { Joint, offsetIn, Rig } from "../../shared/pose/rig";

/** A Transform this close to the one that was written is taken for it, since the engine may round what it stores. */
const SAME_TRANSFORM = 1e-3;
/** About how fast a running animation sways the torso, which takes a pose that was solved earlier off its aim. */
const SWAY_RADIANS_PER_SECOND = 0.5;
const SHOULDER_STUDS = 1.5;

/**
 * Adds a turn to a joint's animation. An Animator usually overwrites the Transform in every frame, but not when it is
 * throttled, and perhaps not where no animation moves the joint. Then the last turn is still there, and must not pile up.
 */
class JointLayer {
	private underneath = CFrame.identity;
	private turn?: CFrame;
	private written?: CFrame;

	constructor(private readonly joint: Joint["instance"]) {}

	/** The Transform without this layer. */
	animated(): CFrame {
		const present = this.joint.Transform;
		if (present !== this.underneath && !this.written?.FuzzyEq(present, SAME_TRANSFORM)) this.underneath = present;
		return this.underneath;
	}

	/** `frame` is the joint's own, in the same space as `turn`. */
	setTurn(frame: CFrame, turn: CFrame): void {
		this.turn = frame.ToObjectSpace(turn.mul(frame));
	}

	write(animated?: CFrame): void {
		if (this.turn) this.joint.Transform = this.written = this.turn.mul(animated ?? this.animated());
	}

	release(): void {
		if (this.written) this.joint.Transform = this.animated();
		this.turn = this.written = undefined;
	}
}

/** Moves one rig's joints to an aim, on this screen alone. */
export class PosedRig {
	private readonly shoulder: JointLayer;
	private readonly neck?: JointLayer;
	private readonly spine?: JointLayer;
	private twist?: CFrame;
	/** What the present turns were solved for. */
	private solved?: { readonly armAim: Aim; readonly animated: CFrame; readonly at: number };

	constructor(readonly rig: Rig) {
		this.shoulder = new JointLayer(rig.shoulder.instance);
		this.neck = rig.neck && new JointLayer(rig.neck.instance);
		this.spine = rig.spine && new JointLayer(rig.spine.instance);
	}

	/** False once the blaster has left the body, or the arm has come off or gone limp. */
	isIntact(body: Model): boolean {
		const { tool, grip, root, shoulder } = this.rig;
		const isArmed = tool.Parent === body && grip.Parent !== undefined && root.Parent !== undefined;
		return isArmed && shoulder.instance.Enabled && shoulder.instance.IsDescendantOf(body);
	}

	/**
	 * Solving for the arm and the head is most of a client's script time, so their last turns are written again while
	 * they are within `tolerance` radians. The twist is always exact, since it has to cancel the root's own turning.
	 */
	pose(aim: Aim, pinned: boolean, now: number, tolerance: number): void {
		const { rig, solved } = this;
		const spine = pinned ? undefined : rig.spine;
		const [animated, yaw] = [this.shoulder.animated(), armYawOf(aim.yaw, spine !== undefined)];
		const armAim = { pitch: aim.pitch, yaw, nearness: aim.nearness };
		const lag = solved ? changeBetween(solved.armAim, armAim) + (now - solved.at) * SWAY_RADIANS_PER_SECOND : math.huge;
		if (lag >= tolerance || solved?.animated !== animated) {
			const stance = measureStance(rig, animated, this.twist);
			// A body's own client can send it to NaN.
			if (!math.isfinite(stance.barrel.Position.Magnitude)) return;
			const { arm, head } = solvePose(stance, armAim, pinned);
			this.shoulder.setTurn(stance.shoulder, arm);
			this.neck?.setTurn(stance.neck!, head);
			this.solved = { armAim, animated, at: now };
		}
		this.twist = spine && yaw !== aim.yaw ? CFrame.Angles(0, aim.yaw - yaw, 0) : undefined;
		if (this.twist) this.spine!.setTurn(offsetIn(spine!, "parent"), this.twist);
		else this.spine?.release();
		this.shoulder.write(animated);
		this.neck?.write();
		this.spine?.write();
	}

	/** Where a pose will put the muzzle. It takes effect only at the next physics step, and a shot cannot wait for that. */
	muzzleAt(aim: Aim, pinned: boolean): Vector3 | undefined {
		const stance = measureStance(this.rig, this.shoulder.animated(), this.twist);
		const { arm, twist } = solvePose(stance, aim, pinned);
		const muzzle = this.rig.root.CFrame.mul(twist.mul(arm.mul(stance.barrel.Position)));
		return math.isfinite(muzzle.Magnitude) ? muzzle : undefined;
	}

	release(): void {
		this.solved = undefined;
		this.shoulder.release();
		this.neck?.release();
		this.spine?.release();
	}
}

/** Roughly how far the arm turns between two aims, in radians. It turns inward for what is near, being off to one side. */
function changeBetween(from: Aim, to: Aim): number {
	return (
		math.abs(to.pitch - from.pitch) +
		math.abs(to.yaw - from.yaw) +
		SHOULDER_STUDS * math.abs(to.nearness - from.nearness)
	);
}
