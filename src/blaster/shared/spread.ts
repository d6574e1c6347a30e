import type { BlasterStats } from "./blasters";

/** Rays that are each turned this much from the last never line up, and so cover a disc evenly. */
const GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5));
/** Does the same for a lone ray's distance from the aim, without falling into step with the angle. */
const RADIUS_STEP = math.sqrt(2) - 1;

/** The count of stray shots starts again here. */
export const STRAY_WRAP = 256;

/** Whether each shot is a lone ray that strays in a new direction. Many rays always make the same pattern. */
export function strays({ Spread, RaysPerShot }: BlasterStats): boolean {
	return Spread > 0 && RaysPerShot === 1;
}

/**
 * The directions of a shot's rays. They depend on nothing from the client but its aim, so a cheat cannot pick them.
 * `strayCount` is how many stray shots the shooter has spent a round on before this one.
 */
export function rayDirections(aim: Vector3, stats: BlasterStats, strayCount: number): Vector3[] {
	const { Spread, RaysPerShot } = stats;
	if (strays(stats)) {
		return [tilt(aim, Spread * math.sqrt(((strayCount + 1) * RADIUS_STEP) % 1), strayCount * GOLDEN_ANGLE)];
	}
	// A sunflower's spiral: the first ray on the aim, the last on the rim, and an equal area for each between.
	const directions = [aim];
	for (const index of $range(1, RaysPerShot - 1)) {
		directions.push(tilt(aim, Spread * math.sqrt(index / (RaysPerShot - 1)), index * GOLDEN_ANGLE));
	}
	return directions;
}

function tilt(aim: Vector3, degrees: number, bearing: number): Vector3 {
	const level = vector.cross(aim, Vector3.yAxis);
	const right = vector.magnitude(level) > 0 ? level.Unit : Vector3.xAxis;
	const aside = right.mul(math.cos(bearing)).add(vector.cross(right, aim).mul(math.sin(bearing)));
	return aim.mul(math.cos(math.rad(degrees))).add(aside.mul(math.sin(math.rad(degrees))));
}
