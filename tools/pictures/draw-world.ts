import type { Scene, SceneSign, Triple } from "../headless";
import type { Canvas } from "./canvas";
import { drawBloom } from "./draw-bloom";
import { drawHighlights } from "./draw-highlights";
import { drawParts } from "./draw-parts";
import { drawSigns } from "./draw-signs";
import { backgroundLight, encode, toneMap } from "./light";

/** Draws all but the HUD, in Roblox's order. Until the tone curve, the canvas holds encoded light and not colours. */
export function drawWorld(canvas: Canvas, scene: Scene): void {
	const { pixels } = canvas;
	const signs = (onTop: boolean): SceneSign[] => scene.signs.filter((sign) => sign.onTop === onTop);
	const sky = backgroundLight(scene).map(encode) as Triple;
	canvas.forEachPixel(canvas.screen, (_, __, index) => canvas.blend(index, sky, 1));
	drawParts(canvas, scene);
	drawSigns(canvas, scene, signs(false));
	drawBloom(canvas, scene);

	for (let at = 0; at < pixels.length; at++) pixels[at] = toneMap(pixels[at]);
	drawHighlights(canvas, scene);
	drawSigns(canvas, scene, signs(true));
}
