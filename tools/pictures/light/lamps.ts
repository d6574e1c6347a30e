import type { SceneLamp, Triple } from "../../headless";
import { dot } from "../projection";
import { interpolate, type Table } from "./interpolate";

/** A surface takes the lamplight that is this far in front of it, whichever way the lamp lies. */
export const SAMPLE_STUDS = 6;

/** By Range, the distance at which a lamp's light ends. The first and last rows are guesses. */
// prettier-ignore
const REACH: Table = [[0, 0], [8, 12], [16, 18.3], [32, 31], [60, 53.4], [120, 100]];
/** By Range, the share of its light that it loses in each stud on the way there. */
// prettier-ignore
const LOSS: Table = [[8, 0.071], [16, 0.085], [32, 0.095], [60, 0.08]];

export function reachOf({ range }: SceneLamp): number {
	return interpolate(REACH, range);
}

/** The share of a lamp's light, from 0 to 1, that arrives at a point. */
export function lampShare(lamp: SceneLamp, point: Triple): number {
	const { position, range, cone, kind } = lamp;
	const offset: Triple = [point[0] - position[0], point[1] - position[1], point[2] - position[2]];
	const distance = Math.sqrt(dot(offset, offset));
	const left = reachOf(lamp) - distance;
	if (left <= 0) return 0;
	const share = clamp(left * interpolate(LOSS, range));
	if (!cone) return share;

	// Fitted to one probed SpotLight, and never brighter than it: a soft edge, and a dim start.
	const along = dot(offset, cone.direction);
	if (along <= 0 || cone.angle <= 0) return 0;
	const degrees = (Math.acos(clamp(along / distance)) * 180) / Math.PI;
	const start = kind === "Spot" ? clamp((along - 1.6) / (0.75 * range)) : 1;
	return share * start * clamp(1 - (degrees / (cone.angle / 2)) ** 1.5);
}

function clamp(value: number): number {
	return Math.min(Math.max(value, 0), 1);
}
