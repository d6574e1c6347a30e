import { Box, firstPassage, Line, pointAlong, toObjectSpace } from "../../shared/geometry";
import type { Body, Figure } from "../history/body";
import { refresh, scrutinise } from "../history/body-recorder";
import { Crossing, findCrossing } from "../history/crossing";
import { bodyBoxes, coreBoxes, headBoxes, isStill, limbBoxes } from "../history/hit-boxes";
import { findObstacle, Obstacle, sceneryBetween } from "./obstacles";

/** A point this far back from a surface is on its near side. */
export const SURFACE_GAP_STUDS = 0.05;
/** Bounds the casts for a target that runs along a wall. */
const MOST_SIGHT_CASTS = 3;

export interface HitClaim {
	readonly ray: Line;
	readonly range: number;
	/** The shooter's own parts. */
	readonly ignored: readonly Instance[];
	readonly target: Body;
	readonly headShot: boolean;
	/** The earliest moment that the shooter's screen can have been showing. */
	readonly from: number;
}

/** `boxes` are the ones that were tested, in the root's space. */
export type HitCheck = { readonly boxes: readonly Box[] } & (
	| { readonly refusal: "OffTarget" | "OutOfRange" | "Obstructed" }
	| { readonly refusal?: undefined; readonly headShot: boolean; readonly distance: number; readonly seenAt: number }
);

/** A claimed hit that got as far as being checked. */
export interface CheckedClaim {
	readonly ray: Line;
	readonly target: Body;
	readonly from: number;
	readonly check: HitCheck;
}

/** Checks a claimed hit against wherever the target can have been on the shooter's screen. No real part is moved. */
export function checkHit(claim: HitClaim): HitCheck {
	const { target, from } = claim;
	if (claim.headShot || target.recording.resting || isStill(target, from)) refresh(target);
	const first = target.figure && checkUsualBoxes(claim, target.figure);
	if (first && first.refusal === undefined) return first;

	// Before it is refused, everything about the target is looked at afresh.
	scrutinise(target);
	const { figure } = target;
	if (!figure) return { refusal: "OffTarget", boxes: [] };
	const boxes = limbBoxes(target, figure, from);
	if (!isStill(target, from) && !boxes.isEmpty()) boxes.unshift(figure.envelope);
	return checkBoxes(claim, figure, boxes, false);
}

/** A head shot that fails is tried as a body hit. */
function checkUsualBoxes(claim: HitClaim, figure: Figure): HitCheck {
	const { target, from } = claim;
	if (claim.headShot) {
		const core = isStill(target, from) ? coreBoxes(target, figure, from) : [];
		const meetsHeadFirst = ({ frame, entry }: Crossing): boolean =>
			(firstPassage(toObjectSpace(frame, claim.ray), core)?.entry ?? math.huge) >= entry;
		const check = checkBoxes(claim, figure, headBoxes(target, figure, from), true, meetsHeadFirst);
		if (check.refusal === undefined) return check;
	}
	return checkBoxes(claim, figure, bodyBoxes(target, figure, from), false);
}

/** Looks for the newest crossing that nothing was in front of. The target may have run behind cover since an older one. */
function checkBoxes(
	{ ray, range, ignored, target, from }: HitClaim,
	{ ownParts }: Figure,
	boxes: readonly Box[],
	headShot: boolean,
	qualifies?: (crossing: Crossing) => boolean,
): HitCheck {
	const both = [...ignored, ...ownParts];
	let refusal: "OffTarget" | "OutOfRange" | "Obstructed" = "OffTarget";
	let obstacle: Obstacle | undefined;
	let searchedTo = 0;
	let sightCasts = 0;

	const crossing = findCrossing(ray, target.path, from, boxes, (candidate) => {
		const { entry, centre } = candidate;
		if (qualifies && !qualifies(candidate)) return false;
		if (entry > range) {
			if (refusal === "OffTarget") refusal = "OutOfRange";
			return false;
		}
		const depth = math.min(candidate.depth, range);
		if (!obstacle && depth > searchedTo) {
			obstacle = findObstacle(ray, depth, entry, both, from);
			searchedTo = depth;
		}
		if (!obstacle || obstacle.distance >= (obstacle.atRest ? depth : entry)) return true;
		refusal = "Obstructed";
		if (obstacle.distance < entry || ++sightCasts > MOST_SIGHT_CASTS) return false;
		// Hit boxes are larger than the body and can poke through a wall. Scenery inside them is the floor behind a
		// foot if the target can see that spot too, and a wall in front of it if not.
		return !sceneryBetween(centre, pointAlong(ray, obstacle.distance - SURFACE_GAP_STUDS), both, from);
	});
	if (!crossing) return { refusal, boxes };
	const distance = math.min(crossing.depth, range, obstacle?.distance ?? math.huge);
	return { boxes, headShot, distance, seenAt: crossing.time };
}
