import { Matrix4, Vector3 } from "three";
import type { Scene, SceneFrame, ScenePart, Triple } from "../../tools/headless";
import { Canvas } from "../../tools/pictures/canvas";
import { drawWorld } from "../../tools/pictures/draw-world";

/** The world's pixels, from 0 to 255 and row by row, in a box of this size around the middle of the screen. */
export function middlePixels(scene: Scene, width = 1, height = width, zoom = 1): Triple[] {
	const { screen } = scene;
	const [x, y] = [screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2];
	const canvas = new Canvas({ x, y, width, height }, zoom);
	drawWorld(canvas, scene);
	return Array.from(
		canvas.depths,
		(_, index) => canvas.colorAt(index).map((value) => Math.round(value * 255)) as Triple,
	);
}

export function lookingAt(eye: Triple, target: Triple): SceneFrame {
	const [x, y, z] = [new Vector3(), new Vector3(), new Vector3()];
	new Matrix4().lookAt(new Vector3(...eye), new Vector3(...target), new Vector3(0, 1, 0)).extractBasis(x, y, z);
	return { position: eye, right: x.toArray(), up: y.toArray(), look: z.negate().toArray() };
}

/** How a part shows from above, by itself and with no Highlight. */
export function pixelOf(scene: Scene, part: ScenePart): Triple {
	const [x, y, z] = part.position;
	const camera = lookingAt([x, y + Math.hypot(...part.size), z], part.position);
	return middlePixels({ ...scene, camera, signs: [], parts: [{ ...part, highlight: undefined }] })[0];
}

/** In degrees: red is 0, green 120 and blue 240. */
function hue([red, green, blue]: number[]) {
	return (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
}

/** How many degrees apart two colours' hues are. */
export function hueGap(first: number[], second: number[]) {
	const gap = Math.abs(hue(first) - hue(second));
	return Math.min(gap, 360 - gap);
}

export function saturation(color: number[]) {
	return 1 - Math.min(...color) / Math.max(...color);
}

function luminance(pixel: number[]) {
	const [red, green, blue] = pixel.map((byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
	return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of the web's accessibility guidelines: 1 for the same brightness, and 21 for white on black. */
export function contrast(first: number[], second: number[]) {
	const levels = [first, second].map((pixel) => luminance(pixel) + 0.05);
	return Math.max(...levels) / Math.min(...levels);
}
