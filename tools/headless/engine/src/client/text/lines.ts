import type { Typeface } from "../../protocol";

export interface TextStyle {
	readonly typeface: Typeface;
	readonly size: number;
	readonly lineHeight: number;
	readonly wrapped: boolean;
	readonly truncate: Enum.TextTruncate;
}

export interface TextLayout {
	readonly size: number;
	readonly lines: readonly string[];
	readonly width: number;
	readonly height: number;
	readonly fits: boolean;
	readonly splitsWord: boolean;
}

const ELLIPSIS = "...";
/** Of a character that was not measured, such as a Chinese one or an emoji: a square. */
const UNKNOWN_WIDTH = 1;
/** Sizes are 32-bit floats, so a box that is exactly as large as its text may come out a little smaller. */
const ROUNDING = 0.01;

/** Each glyph is a whole number of pixels wide. Roblox mostly rounds up, and this always does. */
export function widthOf(text: string, { typeface, size }: Pick<TextStyle, "typeface" | "size">): number {
	const widths = host.characterWidths[typeface];
	let width = 0;
	for (const character of text) width += math.ceil((widths.get(character) ?? UNKNOWN_WIDTH) * size - ROUNDING);
	return width;
}

/** Breaks text into the lines that are drawn in a box. */
export function layOutLines(text: string, style: TextStyle, boxWidth: number, boxHeight: number): TextLayout {
	const isNarrow = (line: string): boolean => widthOf(line, style) <= boxWidth + ROUNDING;
	const heightOf = (count: number): number => style.size * (1 + (count - 1) * style.lineHeight);
	const truncates = style.truncate !== Enum.TextTruncate.None;

	const all = new Array<string>();
	for (const paragraph of text.split("\n")) {
		for (const line of style.wrapped ? wrap(paragraph, isNarrow) : [paragraph]) all.push(line);
	}
	const isRoomFor = (count: number): boolean => heightOf(count) <= boxHeight + ROUNDING;
	const shown = all.filter((_, index) => index === 0 || !(style.wrapped || truncates) || isRoomFor(index + 1));
	const lines = shown.map((line, index) => {
		const isCutOff = index === shown.size() - 1 && shown.size() < all.size();
		return truncates && (isCutOff || !isNarrow(line)) ? shorten(line, style.truncate, isNarrow) : line;
	});
	return {
		size: style.size,
		lines,
		width: lines.reduce((widest, line) => math.max(widest, widthOf(line, style)), 0),
		height: heightOf(lines.size()),
		fits: text === "" || (isRoomFor(all.size()) && all.every(isNarrow)),
		splitsWord: style.wrapped && !text.gsub("\n", " ")[0].split(" ").every(isNarrow),
	};
}

function wrap(paragraph: string, isNarrow: (line: string) => boolean): string[] {
	const lines = new Array<string>();
	let line: string | undefined;
	for (const word of paragraph.split(" ")) {
		if (line !== undefined && isNarrow(`${line} ${word}`)) {
			line += ` ${word}`;
			continue;
		}
		if (line !== undefined) lines.push(line);
		line = "";
		for (const character of word) {
			if (line !== "" && !isNarrow(line + character)) {
				lines.push(line);
				line = "";
			}
			line += character;
		}
	}
	lines.push(line ?? "");
	return lines;
}

function shorten(line: string, truncate: Enum.TextTruncate, isNarrow: (line: string) => boolean): string {
	let kept = "";
	let wholeWords: string | undefined;
	for (const character of `${line} `) {
		if (character === " ") wholeWords = kept;
		if (!isNarrow(kept + character + ELLIPSIS)) break;
		kept += character;
	}
	return (truncate === Enum.TextTruncate.AtEnd ? (wholeWords ?? kept) : kept) + ELLIPSIS;
}
