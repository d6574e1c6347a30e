import { accept, takes } from "../arguments";
import {
	CFRAME_METATABLE,
	compose,
	FORWARD,
	fromAxes,
	IDENTITY,
	inverse,
	ORIGIN,
	RIGHT,
	rotate,
	unrotate,
	UP,
	withPosition,
} from "../cframe";
import { defineLibrary, metamethodsOf, numbersToText } from "../define";
import { fail, kindOf } from "../kinds";
import { cross, normalize, vec } from "../vector3";
import * as rotations from "./rotations";

const isVector = (value: unknown): value is Vector3 => type(value) === "vector";
const isFrame = (value: unknown): value is CFrame => getmetatable(value as object) === CFRAME_METATABLE;

function construct(x?: unknown, y?: unknown, z?: unknown, ...rest: number[]): CFrame {
	const extra = rest.size();
	if (z !== undefined && !isVector(x)) {
		const position = vec(x as number, y as number, z as number);
		if (extra === 0) return fromAxes(position, RIGHT, UP, FORWARD);
		const [a, b, c, d, e, f, g, h, i] = rest.map((value) => accept<number>(value, "number", "CFrame.new"));
		if (extra === 4) return rotations.fromQuaternion(position, a, b, c, d);
		if (extra === 9) return fromAxes(position, vec(a, d, g), vec(b, e, h), vec(0 - c, 0 - f, 0 - i));
	} else if (z === undefined && extra === 0) {
		if (isVector(x) && y === undefined) return fromAxes(x, RIGHT, UP, FORWARD);
		if (isVector(x) && isVector(y)) {
			const offset = y.sub(x);
			return rotations.lookAlong(x, offset, offset.X === 0 && offset.Z === 0 ? RIGHT : UP);
		}
	}
	fail(`CFrame.new does not take (${kindOf(x)}, ${kindOf(y)}, ${kindOf(z)}) and ${extra} more`);
}

function components({ Position: p, RightVector: r, UpVector: u, LookVector: l }: CFrame): LuaTuple<number[]> {
	return $tuple(p.X, p.Y, p.Z, r.X, u.X, 0 - l.X, r.Y, u.Y, 0 - l.Y, r.Z, u.Z, 0 - l.Z);
}

function fuzzyEq(frame: CFrame, other: CFrame, epsilon = 1e-5): boolean {
	return frame.Position.FuzzyEq(other.Position, epsilon) && rotations.angleBetween(frame, other) <= epsilon;
}

/** The conversions between spaces take any number of values, and give as many. */
function converting<T>(
	name: string,
	fits: (value: unknown) => value is T,
	convert: (frame: CFrame, value: T) => unknown,
): Callback {
	return host.mapArguments((frame: CFrame, value: unknown) =>
		fits(value) ? convert(frame, value) : fail(`CFrame:${name} does not take a ${kindOf(value)}`),
	);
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
		Lerp: (from, to: unknown, alpha: unknown) =>
			isFrame(to) && typeIs(alpha, "number")
				? rotations.lerp(from, to, alpha)
				: rotations.lerp(from, accept(to, "CFrame", "CFrame:Lerp"), accept(alpha, "number", "CFrame:Lerp")),
		Orthonormalize: rotations.orthonormalize,
		ToWorldSpace: converting("ToWorldSpace", isFrame, compose),
		ToObjectSpace: converting("ToObjectSpace", isFrame, (frame, other) => compose(inverse(frame), other)),
		PointToWorldSpace: converting("PointToWorldSpace", isVector, (frame, at) => frame.Position.add(rotate(frame, at))),
		PointToObjectSpace: converting("PointToObjectSpace", isVector, (frame, at) =>
			unrotate(frame, at.sub(frame.Position)),
		),
		VectorToWorldSpace: converting("VectorToWorldSpace", isVector, rotate),
		VectorToObjectSpace: converting("VectorToObjectSpace", isVector, unrotate),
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
			isVector(right) ? withPosition(left, left.Position.add(right)) : refuse("add", left, right),
		__sub: (left: CFrame, right: unknown) =>
			isVector(right) ? withPosition(left, left.Position.sub(right)) : refuse("sub", left, right),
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

function lookAlong(at: unknown, direction: unknown, up?: unknown): CFrame {
	if (isVector(at) && isVector(direction) && (up === undefined || isVector(up)))
		return rotations.lookAlong(at, direction, up);
	fail(`CFrame.lookAt and lookAlong do not take (${kindOf(at)}, ${kindOf(direction)}, ${kindOf(up)})`);
}

defineLibrary("CFrame", {
	new: host.withDefault(construct, IDENTITY),
	identity: IDENTITY,
	lookAt: (at: unknown, target: unknown, up?: unknown) =>
		lookAlong(at, isVector(at) && isVector(target) ? target.sub(at) : target, up),
	lookAlong,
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
