import { Workspace } from "@rbxts/services";
import type { Remotes } from "../../shared/wire/remotes";
import { decodeAction, isGreeting } from "../../shared/wire/shot-message";
import { admitReload, admitShot, AdmittedShot } from "./admission";
import { Shooter, shooters } from "../players/shooters";
import type { Guard } from "../guard/guard";
import { carryOut } from "../outcome/carry-out";
import { sendDebugReport } from "../outcome/debug-report";
import { recordRefusal, sendOutcome, sendRefusal } from "../outcome/replies";
import { audit, judge, openTrial, provenRays, stanceOf, Trial } from "./judge";

const PROFILE_LABEL = "LaserBlaster.judge";

interface QueuedShot {
	readonly shot: AdmittedShot;
	trial?: Trial;
	trusted?: boolean;
}

/** In order of arrival. A shot that has to wait holds up no other. */
const queue = new Array<QueuedShot>();

/** Takes whatever a client sent on the Shot remote, and queues it if it is a shot that may be fired. */
export function receiveMessage(remotes: Remotes, shooter: Shooter, bytes: unknown): void {
	const now = Workspace.GetServerTimeNow();
	shooter.listens = true;
	shooter.latency.stalls.noteMessage(now);
	// A stall's worth of pulses is no flood.
	if (isGreeting(bytes)) return;
	if (!shooter.messages.take(now)) return recordRefusal(shooter, "Flood", now);
	const message = decodeAction(bytes, now);
	if (!message) return recordRefusal(shooter, "Malformed", now);
	if (message.kind === "Reload") return admitReload(shooter, message, now);

	debug.profilebegin(PROFILE_LABEL);
	const admission = admitShot(shooter, message, now);
	if ("refusal" in admission) {
		sendRefusal(remotes, shooter, message, admission.refusal, admission.state);
		sendDebugReport(remotes, shooter, message, now);
	} else {
		queue.push({ shot: admission });
	}
	debug.profileend();
}

/** Takes every queued shot as far as it can go in this frame. */
export function judgeQueuedShots(remotes: Remotes, guard: Guard, now: number): void {
	if (queue.isEmpty()) return;
	debug.profilebegin(PROFILE_LABEL);
	for (const _ of $range(1, queue.size())) {
		// It is off the queue while it is judged, so that an error cannot leave it to be judged again.
		const queued = queue.shift()!;
		if (shooters.has(queued.shot.shooter.player) && !advance(remotes, guard, queued, now)) queue.push(queued);
	}
	debug.profileend();
}

/** Gives whether the shot is done with. */
function advance(remotes: Remotes, guard: Guard, queued: QueuedShot, now: number): boolean {
	const trial = (queued.trial ??= openTrial(queued.shot, now));
	if (queued.trusted) return audit(trial, now);
	const ruling = judge(trial, guard, now);
	if (ruling === "Waiting") return false;

	const { shooter, body, blaster, stats, state, message } = queued.shot;
	if (ruling === "Accepted" || ruling === "Trusted") {
		const strikes = carryOut({
			body,
			player: shooter.player,
			tool: blaster.tool,
			stats,
			origin: message.origin,
			stance: stanceOf(trial) ?? body.path.latest ?? message.origin,
			rays: provenRays(trial, now),
		});
		sendOutcome(remotes, queued.shot, strikes);
	} else {
		sendRefusal(remotes, shooter, message, ruling, state);
	}
	sendDebugReport(remotes, shooter, message, now, trial.finding.claim);
	queued.trusted = ruling === "Trusted";
	return !queued.trusted;
}
