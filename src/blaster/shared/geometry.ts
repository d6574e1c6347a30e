//!native
/** Multiplying by this drops a vector's height. */
export const HORIZONTAL = new Vector3(1, 0, 1);
/** A point this near to straight above or below a body gives it no direction to face. */
const OVERHEAD_STUDS = 0.5;

export interface Line {
	readonly origin: Vector3;
	/** Of length 1. */
	readonly direction: Vector3;
}

export interface Box {
	readonly frame: CFrame;
	readonly halfSize: Vector3;
}

/** The distances along a line between which it is inside a box. `entry` is 0 for a line that starts inside. */
export interface Passage {
	readonly box: Box;
	readonly entry: number;
	readonly exit: number;
}

export interface Range {
	readonly low: number;
	readonly high: number;
}

/** Keeps a line that runs exactly along a face, or a box at rest, from dividing zero by zero. */
const EPSILON = new Vector3(1e-9, 1e-9, 1e-9);

export function pointAlong({ origin, direction }: Line, distance: number): Vector3 {
	return origin.add(direction.mul(distance));
}

export function toObjectSpace(frame: CFrame, { origin, direction }: Line): Line {
	return { origin: frame.PointToObjectSpace(origin), direction: frame.VectorToObjectSpace(direction) };
}

/** Where the line enters and leaves the first of the boxes that it meets. */
export function firstPassage(line: Line, boxes: readonly Box[]): Passage | undefined {
	let first: Passage | undefined;
	for (const box of boxes) {
		const { origin, direction } = toObjectSpace(box.frame, line);
		const { low: entry, high: exit } = overlap(origin, direction, box.halfSize, 0, math.huge);
		if (entry <= exit && entry < (first?.entry ?? math.huge)) first = { box, entry, exit };
	}
	return first;
}

/**
 * Slides a box from half of `travel` behind its place to half ahead, and gives the stretch in which the line, taken
 * as endless, passes through it: in shares of `travel`, from -0.5 to 0.5. It is exact at any speed.
 */
export function slideOnto(line: Line, { frame, halfSize }: Box, travel: Vector3): Range | undefined {
	const { origin, direction } = toObjectSpace(frame, line);
	// Seen along the line, the box is a hexagon, three strips laid over each other, and the line is a moving point.
	const { X, Y, Z } = vector.abs(direction);
	const strips = new Vector3(
		halfSize.Y * Z + halfSize.Z * Y,
		halfSize.Z * X + halfSize.X * Z,
		halfSize.X * Y + halfSize.Y * X,
	);
	const drift = vector.cross(direction, frame.VectorToObjectSpace(travel));
	const range = overlap(vector.cross(origin, direction), drift, strips.add(EPSILON), -0.5, 0.5);
	return range.low <= range.high ? range : undefined;
}

/** Half the size of the upright box that just holds a turned one. */
export function extentOf({ frame, halfSize }: Box): Vector3 {
	return vector
		.abs(frame.RightVector)
		.mul(halfSize.X)
		.add(vector.abs(frame.UpVector).mul(halfSize.Y))
		.add(vector.abs(frame.LookVector).mul(halfSize.Z));
}

/** The angle between two orientations, in radians: close for a small one, and at most 2. */
export function turnBetween(first: CFrame, second: CFrame): number {
	return math.max(
		vector.magnitude(first.LookVector.sub(second.LookVector)),
		vector.magnitude(first.UpVector.sub(second.UpVector)),
	);
}

/** The most that a point within `radius` of the first frame has moved, near enough, in going to the second. */
export function travelBetween(first: CFrame, second: CFrame, radius: number): number {
	return vector.magnitude(first.Position.sub(second.Position)) + turnBetween(first, second) * radius;
}

export function boxOf(part: BasePart): Box {
	return { frame: part.CFrame, halfSize: part.Size.div(2) };
}

/** How far a point is inside the nearest face. Less than 0 is outside. */
export function depthInBox(point: Vector3, { frame, halfSize }: Box): number {
	const { X, Y, Z } = halfSize.sub(frame.PointToObjectSpace(point).Abs());
	return math.min(X, Y, Z);
}

export function nearestInBox(point: Vector3, { frame, halfSize }: Box): Vector3 {
	return frame.mul(frame.PointToObjectSpace(point).Max(halfSize.mul(-1)).Min(halfSize));
}

export function nearestOnSegment(point: Vector3, from: Vector3, to: Vector3): Vector3 {
	const span = to.sub(from);
	return from.add(span.mul(math.clamp(vector.dot(point.sub(from), span) / (vector.dot(span, span) + 1e-9), 0, 1)));
}

export function distanceToSegment(point: Vector3, from: Vector3, to: Vector3): number {
	return vector.magnitude(point.sub(nearestOnSegment(point, from, to)));
}

/** The part of the range from `low` to `high` in which `start + rate × t` is within `limits` on all three axes. */
function overlap(start: Vector3, rate: Vector3, limits: Vector3, low: number, high: number): Range {
	const safeRate = rate.add(EPSILON);
	const near = limits.add(start).div(safeRate).mul(-1);
	const far = limits.sub(start).div(safeRate);
	const entries = vector.min(near, far);
	const exits = vector.max(near, far);
	return { low: math.max(entries.X, entries.Y, entries.Z, low), high: math.min(exits.X, exits.Y, exits.Z, high) };
}

/** The level way from a body to a point, unless the point is straight above or below it. */
export function headingTo(from: Vector3, point: Vector3): Vector3 | undefined {
	const way = point.sub(from).mul(HORIZONTAL);
	return way.Magnitude > OVERHEAD_STUDS ? way : undefined;
}
