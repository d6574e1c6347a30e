import { GuiService } from "@rbxts/services";
import type { BlasterStatus } from "../state";

/** Where the hand rests, from the camera. The barrel leans in toward the crosshair. */
const REST = new CFrame(0.72, -0.78, -1.5).mul(CFrame.Angles(math.rad(1.5), math.rad(2.5), 0));
const KICKED = new CFrame(0, 0.02, 0.16).mul(CFrame.Angles(math.rad(6), 0, 0));
const DIPPED = new CFrame(0, -0.2, 0.05).mul(CFrame.Angles(math.rad(-28), math.rad(14), math.rad(10)));
const BOB_STUDS = new Vector2(0.035, 0.028);
const STRIDES_PER_SECOND = 1.5;
const KICK_RETURN_PER_SECOND = 14;
const EASING_PER_SECOND = 12;
/** The blaster starts to come up at this share of a reload, to be level when it can fire. */
const RISE_AT_READINESS = 0.85;

/** How the held blaster moves in front of the camera. */
export class HandMotion {
	private kick = 0;
	/** A blaster that has just been taken out comes up from below. */
	private dip = 1;
	private walk = 0;
	private stride = 0;

	fire(): void {
		this.kick = 1;
		this.dip = 0;
	}

	/** Gives the hand's place, from the camera. */
	step(status: BlasterStatus | undefined, humanoid: Humanoid | undefined, seconds: number): CFrame {
		const dips = status !== undefined && status.reloading && status.readiness < RISE_AT_READINESS;
		const bobs = humanoid?.GetState() === Enum.HumanoidStateType.Running && !GuiService.ReducedMotionEnabled;
		const easing = 1 - math.exp(-EASING_PER_SECOND * seconds);
		this.dip = math.lerp(this.dip, dips ? 1 : 0, easing);
		this.walk = math.lerp(this.walk, bobs ? humanoid.MoveDirection.Magnitude : 0, easing);
		this.kick *= math.exp(-KICK_RETURN_PER_SECOND * seconds);
		this.stride = (this.stride + 2 * math.pi * STRIDES_PER_SECOND * seconds) % (2 * math.pi);

		const bob = new Vector3(math.sin(this.stride) * BOB_STUDS.X, math.sin(2 * this.stride) * BOB_STUDS.Y, 0);
		return REST.add(bob.mul(this.walk))
			.mul(CFrame.identity.Lerp(DIPPED, this.dip))
			.mul(CFrame.identity.Lerp(KICKED, this.kick));
	}
}
