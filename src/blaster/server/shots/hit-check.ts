import { Box, firstPassage, Line, pointAlong, toObjectSpace } from "../../shared/geometry";
import type { RefusalDetail } from "../../shared/refusals";
import type { Body, BodyShape } from "../history/body";
import { Crossing, findCrossing } from "../history/crossing";
import { bodyBoxes, coreBoxes, headBoxes, isStill, limbBoxes } from "../history/hit-boxes";
import { findObstacle, Obstacle, sceneryBetween } from "../history/obstacles";
import type { Rewind } from "../history/rewind";
import type { RayEnd } from "../outcome/impacts";

/** A point this far back from a surface is on its near side. */
export const SURFACE_GAP_STUDS = 0.05;
/** Bounds the casts for a target that runs along a wall. */
const MOST_SIGHT_CASTS = 3;

/** What the server found for one ray, if it really left the shot's origin. */
export interface RayResult extends RayEnd {
	readonly line: Line;
	readonly distance: number;
	/** The living body that the client said it hit, and that body's boxes as they were tested, in its root's space. */
	readonly claimed?: Body;
	readonly boxes?: readonly Box[];
	/** Why that claim failed. */
	readonly refusal?: RefusalDetail;
	/** For a hit: the last moment at which the ray crossed the body. */
	readonly seenAt?: number;
	/** Whether it was claimed as a head shot, and passed only as a body hit. */
	readonly missedHead?: boolean;
}

export interface HitClaim {
	readonly line: Line;
	readonly range: number;
	/** The shooter's own parts. */
	readonly ignored: readonly Instance[];
	readonly target: Body;
	readonly headShot: boolean;
}

export function refusedRay(line: Line, refusal: RefusalDetail, claimed?: Body, boxes?: readonly Box[]): RayResult {
	return { line, refusal, claimed, boxes, distance: 0, endPoint: line.origin, struck: false, headShot: false };
}

/** Checks a claimed hit against wherever the target can have been on the shooter's screen. No real part is moved. */
export function checkHit(claim: HitClaim, rewind: Rewind): RayResult {
	const { target } = claim;
	const { recorder } = rewind.history;
	if (claim.headShot || target.recording.asleep || isStill(target, rewind)) recorder.refresh(target);
	const first = target.shape && checkUsualBoxes(claim, target.shape, rewind);
	if (first && !first.refusal) return first;

	// A limb may have moved since it was last polled, so the target is measured afresh before a claim is refused.
	recorder.watchClosely(target);
	const { shape } = target;
	const boxes = shape ? limbBoxes(target, shape, rewind) : [];
	if (!shape || boxes.isEmpty()) return refusedRay(claim.line, { rule: "TargetParts" }, target, boxes);
	if (!isStill(target, rewind)) boxes.unshift(shape.envelope);
	return checkBoxes(claim, shape, boxes, rewind);
}

/** A head shot that fails is tried as a body hit. */
function checkUsualBoxes(claim: HitClaim, shape: BodyShape, rewind: Rewind): RayResult {
	const { target } = claim;
	if (claim.headShot) {
		const core = isStill(target, rewind) ? coreBoxes(target, shape, rewind) : [];
		const meetsHeadFirst = ({ frame, entry }: Crossing): boolean =>
			(firstPassage(toObjectSpace(frame, claim.line), core)?.entry ?? math.huge) >= entry;
		const result = checkBoxes(claim, shape, headBoxes(target, shape, rewind), rewind, meetsHeadFirst);
		if (!result.refusal) return result;
	}
	return checkBoxes(claim, shape, bodyBoxes(target, shape, rewind), rewind);
}

/**
 * Looks for the newest crossing that nothing was in front of, since the target may have run behind cover after an older
 * one. With `acceptsHeadCrossing`, the boxes are the head's, and only a crossing that it accepts will do.
 */
function checkBoxes(
	{ line, range, ignored, target, headShot: claimedHead }: HitClaim,
	{ ownParts }: BodyShape,
	boxes: readonly Box[],
	rewind: Rewind,
	acceptsHeadCrossing?: (crossing: Crossing) => boolean,
): RayResult {
	const ownAndTargetParts = [...ignored, ...ownParts];
	let refusal: RefusalDetail | undefined;
	let obstacle: Obstacle | undefined;
	let searchedTo = 0;
	let sightCasts = 0;

	const crossing = findCrossing(line, target.path, rewind.from, boxes, (candidate) => {
		const { entry, centre } = candidate;
		if (acceptsHeadCrossing && !acceptsHeadCrossing(candidate)) return false;
		if (entry > range) {
			refusal ??= { rule: "Range", measured: entry, limit: range };
			return false;
		}
		const depth = math.min(candidate.depth, range);
		if (!obstacle && depth > searchedTo)
			[obstacle, searchedTo] = [findObstacle(line, depth, entry, ownAndTargetParts, rewind), depth];
		const clearTo = obstacle?.atRest ? depth : entry;
		if (!obstacle || obstacle.distance >= clearTo) return true;
		refusal = { rule: "LineOfSight", measured: obstacle.distance, limit: clearTo };
		if (obstacle.distance < entry || ++sightCasts > MOST_SIGHT_CASTS) return false;
		// Hit boxes are larger than the body and can poke through a wall. Scenery inside them is the floor behind a
		// foot if the target can see that spot too, and a wall in front of the target if not.
		return !sceneryBetween(centre, pointAlong(line, obstacle.distance - SURFACE_GAP_STUDS), ownAndTargetParts, rewind);
	});
	if (!crossing) return refusedRay(line, refusal ?? { rule: "HitBox" }, target, boxes);

	const distance = math.min(crossing.depth, range, obstacle?.distance ?? math.huge);
	const headShot = acceptsHeadCrossing !== undefined;
	return {
		line,
		distance,
		endPoint: pointAlong(line, distance),
		struck: true,
		target: target.model,
		claimed: target,
		boxes,
		seenAt: crossing.time,
		headShot,
		missedHead: claimedHead && !headShot,
	};
}
