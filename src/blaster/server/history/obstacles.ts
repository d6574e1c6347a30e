// Each screen shows what moves with a delay of its own. So a thing is an obstacle only if it was one throughout the rewind.
import { Workspace } from "@rbxts/services";
import { Line, turnBetween } from "../../shared/geometry";
import { castLaser, LaserHit } from "../../shared/laser";
import { crossesThroughout } from "./crossing";
import { coreBoxes } from "./hit-boxes";
import type { Rewind } from "./rewind";

/** Between two samples that differ by more than these, a part may have shown a gap that neither of them has. */
const LARGEST_TURN_RADIANS = 0.3;
const LARGEST_STEP_STUDS = 1;

export interface Obstacle {
	/** Along the ray. For something that moves, the farthest that it has been. */
	readonly distance: number;
	readonly atRest: boolean;
}

/** Finds scenery that every screen must have shown between two points. Like any ray, it misses what it starts in. */
export function sceneryBetween(
	start: Vector3,
	goal: Vector3,
	ignored: readonly Instance[],
	rewind: Rewind,
): LaserHit | undefined {
	const reach = goal.sub(start);
	return castLaser(start, reach, ignored, (hit) => hit.body !== undefined || !asScenery(hit, start, reach, rewind));
}

/** Follows a ray that claims no body. `first` is the first scenery on it now, and `wall` the first on every screen. */
export function sceneryAlong(
	{ origin, direction }: Line,
	length: number,
	ignored: readonly Instance[],
	rewind: Rewind,
): { readonly first?: LaserHit; readonly wall?: LaserHit } {
	const reach = direction.mul(length);
	let first: LaserHit | undefined;
	const wall = castLaser(origin, reach, ignored, (hit) => {
		if (hit.body) return true;
		first ??= hit;
		return !asScenery(hit, origin, reach, rewind);
	});
	return { first, wall };
}

/** Finds what every screen must have shown on a ray: scenery at rest within `length`, or anything else `nearerThan` that. */
export function findObstacle(
	ray: Line,
	length: number,
	nearerThan: number,
	ignored: readonly Instance[],
	rewind: Rewind,
): Obstacle | undefined {
	const reach = ray.direction.mul(length);
	let found: Obstacle | undefined;
	castLaser(ray.origin, reach, ignored, (hit) => {
		const obstacle = hit.body ? asBystander(hit.body, ray, rewind) : asScenery(hit, ray.origin, reach, rewind);
		if (obstacle && (obstacle.atRest || obstacle.distance < nearerThan)) found = obstacle;
		return found === undefined;
	});
	return found;
}

function asBystander(model: Model, ray: Line, rewind: Rewind): Obstacle | undefined {
	const { bodies, recorder } = rewind.history;
	const body = bodies.of(model);
	if (body) recorder.refresh(body);
	if (!body?.shape) return undefined;
	const distance = crossesThroughout(ray, body.path, rewind.from, coreBoxes(body, body.shape, rewind));
	return distance !== undefined ? { distance, atRest: false } : undefined;
}

/** No part is moved back. The ray is moved instead, to where it would have to be to meet the part as it did then. */
function asScenery(hit: LaserHit, origin: Vector3, reach: Vector3, { history, from }: Rewind): Obstacle | undefined {
	const { part } = hit;
	let { distance } = hit;
	const motion = history.scenery.motionOf(part, from);
	if (motion === "Still") return { distance, atRest: true };
	if (motion === "Unknown") return undefined;

	const present = part.CFrame;
	const frames = [present, ...motion.framesSince(from)];
	const partAlone = new RaycastParams();
	partAlone.IncludeInstances = [part];
	// The oldest frame comes first, since it is the likeliest to have been clear.
	for (const index of $range(frames.size() - 1, 1, -1)) {
		if (mayShowGap(part, frames[index], frames[index - 1])) return undefined;
		const toPresent = present.mul(frames[index].Inverse());
		const result = Workspace.Raycast(toPresent.mul(origin), toPresent.VectorToWorldSpace(reach), partAlone);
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
