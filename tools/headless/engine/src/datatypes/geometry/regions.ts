import { overloads, takes } from "../arguments";
import { IDENTITY, withPosition } from "../cframe";
import { defineLibrary, defineValue } from "../define";
import { fail } from "../kinds";

const makeRect = defineValue<Rect>("Rect", {
	getters: { Width: (rect) => rect.Max.sub(rect.Min).X, Height: (rect) => rect.Max.sub(rect.Min).Y },
	text: (rect) => `${rect.Min}, ${rect.Max}`,
});
const rect = (a: Vector2, b: Vector2): Rect => makeRect({ Min: a.Min(b), Max: a.Max(b) });
defineLibrary("Rect", {
	new: overloads(
		takes("number? number? number? number?", (left?: number, top?: number, right?: number, bottom?: number) =>
			rect(new Vector2(left, top), new Vector2(right, bottom)),
		),
		takes("Vector2 Vector2?", (min: Vector2, max: Vector2 = Vector2.zero) => rect(min, max)),
	),
});

function expandToGrid({ CFrame: { Position: centre }, Size: size }: Region3, resolution: number): Region3 {
	if (!(resolution > 0)) fail("Region3:ExpandToGrid needs a positive resolution");
	const [min, max] = [centre.sub(size.div(2)), centre.add(size.div(2))];
	return region(min.div(resolution).Floor().mul(resolution), max.div(resolution).Ceil().mul(resolution));
}
const makeRegion: (fields: Partial<Region3>) => Region3 = defineValue<Region3>("Region3", {
	methods: { ExpandToGrid: takes("number", expandToGrid) },
	text: (value) => `${value.CFrame}; ${value.Size}`,
});
function region(min = Vector3.zero, max = Vector3.zero): Region3 {
	return makeRegion({ CFrame: withPosition(IDENTITY, min.add(max).div(2)), Size: max.sub(min) });
}
defineLibrary("Region3", { new: takes("Vector3? Vector3?", region) });

const makeIntegerRegion = defineValue<Region3int16>("Region3int16", { text: (value) => `${value.Min}; ${value.Max}` });
defineLibrary("Region3int16", {
	new: takes(
		"Vector3int16? Vector3int16?",
		(min: Vector3int16 = new Vector3int16(), max: Vector3int16 = new Vector3int16()) =>
			makeIntegerRegion({ Min: min, Max: max }),
	),
});
