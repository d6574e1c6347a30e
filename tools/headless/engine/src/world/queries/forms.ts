import { dot, vec } from "../../datatypes/vector3";

/** A convex shape about the origin. Every function takes half its size, and points in its own space. */
export interface Form {
	/** How far along a unit ray it is entered; negative if that is behind the start. */
	readonly entry: (half: Vector3, start: Vector3, heading: Vector3) => number | undefined;
	/** The outward normal at a point of its surface. */
	readonly normal: (half: Vector3, point: Vector3) => Vector3;
	/** Its nearest point, which is the point itself when that is inside. */
	readonly nearest: (half: Vector3, point: Vector3) => Vector3;
}

const AXES = [Vector3.xAxis, Vector3.yAxis, Vector3.zAxis];
const ACROSS_X = vec(0, 1, 1);

function clampToBox(half: Vector3, point: Vector3): Vector3 {
	return point.Min(half).Max(half.mul(-1));
}

function nearestOnSegment(from: Vector3, to: Vector3, point: Vector3): Vector3 {
	const span = to.sub(from);
	return from.add(span.mul(math.clamp(dot(point.sub(from), span) / dot(span, span), 0, 1)));
}

/** A box less what lies beyond some planes through its centre. Each is given by its normal, were the box a cube. */
function cutBox(cuts: Vector3[]): Form {
	const corners = new Array<Vector3>();
	for (const x of [-1, 1]) for (const y of [-1, 1]) for (const z of [-1, 1]) corners.push(vec(x, y, z));
	const kept = corners.filter((corner) => cuts.every((cut) => dot(cut, corner) <= 0));
	// Every edge is among these, and the rest lie within the shape, where they do no harm.
	const chords = new Array<[Vector3, Vector3]>();
	for (const from of kept) for (const to of kept) if (kept.indexOf(from) < kept.indexOf(to)) chords.push([from, to]);

	return {
		entry: (half, start, heading) => {
			const low = half.mul(-1).sub(start).div(heading);
			const high = half.sub(start).div(heading);
			const near = low.Min(high);
			const far = low.Max(high);
			let entry = math.max(near.X, near.Y, near.Z);
			let exit = math.min(far.X, far.Y, far.Z);
			for (const cut of cuts) {
				const height = dot(cut, start.div(half));
				const climb = dot(cut, heading.div(half));
				if (climb < 0) entry = math.max(entry, -height / climb);
				else if (climb > 0) exit = math.min(exit, -height / climb);
				else if (height > 0) return undefined;
			}
			return entry <= exit ? entry : undefined;
		},
		normal: (half, point) => {
			const heights = point.Abs().sub(half);
			let highest = math.max(heights.X, heights.Y, heights.Z);
			let normal = AXES[heights.X === highest ? 0 : heights.Y === highest ? 1 : 2];
			if (dot(normal, point) < 0) normal = Vector3.zero.sub(normal);
			for (const cut of cuts) {
				const slope = cut.div(half).Unit;
				if (dot(slope, point) > highest) [highest, normal] = [dot(slope, point), slope];
			}
			return normal;
		},
		nearest: (half, point) => {
			const boxed = clampToBox(half, point);
			if (cuts.every((cut) => dot(cut, boxed.div(half)) <= 0)) return boxed;
			for (const cut of cuts) {
				const slope = cut.div(half).Unit;
				const foot = point.sub(slope.mul(dot(slope, point)));
				const isOnFace = cuts.every((other) => other === cut || dot(other, foot.div(half)) <= 0);
				if (dot(slope, point) > 0 && isOnFace && clampToBox(half, foot) === foot) return foot;
			}
			return chords
				.map(([from, to]) => nearestOnSegment(from.mul(half), to.mul(half), point))
				.reduce((a, b) => (b.sub(point).Magnitude < a.sub(point).Magnitude ? b : a));
		},
	};
}

/** Half the length of the stretch of a ray that lies within a radius of the origin, and where its middle is. */
function chordOf(radius: number, start: Vector3, heading: Vector3): LuaTuple<[middle: number, halfLength: number]> {
	const rate = dot(heading, heading);
	const middle = rate > 0 ? -dot(start, heading) / rate : 0;
	return $tuple(middle, math.sqrt((radius ** 2 - start.add(heading.mul(middle)).Magnitude ** 2) / rate));
}

function withinRadius(radius: number, point: Vector3): Vector3 {
	return point.Magnitude > radius ? point.Unit.mul(radius) : point;
}

function ballRadius(half: Vector3): number {
	return math.min(half.X, half.Y, half.Z);
}

export const BLOCK = cutBox([]);
/** Its slope rises from the bottom of the front to the top of the back. */
export const WEDGE = cutBox([vec(0, 1, -1)]);
/** Its peak is above the front right corner. */
export const CORNER_WEDGE = cutBox([vec(-1, 1, 0), vec(0, 1, 1)]);

export const BALL: Form = {
	entry: (half, start, heading) => {
		const [middle, halfLength] = chordOf(ballRadius(half), start, heading);
		return halfLength >= 0 ? middle - halfLength : undefined;
	},
	normal: (_, point) => point.Unit,
	nearest: (half, point) => withinRadius(ballRadius(half), point),
};

/** It lies along X. */
export const CYLINDER: Form = {
	entry: (half, start, heading) => {
		const [middle, halfLength] = chordOf(math.min(half.Y, half.Z), start.mul(ACROSS_X), heading.mul(ACROSS_X));
		if (!(halfLength >= 0)) return undefined;
		const [first, second] = [(-half.X - start.X) / heading.X, (half.X - start.X) / heading.X];
		const entry = math.max(middle - halfLength, math.min(first, second));
		return entry <= math.min(middle + halfLength, math.max(first, second)) ? entry : undefined;
	},
	normal: (half, point) => {
		const across = point.mul(ACROSS_X);
		const isOnEnd = math.abs(point.X) - half.X > across.Magnitude - math.min(half.Y, half.Z);
		return isOnEnd ? vec(math.sign(point.X), 0, 0) : across.Unit;
	},
	nearest: (half, point) =>
		withinRadius(math.min(half.Y, half.Z), point.mul(ACROSS_X)).add(vec(math.clamp(point.X, -half.X, half.X), 0, 0)),
};
