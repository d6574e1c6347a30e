import { createCanvas, type SKRSContext2D } from "@napi-rs/canvas";
import type { Box, Triple } from "../headless";

/** An RGB picture of one screen, addressed in viewport space. */
export class Canvas {
	readonly width: number;
	readonly height: number;
	readonly pixels: Float32Array;
	/** For each pixel, how far ahead of the camera the nearest opaque part is. */
	readonly depths: Float32Array;

	constructor(
		readonly screen: Box,
		readonly zoom: number,
	) {
		this.width = Math.round(screen.width * zoom);
		this.height = Math.round(screen.height * zoom);
		this.pixels = new Float32Array(this.width * this.height * 3);
		this.depths = new Float32Array(this.width * this.height).fill(Infinity);
	}

	/** Calls `visit` with the centre and index of each pixel in an area. */
	forEachPixel({ x, y, width, height }: Box, visit: (x: number, y: number, index: number) => void): void {
		const { screen, zoom } = this;
		const left = Math.max(Math.floor((x - screen.x) * zoom), 0);
		const right = Math.min((x + width - screen.x) * zoom, this.width);
		const bottom = Math.min((y + height - screen.y) * zoom, this.height);
		for (let row = Math.max(Math.floor((y - screen.y) * zoom), 0); row < bottom; row++) {
			for (let column = left; column < right; column++) {
				visit(screen.x + (column + 0.5) / zoom, screen.y + (row + 0.5) / zoom, row * this.width + column);
			}
		}
	}

	blend(index: number, color: Triple, opacity: number): void {
		for (let channel = 0; channel < 3; channel++) {
			this.pixels[index * 3 + channel] += (color[channel] - this.pixels[index * 3 + channel]) * opacity;
		}
	}

	colorAt(index: number): Triple {
		return [this.pixels[index * 3], this.pixels[index * 3 + 1], this.pixels[index * 3 + 2]];
	}

	/** A copy to draw shapes and text on, also in viewport space. */
	toContext(): SKRSContext2D {
		const context = createCanvas(this.width, this.height).getContext("2d");
		const image = context.createImageData(this.width, this.height);
		image.data.fill(255);
		for (let at = 0; at < this.pixels.length; at++) image.data[at + Math.floor(at / 3)] = this.pixels[at] * 255;
		context.putImageData(image, 0, 0);
		context.scale(this.zoom, this.zoom);
		context.translate(-this.screen.x, -this.screen.y);
		return context;
	}
}
