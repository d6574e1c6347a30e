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

	/** Where a pose will put the muzzle. It takes effect only at the next physics step, and a shot cannot wait for that. */
	muzzleAt(aim: Aim, pinned: boolean): Vector3 | undefined {
		const stance = this.measure();
		if (!stance) return undefined;
		const { arm, twist } = solvePose(stance, aim, pinned);
		return this.rig.root.CFrame.mul(twist.mul(arm.mul(stance.barrel.Position)));
	}

	release(): void {
		this.shoulder.lift();
		this.neck?.lift();
		this.spine?.lift();
	}

	/** Gives nothing for a body that its own client has sent to NaN. */
	private measure(): Stance | undefined {
		const stance = measureStance(this.rig, this.shoulder.animated(), this.twist);
		return math.isfinite(stance.barrel.Position.Magnitude) ? stance : undefined;
	}
}
