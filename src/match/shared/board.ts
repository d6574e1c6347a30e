import { ReplicatedStorage } from "@rbxts/services";
import type { Side } from "./sides";

/** What every player may know of the match. It travels as attributes, so that late joiners have it too. */
export interface Board {
	readonly Phase: "Waiting" | "Playing" | "Result";
	readonly Mode: "Teams" | "FreeForAll" | "Ladder";
	/** Server time. */
	readonly EndsAt: number;
	readonly ScoreLimit: number;
	readonly BlueScore: number;
	readonly OrangeScore: number;
	/** The most tags that any one competitor has. */
	readonly BestScore: number;
	/** The side or the competitor that won the last round, and empty after a draw. */
	readonly Winner: string;
	/** The last result in English, for scripts and logs. Players read it in their own language. */
	readonly Headline: string;
	readonly Standings: string;
}

export interface FeedEntry {
	readonly tagger: string;
	readonly tagged: string;
	/** User ids, which bots lack. Two players can have the same name. */
	readonly taggerId?: number;
	readonly taggedId?: number;
	/** The tagger's. */
	readonly side?: Side;
	readonly headShot: boolean;
	/** Absent if something other than a laser did it. */
	readonly blaster?: string;
	/** What the tagger had left, and the most that they can have. */
	readonly health: number;
	readonly maxHealth: number;
}

/** On a Player while they are out: the server time of their respawn. */
export const RESPAWN_ATTRIBUTE = "RespawnAt";

/** On a character: the direction that its spawn faces. */
export const FACING_ATTRIBUTE = "SpawnFacing";

const EMPTY_BOARD: Board = {
	Phase: "Waiting",
	Mode: "Teams",
	EndsAt: 0,
	ScoreLimit: 0,
	BlueScore: 0,
	OrangeScore: 0,
	BestScore: 0,
	Winner: "",
	Headline: "",
	Standings: "",
};

export const boardFolder = ReplicatedStorage.WaitForChild("MatchBoard");
export const feedRemote = boardFolder.WaitForChild("Feed") as RemoteEvent<(entry: FeedEntry) => void>;
/** A client fires this once it has loaded. */
export const readyRemote = boardFolder.WaitForChild("Ready") as RemoteEvent<() => void>;

export function writeBoard(changes: Partial<Board>): void {
	for (const [name, value] of pairs(changes)) boardFolder.SetAttribute(name, value);
}

export function readBoard(): Board {
	return { ...EMPTY_BOARD, ...(boardFolder.GetAttributes() as unknown as Partial<Board>) };
}
