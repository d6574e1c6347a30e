import type { Game } from "../../headless";
import { startGuard, takeFaults } from "../../staging/guard";
import { addPlayer, addWall } from "../../staging/stage";
import { byTurns } from "../cost/turns";
import { luau } from "../luau";
import { median } from "../statistics";
import { OURS, withGames } from "../systems";

const PILLARS = 25;
const DRIVER_LABEL = "Bench.runners";
/** The guard casts its rays for each runner once in this long, so every slice holds the same work. */
const SLICE_SECONDS = 1;

interface Runners {
	count: number;
	guarded: boolean;
}

/** The server's script time with the guard on, over that with it off. Nobody fires, which would flatter the ratio. */
export function measureGuardRatio(): Promise<number> {
	return compare({ count: 50, guarded: true }, { count: 50, guarded: false }, 45);
}

/** The server's script time with the guard on, for 120 runners over that for 12. */
export function measureGuardGrowth(): Promise<number> {
	return compare({ count: 120, guarded: true }, { count: 12, guarded: true }, 21);
}

function compare(first: Runners, second: Runners, slices: number): Promise<number> {
	return withGames([{ system: OURS }, { system: OURS }], async (games) => {
		await startRunners(games[0], first);
		await startRunners(games[1], second);
		const rounds = await byTurns(games, slices, async (game) => {
			const before = await scriptSecondsOf(game);
			await game.step(SLICE_SECONDS);
			return (await scriptSecondsOf(game)) - before;
		});
		if ((await takeFaults(games[0])).length > 0) throw new Error("The guard put an honest runner back.");
		return median(rounds.map(([over, under]) => over / under));
	});
}

async function startRunners(game: Game, { count, guarded }: Runners): Promise<void> {
	await startGuard(game, guarded);
	for (let index = 0; index < PILLARS; index++) {
		await addWall(game, [(index % 5) * 40 + 10, 8, Math.floor(index / 5) * 20 + 10], [6, 16, 6]);
	}
	for (let index = 0; index < count; index++) {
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
