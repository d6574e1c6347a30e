import { walkSpeedOf } from "../../shared/bodies";
import { pointAlong } from "../../shared/geometry";
import type { Refusal } from "../../shared/verdicts";
import type { AdmittedShot } from "./admission";
import type { Guard } from "../guard/guard";
import {
	AUDIT_SECONDS,
	CLOCK_SLACK_SECONDS,
	DISTRUST_SECONDS,
	LONGEST_WAIT_SECONDS,
	ORIGIN_SLACK_STUDS,
	SAMPLE_INTERVAL_SECONDS,
} from "../tolerances";
import { SURFACE_GAP_STUDS } from "./hit-rules";
import { OriginCheck } from "./origin-rules";
import { Finding, followRays, RayFinding } from "./ray-rules";

/** A finding that expires within this long may not last until the next frame. */
const LAST_CALL_SECONDS = 0.025;
/** Outlasts a frame, in which it is renewed. */
const SUSPENSION_SECONDS = 0.1;

/** A shot that is being judged, which can take several frames. */
export interface Trial {
	readonly shot: AdmittedShot;
	finding: Finding;
	/** By what the rays met: each body that was hit, or else whatever ended the first. */
	origins: ReadonlyMap<Instance | RayFinding, OriginCheck>;
	/** When all its rays were last followed. */
	followedAt: number;
}

/** A shot is `Trusted` when it counts before the server's copy of its shooter has borne it out. */
export type Ruling = Refusal | "Accepted" | "Trusted" | "Waiting";

export function openTrial(shot: AdmittedShot, now: number): Trial {
	const finding = followRays(shot, now - shot.rewindSeconds);
	return { shot, finding, origins: checkOrigins(shot, finding), followedAt: now };
}

function checkOrigins(shot: AdmittedShot, finding: Finding): Trial["origins"] {
	const origins = new Map<Instance | RayFinding, OriginCheck>();
	for (const ray of finding.rays) {
		if (ray.target && !origins.has(ray.target)) origins.set(ray.target, checkOriginOf(shot, ray));
	}
	const [first] = finding.rays;
	if (origins.isEmpty()) origins.set(first.scenery?.part ?? first, checkOriginOf(shot, first));
	return origins;
}

/** An origin may pass only because the shooter can be seen from where a ray went, which says nothing for other rays. */
function checkOriginOf({ body, message, stallSeconds }: AdmittedShot, found: RayFinding): OriginCheck {
	const { ray, distance, scenery, claim } = found;
	const outlook = pointAlong(ray, math.max((scenery?.distance ?? distance) - SURFACE_GAP_STUDS, 0));
	const ignored = [...(body.figure?.ownParts ?? [body.model]), ...(claim?.target.figure?.ownParts ?? [])];
	// A stall leaves a straight line in the path, where the shooter may have gone out and come back.
	const detourStuds = stallSeconds > 0 ? (stallSeconds * walkSpeedOf(body.humanoid)) / 2 : 0;
	return new OriginCheck(body, ray.origin, message.direction, outlook, ignored, ORIGIN_SLACK_STUDS + detourStuds);
}

/** Takes a trial as far as it can go in this frame. */
export function judge(trial: Trial, guard: Guard, now: number): Ruling {
	const { body } = trial.shot;
	const objection = guard.checkShooter(body, now);
	if (objection !== undefined) return objection === "Waiting" ? objection : "IllegalPosition";
	const ruling = awaitsTargets(trial, now) ? "Waiting" : weigh(trial, now);
	const stance = ruling === "Accepted" || ruling === "Trusted" ? stanceOf(trial) : undefined;
	return stance && guard.checkPosition(body, stance, now) ? "IllegalPosition" : ruling;
}

/** The place on the shooter's path from which the shot was fired, once that is known. */
export function stanceOf({ origins }: Trial): Vector3 | undefined {
	for (const [, origin] of origins) if (origin.stance()) return origin.stance();
}

/** The rays of a shot that counts, without the scenery that they could reach only from a false origin. */
export function provenRays({ shot, finding, origins }: Trial, now: number): RayFinding[] {
	return finding.rays.map((ray) => {
		if (!ray.scenery || origins.has(ray.scenery.part)) return ray;
		return checkOriginOf(shot, ray).run(earliest(shot, now)) === undefined ? ray : { ...ray, scenery: undefined };
	});
}

/**
 * A screen may show a player ahead of the server's copy, so a shot that falls short of its claims is tried again while
 * that copy catches up. What has already hit is never kept waiting until it expires. Gives whether to go on waiting.
 */
function awaitsTargets(trial: Trial, now: number): boolean {
	const { shot, finding, followedAt } = trial;
	if (!finding.fallsShort) return false;
	const deadline = shot.arrivedAt + shot.leadSeconds;
	if (followedAt >= deadline || finding.expiresAt - now <= LAST_CALL_SECONDS) return false;
	// Until the next sample there is nothing new to find.
	if (now < math.min(followedAt + SAMPLE_INTERVAL_SECONDS, deadline)) return true;

	trial.followedAt = now;
	const again = followRays(shot, now - shot.rewindSeconds);
	if (again.worth > finding.worth || (finding.refusal !== undefined && again.refusal === undefined)) {
		trial.finding = again;
		trial.origins = checkOrigins(shot, again);
	}
	return trial.finding.fallsShort && now < deadline;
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
		secondsLeft > LAST_CALL_SECONDS ? finding : followRays(shot, now - shot.rewindSeconds + LAST_CALL_SECONDS, finding);
	// A dead shooter's copy may never catch up.
	const dead = shot.body.diedAt !== undefined;
	const cannotWait = dead || lasting.worth < finding.worth;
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
function doubtAbout({ shot, origins }: Trial, now: number): Refusal | undefined {
	let problem: Refusal | undefined;
	for (const [, origin] of origins) problem = origin.run(earliest(shot, now)) ?? problem;
	return shot.blaster.heldUntil >= shot.firedAt - CLOCK_SLACK_SECONDS ? problem : "Unarmed";
}

function deservesTrust({ shot, origins }: Trial, now: number): boolean {
	if (now < shot.shooter.distrustedUntil) return false;
	return [...origins].every(([, origin]) => origin.couldBeAhead(earliest(shot, now), now, now - shot.arrivedAt));
}

function earliest({ arrivedAt, rewindSeconds, maxRewind }: AdmittedShot, now: number): number {
	return math.max(arrivedAt - rewindSeconds, now - maxRewind);
}
