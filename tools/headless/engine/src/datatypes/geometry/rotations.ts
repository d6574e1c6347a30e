// Conversions between a CFrame's rotation and the other ways to write one.
import { compose, FORWARD, fromAxes, IDENTITY, ORIGIN, relativeTo, RIGHT, UP, withPosition } from "../cframe";
import type { VectorLibrary } from "../vector3";

const { create: vec, dot, cross, magnitude, normalize } = vector as unknown as VectorLibrary;

/** Below this length, the cross product of two unit vectors has no usable direction. */
const PARALLEL = 1e-6;
/** The cosine of the angle beyond which a rotation's skew part is too small to give its axis. */
const NEAR_HALF_TURN = -0.9;

export function lookAlong(position: Vector3, direction: Vector3, up = UP): CFrame {
	const look = normalize(direction);
	const side = cross(look, up);
	const right = magnitude(side) < PARALLEL ? sideOf(look) : normalize(side);
	return fromAxes(position, right, cross(right, look), look);
}

function sideOf(unit: Vector3): Vector3 {
	return math.abs(unit.X) < 0.9 ? normalize(RIGHT.sub(unit.mul(unit.X))) : normalize(cross(unit, UP));
}

export function fromQuaternion(position: Vector3, x: number, y: number, z: number, w: number): CFrame {
	const s = 2 / (x * x + y * y + z * z + w * w);
	return fromAxes(
		position,
		vec(1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)),
		vec(s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w)),
		vec(0 - s * (x * z + y * w), s * (x * w - y * z), s * (x * x + y * y) - 1),
	);
}

export function fromAxisAngle(axis: Vector3, angle: number): CFrame {
	const part = normalize(axis).mul(math.sin(angle / 2));
	return fromQuaternion(ORIGIN, part.X, part.Y, part.Z, math.cos(angle / 2));
}

export function toAxisAngle(frame: CFrame): LuaTuple<[Vector3, number]> {
	const { RightVector: x, UpVector: y, LookVector: look } = frame;
	const skew = vec(y.Z + look.Y, 0 - look.X - x.Z, x.Y - y.X);
	const cos = (x.X + y.Y - look.Z - 1) / 2;
	const angle = math.atan2(magnitude(skew) / 2, cos);
	if (angle === 0) return $tuple(RIGHT, 0);
	if (cos > NEAR_HALF_TURN) return $tuple(normalize(skew), angle);

	// Every column of the symmetric part lies along the axis.
	const [xy, xz, yz] = [(x.Y + y.X) / 2, (x.Z - look.X) / 2, (y.Z - look.Y) / 2];
	const columns = [vec(x.X - cos, xy, xz), vec(xy, y.Y - cos, yz), vec(xz, yz, -look.Z - cos)];
	const axis = normalize(columns.reduce((a, b) => (magnitude(a) >= magnitude(b) ? a : b)));
	return $tuple(dot(axis, skew) < 0 ? ORIGIN.sub(axis) : axis, angle);
}

export function angleBetween(from: CFrame, to: CFrame): number {
	return toAxisAngle(relativeTo(from, to))[1];
}

export function lerp(from: CFrame, to: CFrame, alpha: number): CFrame {
	if (alpha === 1) return to;
	const position = from.Position.add(to.Position.sub(from.Position).mul(alpha));
	const { RightVector: right, UpVector: up, LookVector: look } = from;
	if (look === to.LookVector && up === to.UpVector) return fromAxes(position, right, up, look);

	// As in toAxisAngle, but in world space, which spares every frame in between.
	const skew = cross(right, to.RightVector).add(cross(up, to.UpVector)).add(cross(look, to.LookVector));
	const wholeCos = (dot(right, to.RightVector) + dot(up, to.UpVector) + dot(look, to.LookVector) - 1) / 2;
	if (wholeCos <= NEAR_HALF_TURN || magnitude(skew) === 0) {
		const [ownAxis, wholeAngle] = toAxisAngle(relativeTo(from, to));
		return withPosition(compose(from, fromAxisAngle(ownAxis, wholeAngle * alpha)), position);
	}
	const angle = math.atan2(magnitude(skew) / 2, wholeCos) * alpha;
	const [axis, cos, sin] = [normalize(skew), math.cos(angle), math.sin(angle)];
	return fromAxes(position, turn(right, axis, cos, sin), turn(up, axis, cos, sin), turn(look, axis, cos, sin));
}

