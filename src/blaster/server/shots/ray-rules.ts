import { Line, pointAlong } from "../../shared/geometry";
import type { LaserHit } from "../../shared/laser";
import type { RayClaim } from "../../shared/wire/shot-message";
import type { AdmittedShot } from "./admission";
import { bodyWithId } from "../history/body-registry";
import { CheckedClaim, checkHit, HitCheck } from "./hit-rules";
import { sceneryAlong } from "./obstacles";
import { strikingApart } from "./one-moment";

/** What one ray met, if it really left the shot's origin. */
export interface RayFinding {
	readonly ray: Line;
	readonly refusal?: HitCheck["refusal"];
	readonly claim?: CheckedClaim;
	/** How far it flew, and to where. */
	readonly distance: number;
	readonly endPoint: Vector3;
	/** Whether it ends on something. */
	readonly struck: boolean;
	/** The body that it hit. */
	readonly target?: Model;
	readonly headShot: boolean;
	/** Whether it was claimed as a head shot, and passed only as a body hit. */
	readonly missedHead?: boolean;
	readonly targetGone?: boolean;
	/** Only for a ray that claims no body. */
	readonly scenery?: LaserHit;
	/** For a hit: when the pose that it rests on becomes too old to be rewound to. */
	readonly expiresAt?: number;
}

/** A ray whose claim fails is harmless. The shot is refused only if no other hits. */
export interface Finding {
	readonly rays: readonly RayFinding[];
	readonly refusal?: HitCheck["refusal"];
	/** The first, for the debug overlay. */
	readonly claim?: CheckedClaim;
	/** Counts its hits, and head shots twice. */
	readonly worth: number;
	/** Whether any ray did less than the shooter claimed for it. */
	readonly fallsShort: boolean;
	readonly expiresAt: number;
}

/** Follows a shot's rays. Given an earlier finding, it checks again only those that hit then. */
export function followRays(shot: AdmittedShot, from: number, earlier?: Finding): Finding {
	const { message } = shot;
	const rays = shot.directions.map((direction, index) => {
		if (earlier && !earlier.rays[index].target) return earlier.rays[index];
		const claim = index === 0 ? message : message.moreClaims?.find(({ ray }) => ray === index);
		return followRay(shot, { origin: message.origin, direction }, claim, from);
	});
	if (rays.size() > 1) {
		const hits = rays.mapFiltered(({ target, claim }) => target && claim);
		const apart = strikingApart(hits);
		rays.forEach(({ ray, claim }, index) => {
			if (claim && apart.has(claim)) rays[index] = refused(ray, "OffTarget", claim);
		});
	}
	return sumUp(shot, rays, from);
}

function sumUp(shot: AdmittedShot, rays: RayFinding[], from: number): Finding {
	let worth = 0;
	let expiresAt = math.huge;
	let refusal: Finding["refusal"];
	let claim: CheckedClaim | undefined;
	for (const ray of rays) {
		if (ray.target) worth += ray.headShot ? 2 : 1;
		expiresAt = math.min(expiresAt, ray.expiresAt ?? math.huge);
		refusal ??= ray.refusal;
		claim ??= ray.claim;
	}
	const fallsShort = refusal !== undefined || rays.some((ray) => ray.missedHead === true);
	if (refusal === undefined || worth === 0) return { rays, refusal, claim, worth, fallsShort, expiresAt };
	const shown = rays.map((found) =>
		found.refusal === undefined ? found : { ...missed(shot, found.ray, from), scenery: undefined },
	);
	return { rays: shown, claim, worth, fallsShort, expiresAt };
}

function followRay(shot: AdmittedShot, ray: Line, claimed: RayClaim | undefined, from: number): RayFinding {
	if (claimed?.targetId === undefined) return missed(shot, ray, from);
	const target = bodyWithId(claimed.targetId);
	if (target === shot.body) return refused(ray, "OffTarget");
	if (!target || target.humanoid.Health <= 0)
		return { ...missed(shot, ray, from), scenery: undefined, targetGone: true };

	const ignored = ownPartsOf(shot);
	const check = checkHit({ ray, range: shot.stats.Range, ignored, target, headShot: claimed.headShot, from });
	const claim = { ray, target, from, check };
	if (check.refusal !== undefined) return refused(ray, check.refusal, claim);
	const { distance, headShot, seenAt } = check;
	const endPoint = pointAlong(ray, distance);
	const expiresAt = seenAt + shot.rewindSeconds;
	const missedHead = claimed.headShot && !headShot;
	return { ray, claim, distance, endPoint, struck: true, target: target.model, headShot, missedHead, expiresAt };
}

function missed(shot: AdmittedShot, ray: Line, from: number): RayFinding {
	const { first: scenery, wall } = sceneryAlong(ray, shot.stats.Range, ownPartsOf(shot), from);
	const distance = wall?.distance ?? shot.stats.Range;
	return { ray, distance, endPoint: pointAlong(ray, distance), struck: wall !== undefined, headShot: false, scenery };
}

function refused(ray: Line, refusal: Finding["refusal"], claim?: CheckedClaim): RayFinding {
	return { ray, refusal, claim, distance: 0, endPoint: ray.origin, struck: false, headShot: false };
}

function ownPartsOf({ body }: AdmittedShot): readonly Instance[] {
	return body.figure?.ownParts ?? [body.model];
}
