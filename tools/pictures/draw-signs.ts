import { createCanvas } from "@napi-rs/canvas";
import type { Scene, SceneSign, Triple } from "../headless";
import type { Canvas } from "./canvas";
import { drawWidget } from "./draw-hud";
import { encode, signGain } from "./light";
import { boundsOf, lensOf, NEAR_STUDS, subtract, toLocal } from "./projection";

/** A sign lies in its part's face, and must not be hidden by it. */
const LIFT_STUDS = 0.02;
const LARGEST_TEXTURE = 2048;

/**
 * Draws each of these SurfaceGuis and BillboardGuis that faces the camera, the farthest first. One that is always on top
 * keeps its colours, so it belongs after the tone curve. Any other is drawn as light.
 */
export function drawSigns(canvas: Canvas, scene: Scene, signs: SceneSign[]): void {
	const distanceOf = ({ position }: SceneSign): number => Math.hypot(...subtract(position, scene.camera.position));
	for (const sign of signs.toSorted((a, b) => distanceOf(b) - distanceOf(a))) drawSign(canvas, scene, sign);
}

function drawSign(canvas: Canvas, scene: Scene, sign: SceneSign): void {
	const { camera } = scene;
	const { centreX, centreY, focal } = lensOf(scene);
	const origin = toLocal(sign, subtract(camera.position, sign.position));
	const bounds = boundsOf({ ...sign, size: [...sign.studs, 0] }, scene);
	if (origin[2] <= 0 || !(bounds.width > 0 && bounds.height > 0)) return;

	// Painted at about its size on screen, so that small text is smoothed and not skipped.
	const [width, height] = [bounds.width, bounds.height].map((side) =>
		Math.min(Math.ceil(side * canvas.zoom), LARGEST_TEXTURE),
	);
	const context = createCanvas(width, height).getContext("2d");
	context.scale(width / sign.canvas.width, height / sign.canvas.height);
	for (const widget of sign.widgets) drawWidget(context, widget);
	const { data } = context.getImageData(0, 0, width, height);

	const gain = signGain(scene, sign);
	const [right, up, look] = [camera.right, camera.up, camera.look].map((axis) => toLocal(sign, axis));
	canvas.forEachPixel(bounds, (x, y, index) => {
		const heading = (axis: number): number =>
			look[axis] + (right[axis] * (x - centreX) + up[axis] * (centreY - y)) / focal;
		const depth = (LIFT_STUDS - origin[2]) / heading(2);
		if (depth < NEAR_STUDS || (depth > canvas.depths[index] && !sign.onTop)) return;
		const column = Math.floor((0.5 + (origin[0] + depth * heading(0)) / sign.studs[0]) * width);
		const row = Math.floor((0.5 - (origin[1] + depth * heading(1)) / sign.studs[1]) * height);
		if (!(column >= 0 && column < width && row >= 0 && row < height)) return;
		const at = (row * width + column) * 4;
		const color = gain.map((factor, channel) => {
			const value = data[at + channel] / 255;
			return sign.onTop ? value : encode(factor * value ** 2);
		});
		canvas.blend(index, color as Triple, data[at + 3] / 255);
	});
}
