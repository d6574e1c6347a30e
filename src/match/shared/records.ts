import { ReplicatedStorage } from "@rbxts/services";
import type { Preferences } from "../../blaster";

/** `tags` are of players alone. Accuracy is `hits` over `shots`. */
export const COUNTS = ["tags", "botTags", "outs", "wins", "shots", "hits"] as const;
export type Count = (typeof COUNTS)[number];
export type Totals = Record<Count, number>;

export const BOARD_NAMES = ["weekly", "allTime"] as const;
export type BoardName = (typeof BOARD_NAMES)[number];
export const BOARD_ROWS = 10;

export interface OwnRecord {
	readonly totals: Totals;
	/** The player's score on each board. Absent until their profile arrives, when `totals` are of this visit alone. */
	readonly scores?: Record<BoardName, number>;
}

export interface Standing {
	readonly userId: number;
	/** Absent if Roblox could not say. */
	readonly name?: string;
	readonly tags: number;
}

/** Best first. A board that could not be read is absent. */
export type Standings = Partial<Record<BoardName, readonly Standing[]>>;

const folder = ReplicatedStorage.WaitForChild("MatchRecords");
/** Up: all that the player has chosen in this visit. Down: what their profile holds. */
export const preferencesRemote = folder.WaitForChild("Preferences") as RemoteEvent<
	(preferences: Partial<Preferences>) => void
>;
export const ownRecordRemote = folder.WaitForChild("OwnRecord") as RemoteEvent<(record: OwnRecord) => void>;
export const standingsRemote = folder.WaitForChild("Standings") as RemoteEvent<(standings: Standings) => void>;
export const notSavingRemote = folder.WaitForChild("NotSaving") as RemoteEvent<() => void>;
