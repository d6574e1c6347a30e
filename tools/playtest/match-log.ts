import type { Game } from "../headless";
import { readLuau } from "../luau/read";

export interface LoggedShot {
	time: number;
	shooter: string;
	verdict: string;
	refused: boolean;
	target?: string;
	damage?: number;
	headShot?: boolean;
	tagged?: boolean;
}

export interface Board {
	Phase?: "Waiting" | "Playing" | "Result";
	BlueScore?: number;
	OrangeScore?: number;
	Winner?: string;
	Headline?: string;
	Standings?: string;
}

/** Starts recording every verdict, through the blaster's public API. */
export async function startShotLog(game: Game): Promise<void> {
	await game.server.run(readLuau("playtest/log-shots"));
}

/** The verdicts since the last call. */
export function takeShots(game: Game): Promise<LoggedShot[]> {
	return game.server.run("local shots = _G.shots; _G.shots = {}; return shots");
}

export function readBoard(game: Game): Promise<Board> {
	return game.server.run("return game.ReplicatedStorage.MatchBoard:GetAttributes()");
}
