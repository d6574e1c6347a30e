import { strays } from "../../shared/spread";
import type { Remotes } from "../../shared/wire/remotes";
import { decodeAction, isGreeting } from "../../shared/wire/shot-message";
import type { History } from "../history/history";
import type { Outcomes } from "../outcome/outcomes";
import { MESSAGES_PER_SECOND, Shooter } from "../players/shooter";
import { admitReload, admitShot, AdmittedShot } from "./admission";
import { MovementRules, PendingShot } from "./pending-shot";
import { recordRefusal, sendDebugReport, sendVerdict } from "./replies";

const PROFILE_LABEL = "LaserBlaster.judge";

/** Takes players' shots from their message to their verdict. A shot that has to wait holds up no other. */
export class ShotQueue {
	/** In order of arrival. A shot's rays are not cast until `judge`, when the history is up to date. */
	private readonly queue = new Array<AdmittedShot | PendingShot>();

	constructor(
		private readonly remotes: Remotes,
		private readonly history: History,
		private readonly guard: MovementRules,
		private readonly outcomes: Outcomes,
	) {}

	/** Takes whatever a client sent on the Shot remote. */
	receive(shooter: Shooter, bytes: unknown, now: number): unknown {
		shooter.listens = true;
		shooter.latency.stalls.noteMessage(now);
		// The pulses that a stall has held up arrive together, and must not count as a flood.
		if (isGreeting(bytes)) return;
		if (!shooter.messages.take(now))
			return recordRefusal(shooter, { rule: "MessageRate", limit: MESSAGES_PER_SECOND }, now);
		const message = decodeAction(bytes, now);
		if (!message) return recordRefusal(shooter, { rule: "MessageLayout" }, now);
		if (message.kind === "Reload") return admitReload(shooter, message, now);

		debug.profilebegin(PROFILE_LABEL);
		const admission = admitShot(shooter, message, now);
		if ("refusal" in admission) {
			const { refusal, state } = admission;
			sendVerdict(this.remotes, shooter, message, recordRefusal(shooter, refusal, now), now, state);
			sendDebugReport(this.remotes, shooter, message, now, refusal);
		} else {
			this.queue.push(admission);
		}
		debug.profileend();
	}

	/** Takes every queued shot as far as it can go in this frame. */
	judge(now: number): void {
		const { queue } = this;
		if (queue.isEmpty()) return;
		debug.profilebegin(PROFILE_LABEL);
		for (const _ of $range(1, queue.size())) {
			// A shot is off the queue while it is judged, so that an error cannot leave it to be judged again.
			const queued = queue.shift()!;
			const shot = "shot" in queued ? queued.shot : queued;
			if (!shot.shooter.player.Parent) continue;
			const pending = "shot" in queued ? queued : new PendingShot(shot, this.history, this.guard, now);
			const isDone = pending.state === "Trusted" ? pending.audit(now) : this.advance(pending, now);
			if (!isDone) queue.push(pending);
		}
		debug.profileend();
	}

	/** Gives whether the shot is done with. */
	private advance(pending: PendingShot, now: number): boolean {
		const { shooter, message, stats, state } = pending.shot;
		const decision = pending.judge(now);
		if (decision.state === "Refused") {
			sendVerdict(this.remotes, shooter, message, recordRefusal(shooter, decision.detail, now), now, state);
			sendDebugReport(this.remotes, shooter, message, now, decision.detail, pending);
		} else if (decision.state === "Accepted" || decision.state === "Trusted") {
			// A client that has lost count of its stray shots would draw every one where it does not go.
			const correction = strays(stats) ? state : undefined;
			sendVerdict(this.remotes, shooter, message, this.outcomes.carryOut(pending.accepted(now), now), now, correction);
			sendDebugReport(this.remotes, shooter, message, now, undefined, pending);
		}
		return decision.state === "Refused" || decision.state === "Accepted";
	}
}
