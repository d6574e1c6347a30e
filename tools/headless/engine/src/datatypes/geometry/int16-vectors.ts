import { accept, takes } from "../arguments";
import { defineLibrary, defineValue, numbersToText } from "../define";

type Components = Record<string, number>;

const wrap = (value: number): number => ((math.floor(value) + 0x8000) % 0x10000) - 0x8000;

function defineIntegerVector(kind: string, axes: string[]): void {
	const build = (valueAt: (axis: string, index: number) => number): Components => {
		const fields: Components = {};
		axes.forEach((axis, index) => (fields[axis] = wrap(valueAt(axis, index))));
		return make(fields);
	};
	const term = (value: unknown, axis: string): number => accept<Components>(value, kind, `${kind} arithmetic`)[axis];
	const factor = (value: unknown, axis: string): number => (typeIs(value, "number") ? value : term(value, axis));
	const aliases: Record<string, string> = {};
	for (const axis of axes) aliases[axis.lower()] = axis;

	const make: (fields: Components) => Components = defineValue<Components>(kind, {
		aliases,
		operators: {
			__add: (a, b) => build((axis) => term(a, axis) + term(b, axis)),
			__sub: (a, b) => build((axis) => term(a, axis) - term(b, axis)),
			__mul: (a, b) => build((axis) => factor(a, axis) * factor(b, axis)),
			// Division by a number rounds towards zero, and by a vector rounds down.
			__div: (a, b: unknown) =>
				build((axis) => (typeIs(b, "number") ? math.modf(term(a, axis) / b)[0] : term(a, axis) / term(b, axis))),
			__unm: (value) => build((axis) => -term(value, axis)),
		},
		text: (value) => numbersToText(axes.map((axis) => value[axis])),
	});
	defineLibrary(kind, {
		new: takes(axes.map(() => "number?").join(" "), (x: number = 0, y: number = 0, z: number = 0) =>
			build((_, index) => [x, y, z][index]),
		),
	});
}

defineIntegerVector("Vector2int16", ["X", "Y"]);
defineIntegerVector("Vector3int16", ["X", "Y", "Z"]);
