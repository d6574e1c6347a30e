import { pointAlong } from "../../shared/geometry";
import type { Refusal } from "../../shared/verdicts";
import type { AdmittedShot } from "../intake/admission";
import { couldStandAt, objectionTo } from "../movement/guard";
import {
	AUDIT_SECONDS,
	CLOCK_SLACK_SECONDS,
	DISTRUST_SECONDS,
	LONGEST_WAIT_SECONDS,
	ORIGIN_SLACK_STUDS,
} from "../tolerances";
import { SURFACE_GAP_STUDS } from "./hit-rules";
import { OriginCheck } from "./origin-rules";
import { Finding, followRay } from "./ray-rules";

/** A finding that expires within this long may not last until the next frame. */
const LAST_CALL_SECONDS = 0.025;
/** Outlasts a frame, in which it is renewed. */
const SUSPENSION_SECONDS = 0.1;

/** A shot that is being judged, which can take several frames. */
export interface Trial {
	readonly shot: AdmittedShot;
	finding: Finding;
	readonly origin: OriginCheck;
}

/** A shot is `Trusted` when it counts before the server's copy of its shooter has borne it out. */
export type Ruling = Refusal | "Accepted" | "Trusted" | "Waiting";

export function openTrial(shot: AdmittedShot, now: number): Trial {
	const { body, message, stallSeconds } = shot;
	const finding = followRay(shot, now - shot.rewindSeconds);
	const outlook = pointAlong(message, math.max(finding.distance - SURFACE_GAP_STUDS, 0));
	const ignored = [...(body.figure?.ownParts ?? [body.model]), ...(finding.claim?.target.figure?.ownParts ?? [])];
	// A stall leaves a straight line in the path, where the shooter may have gone out and come back.
	const slackStuds = ORIGIN_SLACK_STUDS + (stallSeconds > 0 ? (stallSeconds * body.humanoid.WalkSpeed) / 2 : 0);
	return { shot, finding, origin: new OriginCheck(body, message.origin, outlook, ignored, slackStuds) };
}

/** Takes a trial as far as it can go in this frame. */
export function judge(trial: Trial, now: number): Ruling {
	const { body } = trial.shot;
	const ruling = objectionTo(body) ?? weigh(trial, now);
	const stance = ruling === "Accepted" || ruling === "Trusted" ? trial.origin.stance() : undefined;
	return stance && !couldStandAt(body, stance) ? "IllegalPosition" : ruling;
}

/**
 * The server's copy of a shooter is behind their shot, and so may be their equip, so a doubt about either may pass.
 * The shot waits for that, but never so long that it would reach further back than it could when it arrived.
 */
function weigh(trial: Trial, now: number): Ruling {
	const { shot, finding } = trial;
	if (finding.refusal !== undefined) return finding.refusal;
	const doubt = doubtAbout(trial, now);
	const secondsLeft = finding.expiresAt - now;
	if (doubt === undefined && secondsLeft >= 0) return "Accepted";
	if (doubt !== undefined && now - shot.arrivedAt >= LONGEST_WAIT_SECONDS) return doubt;

	// A target that has stayed on the ray has newer poses to offer.
	const lasting =
		secondsLeft > LAST_CALL_SECONDS ? finding : followRay(shot, now - shot.rewindSeconds + LAST_CALL_SECONDS);
	// A dead shooter's copy may never catch up.
	const dead = shot.body.diedAt !== undefined;
	const cannotWait = dead || lasting.refusal !== undefined || (finding.headShot && !lasting.headShot);
	if (cannotWait && secondsLeft >= 0 && deservesTrust(trial, now)) return "Trusted";

	if (doubt !== undefined && dead) return "Dead";
	if (lasting.refusal !== undefined) return doubt ?? lasting.refusal;
	trial.finding = lasting;
	return doubt === undefined ? "Accepted" : "Waiting";
}

/** Goes on checking a trusted shot, and gives whether that is over. A shooter who is not borne out loses the trust. */
export function audit(trial: Trial, now: number): boolean {
	const { shooter, body, arrivedAt } = trial.shot;
	if (body.diedAt !== undefined || !body.present || doubtAbout(trial, now) === undefined) return true;
	if (now - arrivedAt < LONGEST_WAIT_SECONDS) return false;
	// A stall just after the shot delays the proof, so at first the trust is only suspended.
	const over = now - arrivedAt >= AUDIT_SECONDS;
	shooter.distrustedUntil = math.max(shooter.distrustedUntil, now + (over ? DISTRUST_SECONDS : SUSPENSION_SECONDS));
	return over;
}

/** An equip and a shot travel separately, so either may arrive first. So may a shot and the unequip after it. */
function doubtAbout({ shot, origin }: Trial, now: number): Refusal | undefined {
	const problem = origin.run(earliest(shot, now));
	return shot.blaster.heldUntil >= shot.firedAt - CLOCK_SLACK_SECONDS ? problem : "Unarmed";
}

function deservesTrust({ shot, origin }: Trial, now: number): boolean {
	return now >= shot.shooter.distrustedUntil && origin.couldBeAhead(earliest(shot, now), now, now - shot.arrivedAt);
}

function earliest({ arrivedAt, rewindSeconds, maxRewind }: AdmittedShot, now: number): number {
	return math.max(arrivedAt - rewindSeconds, now - maxRewind);
}
