import { Workspace } from "@rbxts/services";
import { Line, turnBetween } from "../../shared/geometry";
import { castLaser, LaserHit } from "../../shared/laser";
import { refresh } from "../history/body-recorder";
import { bodyOf } from "../history/body-registry";
import { crossesThroughout } from "../history/crossing";
import { coreBoxes } from "../history/hit-boxes";
import { motionOf } from "../history/scenery-recorder";

// Whatever moves is shown with a delay of its own, so it is an obstacle only if it was one at every moment since `from`.

/** Between two samples that differ by more than these, a part may have shown a gap that neither of them has. */
const LARGEST_TURN_RADIANS = 0.3;
const LARGEST_STEP_STUDS = 1;

export interface Obstacle {
	/** Along the ray. For something that moves, the farthest that it has been. */
	readonly distance: number;
	readonly atRest: boolean;
}

const onePart = new RaycastParams();

/** Finds scenery that every client must have seen between two points. Like any ray, it misses what it starts in. */
export function sceneryBetween(
	start: Vector3,
	goal: Vector3,
	ignored: readonly Instance[],
	from: number,
): LaserHit | undefined {
	const reach = goal.sub(start);
	return castLaser(start, reach, ignored, (hit) => hit.body !== undefined || !asScenery(hit, start, reach, from));
}

/** Follows a ray that claims no body. `first` is the first scenery on it now, and `wall` the first on every screen. */
export function sceneryAlong(
	{ origin, direction }: Line,
	length: number,
	ignored: readonly Instance[],
	from: number,
): { readonly first?: LaserHit; readonly wall?: LaserHit } {
	const reach = direction.mul(length);
	let first: LaserHit | undefined;
	const wall = castLaser(origin, reach, ignored, (hit) => {
		if (hit.body) return true;
		first ??= hit;
		return !asScenery(hit, origin, reach, from);
	});
	return { first, wall };
}

/** Finds scenery within `length`, or a body or moving scenery within `nearerThan`, that every client must have seen on a ray. */
export function findObstacle(
	ray: Line,
	length: number,
	nearerThan: number,
	ignored: readonly Instance[],
	from: number,
): Obstacle | undefined {
	const reach = ray.direction.mul(length);
	let found: Obstacle | undefined;
	castLaser(ray.origin, reach, ignored, (hit) => {
		const obstacle = hit.body ? asBystander(hit.body, ray, from) : asScenery(hit, ray.origin, reach, from);
		if (obstacle && (obstacle.atRest || obstacle.distance < nearerThan)) found = obstacle;
		return found === undefined;
	});
	return found;
}

function asBystander(model: Model, ray: Line, from: number): Obstacle | undefined {
	const body = bodyOf(model);
	if (body) refresh(body);
	if (!body?.figure) return undefined;
	const distance = crossesThroughout(ray, body.path, from, coreBoxes(body, body.figure, from));
	return distance !== undefined ? { distance, atRest: false } : undefined;
}

/** No part is moved back. The ray is moved instead, to where it would have to be to meet the part as it did then. */
function asScenery({ part, distance }: LaserHit, origin: Vector3, reach: Vector3, from: number): Obstacle | undefined {
	const motion = motionOf(part, from);
	if (motion === "Still") return { distance, atRest: true };
	if (motion === "Unknown") return undefined;

	const present = part.CFrame;
	const frames = [present, ...motion.framesSince(from)];
	onePart.IncludeInstances = [part];
	// Oldest first, which is the likeliest to have been clear.
	for (const index of $range(frames.size() - 1, 1, -1)) {
		if (mayShowGap(part, frames[index], frames[index - 1])) return undefined;
		const toPresent = present.mul(frames[index].Inverse());
		const result = Workspace.Raycast(toPresent.mul(origin), toPresent.VectorToWorldSpace(reach), onePart);
		if (!result) return undefined;
		distance = math.max(distance, result.Distance);
	}
	return { distance, atRest: false };
}

/** A Part has no holes or hollows, so one that slides straight covers a ray between any two places where it does. */
function mayShowGap(part: BasePart, older: CFrame, newer: CFrame): boolean {
	const slidPast = !part.IsA("Part") && older.Position.sub(newer.Position).Magnitude > LARGEST_STEP_STUDS;
	return slidPast || !math.isfinite(older.Position.Magnitude) || turnBetween(older, newer) > LARGEST_TURN_RADIANS;
}
