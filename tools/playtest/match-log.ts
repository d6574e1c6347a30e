import type { Client, Game } from "../headless";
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

/** A shot's time is rounded to this. */
const TIMESTAMP_SECONDS = 0.001;
/** Longer than news of a tag takes to reach a player, and shorter than any life. */
const LATEST_SHOT_SECONDS = 1.5;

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

export async function startRefusalLog(client: Client): Promise<void> {
	await client.run(readLuau("playtest/log-refusals"));
}

/** How many shots a player fired when they had been tagged and had not heard yet. Those are rightly refused. */
export async function countShotsAfterTag(client: Client, shots: LoggedShot[]): Promise<number> {
	const tags = shots.filter(({ target, tagged }) => tagged && target === client.name);
	const firedAt = Array.from(await client.run<number[]>("return _G.deadShotTimes"));
	return firedAt.filter((at) =>
		tags.some(({ time }) => at >= time - TIMESTAMP_SECONDS && at < time + LATEST_SHOT_SECONDS),
	).length;
}

export function readBoard(game: Game): Promise<Board> {
	return game.server.run("return game.ReplicatedStorage.MatchBoard:GetAttributes()");
}
