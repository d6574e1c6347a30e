import { Workspace } from "@rbxts/services";
import Vide from "@rbxts/vide";
import { watchTag } from "../../../blaster/util/watch";
import { LEADERBOARD_NAMES, LeaderboardName } from "../../shared/records";
import type { RecordsState } from "../state/records-state";
import { translate } from "../texts";
import { Cell } from "./cells";
import { Ranking } from "./ranking";

const PART_TAGS: Record<LeaderboardName, string> = { weekly: "WeeklyBoard", allTime: "AllTimeBoard" };
/** The canvas is this high whatever the part's size, so that the same text sizes suit any part. */
const HEIGHT_PIXELS = 600;
const TITLE_SHARE = 0.14;

/** Shows a board on the front of each tagged part, if the arena has any. Each client draws its own, in its language. */
export function hangWallBoards(records: RecordsState, playerGui: Instance): void {
	for (const board of LEADERBOARD_NAMES) {
		watchTag(PART_TAGS[board], (part, cleanup) => {
			if (!part.IsA("BasePart") || !part.IsDescendantOf(Workspace)) return;
			cleanup.add(Vide.mount(() => <WallBoard records={records} board={board} part={part} />, playerGui));
		});
	}
}

function WallBoard(props: { records: RecordsState; board: LeaderboardName; part: BasePart }): Vide.Node {
	const { records, board, part } = props;
	return (
		<surfacegui
			Name={PART_TAGS[board]}
			Adornee={part}
			Face="Front"
			SizingMode="PixelsPerStud"
			PixelsPerStud={HEIGHT_PIXELS / part.Size.Y}
			LightInfluence={0}
			ResetOnSpawn={false}
			ZIndexBehavior="Sibling"
			action={(gui) => Vide.cleanup(gui)}
		>
			<frame Name="Heading" Size={UDim2.fromScale(1, TITLE_SHARE)} BackgroundTransparency={1}>
				<Cell name="Title" from={0.03} to={0.97} textSize={48} text={() => translate(`records.${board}Title`)} />
			</frame>
			<frame
				Name="Page"
				Position={UDim2.fromScale(0.02, TITLE_SHARE)}
				Size={UDim2.fromScale(0.96, 0.98 - TITLE_SHARE)}
				BackgroundTransparency={1}
			>
				<Ranking records={records} board={() => board} columns={() => 1} textSize={40} />
			</frame>
		</surfacegui>
	);
}
