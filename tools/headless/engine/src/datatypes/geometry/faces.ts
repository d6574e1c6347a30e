import { defineLibrary, defineValue } from "../define";
import { fail, kindOf } from "../kinds";

type Flags = Record<string, boolean>;

/** In the order of Enum.NormalId, where a face's number leaves its axis's as the remainder by 3. */
const FACES = ["Right", "Top", "Back", "Left", "Bottom", "Front"];
const AXES = ["X", "Y", "Z"];

const listing = (names: string[]) => (flags: Flags) => names.filter((name) => flags[name]).join(", ");
const isItemOf = (value: unknown, family: Enum): value is EnumItem =>
	kindOf(value) === "EnumItem" && (value as EnumItem).EnumType === family;

const makeFaces = defineValue<Flags>("Faces", { text: listing(FACES) });
defineLibrary("Faces", {
	// Roblox ignores arguments that are not faces.
	new: (...items: defined[]) => {
		const flags: Flags = {};
		for (const face of FACES) flags[face] = false;
		for (const item of items) if (isItemOf(item, Enum.NormalId)) flags[item.Name] = true;
		return makeFaces(flags);
	},
});

const makeAxes = defineValue<Flags>("Axes", { text: listing(AXES) });
defineLibrary("Axes", {
	new: (...items: defined[]) => {
		const chosen = items.map((item) =>
			isItemOf(item, Enum.Axis) || isItemOf(item, Enum.NormalId)
				? (item as EnumItem).Value % 3
				: fail(`Axes.new: Enum.Axis or Enum.NormalId expected, got ${kindOf(item)}`),
		);
		const flags: Flags = {};
		[...AXES, ...FACES].forEach((name, index) => (flags[name] = chosen.includes(index % 3)));
		return makeAxes(flags);
	},
});
