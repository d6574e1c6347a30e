import { TextService } from "@rbxts/services";
import { FONT, TEXT_GROWTH } from "./plate";

const LONGEST_NAME = 20;
const SHORTEST_NAME = 4;
const ENDLESS = 100_000;

/** Where a text has to fit. */
export interface Room {
	readonly width: number;
	readonly lines: number;
	readonly textSize: number;
}

/**
 * Writes a sentence with its names cut as little as will let it fit, so that a long name never pushes out the words that
 * say what happened. `write` passes each name through the function that it is given.
 */
export function fitNames(room: Room, write: (cut: (name: string) => string) => string): string {
	let text = "";
	for (const letters of $range(LONGEST_NAME, SHORTEST_NAME, -2)) {
		let namesFit = true;
		text = write((name) => {
			const short = cutTo(name, letters);
			namesFit &&= linesOf(short, room) === 1;
			return short;
		});
		if (namesFit && linesOf(text, room) <= room.lines) break;
	}
	return text;
}

export function linesOf(text: string, { width, textSize }: Omit<Room, "lines">): number {
	// GetTextSize applies all of the player's Text Size setting and a plate only some of it, so the width is scaled to match.
	const lineHeight = TextService.GetTextSize("A", textSize, FONT, new Vector2(ENDLESS, ENDLESS)).Y;
	const enlargement = lineHeight / math.min(lineHeight, textSize + TEXT_GROWTH);
	const { Y } = TextService.GetTextSize(text, textSize, FONT, new Vector2(width * enlargement, ENDLESS));
	return math.round(Y / lineHeight);
}

function cutTo(name: string, letters: number): string {
	const [length] = utf8.len(name);
	if (!typeIs(length, "number") || length <= letters) return name;
	return `${name.sub(1, utf8.offset(name, letters)! - 1)}…`;
}
