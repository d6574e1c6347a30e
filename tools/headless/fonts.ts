import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import { fromRoot } from "../build/paths";
import type { Typeface } from "./engine/src/protocol";

/** Roblox's own fonts are not ours to ship, so two open ones stand in for all of them. */
const STAND_INS: Record<Typeface, { name: string; weight: number }> = {
	proportional: { name: "inter", weight: 700 },
	monospace: { name: "roboto-mono", weight: 400 },
};
/** The packages hold each alphabet in a file of its own. */
const ALPHABETS = ["latin", "latin-ext", "vietnamese", "greek", "cyrillic"];
const MEASURED_RANGES = [
	[0x20, 0x17f],
	[0x391, 0x3ce],
	[0x400, 0x45f],
	[0x1ea0, 0x1ef9],
	[0x2013, 0x2026],
];
/** TextSize is the height of a line. Inter's own is 1.21 em, so this errs on the wide side by a twentieth. */
const EMS_PER_LINE = 1.15;
const MEASURING_SIZE = 1000;

for (const { name, weight } of Object.values(STAND_INS)) {
	for (const alphabet of ALPHABETS) {
		const file = fromRoot("node_modules/@fontsource", name, "files", `${name}-${alphabet}-${weight}-normal.woff2`);
		if (!GlobalFonts.registerFromPath(file, `${name}-${alphabet}`)) throw new Error(`Cannot load the font ${file}`);
	}
}

/** The `font` of a canvas that draws text of this TextSize. */
export function canvasFont(typeface: Typeface, textSize: number): string {
	const families = ALPHABETS.map((alphabet) => `"${STAND_INS[typeface].name}-${alphabet}"`);
	return `${(textSize / EMS_PER_LINE).toFixed(2)}px ${families.join(", ")}`;
}

/** The width of each character at a TextSize of 1. */
export function measureCharacters(typeface: Typeface): Record<string, number> {
	const context = createCanvas(1, 1).getContext("2d");
	context.font = canvasFont(typeface, MEASURING_SIZE);
	const widths: Record<string, number> = {};
	for (const [first, last] of MEASURED_RANGES) {
		for (let code = first; code <= last; code++) {
			const character = String.fromCodePoint(code);
			widths[character] = Math.round(context.measureText(character).width) / MEASURING_SIZE;
		}
	}
	return widths;
}
