import { Line, pointAlong } from "../../shared/geometry";
import type { RefusalDetail } from "../../shared/refusals";
import type { RayClaim } from "../../shared/wire/shot-message";
import { narrowestMiss } from "../history/crossing";
import { sceneryAlong } from "../history/obstacles";
import type { Rewind } from "../history/rewind";
import { TARGET_MARGIN_STUDS } from "../tolerances";
import type { AdmittedShot } from "./admission";
import { checkHit, RayResult, refusedRay } from "./hit-check";
import { hitsAtOtherMoments } from "./one-moment";

/** Checks each of a shot's rays. Given earlier results, it checks again only the rays that hit then. */
export function castRays(shot: AdmittedShot, rewind: Rewind, earlier?: readonly RayResult[]): RayResult[] {
	const { message } = shot;
	const rays = shot.directions.map((direction, index) => {
		if (earlier && !earlier[index].target) return earlier[index];
		const claim = index === 0 ? message : message.moreClaims?.find(({ ray }) => ray === index);
		return castRay(shot, { origin: message.origin, direction }, claim, rewind);
	});
	if (rays.size() === 1) return rays;

	const atOtherMoments = hitsAtOtherMoments(rays, rewind);
	const hasHit = scoreOf(rays) > 0;
	return rays.map((ray) => {
		const found = atOtherMoments.has(ray) ? refusedRay(ray.line, { rule: "OneMoment" }, ray.claimed, ray.boxes) : ray;
		// If another ray hits, the shot is shown to others. A ray whose claim failed then flies on, and harms nothing.
		return found.refusal && hasHit ? { ...found, ...harmlessRay(shot, ray.line, rewind) } : found;
	});
}

/** Counts the hits, and head shots twice. */
export function scoreOf(rays: readonly RayResult[]): number {
	return rays.reduce((score, { target, headShot }) => score + (target ? (headShot ? 2 : 1) : 0), 0);
}

/** Whether any ray did less than the client claimed for it. */
export function fallsShort(rays: readonly RayResult[]): boolean {
	return rays.some(({ refusal, missedHead }) => refusal !== undefined || missedHead === true);
}

/** When the oldest pose that a hit rests on leaves the rewind. */
export function expiryOf({ timing }: AdmittedShot, rays: readonly RayResult[]): number {
	return rays.reduce((oldest, { seenAt }) => math.min(oldest, seenAt ?? math.huge), math.huge) + timing.rewindSeconds;
}

/** A shot is refused only if a claim has failed and no other ray hits. */
export function refusalOf(rays: readonly RayResult[], rewind: Rewind): RefusalDetail | undefined {
	const failed = rays.find(({ refusal }) => refusal !== undefined);
	if (!failed || scoreOf(rays) > 0) return undefined;
	const { refusal, line, claimed, boxes } = failed;
	if (refusal!.rule !== "HitBox") return refusal;
	// Measuring a miss costs as much as looking for a hit, so it is left until the shot is refused.
	const measured = TARGET_MARGIN_STUDS + narrowestMiss(line, claimed!.path, rewind.from, boxes!);
	return measured < math.huge ? { rule: "HitBox", measured, limit: TARGET_MARGIN_STUDS } : { rule: "TargetParts" };
}

function castRay(shot: AdmittedShot, line: Line, claim: RayClaim | undefined, rewind: Rewind): RayResult {
	if (claim?.targetId === undefined) return missedRay(shot, line, rewind);
	const target = rewind.history.bodies.byId.get(claim.targetId);
	if (target === shot.body) return refusedRay(line, { rule: "OwnBody" });
	if (!target || target.humanoid.Health <= 0) return { ...harmlessRay(shot, line, rewind), targetGone: true };
	const ignored = shooterPartsOf(shot);
	return checkHit({ line, range: shot.stats.Range, ignored, target, headShot: claim.headShot }, rewind);
}

function missedRay(shot: AdmittedShot, line: Line, rewind: Rewind): RayResult {
	const { first: scenery, wall } = sceneryAlong(line, shot.stats.Range, shooterPartsOf(shot), rewind);
	const distance = wall?.distance ?? shot.stats.Range;
	return { line, distance, endPoint: pointAlong(line, distance), struck: wall !== undefined, headShot: false, scenery };
}

/** On the shooter's screen this ray ended on a body, so the scenery behind is not told of a hit. */
function harmlessRay(shot: AdmittedShot, line: Line, rewind: Rewind): RayResult {
	return { ...missedRay(shot, line, rewind), scenery: undefined };
}

export function shooterPartsOf({ body }: AdmittedShot): readonly Instance[] {
	return body.shape?.ownParts ?? [body.model];
}
