import { Players } from "@rbxts/services";
import Vide, { derive } from "@rbxts/vide";
import type { FeedEntry } from "../../shared/network/board";
import { textColorOf } from "../../shared/sides";
import { FEED_ENTRIES } from "../state/match-state";
import { translate } from "../texts";
import { fitNames, linesOf } from "../ui/fit-names";
import { Plate, WHITE } from "../ui/plate";

const TEXT_SIZE = 11;
const PADDING = 5;
const SPACING = 2;

interface FeedLine {
	readonly entry: FeedEntry;
	readonly text: string;
	readonly top: number;
	readonly height: number;
}

/** The latest tags as sentences, newest first. Those that the player had a part in have an outline. */
export function TagFeed({ entries, area }: { entries: () => readonly FeedEntry[]; area: () => Rect }): Vide.Node {
	const lines = derive(() => stack(entries(), area()));

	return new Array<number>(FEED_ENTRIES, 0).map((_, index) => {
		const line = (): FeedLine | undefined => lines()[index];
		return (
			<Plate
				Name="Tag"
				Position={() => UDim2.fromOffset(0, line()?.top ?? 0)}
				Size={() => new UDim2(1, 0, 0, line()?.height ?? 0)}
				Visible={() => line() !== undefined}
				TextSize={TEXT_SIZE}
				TextWrapped={true}
				TextColor3={() => textColorOf(line()?.entry.side)}
				Text={() => line()?.text ?? ""}
			>
				<uistroke ApplyStrokeMode="Border" Color={WHITE} Transparency={() => (isOwn(line()?.entry) ? 0.3 : 1)} />
			</Plate>
		);
	});
}

/** A long sentence takes two lines, and the oldest may then have no room. */
function stack(entries: readonly FeedEntry[], area: Rect): FeedLine[] {
	const room = { width: area.Width - PADDING, lines: 2, textSize: TEXT_SIZE };
	const lines = new Array<FeedLine>();
	let top = 0;
	for (const entry of entries) {
		const text = fitNames(room, (cut) =>
			translate(entry.headShot ? "feed.headShot" : "feed.tag", {
				tagger: cut(entry.tagger),
				tagged: cut(entry.tagged),
			}),
		);
		const height = math.min(linesOf(text, room), room.lines) * TEXT_SIZE + PADDING;
		if (top + height > area.Height) break;
		lines.push({ entry, text, top, height });
		top += height + SPACING;
	}
	return lines;
}

function isOwn(entry: FeedEntry | undefined): boolean {
	const { UserId } = Players.LocalPlayer;
	return entry?.taggerId === UserId || entry?.taggedId === UserId;
}
