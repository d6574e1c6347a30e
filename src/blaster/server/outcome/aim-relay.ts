import { AIM_INTERVAL_SECONDS, aimAt, isFiniteAim, RestingAim } from "../../shared/pose/aim";
import { AimMessage, AimRecord, decodeAim, encodeAimBatch } from "../../shared/wire/aim-message";
import { Throttle } from "../../util/throttle";
import { AimHistory, batchesPerAim } from "../history/aim-history";
import { Body, isLiving } from "../history/body";
import type { Shooter } from "../players/shooter";

/** Tells each player where the bodies near them aim, and tells them less often of those farther off. */
export class AimRelay {
	/** For each player whose client listens for aims: the aim that their screen shows each body in. */
	private readonly screens = new Map<Shooter, Map<Body, RestingAim>>();
	/** Every body that has an aim history. */
	private readonly aiming = new Set<Body>();
	/** Only a body's latest aim is kept for the next batch, so a flood of aims is passed on no faster. */
	private readonly pending = new Map<Body, AimMessage>();
	private readonly batches = new Throttle(AIM_INTERVAL_SECONDS);
	private batchCount = 0;

	/** Takes whatever a client sent on the Aim remote. Its first aim also says that it listens. */
	receive(shooter: Shooter, bytes: unknown): void {
		const message = decodeAim(bytes);
		if (!message) return;
		if (!this.screens.has(shooter)) this.screens.set(shooter, new Map());
		const { body } = shooter;
		if (body && (message.aim || body.aims || this.pending.has(body))) this.setAim(body, message.aim);
	}

	setAim(body: Body, aim: RestingAim | undefined): void {
		this.pending.set(body, { aim });
	}

	/** Screens point a shooter's barrel along its beam, so that aim needs no message, but belongs in the history. */
	noteShot(body: Body, endPoint: Vector3, now: number): void {
		const aim = body.shape && aimAt(body.shape.root.CFrame, endPoint);
		if (aim && isFiniteAim(aim)) this.historyOf(body).noteShot(aim, now);
	}

	relay(now: number, send: (player: Player, batch: buffer) => void): void {
		if (!this.batches.take(now)) return;
		this.batchCount += 1;
		const posed = this.applyPendingAims(now);
		for (const [shooter, shown] of this.screens) {
			const records = shooter.player.Parent ? this.changesFor(shooter, shown, posed) : undefined;
			if (!records) this.screens.delete(shooter);
			else if (!records.isEmpty()) send(shooter.player, encodeAimBatch(records));
		}
	}

	/** Brings the histories up to date. Gives the bodies that have a resting aim, or have just lost one. */
	private applyPendingAims(now: number): Body[] {
		for (const body of this.aiming) if (!isLiving(body) && body.aims!.resting) this.setAim(body, undefined);
		for (const [body, { aim }] of this.pending) this.historyOf(body).rest(isLiving(body) ? aim : undefined, now);
		const posed = new Array<Body>();
		for (const body of this.aiming) {
			if (body.aims!.resting || this.pending.has(body)) posed.push(body);
			else if (body.aims!.isSpent(now) && this.aiming.delete(body)) body.aims = undefined;
		}
		this.pending.clear();
		return posed;
	}

	/** What one screen has to be told in this batch. `shown` is brought up to date with it. */
	private changesFor(viewer: Shooter, shown: Map<Body, RestingAim>, posed: readonly Body[]): AimRecord[] {
		const records = new Array<AimRecord>();
		const position = viewer.position();
		for (const body of posed) {
			const [latest, known] = [body === viewer.body ? undefined : body.aims!.resting, shown.get(body)];
			if (latest === known) continue;
			const batches = batchesPerAim(
				position && body.path.latest ? vector.magnitude(body.path.latest.sub(position)) : 0,
			);
			// A body that is out of range goes back to its animation, so that no screen keeps it in an old aim.
			const aim = batches !== undefined ? latest : undefined;
			if (aim === known || (aim && this.batchCount % batches! !== 0)) continue;
			if (aim) shown.set(body, aim);
			else shown.delete(body);
			records.push({ bodyId: body.id, aim });
		}
		return records;
	}

	private historyOf(body: Body): AimHistory {
		this.aiming.add(body);
		return (body.aims ??= new AimHistory());
	}
}
