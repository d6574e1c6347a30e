import type { Scene } from "../headless";
import type { Canvas } from "./canvas";
import { castPart } from "./cast-part";

/** So that a part does not hide its own highlight. */
const SLACK_STUDS = 0.001;
const NONE = -1;

/** Tints what each Highlight covers, and outlines it with one pixel on either side of its edge. */
export function drawHighlights(canvas: Canvas, scene: Scene): void {
	const { width, height, depths } = canvas;
	const owners = new Int32Array(depths.length).fill(NONE);
	for (const part of scene.parts) {
		const { highlight } = part;
		if (highlight === undefined) continue;
		const { onTop } = scene.highlights[highlight];
		const limitAt = (index: number): number => (onTop ? Infinity : depths[index] + SLACK_STUDS);
		castPart(canvas, scene, part, limitAt, (index) => (owners[index] = highlight));
	}

	for (let index = 0; index < owners.length; index++) {
		const own = owners[index];
		const column = index % width;
		const left = column > 0 ? owners[index - 1] : own;
		const right = column < width - 1 ? owners[index + 1] : own;
		const above = index >= width ? owners[index - width] : own;
		const below = index < width * (height - 1) ? owners[index + width] : own;
		if (own !== NONE) {
			const { color, opacity } = scene.highlights[own].fill;
			canvas.blend(index, color, opacity);
		}
		if (left === own && right === own && above === own && below === own) continue;
		const { color, opacity } = scene.highlights[own !== NONE ? own : Math.max(left, right, above, below)].outline;
		canvas.blend(index, color, opacity);
	}
}
