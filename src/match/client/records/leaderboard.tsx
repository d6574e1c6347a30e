import Vide, { Show, source } from "@rbxts/vide";
import type { LeaderboardName } from "../../shared/records";
import type { RecordsState } from "../state/records-state";
import { translate } from "../texts";
import { Plate } from "../ui/plate";
import { ACCENT, Cell } from "./cells";
import { OwnTotals } from "./own-totals";
import { Ranking } from "./ranking";

const PAGES = ["weekly", "allTime", "you"] as const;
const TAB_HEIGHT = 44;
const CAPTION_HEIGHT = 20;
const TEXT_SIZE = 13;
/** A panel that is this much wider than high has room for two columns, and none for ten rows. */
const WIDE_ASPECT = 1.8;
const IDLE_TAB = Color3.fromRGB(40, 44, 76);

/** Both boards and the player's own totals, a tab for each. It fills its parent. */
export function Leaderboard({ records }: { records: RecordsState }): Vide.Node {
	const { ownRecord, page } = records;
	const size = source(Vector2.one);
	const board = (): LeaderboardName => (page() === "allTime" ? "allTime" : "weekly");
	const columns = (): number => (size().X > size().Y * WIDE_ASPECT ? 2 : 1);
	const caption = (): string => {
		const scores = ownRecord()?.scores;
		if (page() === "you") return translate(scores ? "records.lifetime" : "records.thisVisit");
		return scores ? translate("records.ownScore", { count: scores[board()] }) : translate("records.ranksBy");
	};

	return (
		<Plate Name="Leaderboard" Size={UDim2.fromScale(1, 1)} Text="" AbsoluteSizeChanged={size}>
			{PAGES.map((name, index) => (
				<textbutton
					Name={`Tab_${name}`}
					Position={new UDim2(index / PAGES.size(), 1, 0, 0)}
					Size={new UDim2(1 / PAGES.size(), -2, 0, TAB_HEIGHT)}
					BackgroundColor3={() => (page() === name ? ACCENT : IDLE_TAB)}
					Text=""
					AutoLocalize={false}
					Selectable={true}
					Activated={() => page(name)}
				>
					<uicorner CornerRadius={new UDim(0, 5)} />
					<Cell name="Label" from={0.04} to={0.96} textSize={TEXT_SIZE} text={() => translate(`records.${name}`)} />
				</textbutton>
			))}
			<frame
				Name="Heading"
				Position={UDim2.fromOffset(0, TAB_HEIGHT)}
				Size={new UDim2(1, 0, 0, CAPTION_HEIGHT)}
				BackgroundTransparency={1}
			>
				<Cell name="Caption" from={0.02} to={0.98} textSize={TEXT_SIZE - 1} text={caption} />
			</frame>
			<frame
				Name="Page"
				Position={UDim2.fromOffset(2, TAB_HEIGHT + CAPTION_HEIGHT)}
				Size={new UDim2(1, -4, 1, -TAB_HEIGHT - CAPTION_HEIGHT - 2)}
				BackgroundTransparency={1}
			>
				<Show when={() => page() !== "you"} fallback={() => <OwnTotals records={records} textSize={TEXT_SIZE} />}>
					{() => <Ranking records={records} board={board} columns={columns} textSize={TEXT_SIZE} />}
				</Show>
			</frame>
		</Plate>
	);
}
