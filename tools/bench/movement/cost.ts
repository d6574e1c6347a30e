import type { Game } from "../../headless";
import { startGuard, takeFaults } from "../../staging/guard";
import { addPlayer, addWall } from "../../staging/stage";
import { byTurns } from "../cost/turns";
import { luau } from "../luau";
import { median } from "../statistics";
import { OURS, withGames } from "../systems";

const PLAYERS = 50;
const PILLARS = 25;
const DRIVER_LABEL = "Bench.runners";
const SLICE_SECONDS = 0.75;
const SLICES = 61;

/** The server's script time with the guard on, over that with it off. Nobody fires, which would flatter the ratio. */
export function measureGuardRatio(): Promise<number> {
	return withGames([{ system: OURS }, { system: OURS }], async (games) => {
		for (const [index, game] of games.entries()) await startRunners(game, index === 0);
		const rounds = await byTurns(games, SLICES, async (game) => {
			const before = await scriptSecondsOf(game);
			await game.step(SLICE_SECONDS);
			return (await scriptSecondsOf(game)) - before;
		});
		if ((await takeFaults(games[0])).length > 0) throw new Error("The guard put an honest runner back.");
		return median(rounds.map(([on, off]) => on / off));
	});
}

async function startRunners(game: Game, guarded: boolean): Promise<void> {
	await startGuard(game, guarded);
	for (let index = 0; index < PILLARS; index++) {
		await addWall(game, [(index % 5) * 40 + 10, 8, Math.floor(index / 5) * 20 + 10], [6, 16, 6]);
	}
	for (let index = 0; index < PLAYERS; index++) {
		const [x, z] = [(index % 10) * 20, Math.floor(index / 10) * 20];
		await addPlayer(game, { name: `P${index}`, light: true, ping: 0.1, at: [x, 3, z] });
	}
	await game.server.run(luau("movement/runners"), DRIVER_LABEL, guarded);
	await game.step(3);
}

async function scriptSecondsOf(game: Game): Promise<number> {
	const { scriptSeconds, profiles } = await game.server.stats();
	return scriptSeconds - profiles[DRIVER_LABEL];
}
