import { contentTextOf, textLayoutOf, typefaceOf } from "../../client/text/labels";
import { layOutLines, TextLayout } from "../../client/text/lines";
import { defineClass } from "../../core/class-registry";
import type { ClassSpec } from "../../core/model";

const TEXT: ClassSpec<TextLabel> = {
	properties: {
		Text: "Label",
		Font: Enum.Font.Legacy,
		LineHeight: 1,
		RichText: false,
		TextSize: 8,
		TextColor3: new Color3(),
		TextTransparency: 0,
		TextStrokeColor3: new Color3(),
		TextStrokeTransparency: 1,
		TextXAlignment: Enum.TextXAlignment.Center,
		TextYAlignment: Enum.TextYAlignment.Center,
		TextScaled: false,
		TextTruncate: Enum.TextTruncate.None,
		TextWrapped: false,
	},
	computed: {
		ContentText: { get: contentTextOf },
		TextBounds: { get: (label) => boundsOf(textLayoutOf(label)) },
		TextFits: { get: (label) => textLayoutOf(label).fits },
	},
	limits: { TextSize: (size: number) => math.clamp(size, 1, 100) },
	onChanged: (label, property) => {
		if (property === "TextScaled" && label.api.TextScaled) label.set("TextWrapped", true);
	},
};

defineClass("TextLabel", { base: "GuiObject", role: "creatable", ...TEXT });
// A player cannot click into one here, or type in it.
defineClass("TextBox", {
	base: "GuiObject",
	role: "creatable",
	...TEXT,
	properties: { ...TEXT.properties, ClearTextOnFocus: true, MultiLine: false, TextEditable: true },
});
defineClass("TextButton", { base: "GuiButton", role: "creatable", ...TEXT });
defineClass("UITextSizeConstraint", { role: "creatable", properties: { MaxTextSize: 1000, MinTextSize: 1 } });

defineClass("TextService", {
	role: "service",
	methods: {
		GetTextSize: (_, text: string, size: number, font: Enum.Font, frame: Vector2) => {
			const style = {
				typeface: typefaceOf(font),
				size,
				lineHeight: 1,
				wrapped: true,
				truncate: Enum.TextTruncate.None,
			};
			return boundsOf(layOutLines(text, style, frame.X, frame.Y));
		},
	},
});

function boundsOf({ width, height }: TextLayout): Vector2 {
	return new Vector2(math.ceil(width), math.ceil(height));
}
