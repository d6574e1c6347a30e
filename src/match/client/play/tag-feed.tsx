import { Players } from "@rbxts/services";
import Vide, { cleanup, derive, source } from "@rbxts/vide";
import { FeedEntry, feedRemote } from "../../shared/board";
import { textColorOf } from "../../shared/sides";
import { Plate, WHITE } from "../plate";
import { translate } from "../texts";
import { fitNames, linesOf } from "../texts/shorten";

const MOST_ENTRIES = 3;
const TEXT_SIZE = 11;
const PADDING = 5;
const SPACING = 2;
const SHOWN_SECONDS = 5;

interface Line {
	readonly entry: FeedEntry;
	readonly text: string;
	readonly top: number;
	readonly height: number;
}

/** The latest tags as sentences, newest first. Those that the player had a part in have an outline. */
export function TagFeed({ area }: { area: () => Rect }): Vide.Node {
	const entries = source<readonly FeedEntry[]>([]);
	cleanup(
		feedRemote.OnClientEvent.Connect((entry) => {
			entries([entry, ...entries()].filter((_, index) => index < MOST_ENTRIES));
			task.delay(SHOWN_SECONDS, () => entries(entries().filter((other) => other !== entry)));
		}),
	);
	const lines = derive(() => stack(entries(), area()));

	return new Array<number>(MOST_ENTRIES, 0).map((_, index) => {
		const line = (): Line | undefined => lines()[index];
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
function stack(entries: readonly FeedEntry[], area: Rect): Line[] {
	const room = { width: area.Width - PADDING, lines: 2, textSize: TEXT_SIZE };
	const lines = new Array<Line>();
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
