import Vide from "@rbxts/vide";
import type { FeedEntry } from "../../shared/network/board";
import { colorOf, textColorOf } from "../../shared/sides";
import type { MatchState } from "../state/match-state";
import { translate } from "../texts";
import { fitNames } from "../ui/fit-names";
import { HEALTH_COLOR, HUD_WIDTH, MUTED, Notice, NOTICE_TEXT_SIZE, Plate, row, Words } from "../ui/plate";
import { TOP_HEIGHT } from "./layout";

/** It takes the health bar's place, below the scores. */
const TOP = 24;
const PADDING = 6;
const INNER_WIDTH = HUD_WIDTH - 2 * PADDING;
const TITLE_SIZE = 15;
const TEXT_SIZE = 12;

type Cut = (name: string) => string;

/** While the player is out: who did it, with what, how near they were to being out themselves, and the countdown. */
export function TaggedCard({ match: { ownOut, respawnIn } }: { match: MatchState }): Vide.Node {
	const line = (textSize: number, write: (entry: FeedEntry, cut: Cut) => string): string | undefined => {
		const entry = ownOut();
		return entry && fitNames({ width: INNER_WIDTH, lines: 1, textSize }, (cut) => write(entry, cut));
	};
	const healthShare = (): number => math.clamp((ownOut()?.health ?? 0) / math.max(ownOut()?.maxHealth ?? 1, 1), 0, 1);

	return (
		<Plate Name="TaggedCard" {...row(TOP, TOP_HEIGHT - TOP)} Text="" Visible={() => respawnIn() !== undefined}>
			<uistroke ApplyStrokeMode="Border" Color={() => colorOf(ownOut()?.side)} />
			<Words
				Name="Tagger"
				{...row(2, 18, PADDING, INNER_WIDTH)}
				Position={() => UDim2.fromOffset(PADDING, ownOut() ? 2 : 12)}
				TextSize={TITLE_SIZE}
				TextColor3={() => textColorOf(ownOut()?.side)}
				Text={() => line(TITLE_SIZE, whoDidIt) ?? translate("out.alone")}
			/>
			<Words
				Name="Means"
				{...row(20, 14, PADDING, INNER_WIDTH)}
				TextSize={TEXT_SIZE}
				Text={() => line(TEXT_SIZE, how) ?? ""}
			/>
			<frame
				Name="TaggerHealth"
				{...row(36, 3, PADDING, INNER_WIDTH)}
				Visible={() => ownOut() !== undefined}
				BackgroundColor3={MUTED}
				BackgroundTransparency={0.7}
				BorderSizePixel={0}
			>
				<frame
					Name="Left"
					Size={() => UDim2.fromScale(healthShare(), 1)}
					BackgroundColor3={HEALTH_COLOR}
					BorderSizePixel={0}
				/>
			</frame>
			<Words
				Name="Respawn"
				{...row(41, 15)}
				TextSize={TEXT_SIZE}
				TextColor3={MUTED}
				Text={() => translate("respawn.countdown", { seconds: respawnIn() ?? 0 })}
			/>
		</Plate>
	);
}

/** The card's words, out of the line of sight, for a player who is back before they could read it. */
export function Recap({
	match: { ownOut, respawnIn, health },
	area,
}: {
	match: MatchState;
	area: () => Rect;
}): Vide.Node {
	const text = (): string => {
		const entry = ownOut();
		const room = {
			width: area().Width - PADDING,
			lines: area().Height.idiv(NOTICE_TEXT_SIZE),
			textSize: NOTICE_TEXT_SIZE,
		};
		return entry ? fitNames(room, (cut) => `${whoDidIt(entry, cut)}\n${how(entry, cut)}`) : "";
	};
	const isShown = (): boolean => ownOut() !== undefined && respawnIn() === undefined && health() > 0;
	return <Notice Name="Recap" Visible={isShown} Text={text} />;
}

function whoDidIt({ tagger }: FeedEntry, cut: Cut): string {
	return translate("out.tagger", { name: cut(tagger) });
}

function how({ blaster, health }: FeedEntry, cut: Cut): string {
	return blaster !== undefined
		? translate("out.means", { blaster: cut(blaster), health })
		: translate("out.health", { health });
}
