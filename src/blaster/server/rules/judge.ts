import { pointAlong } from "../../shared/geometry";
import type { Refusal } from "../../shared/verdicts";
import type { AdmittedShot } from "../intake/admission";
import { CLOCK_SLACK_SECONDS, DISTRUST_SECONDS, LONGEST_WAIT_SECONDS, ORIGIN_SLACK_STUDS } from "../tolerances";
import { SURFACE_GAP_STUDS } from "./hit-rules";
import { OriginCheck } from "./origin-rules";
import { Finding, followRay } from "./ray-rules";

/** A finding that expires within this long may not last until the next frame. */
const LAST_CALL_SECONDS = 0.025;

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

/**
 * The server's copy of a shooter is behind their shot, and so may be their equip, so a doubt about either may pass.
 * The shot waits for that, but never so long that it would reach further back than it could when it arrived.
 */
export function judge(trial: Trial, now: number): Ruling {
	const { shot } = trial;
	if (trial.finding.refusal !== undefined) return trial.finding.refusal;
	const doubt = doubtAbout(trial, now);
	if (doubt === undefined && now <= trial.finding.expiresAt) return "Accepted";

	const waitedSeconds = now - shot.arrivedAt;
	// A dead shooter's copy may never catch up.
	const dead = shot.body.diedAt !== undefined;
	if (doubt !== undefined && waitedSeconds >= LONGEST_WAIT_SECONDS) return doubt;
	const lasts = trial.finding.expiresAt - now > LAST_CALL_SECONDS || renew(trial, now);
	if (doubt === undefined) return lasts ? "Accepted" : "OffTarget";
	if (lasts && !dead) return "Waiting";

	const trusted = now >= shot.shooter.distrustedUntil && now <= trial.finding.expiresAt;
	if (trusted && trial.origin.couldBeAhead(earliest(shot, now), now, waitedSeconds)) return "Trusted";
	return dead ? "Dead" : doubt;
}

/** Goes on checking a trusted shot, and gives whether that is over. A shooter who is not borne out loses the trust. */
export function audit(trial: Trial, now: number): boolean {
	const { shooter, body, arrivedAt } = trial.shot;
	if (body.diedAt !== undefined || !body.present || doubtAbout(trial, now) === undefined) return true;
	if (now - arrivedAt < LONGEST_WAIT_SECONDS) return false;
	shooter.distrustedUntil = now + DISTRUST_SECONDS;
	return true;
}

/** An equip and a shot travel separately, so either may arrive first. So may a shot and the unequip after it. */
function doubtAbout({ shot, origin }: Trial, now: number): Refusal | undefined {
	const problem = origin.run(earliest(shot, now));
	return shot.blaster.heldUntil >= shot.firedAt - CLOCK_SLACK_SECONDS ? problem : "Unarmed";
}

/** A target that has stayed on the ray has newer poses to offer. */
function renew(trial: Trial, now: number): boolean {
	const finding = followRay(trial.shot, now - trial.shot.rewindSeconds + LAST_CALL_SECONDS);
	if (finding.refusal === undefined) trial.finding = finding;
	return finding.refusal === undefined;
}

function earliest({ arrivedAt, rewindSeconds, maxRewind }: AdmittedShot, now: number): number {
	return math.max(arrivedAt - rewindSeconds, now - maxRewind);
}
