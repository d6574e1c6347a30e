import { accept, guard, takes } from "../arguments";
import {
	CFRAME_METATABLE,
	compose,
	FORWARD,
	fromAxes,
	IDENTITY,
	inverse,
	ORIGIN,
	relativeTo,
	RIGHT,
	rotate,
	unrotate,
	UP,
	withPosition,
} from "../cframe";
import { defineLibrary, metamethodsOf, numbersToText } from "../define";
import { fail, kindOf } from "../kinds";
import type { VectorLibrary } from "../vector3";
import * as rotations from "./rotations";

const { create: vec, cross, normalize } = vector as unknown as VectorLibrary;

const isFrame = (value: unknown): value is CFrame => getmetatable(value as object) === CFRAME_METATABLE;

function fromTarget(at: Vector3, target: Vector3): CFrame {
	const offset = target.sub(at);
	return rotations.lookAlong(at, offset, offset.X === 0 && offset.Z === 0 ? RIGHT : UP);
}

const fromNumbers = host.variadic((args, count): CFrame => {
	if (count !== 7 && count !== 12) fail(`CFrame.new does not take ${count} arguments`);
	const numbers = new Array<number>();
	for (const index of $range(0, count - 1)) numbers.push(accept(args[index], "number", "CFrame.new"));
	const [x, y, z, a, b, c, d, e, f, g, h, i] = numbers;
	if (count === 7) return rotations.fromQuaternion(vec(x, y, z), a, b, c, d);
	return fromAxes(vec(x, y, z), vec(a, d, g), vec(b, e, h), vec(0 - c, 0 - f, 0 - i));
});

const CONSTRUCTORS_BY_COUNT = new Map<number, Callback>([
	[0, () => IDENTITY],
	[1, (at: Vector3) => fromAxes(type(at) === "vector" ? at : accept(at, "Vector3", "CFrame.new"), RIGHT, UP, FORWARD)],
	[2, guard("CFrame.new", takes("Vector3 Vector3", fromTarget))],
	[
		3,
		(x: number, y: number, z?: number) =>
			fromAxes(vec(x, y, z ?? accept(z, "number", "CFrame.new")), RIGHT, UP, FORWARD),
	],
]);

function components({ Position: p, RightVector: r, UpVector: u, LookVector: l }: CFrame): LuaTuple<number[]> {
	return $tuple(p.X, p.Y, p.Z, r.X, u.X, 0 - l.X, r.Y, u.Y, 0 - l.Y, r.Z, u.Z, 0 - l.Z);
}

function fuzzyEq(frame: CFrame, other: CFrame, epsilon = 1e-5): boolean {
	return frame.Position.FuzzyEq(other.Position, epsilon) && rotations.angleBetween(frame, other) <= epsilon;
}

/** The conversions between spaces take any number of values, and give as many. */
function forFrames(name: string, convert: (frame: CFrame, other: CFrame) => CFrame): Callback {
	return host.mapArguments(convert, "", (value: unknown) =>
		isFrame(value) ? value : accept(value, "CFrame", `CFrame:${name}`),
	);
}

function forVectors(name: string, convert: (frame: CFrame, value: Vector3) => Vector3): Callback {
	return host.mapArguments(convert, "vector", (value: unknown) => accept(value, "Vector3", `CFrame:${name}`));
}

function refuse(operation: string, left: unknown, right: unknown): never {
	fail(`attempt to perform arithmetic (${operation}) on ${kindOf(left)} and ${kindOf(right)}`);
}

