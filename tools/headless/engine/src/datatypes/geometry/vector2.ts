import { accept, takes } from "../arguments";
import { defineLibrary, defineValue, numbersToText } from "../define";
import { fail, kindOf } from "../kinds";
import { toFloat, VectorLibrary } from "../vector3";

const { create: vec, dot, cross, magnitude, normalize } = vector as unknown as VectorLibrary;

// The arithmetic goes through Vector3, which rounds to 32 bits.
const lift = (value: Vector2): Vector3 => vec(value.X, value.Y, 0);
const flatten = (value: Vector3): Vector2 => make({ X: value.X, Y: value.Y });

function term(value: unknown): Vector3 {
	const { X, Y } = accept<Vector2>(value, "Vector2", "Vector2 arithmetic");
	return vec(X, Y, 0);
}

const factor = (value: unknown): Vector3 => (typeIs(value, "number") ? vec(value, value, 0) : term(value));

const areAlike = (a: object, b: object): boolean => getmetatable(a) === getmetatable(b);
const refuse = (a: unknown, b: unknown): never =>
	fail(`attempt to perform arithmetic on ${kindOf(a)} and ${kindOf(b)}`);

function angle(from: Vector2, to: Vector2, signed = false): number {
	const turn = toFloat(math.atan2(cross(lift(from), lift(to)).Z, dot(lift(from), lift(to))));
	return signed ? turn : math.abs(turn);
}

function fuzzyEq(a: Vector2, b: Vector2, epsilon = 1e-5): boolean {
	return math.abs(a.X - b.X) <= epsilon && math.abs(a.Y - b.Y) <= epsilon;
}

const make: (fields: Partial<Vector2>) => Vector2 = defineValue<Vector2>("Vector2", {
	getters: { Magnitude: (v) => magnitude(lift(v)), Unit: (v) => flatten(normalize(lift(v))) },
	methods: {
		Abs: (v) => flatten(lift(v).Abs()),
		Ceil: (v) => flatten(lift(v).Ceil()),
		Floor: (v) => flatten(lift(v).Floor()),
		Sign: (v) => flatten(lift(v).Sign()),
		Max: (v, ...others: Vector2[]) => flatten(others.reduce((most, other) => most.Max(term(other)), lift(v))),
		Min: (v, ...others: Vector2[]) => flatten(others.reduce((least, other) => least.Min(term(other)), lift(v))),
		Cross: takes("Vector2", (a: Vector2, b: Vector2) => cross(lift(a), lift(b)).Z),
		Dot: takes("Vector2", (a: Vector2, b: Vector2) => dot(lift(a), lift(b))),
		Angle: takes("Vector2 boolean?", angle),
		Lerp: takes("Vector2 number", (a: Vector2, b: Vector2, alpha: number) => flatten(lift(a).Lerp(lift(b), alpha))),
		FuzzyEq: takes("Vector2 number?", fuzzyEq),
	},
	aliases: { x: "X", y: "Y", magnitude: "Magnitude", unit: "Unit", lerp: "Lerp" },
	operators: {
		__add: (a: Vector2, b: Vector2) => (areAlike(a, b) ? flatten(vec(a.X + b.X, a.Y + b.Y, 0)) : refuse(a, b)),
		__sub: (a: Vector2, b: Vector2) => (areAlike(a, b) ? flatten(vec(a.X - b.X, a.Y - b.Y, 0)) : refuse(a, b)),
		__mul: (a, b) => flatten(factor(a).mul(factor(b))),
		__div: (a, b) => flatten(factor(a).div(factor(b))),
		__idiv: (a, b) => flatten(factor(a).idiv(factor(b))),
		__unm: (v: Vector2) => make({ X: -v.X, Y: -v.Y }),
	},
	text: (v) => numbersToText([v.X, v.Y]),
});

const vector2 = (x = 0, y = 0): Vector2 => flatten(vec(x, y, 0));

defineLibrary("Vector2", {
	new: vector2,
	zero: vector2(),
	one: vector2(1, 1),
	xAxis: vector2(1, 0),
	yAxis: vector2(0, 1),
});
