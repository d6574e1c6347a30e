import { load } from "../common/modules";
import { storage } from "../common/services";

const BOARD_TAGS = ["WeeklyBoard", "AllTimeBoard"];

interface RackModule {
	readonly Rack: new () => { read(): Tool[] };
	readonly describeOffer: (tool: Tool) => object;
}

export interface NetworkModule {
	readonly findNetwork: () => { offers: { publish(tools: Tool[], describe: (tool: Tool) => object): void } };
}

/** The size of a part that a leaderboard hangs on, by its tag. */
export type Boards = Map<string, Vector3>;

/** On the server: has the match list its real blasters for the loadout, and finds the arena's boards. */
export function prepareLabels(): Boards {
	const { Rack, describeOffer } = load<RackModule>(game.GetService("ServerScriptService"), "Match/setup/rack");
	load<NetworkModule>(storage, "Match/shared/network").findNetwork().offers.publish(new Rack().read(), describeOffer);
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
