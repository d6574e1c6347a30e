import type { Box, Scene, SceneFrame, ScenePart, Triple } from "../headless";
import type { Canvas } from "./canvas";

const SKY: Record<"night" | "day", Triple> = { night: [0.02, 0.02, 0.07], day: [0.55, 0.75, 0.95] };
const LIGHT: Triple = [0.45, 0.8, 0.35];
const NEAR_STUDS = 0.1;
const GLOW_PIXELS = 4;
/** The planes through a cube's centre that cut it into a wedge, by their normals along right, up and look. */
const CUTS: Record<string, Triple[] | undefined> = {
	Wedge: [[0, 1, 1]],
	CornerWedge: [
		[-1, 1, 0],
		[0, 1, -1],
	],
};

/** Draws every part as a flat-shaded box or wedge, by casting a ray through each pixel that it may cover. */
export function drawWorld(canvas: Canvas, scene: Scene): void {
	const { screen, camera, ambient } = scene;
	const focal = screen.height / 2 / Math.tan((scene.fieldOfView * Math.PI) / 360);
	const [centreX, centreY] = [screen.x + screen.width / 2, screen.height / 2];
	const depths = new Float32Array(canvas.width * canvas.height).fill(Infinity);
	const glow = new Float32Array(canvas.pixels.length);
	canvas.forEachPixel(screen, (_, __, index) => canvas.blend(index, SKY[scene.night ? "night" : "day"], 1));

	for (const part of scene.parts.toSorted((a, b) => b.opacity - a.opacity)) {
		const origin = toLocal(part, subtract(camera.position, part.position));
		const [right, up, look] = [camera.right, camera.up, camera.look].map((axis) => toLocal(part, axis));
		const slopes = (CUTS[part.shape] ?? []).map((cut) => cut.map((value, axis) => value / part.size[axis]) as Triple);
		const light = toLocal(part, LIGHT);
		const lit = [...light, ...slopes.map((slope) => dot(slope, light) / Math.hypot(...slope))];
		const shades = lit.map((amount) => 0.7 * Math.abs(amount));
		const colors = shades.map(
			(shade) => part.color.map((c, i) => (part.neon ? c : c * (ambient[i] + shade))) as Triple,
		);
		const bounds = boundsOf(part, camera, focal);

		canvas.forEachPixel({ ...bounds, x: bounds.x + centreX, y: bounds.y + centreY }, (x, y, index) => {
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
			canvas.blend(index, colors[face], part.opacity);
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

/** The part's extent on screen, from the screen's centre. Edges are cut where they pass behind the camera. */
function boundsOf(part: ScenePart, camera: SceneFrame, focal: number): Box {
	const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => {
		const offset = (i: number): number =>
			axesOf(part).reduce((sum, axis, a) => sum + axis[i] * part.size[a] * (((bits >> a) & 1) - 0.5), 0);
		return toLocal(camera, subtract(part.position.map((centre, i) => centre + offset(i)) as Triple, camera.position));
	});
	const ahead = corners.filter(([, , depth]) => depth >= NEAR_STUDS);
	const cuts = corners
		.filter(([, , depth]) => depth < NEAR_STUDS)
		.flatMap((from) =>
			ahead.map((to) => from.map((v, i) => v + ((to[i] - v) * (NEAR_STUDS - from[2])) / (to[2] - from[2]))),
		);
	const xs = [...ahead, ...cuts].map(([x, , depth]) => (x / depth) * focal);
	const ys = [...ahead, ...cuts].map(([, y, depth]) => (-y / depth) * focal);
	const [x, y] = [Math.min(...xs), Math.min(...ys)];
	return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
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

function axesOf({ right, up, look }: SceneFrame): Triple[] {
	return [right, up, look];
}

function toLocal(frame: SceneFrame, vector: Triple): Triple {
	return axesOf(frame).map((axis) => dot(axis, vector)) as Triple;
}

function subtract(a: Triple, b: Triple): Triple {
	return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

function dot(a: Triple, b: Triple): number {
	return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
