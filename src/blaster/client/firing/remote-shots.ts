import { Workspace } from "@rbxts/services";
import { heldBlaster, ownedBlasters } from "../../shared/blasters";
import { BeamRecord, decodeBeams } from "../../shared/wire/beam-batch";
import type { BodyPoses } from "../body/poses";
import type { ShotEffects } from "../effects/shot-effects";
import type { BodyIndex } from "../network/body-index";
import type { ClientState } from "../state";

/** Shows other people's shots. Each waits for one physics step, in which its shooter's barrel comes round to it. */
export class RemoteShots {
	private readonly received = new Array<BeamRecord>();
	private readonly aimed = new Array<BeamRecord>();

	constructor(
		private readonly state: ClientState,
		private readonly bodies: BodyIndex,
		private readonly poses: BodyPoses,
		private readonly effects: ShotEffects,
	) {}

	receive(batch: buffer): void {
		for (const shot of decodeBeams(batch, Workspace.CurrentCamera!.CFrame.Position) ?? []) this.received.push(shot);
	}

	aimShooters(now: number): void {
		for (let shot = this.received.shift(); shot; shot = this.received.shift()) {
			const shooter = this.bodies.get(shot.shooterId);
			if (shooter) this.poses.showShot(shooter, shot.rays[0].endPoint, now);
			this.aimed.push(shot);
		}
	}

	show(): void {
		for (let shot = this.aimed.shift(); shot; shot = this.aimed.shift()) {
			const shooter = this.bodies.get(shot.shooterId);
			const tool = shooter && (heldBlaster(shooter) ?? ownedBlasters(shooter)[0]);
			const muzzle = this.effects.show(shot.rays, false, shooter, tool, shot.hurtFrom);
			if (shot.hurtFrom) this.state.incomingFire.emit(muzzle ?? shot.hurtFrom);
		}
	}
}
