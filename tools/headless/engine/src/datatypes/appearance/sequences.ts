import { acceptList, overloads, takes } from "../arguments";
import { defineLibrary, defineOpaque, defineValue, numbersToText, stateOf } from "../define";
import { fail } from "../kinds";
import { toFloat } from "../vector3";

const MOST_KEYPOINTS = 20;

interface Keypoint {
	readonly Time: number;
}

const spaced = (...numbers: number[]): string => numbersToText(numbers, "%g ", "");

const makeRange = defineValue<NumberRange>("NumberRange", { text: (range) => spaced(range.Min, range.Max) });
defineLibrary("NumberRange", {
	new: takes("number number?", (min: number, max: number = min) => {
		if (min > max) fail("NumberRange.new: the minimum is above the maximum");
		return makeRange({ Min: toFloat(min), Max: toFloat(max) });
	}),
});

const makeNumberKeypoint = defineValue<NumberSequenceKeypoint>("NumberSequenceKeypoint", {
	text: (point) => spaced(point.Time, point.Value, point.Envelope),
});
const numberKeypoint = (time: number, value: number, envelope = 0): Keypoint =>
	makeNumberKeypoint({ Time: toFloat(time), Value: toFloat(value), Envelope: toFloat(envelope) });
defineLibrary("NumberSequenceKeypoint", { new: takes("number number number?", numberKeypoint) });

const makeColorKeypoint = defineValue<ColorSequenceKeypoint>("ColorSequenceKeypoint", {
	text: ({ Time, Value }) => spaced(Time, Value.R, Value.G, Value.B, 0),
});
const colorKeypoint = (time: number, color: Color3): Keypoint =>
	makeColorKeypoint({ Time: toFloat(time), Value: color });
defineLibrary("ColorSequenceKeypoint", { new: takes("number Color3", colorKeypoint) });

function checkKeypoints(kind: string, list: unknown): Keypoint[] {
	const points = acceptList<Keypoint>(list, `${kind}Keypoint`, `${kind}.new`);
	const count = points.size();
	if (count < 2 || count > MOST_KEYPOINTS) fail(`${kind}.new takes 2 to ${MOST_KEYPOINTS} keypoints`);
	if (points[0].Time !== 0 || points[count - 1].Time !== 1) fail(`A ${kind} must start at time 0 and end at time 1`);
	if (points.some((point, index) => index > 0 && point.Time < points[index - 1].Time)) {
		fail(`The keypoints of a ${kind} must be in order of time`);
	}
	return points;
}

function defineSequence<V>(kind: string, valueKind: string, keypoint: (time: number, value: V) => Keypoint): void {
	const pointsOf = (sequence: object): Keypoint[] => stateOf(sequence);
	const make = defineOpaque<object, Keypoint[]>(kind, {
		getters: { Keypoints: (sequence) => table.clone(pointsOf(sequence)) },
		operators: {
			__eq: (a: object, b: object) =>
				pointsOf(a).size() === pointsOf(b).size() && pointsOf(a).every((point, index) => point === pointsOf(b)[index]),
		},
		text: (sequence) => pointsOf(sequence).reduce((text, point) => `${text}${point}`, ""),
	});
	defineLibrary(kind, {
		new: overloads(
			takes(`${valueKind} ${valueKind}?`, (first: V, last: V = first) => make([keypoint(0, first), keypoint(1, last)])),
			takes("table", (list: unknown) => make(checkKeypoints(kind, list))),
		),
	});
}

defineSequence<number>("NumberSequence", "number", numberKeypoint);
defineSequence("ColorSequence", "Color3", colorKeypoint);
