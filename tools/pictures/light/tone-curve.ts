import { interpolate, type Table } from "./interpolate";

/** The most light that Roblox's frame buffer holds. A white part under a white ambient gives 1. */
const MOST_LIGHT = 4;

/** Light, and the pixel that it becomes in a place without a ColorGradingEffect. */
// prettier-ignore
const PROBED: Table = [
	[0, 0], [0.004, 3], [0.016, 14], [0.063, 47], [0.14, 91], [0.25, 134],
	[0.394, 166], [0.57, 193], [1, 224], [2.24, 248], [3.5, 253],
];
const CURVE: Table = PROBED.map(([light, pixel]) => [encode(light), pixel / 255]);

/** Light as the frame buffer keeps it, from 0 to 1. See-through things are blended in this form. */
export function encode(light: number): number {
	return Math.sqrt(Math.min(Math.max(light / MOST_LIGHT, 0), 1));
}

export function decode(encoded: number): number {
	return MOST_LIGHT * encoded ** 2;
}

/** What the screen shows, from 0 to 1, for one channel of the frame buffer. */
export function toneMap(encoded: number): number {
	return interpolate(CURVE, encoded);
}