function turn(value: Vector3, axis: Vector3, cos: number, sin: number): Vector3 {
	return value
		.mul(cos)
		.add(cross(axis, value).mul(sin))
		.add(axis.mul(dot(axis, value) * (1 - cos)));
}

export function betweenVectors(from: Vector3, to: Vector3): CFrame {
	const [start, goal] = [normalize(from), normalize(to)];
	const axis = cross(start, goal);
	if (!(magnitude(axis) < PARALLEL)) return fromAxisAngle(axis, math.atan2(magnitude(axis), dot(start, goal)));
	return dot(start, goal) > 0 ? IDENTITY : fromAxisAngle(sideOf(start), math.pi);
}

export function orthonormalize(frame: CFrame): CFrame {
	const right = normalize(frame.RightVector);
	const up = normalize(frame.UpVector.sub(right.mul(dot(right, frame.UpVector))));
	return fromAxes(frame.Position, right, up, cross(up, right));
}

export function fromEulerXYZ(angles: Vector3): CFrame {
	const [cx, cy, cz] = [math.cos(angles.X), math.cos(angles.Y), math.cos(angles.Z)];
	const [sx, sy, sz] = [math.sin(angles.X), math.sin(angles.Y), math.sin(angles.Z)];
	return fromAxes(
		ORIGIN,
		vec(cy * cz, cx * sz + sx * sy * cz, sx * sz - cx * sy * cz),
		vec(0 - cy * sz, cx * cz - sx * sy * sz, sx * cz + cx * sy * sz),
		vec(0 - sy, sx * cy, -cx * cy),
	);
}

export function fromEulerYXZ(angles: Vector3): CFrame {
	const [cx, cy, cz] = [math.cos(angles.X), math.cos(angles.Y), math.cos(angles.Z)];
	const [sx, sy, sz] = [math.sin(angles.X), math.sin(angles.Y), math.sin(angles.Z)];
	return fromAxes(
		ORIGIN,
		vec(cy * cz + sy * sx * sz, cx * sz, cy * sx * sz - sy * cz),
		vec(sy * sx * cz - cy * sz, cx * cz, sy * sz + cy * sx * cz),
		vec(0 - sy * cx, sx, -cy * cx),
	);
}

const AXES = [RIGHT, UP, ORIGIN.sub(FORWARD)];

/** "YXZ" gives 1, 0, 2. */
function axesOf(order: string): number[] {
	return order.split("").map((letter) => letter.byte()[0] - "X".byte()[0]);
}

export function fromEuler(angles: Vector3, order: string): CFrame {
	return axesOf(order).reduce((frame, axis) => compose(frame, fromEulerXYZ(angles.mul(AXES[axis]))), IDENTITY);
}

export function toEuler(frame: CFrame, order: string): LuaTuple<[number, number, number]> {
	const [i, j, k] = axesOf(order);
	const columns = [frame.RightVector, frame.UpVector, ORIGIN.sub(frame.LookVector)];
	const at = (row: number, column: number): number => dot(columns[column], AXES[row]);
	const sign = (i + 1) % 3 === j ? 1 : -1;
	const middleCos = math.sqrt(at(i, i) ** 2 + at(i, j) ** 2);
	// At a quarter turn about the middle axis the outer two coincide, and the first takes all of their turn.
	const locked = middleCos < PARALLEL;
	const first = locked ? math.atan2(sign * at(k, j), at(j, j)) : math.atan2(-sign * at(j, k), at(k, k));
	const last = locked ? 0 : math.atan2(-sign * at(i, j), at(i, i));
	const middle = math.atan2(sign * at(i, k), middleCos);
	const angles = ORIGIN.add(AXES[i].mul(first)).add(AXES[j].mul(middle)).add(AXES[k].mul(last));
	return $tuple(angles.X, angles.Y, angles.Z);
}
