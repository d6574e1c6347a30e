import { Players } from "@rbxts/services";
import { bodyIdOf } from "../../shared/bodies";
import { afterReload, afterShot } from "../../shared/firing";
import type { Trace } from "../../shared/trace";
import { isRefusal } from "../../shared/verdicts";
import { encodeAction, NumberedClaim, SEQUENCE_WRAP, toolKeyOf } from "../../shared/wire/shot-message";
import { Correction, decodeVerdict, Strike } from "../../shared/wire/verdict-message";
import type { ClientState, HeldBlaster } from "../state";
import type { FiredShot, TargetResult } from "../state/shots";

/** The server does not answer what it drops in a flood, so an action older than this is forgotten. */
const REMEMBERED_SECONDS = 5;

/** A shot, or else a reload. */
interface SentAction {
	readonly blaster: HeldBlaster;
	readonly timestamp: number;
	readonly clockOffset: number;
	readonly shot?: FiredShot;
	answered?: boolean;
}

/** Sends shots and reloads, predicts what they do to the arsenal, and reconciles that with the server's verdicts. */
export class ShotSender {
	private readonly recent = new Array<SentAction>();
	private sequence = 0;

	constructor(
		private readonly state: ClientState,
		private readonly send: (message: buffer) => void,
	) {}

	/** Numbers the shot, and gives it. `direction` is the aim before any spread. */
	sendShot(blaster: HeldBlaster, unnumbered: Omit<FiredShot, "sequence">, direction: Vector3): FiredShot {
		const sequence = (this.sequence = (this.sequence + 1) % SEQUENCE_WRAP);
		const shot = table.freeze({ ...unnumbered, sequence });
		const { origin, time, headShot, rays } = shot;
		const moreClaims = rays.mapFiltered((trace, ray): NumberedClaim | undefined => {
			const targetId = targetIdOf(trace);
			return ray > 0 && targetId !== undefined ? { ray, targetId, headShot: trace.headShot } : undefined;
		});
		const [toolKey, targetId] = [toolKeyOf(blaster.tool), targetIdOf(shot)];
		this.remember(blaster, time, shot);
		this.send(
			encodeAction({ kind: "Shot", sequence, toolKey, time, origin, direction, targetId, headShot, moreClaims }),
		);
		return shot;
	}

	sendReload(blaster: HeldBlaster, time: number): void {
		this.remember(blaster, time);
		this.send(encodeAction({ kind: "Reload", sequence: this.sequence, toolKey: toolKeyOf(blaster.tool), time }));
	}

	receiveVerdict(bytes: buffer): void {
		const message = decodeVerdict(bytes);
		const action =
			message && this.recent.find(({ shot, answered }) => !answered && shot?.sequence === message.sequence);
		if (!message || !action?.shot) return;
		action.answered = true;
		const { shot, clockOffset } = action;
		const { strikes, correction } = message;
		const { verdict, damage, tagged, headShot } = strikes[0];
		this.state.clock.adjust(verdict, clockOffset + (correction?.age ?? 0) - Players.LocalPlayer.GetNetworkPing() / 2);
		if (correction && action.blaster.character === Players.LocalPlayer.Character) this.reconcile(action, correction);
		const targets = strikes.mapFiltered((strike) => resultFor(shot, strike));
		this.state.judged.emit({ shot, verdict, refused: isRefusal(verdict), damage, tagged, headShot, targets });
	}

	private remember(blaster: HeldBlaster, timestamp: number, shot?: FiredShot): void {
		const { recent } = this;
		while (!recent.isEmpty() && timestamp - recent[0].timestamp > REMEMBERED_SECONDS) recent.shift();
		const action = { blaster, timestamp, shot, clockOffset: this.state.clock.offset };
		recent.push(action);
		this.predict(action);
	}

	private predict({ blaster: { tool, stats }, timestamp, shot }: SentAction): void {
		const { arsenal } = this.state;
		arsenal.set(tool, (shot ? afterShot : afterReload)(arsenal.get(tool, stats), stats, timestamp));
	}

	/** Takes the server's state as of one shot, and applies again what that tool has done since. */
	private reconcile(answered: SentAction, correction: Correction): void {
		const { arsenal } = this.state;
		const { tool, stats } = answered.blaster;
		const predictedReadyAt = arsenal.get(tool, stats).readyAt;
		const [readyAt, loadedAt] = [answered.timestamp + correction.readyAt, answered.timestamp + correction.loadedAt];
		arsenal.set(tool, { ...correction, readyAt, loadedAt });
		for (const index of $range(this.recent.indexOf(answered) + 1, this.recent.size() - 1)) {
			if (this.recent[index].blaster.tool === tool) this.predict(this.recent[index]);
		}
		// A correction never shortens the cooldown that the player is already in.
		const corrected = arsenal.get(tool, stats);
		arsenal.set(tool, { ...corrected, readyAt: math.max(corrected.readyAt, predictedReadyAt) });
	}
}

function targetIdOf({ hit }: Trace): number | undefined {
	return hit?.body && bodyIdOf(hit.body);
}

function resultFor({ rays }: FiredShot, { ray, verdict, damage, tagged, headShot }: Strike): TargetResult | undefined {
	const hit = rays[ray]?.hit;
	if (!hit?.body || isRefusal(verdict) || verdict === "Miss" || verdict === "TargetGone") return undefined;
	return { target: hit.body, position: hit.position, verdict, damage, tagged, headShot };
}
