import { accept, takes } from "../arguments";
import { defineLibrary, defineValue, numbersToText } from "../define";
import { toFloat } from "../vector3";

/** Offsets are whole numbers of 32 bits. What does not fit, NaN included, becomes the lowest, as on a PC. */
function toOffset(value: number): number {
	return math.abs(value) < 2 ** 31 ? math.modf(value)[0] + 0 : -(2 ** 31);
}

function udim(scale = 0, offset = 0): UDim {
	return makeUDim({ Scale: toFloat(scale), Offset: toOffset(offset) });
}

function udim2(xScale = 0, xOffset = 0, yScale = 0, yOffset = 0): UDim2 {
	return makeUDim2({ X: udim(xScale, xOffset), Y: udim(yScale, yOffset) });
}

const asUDim = (value: unknown): UDim => accept(value, "UDim", "UDim");
const asUDim2 = (value: unknown): UDim2 => accept(value, "UDim2", "UDim2");
const sum = (a: UDim, b: UDim, sign: number): UDim => udim(a.Scale + sign * b.Scale, a.Offset + sign * b.Offset);
const sum2 = (a: UDim2, b: UDim2, sign: number): UDim2 => makeUDim2({ X: sum(a.X, b.X, sign), Y: sum(a.Y, b.Y, sign) });
const lerp = (a: UDim, b: UDim, alpha: number): UDim =>
	udim(math.lerp(a.Scale, b.Scale, alpha), math.lerp(a.Offset, b.Offset, alpha));

const makeUDim: (fields: Partial<UDim>) => UDim = defineValue<UDim>("UDim", {
	operators: {
		__add: (a, b) => sum(asUDim(a), asUDim(b), 1),
		__sub: (a, b) => sum(asUDim(a), asUDim(b), -1),
		__unm: (value: UDim) => sum(udim(), value, -1),
	},
	text: (value) => `${numbersToText([value.Scale])}, ${value.Offset}`,
});

const makeUDim2: (fields: Partial<UDim2>) => UDim2 = defineValue<UDim2>("UDim2", {
	methods: {
		Lerp: takes("UDim2 number", (a: UDim2, b: UDim2, alpha: number) =>
			makeUDim2({ X: lerp(a.X, b.X, alpha), Y: lerp(a.Y, b.Y, alpha) }),
		),
	},
	aliases: { Width: "X", Height: "Y", lerp: "Lerp" },
	operators: {
		__add: (a, b) => sum2(asUDim2(a), asUDim2(b), 1),
		__sub: (a, b) => sum2(asUDim2(a), asUDim2(b), -1),
		__unm: (value: UDim2) => sum2(udim2(), value, -1),
	},
	text: (value) => `{${value.X}}, {${value.Y}}`,
});

defineLibrary("UDim", { new: udim });
defineLibrary("UDim2", {
	new: (first?: UDim | number, second?: UDim | number, yScale?: number, yOffset?: number) =>
		typeIs(first, "table")
			? makeUDim2({ X: asUDim(first), Y: asUDim(second) })
			: udim2(first as number, second as number, yScale, yOffset),
	fromScale: (x?: number, y?: number) => udim2(x, 0, y, 0),
	fromOffset: (x?: number, y?: number) => udim2(0, x, 0, y),
});
