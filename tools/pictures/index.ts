import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Client, Scene } from "../headless";
import { Canvas } from "./canvas";
import { drawHud } from "./draw-hud";
import { drawWorld } from "./draw-world";

/** Screens narrower than this are drawn at twice their size, as a phone's own display does. */
const DOUBLED_BELOW = 1000;

/** A PNG of one client's screen. Its light follows probes of Studio, but Roblox did not draw it. */
export function renderPicture(scene: Scene): Buffer {
	const canvas = new Canvas(scene.screen, scene.screen.width < DOUBLED_BELOW ? 2 : 1);
	drawWorld(canvas, scene);
	const context = canvas.toContext();
	drawHud(context, scene);
	return context.canvas.toBuffer("image/png");
}

/** Writes what a client has on screen now to a PNG file. */
export async function savePicture(client: Client, file: string): Promise<void> {
	saveScene(await client.scene(), file);
}

export function saveScene(scene: Scene, file: string): void {
	mkdirSync(dirname(file), { recursive: true });
	writeFileSync(file, renderPicture(scene));
}
