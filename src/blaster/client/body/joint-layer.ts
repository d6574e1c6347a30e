import type { Joint } from "../../shared/pose/rig";

const UNTOUCHED = 1e-3;

/**
 * Lays a turn over a joint's animation. An Animator usually overwrites the Transform in every frame, but not when it is
 * throttled, and perhaps not where no animation moves the joint. Then the last turn is still there, and must not pile up.
 */
export class JointLayer {
	private underneath = CFrame.identity;
	private written?: CFrame;

	constructor(private readonly joint: Joint) {}

	/** The Transform without this layer. */
	animated(): CFrame {
		const present = this.joint.instance.Transform;
		if (!this.written?.FuzzyEq(present, UNTOUCHED)) this.underneath = present;
		return this.underneath;
	}

	/** `frame` is the joint's own, in the same space as `turn`. */
	turn(frame: CFrame, turn: CFrame): void {
		this.written = frame.ToObjectSpace(turn.mul(frame)).mul(this.animated());
		this.joint.instance.Transform = this.written;
	}

	lift(): void {
		if (!this.written) return;
		this.joint.instance.Transform = this.animated();
		this.written = undefined;
	}
}
