import type { SKRSContext2D } from "@napi-rs/canvas";
import type { Scene, SceneText, SceneWidget, Triple } from "../headless";
import { canvasFont } from "../headless/fonts";

const CONTROL_COLOR: Triple = [0.75, 0.8, 0.85];
const CONTROL_TEXT_SIZE = 11;
/** How far down a line its letters stand. */
const BASELINE = 0.8;

/** Roblox's own controls are drawn as named outlines, under the game's widgets. */
export function drawHud(context: SKRSContext2D, { widgets, controls }: Scene): void {
	for (const { name, x, y, width, height } of controls) {
		context.strokeStyle = css(CONTROL_COLOR, 0.35);
		context.strokeRect(x, y, width, height);
		context.font = canvasFont("proportional", CONTROL_TEXT_SIZE);
		context.fillStyle = css(CONTROL_COLOR, 0.6);
		context.fillText(name, Math.max(x, 0) + 4, y + 2 + CONTROL_TEXT_SIZE);
	}
	for (const widget of widgets) drawWidget(context, widget);
}

export function drawWidget(context: SKRSContext2D, widget: SceneWidget): void {
	const { x, y, width, height, radius, stroke } = widget;
	const outline = (margin: number): void => {
		context.beginPath();
		context.roundRect(x - margin, y - margin, width + 2 * margin, height + 2 * margin, Math.max(radius + margin, 0));
	};
	context.save();
	context.translate(x + width / 2, y + height / 2);
	context.rotate((widget.rotation * Math.PI) / 180);
	context.translate(-x - width / 2, -y - height / 2);
	outline(0);
	context.fillStyle = css(widget.color, widget.opacity);
	context.fill();
	if (stroke && stroke.thickness > 0) {
		outline(stroke.thickness / 2);
		context.lineWidth = stroke.thickness;
		context.strokeStyle = css(stroke.color, stroke.opacity);
		context.stroke();
	}
	if (widget.text) drawText(context, widget.text);
	context.restore();
}

function drawText(context: SKRSContext2D, { lines, typeface, size, color, opacity, outline }: SceneText): void {
	context.font = canvasFont(typeface, size);
	context.lineJoin = "round";
	const glyphs = lines.flatMap(({ value, lefts, y }) =>
		[...value].map((glyph, index) => [glyph, lefts[index], y + BASELINE * size] as const),
	);
	if (outline && outline.opacity > 0) {
		context.lineWidth = 2 * outline.thickness;
		context.strokeStyle = css(outline.color, outline.opacity * opacity);
		for (const glyph of glyphs) context.strokeText(...glyph);
	}
	context.fillStyle = css(color, opacity);
	for (const glyph of glyphs) context.fillText(...glyph);
}

function css(color: Triple, opacity: number): string {
	const alpha = Math.min(Math.max(opacity, 0), 1).toFixed(3);
	return `rgba(${color.map((channel) => Math.round(channel * 255)).join(", ")}, ${alpha})`;
}
