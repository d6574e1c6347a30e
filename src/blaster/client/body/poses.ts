import { Players, Workspace } from "@rbxts/services";
import type { RestingAim } from "../../shared/pose/aim";
import { decodeAimBatch } from "../../shared/wire/aim-message";
import type { BodyIndex } from "../network/body-index";
import { AimAnimator } from "./aim-animator";

/** The player's own barrel stays on a shot for as long as its beam shows. */
const OWN_LOCK_SECONDS = 0.15;
/** Another player's stays until their body's turn has replicated, which is delayed once to the server and once from it. */
const OTHERS_LOCK_SECONDS = 0.55;

/** Has every body on this screen point its blaster where it aims. */
export class BodyPoses {
	/** By body id, so that an aim waits here for a body that has yet to stream in. */
	private readonly receivedAims = new Map<number, RestingAim>();
	private readonly animators = new Map<Model, AimAnimator>();

	constructor(private readonly bodies: BodyIndex) {}

	receiveAims(batch: buffer): void {
		for (const { bodyId, aim } of decodeAimBatch(batch) ?? []) {
			if (aim) this.receivedAims.set(bodyId, aim);
			else this.receivedAims.delete(bodyId);
		}
	}

	/** Brings a body's barrel onto the point that it shoots at, in the next physics step. */
	showShot(body: Model, point: Vector3, now: number): AimAnimator | undefined {
		const animator = this.animatorOf(body);
		animator?.lockOn(point, now, body === Players.LocalPlayer.Character ? OWN_LOCK_SECONDS : OTHERS_LOCK_SECONDS);
		return animator;
	}

	step(now: number, seconds: number, ownAim: RestingAim | undefined): void {
		if (!ownAim && this.receivedAims.isEmpty() && this.animators.isEmpty()) return;
		const own = Players.LocalPlayer.Character;
		const aims = new Map<Model, RestingAim>();
		for (const [id, aim] of this.receivedAims) {
			const body = this.bodies.get(id);
			if (body && body !== own) aims.set(body, aim);
		}
		if (own && ownAim) aims.set(own, ownAim);
		for (const [body] of aims) this.animatorOf(body);
		const { CFrame: frame, FieldOfView, ViewportSize } = Workspace.CurrentCamera!;
		const screen = { camera: frame.Position, pixelRadians: (2 * math.tan(math.rad(FieldOfView) / 2)) / ViewportSize.Y };
		for (const [body, animator] of this.animators) {
			if (!animator.step(now, seconds, aims.get(body), body === own ? undefined : screen)) this.animators.delete(body);
		}
	}

	private animatorOf(body: Model): AimAnimator | undefined {
		const humanoid = this.animators.has(body) ? undefined : body.FindFirstChildOfClass("Humanoid");
		if (humanoid) this.animators.set(body, new AimAnimator(body, humanoid));
		return this.animators.get(body);
	}
}
