//!native
import { Box, firstPassage, Line, Passage, slideOnto, toObjectSpace, turnBetween } from "../../shared/geometry";
import type { Track } from "./track";

/** A turn is tried in steps that move no box by more than this, which the boxes' margins cover. */
const TURN_STEP_STUDS = 0.8;
const MOST_TURN_STEPS = 24;
/** Bounds the work for a body that spins and flails at once. */
const MOST_BOX_TESTS = 5000;

/** A moment at which a ray passed through a body. */
export interface Crossing {
	/** The last time that it did so on this leg of the path, and the root's frame halfway through the crossing. */
	readonly time: number;
	readonly frame: CFrame;
	/** Along the ray: where it enters the boxes, and where it passes the upright axis of the first of them. */
	readonly entry: number;
	readonly depth: number;
	/** The centre of that box, in the world. */
	readonly centre: Vector3;
}

/** Carries boxes back along a path, as far as `from`, and gives the newest crossing by the ray that `accepts` takes. */
export function findCrossing(
	ray: Line,
	path: Track,
	from: number,
	boxes: readonly Box[],
	accepts: (crossing: Crossing) => boolean,
): Crossing | undefined {
	let radius = 0;
	for (const { frame, halfSize } of boxes) {
		radius = math.max(radius, vector.magnitude(frame.Position) + vector.magnitude(halfSize));
	}
	let tests = 0;
	return path.search(from, (newer, older, newerTime, olderTime) => {
		const travel = older.sub(newer);
		const gap = vector.magnitude(vector.cross(newer.sub(ray.origin), ray.direction));
		if (gap > radius + vector.magnitude(travel) || tests > MOST_BOX_TESTS) return undefined;

		const newerFrame = path.frameAt(newerTime);
		const olderFrame = path.frameAt(olderTime);
		const turnSteps = math.ceil((turnBetween(newerFrame, olderFrame) * radius) / TURN_STEP_STUDS);
		const steps = math.clamp(turnSteps, 1, MOST_TURN_STEPS);
		for (const step of $range(0, steps - 1)) {
			tests += boxes.size();
			const share = (step + 0.5) / steps;
			const middle = newerFrame.Lerp(olderFrame, share);
			const time = math.lerp(newerTime, olderTime, share);
			const crossing = crossSliding(ray, boxes, middle, travel.div(steps), time, (olderTime - newerTime) / steps);
			if (crossing && accepts(crossing)) return crossing;
		}
	});
}

/** If the ray met the boxes at every sample since `from`: the farthest along it that it first did. */
export function crossesThroughout(ray: Line, path: Track, from: number, boxes: readonly Box[]): number | undefined {
	if (!path.reachesBackTo(from)) return undefined;
	let farthest: number | undefined;
	for (const frame of path.framesSince(from)) {
		const passage = firstPassage(toObjectSpace(frame, ray), boxes);
		if (!passage) return undefined;
		farthest = math.max(farthest ?? 0, passage.entry);
	}
	return farthest;
}

/** By how much the boxes would have to grow on every side for the ray to meet one, at the sample nearest to the ray. */
export function narrowestMiss(ray: Line, path: Track, from: number, boxes: readonly Box[]): number {
	const frames = path.framesSince(from);
	if (frames.isEmpty()) return math.huge;
	const gapOf = ({ Position }: CFrame): number =>
		vector.magnitude(vector.cross(Position.sub(ray.origin), ray.direction));
	const nearest = frames.reduce((best, frame) => (gapOf(frame) < gapOf(best) ? frame : best));
	const line = toObjectSpace(nearest, ray);
	return boxes.reduce((least, box) => math.min(least, gapTo(toObjectSpace(box.frame, line), box.halfSize)), math.huge);
}

/** A ray misses a box only if some axis separates them: one square to the ray and an edge, or a face that it leaves. */
function gapTo({ origin, direction }: Line, halfSize: Vector3): number {
	let widest = 0;
	for (const edge of [Vector3.xAxis, Vector3.yAxis, Vector3.zAxis]) {
		const isLeaving = vector.dot(origin, edge) * vector.dot(direction, edge) >= 0;
		for (const axis of [vector.cross(direction, edge), isLeaving ? edge : Vector3.zero]) {
			const weights = vector.abs(axis);
			const gap = math.abs(vector.dot(origin, axis)) - vector.dot(halfSize, weights);
			if (gap > 0) widest = math.max(widest, gap / vector.dot(weights, Vector3.one));
		}
	}
	return widest;
}

/** Tries a stretch that is centred on one frame and time, and runs back by `travel` and `seconds`. */
function crossSliding(
	ray: Line,
	boxes: readonly Box[],
	middle: CFrame,
	travel: Vector3,
	middleTime: number,
	seconds: number,
): Crossing | undefined {
	const line = toObjectSpace(middle, ray);
	const slide = middle.VectorToObjectSpace(travel);
	for (const box of boxes) {
		const range = slideOnto(line, box, slide);
		if (!range) continue;
		const share = (range.low + range.high) / 2;
		const seen = { origin: line.origin.sub(slide.mul(share)), direction: line.direction };
		const passage = firstPassage(seen, boxes);
		if (!passage) continue;
		const time = middleTime + seconds * range.low;
		const frame = middle.add(travel.mul(share));
		return {
			time,
			frame,
			entry: passage.entry,
			depth: depthOf(seen, passage),
			centre: frame.mul(passage.box.frame.Position),
		};
	}
}

/** A ray that only clips a corner goes on until it is level with the box, since the corner may poke through a wall. */
function depthOf({ origin, direction }: Line, { box, entry, exit }: Passage): number {
	const toCentre = box.frame.Position.sub(origin);
	const flatSquared = direction.X ** 2 + direction.Z ** 2;
	const toAxis = flatSquared < 1e-6 ? 0 : (toCentre.X * direction.X + toCentre.Z * direction.Z) / flatSquared;
	return math.clamp(toAxis, entry, math.max(exit, vector.dot(toCentre, direction)));
}
