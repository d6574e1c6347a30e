import { load } from "../common/modules";

const BOARD_TAGS = ["WeeklyBoard", "AllTimeBoard"];

/** The size of a part that a leaderboard hangs on, by its tag. */
export type Boards = Map<string, Vector3>;

/** On the server: has the match list its real blasters for the loadout, and finds the arena's boards. */
export function prepareLabels(): Boards {
	load<{ publishRack: () => void }>(game.GetService("ServerScriptService"), "Match/arms/rack").publishRack();
	const boards: Boards = new Map();
	for (const tag of BOARD_TAGS) {
		const part = game
			.GetService("CollectionService")
			.GetTagged(tag)
			.find((tagged): tagged is BasePart => tagged.IsA("BasePart"));
		if (part) boards.set(tag, part.Size);
	}
	return boards;
}
