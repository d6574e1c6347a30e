import { overloads, takes } from "../arguments";
import { defineLibrary, defineValue } from "../define";
import { fail } from "../kinds";
import type { SeededRandom } from "../random";
import { BRICK_COLORS, PALETTE } from "./brick-color-table";
import { fromPacked } from "./color3";

const DEFAULT_NUMBER = 194;

const make = defineValue<BrickColor>("BrickColor", {
	getters: { r: (brick) => brick.Color.R, g: (brick) => brick.Color.G, b: (brick) => brick.Color.B },
	text: (brick) => brick.Name,
});

const ALL = BRICK_COLORS.map(([id, name, rgb]) =>
	make({ Number: id, Name: name, Color: fromPacked(rgb) } as BrickColor),
);
const byKey = new Map<string | number, BrickColor>();
for (const brick of ALL) {
	byKey.set(brick.Number, brick);
	// A few names belong to two colours.
	if (!byKey.has(brick.Name)) byKey.set(brick.Name, brick);
}

/** Always a new value, since in Roblox two equal BrickColors are different keys of a table. */
const find = (key: string | number): BrickColor =>
	table.freeze(table.clone(byKey.get(key) ?? byKey.get(DEFAULT_NUMBER)!));

function closest(r: number, g: number, b: number): BrickColor {
	let [best, least] = [find(DEFAULT_NUMBER), math.huge];
	for (const brick of ALL) {
		const { R, G, B } = brick.Color;
		const distance = math.abs(R - r) + math.abs(G - g) + math.abs(B - b);
		if (distance < least) [best, least] = [brick, distance];
	}
	return find(best.Number);
}

/** All of the library but `random`, which each peer adds to follow its own seed. */
export const BRICK_COLOR_LIBRARY = {
	new: overloads(
		takes("string|number", find),
		takes("Color3", (color: Color3) => closest(color.R, color.G, color.B)),
		takes("number number number", closest),
	),
	palette: takes("number", (index: number) => find(PALETTE[index] ?? fail(`BrickColor.palette has no index ${index}`))),
	White: () => find("White"),
	Gray: () => find("Medium stone grey"),
	DarkGray: () => find("Dark stone grey"),
	Black: () => find("Black"),
	Red: () => find("Bright red"),
	Yellow: () => find("Bright yellow"),
	Green: () => find("Dark green"),
	Blue: () => find("Bright blue"),
};
defineLibrary("BrickColor", BRICK_COLOR_LIBRARY);

export function randomBrickColor(random: SeededRandom): BrickColor {
	return find(PALETTE[random.NextInteger(0, PALETTE.size() - 1)]);
}