const metamethods = metamethodsOf<CFrame>("CFrame", {
	getters: {
		X: (frame) => frame.Position.X,
		Y: (frame) => frame.Position.Y,
		Z: (frame) => frame.Position.Z,
		Rotation: (frame) => withPosition(frame, ORIGIN),
		ZVector: (frame) => ORIGIN.sub(frame.LookVector),
	},
	methods: {
		Inverse: inverse,
		Lerp: takes("CFrame number", rotations.lerp),
		Orthonormalize: rotations.orthonormalize,
		ToWorldSpace: forFrames("ToWorldSpace", compose),
		ToObjectSpace: forFrames("ToObjectSpace", relativeTo),
		PointToWorldSpace: forVectors("PointToWorldSpace", (frame, at) => frame.Position.add(rotate(frame, at))),
		PointToObjectSpace: forVectors("PointToObjectSpace", (frame, at) => unrotate(frame, at.sub(frame.Position))),
		VectorToWorldSpace: forVectors("VectorToWorldSpace", rotate),
		VectorToObjectSpace: forVectors("VectorToObjectSpace", unrotate),
		GetComponents: components,
		ToEulerAngles: takes("Enum.RotationOrder?", (frame: CFrame, order?: EnumItem) =>
			rotations.toEuler(frame, order?.Name ?? "XYZ"),
		),
		ToEulerAnglesXYZ: (frame) => rotations.toEuler(frame, "XYZ"),
		ToEulerAnglesYXZ: (frame) => rotations.toEuler(frame, "YXZ"),
		ToAxisAngle: rotations.toAxisAngle,
		FuzzyEq: takes("CFrame number?", fuzzyEq),
		AngleBetween: takes("CFrame", rotations.angleBetween),
	},
	aliases: {
		XVector: "RightVector",
		YVector: "UpVector",
		ToOrientation: "ToEulerAnglesYXZ",
		components: "GetComponents",
		p: "Position",
		x: "X",
		y: "Y",
		z: "Z",
		lookVector: "LookVector",
		rightVector: "RightVector",
		upVector: "UpVector",
		inverse: "Inverse",
		lerp: "Lerp",
		toWorldSpace: "ToWorldSpace",
		toObjectSpace: "ToObjectSpace",
		pointToWorldSpace: "PointToWorldSpace",
		pointToObjectSpace: "PointToObjectSpace",
		vectorToWorldSpace: "VectorToWorldSpace",
		vectorToObjectSpace: "VectorToObjectSpace",
		toEulerAnglesXYZ: "ToEulerAnglesXYZ",
		toEulerAnglesYXZ: "ToEulerAnglesYXZ",
		toAxisAngle: "ToAxisAngle",
	},
	operators: {
		__mul: (left: CFrame, right: unknown) => {
			if (getmetatable(left) === CFRAME_METATABLE) {
				if (type(right) === "vector") return left.Position.add(rotate(left, right as Vector3));
				if (getmetatable(right as object) === CFRAME_METATABLE) return compose(left, right as CFrame);
			}
			refuse("mul", left, right);
		},
		__add: (left: CFrame, right: unknown) =>
			type(right) === "vector" ? withPosition(left, left.Position.add(right as Vector3)) : refuse("add", left, right),
		__sub: (left: CFrame, right: unknown) =>
			type(right) === "vector" ? withPosition(left, left.Position.sub(right as Vector3)) : refuse("sub", left, right),
		__eq: (a: CFrame, b: CFrame) =>
			a.Position === b.Position &&
			a.LookVector === b.LookVector &&
			a.UpVector === b.UpVector &&
			a.RightVector === b.RightVector,
	},
	text: (frame) => numbersToText([...components(frame)]),
});
for (const [name, metamethod] of metamethods as Map<string, unknown>) rawset(CFRAME_METATABLE, name, metamethod);

function anglesOf(x: number, y: number, z: number | undefined): Vector3 {
	return vec(x, y, z ?? fail("a CFrame needs three angles"));
}
const fromEulerAnglesXYZ = (x: number, y: number, z?: number): CFrame => rotations.fromEulerXYZ(anglesOf(x, y, z));
const fromEulerAnglesYXZ = (x: number, y: number, z?: number): CFrame => rotations.fromEulerYXZ(anglesOf(x, y, z));

const lookAt = (at: Vector3, target: Vector3, up?: Vector3): CFrame => rotations.lookAlong(at, target.sub(at), up);

defineLibrary("CFrame", {
	new: host.byCount(CONSTRUCTORS_BY_COUNT, fromNumbers),
	identity: IDENTITY,
	lookAt: takes("Vector3 Vector3 Vector3?", lookAt),
	lookAlong: takes("Vector3 Vector3 Vector3?", rotations.lookAlong),
	Angles: fromEulerAnglesXYZ,
	fromEulerAnglesXYZ,
	fromEulerAnglesYXZ,
	fromOrientation: fromEulerAnglesYXZ,
	fromEulerAngles: takes(
		"number number number Enum.RotationOrder?",
		(x: number, y: number, z: number, order?: EnumItem) => rotations.fromEuler(vec(x, y, z), order?.Name ?? "XYZ"),
	),
	fromAxisAngle: takes("Vector3 number", rotations.fromAxisAngle),
	fromRotationBetweenVectors: takes("Vector3 Vector3", rotations.betweenVectors),
	fromMatrix: takes("Vector3 Vector3 Vector3 Vector3?", (position: Vector3, x: Vector3, y: Vector3, z?: Vector3) =>
		fromAxes(position, x, y, ORIGIN.sub(z ?? normalize(cross(x, y)))),
	),
});
