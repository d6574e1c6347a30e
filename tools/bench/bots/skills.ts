import { PLACE_FILE } from "../../build/paths";
import { type Game, startPlace } from "../../headless";
import { type Board, readBoard } from "../../playtest/match-log";
import { setMatchSettings } from "../../staging/stage";
import { luau } from "../luau";

/** Rounds are two bots against two, to this many tags. */
export const TAGS_TO_WIN = 5;
const BOTS = 4;

export type Pairing = readonly [first: string, second: string];
/** The last is the control, which should come out even. */
export const PAIRINGS: Pairing[] = [
	["Normal", "Easy"],
	["Hard", "Normal"],
	["Hard", "Easy"],
	["Normal", "Normal"],
];

export interface SkillResult {
	pairing: Pairing;
	rounds: number;
	/** The first skill's and the second's. */
	wins: [number, number];
	tags: [number, number];
}

/** Plays rounds in the built place between a team of each skill. The two change sides after each. */
export async function playSkills(pairing: Pairing, rounds: number, seed: number): Promise<SkillResult> {
	const game = await startPlace(PLACE_FILE, { seed });
	await setMatchSettings(game, { Mode: "Teams", ScoreLimit: TAGS_TO_WIN, FillWithBotsTo: BOTS + 1, ResultSeconds: 1 });
	await game.server.run(luau("bots/stand-aside"));
	await game.join({ name: "Watcher", light: true });

	const result: SkillResult = { pairing, rounds, wins: [0, 0], tags: [0, 0] };
	for (let round = 0; round < rounds; round++) {
		const sides = round % 2 === 0 ? (["Blue", "Orange"] as const) : (["Orange", "Blue"] as const);
		for (const [index, side] of sides.entries()) {
			await game.server.run(`game.Teams[...]:SetAttribute("BotSkill", select(2, ...))`, side, pairing[index]);
		}
		await reach(game, "Playing");
		const board = await reach(game, "Result");
		for (const [index, side] of sides.entries()) {
			result.tags[index] += board[`${side}Score`]!;
			if (board.Winner === side) result.wins[index] += 1;
		}
	}
	await game.close();
	return result;
}

async function reach(game: Game, phase: Board["Phase"]): Promise<Board> {
	for (;;) {
		if (game.errors.length > 0) throw new Error(game.errors[0]);
		const board = await readBoard(game);
		if (board.Phase === phase) return board;
		await game.step(0.5);
	}
}
