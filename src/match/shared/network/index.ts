import { ReplicatedStorage } from "@rbxts/services";
import type { Preferences } from "../../../blaster";
import type { OwnRecord, Standings } from "../records";
import type { FeedEntry, Offer, ScoreRow } from "./board";
import { Listing } from "./listing";

/** Everything through which the match's server and its clients talk. default.project.json makes the instances. */
export interface Network {
	readonly board: Instance;
	/** Every competitor, best first. Each row points at their character. */
	readonly scoreRows: Listing<ScoreRow>;
	readonly offers: Listing<Offer>;
	readonly feed: RemoteEvent<(entry: FeedEntry) => void>;
	/** A client fires this once it has loaded. */
	readonly ready: RemoteEvent<() => void>;
	/** A client sends the names for its two slots. */
	readonly loadout: RemoteEvent<(first: string, second: string) => void>;
	/** A client sends all that its player has chosen in this visit, and is sent what their profile holds. */
	readonly preferences: RemoteEvent<(preferences: Partial<Preferences>) => void>;
	readonly ownRecord: RemoteEvent<(record: OwnRecord) => void>;
	readonly standings: RemoteEvent<(standings: Standings) => void>;
	readonly notSaving: RemoteEvent<() => void>;
}

export function findNetwork(): Network {
	const board = ReplicatedStorage.WaitForChild("MatchBoard");
	const records = ReplicatedStorage.WaitForChild("MatchRecords");
	const remote = (folder: Instance, name: string): RemoteEvent => folder.WaitForChild(name) as RemoteEvent;
	return {
		board,
		scoreRows: new Listing(board.WaitForChild("Scores")),
		offers: new Listing(board.WaitForChild("Offers")),
		feed: remote(board, "Feed"),
		ready: remote(board, "Ready"),
		loadout: remote(board, "Loadout"),
		preferences: remote(records, "Preferences"),
		ownRecord: remote(records, "OwnRecord"),
		standings: remote(records, "Standings"),
		notSaving: remote(records, "NotSaving"),
	};
}
