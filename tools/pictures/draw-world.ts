import type { Scene, Triple } from "../headless";
import type { Canvas } from "./canvas";
import { boundsOf, dot, lensOf, NEAR_STUDS, subtract, toLocal } from "./projection";

const SKY: Record<"night" | "day", Triple> = { night: [0.02, 0.02, 0.07], day: [0.55, 0.75, 0.95] };
const LIGHT: Triple = [0.45, 0.8, 0.35];
const GLOW_PIXELS = 4;
/** The planes through a cube's centre that cut it into a wedge, by their normals along right, up and look. */
const CUTS: Record<string, Triple[] | undefined> = {
	Wedge: [[0, 1, 1]],
	CornerWedge: [
		[-1, 1, 0],
		[0, 1, -1],
	],
};

/** The axes across which a shape is round. */
const ROUND_AXES: Record<string, Triple | undefined> = { Ball: [1, 1, 1], Cylinder: [0, 1, 1] };

/** Draws every part in its shape, without shadows, by casting a ray through each pixel that it may cover. */
export function drawWorld(canvas: Canvas, scene: Scene): void {
	const { screen, camera, ambient } = scene;
	const { centreX, centreY, focal } = lensOf(scene);
	const { depths } = canvas;
	const glow = new Float32Array(canvas.pixels.length);
	canvas.forEachPixel(screen, (_, __, index) => canvas.blend(index, SKY[scene.night ? "night" : "day"], 1));

	for (const part of scene.parts.toSorted((a, b) => b.opacity - a.opacity)) {
		const origin = toLocal(part, subtract(camera.position, part.position));
		const [right, up, look] = [camera.right, camera.up, camera.look].map((axis) => toLocal(part, axis));
		const slopes = (CUTS[part.shape] ?? []).map((cut) => cut.map((value, axis) => value / part.size[axis]) as Triple);
		const light = toLocal(part, LIGHT);
		const lit = [...light, ...slopes.map((slope) => dot(slope, light) / Math.hypot(...slope))];
		const shade = (amount: number): Triple =>
			part.color.map((c, i) => (part.neon ? c : c * (ambient[i] + 0.7 * Math.abs(amount)))) as Triple;
		const colors = lit.map(shade);
		const round = ROUND_AXES[part.shape];
		const radius = Math.min(...part.size.filter((_, axis) => round?.[axis])) / 2;

		canvas.forEachPixel(boundsOf(part, scene), (x, y, index) => {
			let entry = NEAR_STUDS;
			let exit = depths[index];
			let face = -1;
			for (let axis = 0; axis < 3 && entry < exit; axis++) {
				const heading = look[axis] + (right[axis] * (x - centreX) + up[axis] * (centreY - y)) / focal;
				const [middle, half] = [-origin[axis] / heading, Math.abs(part.size[axis] / 2 / heading)];
				if (middle - half > entry) [entry, face] = [middle - half, axis];
				exit = Math.min(exit, middle + half);
			}
			for (let cut = 0; cut < slopes.length; cut++) {
				const slope = slopes[cut];
				const climb = dot(slope, look) + (dot(slope, right) * (x - centreX) + dot(slope, up) * (centreY - y)) / focal;
				const crossing = -dot(slope, origin) / climb;
				if (climb >= 0) exit = Math.min(exit, crossing);
				else if (crossing > entry) [entry, face] = [crossing, 3 + cut];
			}
			if (face < 0 || !(entry < exit)) return;
			let color = colors[face];
			if (round) {
				const start = round.map((on, axis) => on * origin[axis]) as Triple;
				const heading = round.map(
					(on, axis) => on * (look[axis] + (right[axis] * (x - centreX) + up[axis] * (centreY - y)) / focal),
				) as Triple;
				const middle = -dot(start, heading) / dot(heading, heading);
				const half = Math.sqrt(middle ** 2 - (dot(start, start) - radius ** 2) / dot(heading, heading));
				if (!(middle - half < exit && middle + half > entry)) return;
				if (middle - half > entry) {
					entry = middle - half;
					color = shade((dot(start, light) + entry * dot(heading, light)) / radius);
				}
			}
			canvas.blend(index, color, part.opacity);
			if (part.opacity < 1) return;
			depths[index] = entry;
			for (let channel = 0; channel < 3; channel++) glow[index * 3 + channel] = part.neon ? part.color[channel] : 0;
		});
	}

	const radius = GLOW_PIXELS * canvas.zoom;
	const { width, height } = canvas;
	const soften = (image: Float32Array): Float32Array => blur(blur(image, 3, width, radius), width * 3, height, radius);
	soften(soften(glow)).forEach(
		(light, at) => (canvas.pixels[at] += light * (1 - canvas.pixels[at]) * (1 - Math.sign(glow[at]))),
	);
}

/** A box blur along lines of `length` values that lie `stride` apart. */
function blur(image: Float32Array, stride: number, length: number, radius: number): Float32Array {
	const place = (at: number): number => Math.floor(at / stride) % length;
	const sums = image.slice();
	for (let at = 0; at < sums.length; at++) if (place(at) > 0) sums[at] += sums[at - stride];
	return sums.map((_, at) => {
		const ahead = sums[at + Math.min(radius, length - 1 - place(at)) * stride];
		return (ahead - (place(at) > radius ? sums[at - (radius + 1) * stride] : 0)) / (2 * radius + 1);
	});
}
