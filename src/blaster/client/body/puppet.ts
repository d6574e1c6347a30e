import type { Aim } from "../../shared/pose/aim";
import { measureStance, solvePose, Stance } from "../../shared/pose/pose";
import { offsetIn, Rig } from "../../shared/pose/rig";
import { JointLayer } from "./joint-layer";

/** Moves one rig's joints to an aim, on this screen alone. */
export class Puppet {
	private readonly shoulder: JointLayer;
	private readonly neck?: JointLayer;
	private readonly spine?: JointLayer;
	private twist = CFrame.identity;
	/** The grip's own C0, while the blaster is out of the hand. */
	private gripOffset?: CFrame;

	constructor(readonly rig: Rig) {
		this.shoulder = new JointLayer(rig.shoulder);
		this.neck = rig.neck && new JointLayer(rig.neck);
		this.spine = rig.spine && new JointLayer(rig.spine);
	}

	/** False once the blaster has left the body, or the arm has come off or gone limp. */
	isWhole(body: Model): boolean {
		const { tool, grip, root, shoulder } = this.rig;
		const { instance } = shoulder;
		return (
			tool.Parent === body &&
			grip.Parent !== undefined &&
			root.Parent !== undefined &&
			instance.Enabled &&
			instance.IsDescendantOf(body)
		);
	}

	/** For PreSimulation, after the Animator has had its turn. */
	pose(aim: Aim, pinned: boolean): void {
		const stance = this.measure();
		if (!stance) return;
		const { arm, head, twist } = solvePose(stance, aim, pinned);
		this.shoulder.turn(stance.shoulder, arm);
		this.neck?.turn(stance.neck!, head);
		if (twist === CFrame.identity) this.spine?.lift();
		else this.spine?.turn(offsetIn(this.rig.spine!, "parent"), twist);
		this.twist = twist;
	}

	/**
	 * A Transform takes effect only at the next physics step, and a shot cannot wait for that. The grip's C0 takes effect
	 * at once, so the blaster goes ahead to where the arm is about to bring it. The next pose puts it back in the hand.
	 */
	throwBlasterAhead(aim: Aim, pinned: boolean): void {
		const stance = this.measure();
		const { root, grip, handle } = this.rig;
		const hand = grip.Part0?.CFrame;
		if (!stance || !hand) return;
		const { arm, twist } = solvePose(stance, aim, pinned);
		const move = root.CFrame.mul(twist).mul(arm).mul(stance.handle).mul(handle.CFrame.Inverse());
		this.gripOffset = grip.C0;
		grip.C0 = hand.ToObjectSpace(move.mul(hand)).mul(this.gripOffset).Orthonormalize();
	}

	release(): void {
		this.returnBlaster();
		this.shoulder.lift();
		this.neck?.lift();
		this.spine?.lift();
	}

	/** Gives nothing for a body that its own client has sent to NaN. */
	private measure(): Stance | undefined {
		this.returnBlaster();
		const stance = measureStance(this.rig, this.shoulder.animated(), this.twist);
		return math.isfinite(stance.barrel.Position.Magnitude) ? stance : undefined;
	}

	private returnBlaster(): void {
		if (this.gripOffset) this.rig.grip.C0 = this.gripOffset;
		this.gripOffset = undefined;
	}
}
