import { Workspace } from "@rbxts/services";
import type { FiringState } from "../shared/firing";
import type { Remotes } from "../shared/wire/remotes";
import { decodeAction, ShotMessage } from "../shared/wire/shot-message";
import { admitReload, admitShot } from "./admission";
import type { AdmittedShot } from "./admitted-shot";
import { recordRefusal, sendDebugReport, sendVerdict } from "./answers";
import { Judgement, judgeShot } from "./judge";
import { admitMessage } from "./message-rules";
import type { Shooter } from "./shooters";

const PROFILE_LABEL = "LaserBlaster.judge";

/** Takes whatever a client sent on the Shot remote, and queues it if it is a shot that may be fired. */
export function receiveMessage(remotes: Remotes, shooter: Shooter, bytes: unknown): void {
	const now = Workspace.GetServerTimeNow();
	const drainsAt = admitMessage(shooter.bucketDrainsAt, now);
	if (drainsAt === undefined) return recordRefusal(shooter, "Flood", now);
	shooter.bucketDrainsAt = drainsAt;

	const message = decodeAction(bytes, now);
	if (!message) return recordRefusal(shooter, "Malformed", now);
	if (message.kind === "Reload") return admitReload(shooter, message, now);

	debug.profilebegin(PROFILE_LABEL);
	const admission = admitShot(shooter, message, now);
	if ("refusal" in admission) answer(remotes, shooter, message, { result: admission.refusal }, admission.state);
	else shooter.waiting.push(admission);
	debug.profileend();
}

/** Judges a player's queued shots in order, as far as the first that has to wait. */
export function judgeWaitingShots(remotes: Remotes, shooter: Shooter, now: number): void {
	while (!shooter.waiting.isEmpty()) {
		// It is off the queue while it is judged, so that an error cannot leave it to be judged again.
		const shot = shooter.waiting.shift()!;
		debug.profilebegin(PROFILE_LABEL);
		const judgement = judgeShot(shooter, shot, now);
		if (judgement) answer(remotes, shooter, shot.message, judgement, shot.state, shot);
		debug.profileend();
		if (!judgement) {
			shooter.waiting.unshift(shot);
			return;
		}
	}
}

function answer(
	remotes: Remotes,
	shooter: Shooter,
	message: ShotMessage,
	judgement: Judgement,
	state?: FiringState,
	shot?: AdmittedShot,
): void {
	if (typeIs(judgement.result, "string")) recordRefusal(shooter, judgement.result, Workspace.GetServerTimeNow());
	sendVerdict(remotes, shooter, message, judgement, state);
	sendDebugReport(remotes, shooter, message.sequence, judgement, shot);
}
