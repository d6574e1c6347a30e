import { takes } from "./arguments";
import { defineLibrary, memberReader } from "./define";

/**
 * Vector3 is Luau's native 32-bit vector, as it is in Roblox, and its functions check their own arguments. A busy
 * module takes them from `vector` itself: Luau then calls them several times faster than through an import.
 */
export type VectorLibrary = {
	create: (x: number, y: number, z: number) => Vector3;
	dot: (a: Vector3, b: Vector3) => number;
	magnitude: (value: Vector3) => number;
	angle: (a: Vector3, b: Vector3, axis?: Vector3) => number;
} & Record<
	"cross" | "min" | "max" | "abs" | "ceil" | "floor" | "sign" | "normalize",
	(a: Vector3, b?: Vector3) => Vector3
>;

const native = vector as unknown as VectorLibrary;

export const { create: vec, dot, cross, magnitude, normalize } = vector as unknown as VectorLibrary;

/** Rounds to 32 bits, in which Roblox stores most numbers. */
export function toFloat(value: number): number {
	return vec(value, 0, 0).X;
}

function fuzzyEq(a: Vector3, b: Vector3, epsilon = 1e-5): boolean {
	const allowed = native
		.abs(a)
		.add(vec(1, 1, 1))
		.mul(epsilon);
	return native.max(native.abs(a.sub(b)), allowed) === allowed;
}

const readMember = memberReader<Vector3>("Vector3", {
	// Luau answers `v.X` itself, but not `v[name]`.
	getters: { X: (v) => v.X, Y: (v) => v.Y, Z: (v) => v.Z, Magnitude: magnitude, Unit: normalize },
	methods: {
		Dot: dot,
		Cross: cross,
		Min: native.min,
		Max: native.max,
		Abs: native.abs,
		Ceil: native.ceil,
		Floor: native.floor,
		Sign: native.sign,
		Angle: native.angle,
		Lerp: (from, to: Vector3, alpha: number) => from.add(to.sub(from).mul(vec(alpha, alpha, alpha))),
		FuzzyEq: takes("Vector3 number?", fuzzyEq),
	},
	aliases: { x: "X", y: "Y", z: "Z", magnitude: "Magnitude", unit: "Unit", lerp: "Lerp", isClose: "FuzzyEq" },
});
host.vectorMetatable.set("__index", (value: Vector3, key: string) => {
	if (key === "Magnitude") return magnitude(value);
	if (key === "Unit") return normalize(value);
	return key === "Dot" ? dot : readMember(value, key);
});

/** By the numbers of Enum.NormalId. The first three are also those of Enum.Axis. */
const NORMALS = [vec(1, 0, 0), vec(0, 1, 0), vec(0, 0, 1), vec(-1, 0, 0), vec(0, -1, 0), vec(0, 0, -1)];
const fromNormalId = takes("Enum.NormalId", (face: EnumItem) => NORMALS[face.Value]);
const fromAxis = takes("Enum.Axis", (axis: EnumItem) => NORMALS[axis.Value]);

defineLibrary("Vector3", {
	new: (x = 0, y = 0, z = 0) => vec(x, y, z),
	FromNormalId: fromNormalId,
	FromAxis: fromAxis,
	fromNormalId,
	fromAxis,
	zero: vec(0, 0, 0),
	one: vec(1, 1, 1),
	xAxis: NORMALS[0],
	yAxis: NORMALS[1],
	zAxis: NORMALS[2],
});
