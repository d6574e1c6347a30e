import type { Node } from "../../core/model";
import type { Typeface } from "../../protocol";
import { contentOf } from "../gui-layout";
import { layOutLines, TextLayout } from "./lines";

const LARGEST_TEXT = 100;
const ENTITIES: Record<string, string> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };

export function typefaceOf(font: Enum.Font): Typeface {
	return font === Enum.Font.Code || font === Enum.Font.RobotoMono ? "monospace" : "proportional";
}

/** The text without its markup. What the markup does to its size and colour is not simulated. */
export function contentTextOf({ api }: Node<TextLabel>): string {
	if (!api.RichText) return api.Text;
	return api.Text.gsub("<br%s*/>", "\n")[0].gsub("<[^<>]+>", "")[0].gsub("&(%a+);", ENTITIES)[0];
}

/** How a TextLabel, TextButton or TextBox draws its text. */
export function textLayoutOf(label: Node<TextLabel>): TextLayout {
	const { Font, TextSize, TextScaled, TextWrapped, TextTruncate, LineHeight } = label.api;
	const { width, height, scale } = contentOf(label);
	const limits = label.childOfClass("UITextSizeConstraint")?.api;
	const smallest = limits?.MinTextSize ?? 1;
	const largest = math.max(math.min(limits?.MaxTextSize ?? LARGEST_TEXT, LARGEST_TEXT), smallest);
	const text = contentTextOf(label);
	const style = { typeface: typefaceOf(Font), lineHeight: LineHeight, wrapped: TextWrapped, truncate: TextTruncate };
	const layOutAt = (size: number): TextLayout => layOutLines(text, { ...style, size: size * scale }, width, height);
	if (!TextScaled) return layOutAt(math.clamp(TextSize, smallest, largest));

	for (const size of $range(math.min(largest, math.ceil(height / scale)), smallest + 1, -1)) {
		const layout = layOutAt(size);
		if (layout.fits && !layout.splitsWord) return layout;
	}
	return layOutAt(smallest);
}
