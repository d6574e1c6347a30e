// Nobody has probed bloom. This follows the words of Roblox's reference, and its width and strength are guesses.
import type { Scene } from "../headless";
import type { Canvas } from "./canvas";
import { decode, encode } from "./light";

/** BloomEffect.Size is taken as the halo's radius on a screen of this height. */
const SCREEN_PIXELS = 1080;

/** Spreads the light that is over the threshold, and adds it to the encoded light around it. */
export function drawBloom({ pixels, width, height, zoom }: Canvas, { bloom, screen }: Scene): void {
	if (!bloom) return;
	const { intensity, size, threshold } = bloom;
	const glow = pixels.map(decode);
	for (let at = 0; at < glow.length; at += 3) {
		const brightest = Math.max(glow[at], glow[at + 1], glow[at + 2]);
		const share = brightest > threshold ? 1 - threshold / brightest : 0;
		for (let channel = 0; channel < 3; channel++) glow[at + channel] *= share;
	}
	// Two box blurs, each of half the radius, give a halo that fades out.
	const radius = Math.round((size * screen.height * zoom) / SCREEN_PIXELS / 2);
	for (let pass = 0; pass < 2; pass++) {
		for (let row = 0; row < height; row++) {
			for (let channel = 0; channel < 3; channel++) blur(glow, row * width * 3 + channel, 3, width, radius);
		}
		for (let start = 0; start < width * 3; start++) blur(glow, start, width * 3, height, radius);
	}
	for (let at = 0; at < pixels.length; at++) pixels[at] = encode(decode(pixels[at]) + intensity * glow[at]);
}

/** A box blur along one line of `length` values that lie `stride` apart. */
function blur(image: Float32Array, start: number, stride: number, length: number, radius: number): void {
	const sums = new Float64Array(length + 1);
	for (let place = 0; place < length; place++) sums[place + 1] = sums[place] + image[start + place * stride];
	for (let place = 0; place < length; place++) {
		const total = sums[Math.min(place + radius + 1, length)] - sums[Math.max(place - radius, 0)];
		image[start + place * stride] = total / (2 * radius + 1);
	}
}
