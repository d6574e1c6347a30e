import { CollectionService, Players, Workspace } from "@rbxts/services";
import Vide from "@rbxts/vide";
import { BOARD_NAMES, BoardName } from "../../shared/records";
import { translate } from "../texts";
import { Cell } from "./cells";
import { Ranking } from "./ranking";

const PART_TAGS: Record<BoardName, string> = { weekly: "WeeklyBoard", allTime: "AllTimeBoard" };
/** Whatever the part's size. */
const HEIGHT_PIXELS = 600;
const TITLE_SHARE = 0.14;

/** Shows a board on the front of each tagged part, if the arena has any. Each client draws its own, in its language. */
export function hangWallBoards(): void {
	for (const board of BOARD_NAMES) {
		const hung = new Map<Instance, () => void>();
		const hang = (part: Instance): void => {
			if (!part.IsA("BasePart") || !part.IsDescendantOf(Workspace) || hung.has(part)) return;
			const playerGui = Players.LocalPlayer.WaitForChild("PlayerGui");
			hung.set(
				part,
				Vide.mount(() => <WallBoard board={board} part={part} />, playerGui),
			);
		};
		CollectionService.GetInstanceAddedSignal(PART_TAGS[board]).Connect(hang);
		CollectionService.GetInstanceRemovedSignal(PART_TAGS[board]).Connect((part) => {
			hung.get(part)?.();
			hung.delete(part);
		});
		CollectionService.GetTagged(PART_TAGS[board]).forEach(hang);
	}
}

function WallBoard({ board, part }: { board: BoardName; part: BasePart }): Vide.Node {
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
				<Ranking board={() => board} columns={() => 1} textSize={40} />
			</frame>
		</surfacegui>
	);
}
