import { CHEATS } from "../movement/cheats";
import { sum } from "../statistics";
import type { Measurement } from "./pool";

/** With three players in each, these make 5 player-hours. */
const GAMES = 20;
const GAME_SECONDS = 300;
const CHEAT_PINGS = [0.02, 0.15, 0.5];

export const GUARD_MEASUREMENTS: Measurement[] = [
	{
		keys: ["falseAlarms"],
		async measure(pool, seed) {
			const seeds = Array.from({ length: GAMES }, (_, index) => (seed - 1) * GAMES + index + 1);
			const games = await Promise.all(seeds.map((each) => pool.run("honestPlay", "ours", each, GAME_SECONDS)));
			const honestPlay = {
				alarms: games.flatMap(({ alarms }) => alarms),
				playerSeconds: sum(games.map(({ playerSeconds }) => playerSeconds)),
				stalls: sum(games.map(({ stalls }) => stalls)),
				meddlings: sum(games.map(({ meddlings }) => meddlings)),
			};
			return { falseAlarms: honestPlay.alarms.length, honestPlay, baseline: {} };
		},
	},
	{
		keys: ["movementCheatsAccepted"],
		async measure(pool) {
			const attempts = CHEATS.flatMap((_, index) => CHEAT_PINGS.map((ping) => [index, ping] as const));
			const countAccepted = async (guarded: boolean): Promise<number> => {
				const tries = attempts.map(([index, ping]) => pool.run("movementCheat", "ours", index, ping, guarded));
				return (await Promise.all(tries)).filter(({ damage }) => damage > 0).length;
			};
			const [movementCheatsAccepted, unguardedCheatsAccepted] = await Promise.all([true, false].map(countAccepted));
			return { movementCheatsAccepted, unguardedCheatsAccepted, movementCheatsTried: attempts.length, baseline: {} };
		},
	},
	{
		keys: ["speedCheatSeconds", "unnoticed"],
		async measure(pool) {
			const unnoticed = pool.run("unnoticed", "ours");
			const seconds = await Promise.all(CHEAT_PINGS.map((ping) => pool.run("speedCheat", "ours", ping)));
			return { speedCheatSeconds: Math.max(...seconds), unnoticed: await unnoticed, baseline: {} };
		},
	},
	{
		keys: ["guardRatio"],
		timed: true,
		measure: async (pool) => ({ guardRatio: await pool.run("guardRatio", "ours"), baseline: {} }),
	},
	{
		keys: ["guardGrowth"],
		timed: true,
		measure: async (pool) => ({ guardGrowth: await pool.run("guardGrowth", "ours"), baseline: {} }),
	},
];
