import type { Node } from "../../core/model";
import type { SceneText, SceneWidget } from "../../protocol";
import { contentOf, placementOf } from "../gui-layout";
import { textLayoutOf, typefaceOf } from "../text/labels";
import { widthOf } from "../text/lines";
import { channels } from "./values";

/** The share of the spare room that comes before the text. */
const ALIGNMENTS = { Left: 0, Top: 0, Center: 0.5, Right: 1, Bottom: 1 };

export function describeWidget(object: Node<GuiObject>): SceneWidget {
	const { x, y, width, height, scale } = placementOf(object);
	const corner = object.childOfClass("UICorner")?.api.CornerRadius ?? new UDim();
	const hasText = ["TextLabel", "TextButton", "TextBox"].includes(object.info.name);
	const stroke = object.childOfClass("UIStroke")?.api;
	const line = stroke && {
		color: channels(stroke.Color),
		thickness: stroke.Thickness,
		opacity: 1 - stroke.Transparency,
	};
	const outlinesText = hasText && stroke?.ApplyStrokeMode === Enum.ApplyStrokeMode.Contextual;
	const shortSide = math.min(width, height);
	return {
		path: pathOf(object),
		x,
		y,
		width,
		height,
		interactive: object.isA("GuiButton"),
		color: channels(object.api.BackgroundColor3),
		opacity: 1 - object.api.BackgroundTransparency,
		radius: math.min(corner.Scale * shortSide + corner.Offset * scale, shortSide / 2),
		rotation: object.api.Rotation,
		stroke: outlinesText ? undefined : line,
		text: hasText ? describeText(object as Node<TextLabel>, outlinesText ? line : undefined) : undefined,
	};
}

/** The full name, from below PlayerGui if it is in there. */
export function pathOf(node: Node): string {
	return node.fullName().split(".PlayerGui.").pop()!;
}

function describeText(label: Node<TextLabel>, outline: SceneText["outline"]): SceneText {
	const { api } = label;
	const box = contentOf(label);
	const { size, lines, height, fits, splitsWord } = textLayoutOf(label);
	const typeface = typefaceOf(api.Font);
	const top = box.y + (box.height - height) * ALIGNMENTS[api.TextYAlignment.Name];
	return {
		value: api.Text,
		size,
		typeface,
		lines: lines.map((value, index) => {
			const x = box.x + (box.width - widthOf(value, { typeface, size })) * ALIGNMENTS[api.TextXAlignment.Name];
			const lefts = [x];
			for (const character of value) lefts.push(lefts[lefts.size() - 1] + widthOf(character, { typeface, size }));
			lefts.pop();
			return { value, x, y: top + index * size * api.LineHeight, lefts };
		}),
		fits,
		splitsWord,
		color: channels(api.TextColor3),
		opacity: 1 - api.TextTransparency,
		outline: outline ?? {
			color: channels(api.TextStrokeColor3),
			thickness: 1,
			opacity: 1 - api.TextStrokeTransparency,
		},
		rich: api.RichText,
	};
}
