import { ReplicatedStorage } from "@rbxts/services";
import type { Side } from "./sides";

/** What every player may know of the match. It travels as attributes, so that late joiners have it too. */
export interface Board {
	readonly Phase: "Waiting" | "Playing" | "Result";
	readonly Mode: "Teams" | "FreeForAll";
	/** Server time. */
	readonly EndsAt: number;
	readonly ScoreLimit: number;
	readonly BlueScore: number;
	readonly OrangeScore: number;
	/** The most tags that any one competitor has. */
	readonly BestScore: number;
	readonly Headline: string;
	readonly Standings: string;
}

export interface FeedEntry {
	readonly tagger: string;
	readonly tagged: string;
	readonly side?: Side;
	readonly headShot: boolean;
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
