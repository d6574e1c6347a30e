import type { Scene, SceneLamp, ScenePart } from "../headless";
import type { Canvas } from "./canvas";
import { castPart } from "./cast-part";
import { encode, partLight, reachOf, SAMPLE_STUDS } from "./light";
import { subtract, toLocal } from "./projection";

/** Draws every part in its shape, as encoded light. */
export function drawParts(canvas: Canvas, scene: Scene): void {
	const distanceOf = ({ position }: ScenePart): number => Math.hypot(...subtract(position, scene.camera.position));
	const nearestFirst = scene.parts.toSorted((a, b) => distanceOf(a) - distanceOf(b));
	// Near parts first spares lighting what they hide. See-through ones have to go over what is behind them.
	const solid = nearestFirst.filter(({ opacity }) => opacity >= 1);
	const seeThrough = nearestFirst.filter(({ opacity }) => opacity < 1).reverse();
	const depthAt = (index: number): number => canvas.depths[index];

	for (const part of [...solid, ...seeThrough]) {
		const lighting = { ...scene, lamps: scene.lamps.filter((lamp) => mayLight(lamp, part)) };
		castPart(canvas, scene, part, depthAt, (index, depth, point, normal) => {
			const light = partLight(lighting, part, point, normal);
			canvas.blend(index, [encode(light[0]), encode(light[1]), encode(light[2])], Math.min(part.opacity, 1));
			if (part.opacity >= 1) canvas.depths[index] = depth;
		});
	}
}

function mayLight(lamp: SceneLamp, part: ScenePart): boolean {
	const gaps = toLocal(part, subtract(lamp.position, part.position)).map((offset, axis) =>
		Math.max(Math.abs(offset) - part.size[axis] / 2, 0),
	);
	return Math.hypot(...gaps) < reachOf(lamp) + SAMPLE_STUDS;
}
