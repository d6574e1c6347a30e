import type { Game } from "../../headless";
import { luau } from "../luau";
import { median } from "../statistics";
import { type System, withGames } from "../systems";
import { byTurns } from "./turns";

const NPCS = 100;
const SETTLE_SECONDS = 3;
/** Long enough to hold any check that is made only now and then. */
const SLICE_SECONDS = 1;
const SLICES = 11;

const ADD_NPCS = luau("cost/scenes/add-npcs");

/** The server's script time for a standing NPC over that for a walking one, less that of a place with none. */
export function measureIdleRatio(system: System): Promise<number> {
	return withGames([{ system }, { system }, { system }], async (games) => {
		await populate(games[0], 0, false);
		await populate(games[1], NPCS, false);
		await populate(games[2], NPCS, true);
		const rounds = await byTurns(games, SLICES, async (game) => {
			const before = await game.server.stats();
			await game.step(SLICE_SECONDS);
			return (await game.server.stats()).scriptSeconds - before.scriptSeconds;
		});
		return median(rounds.map(([empty, idle, walking]) => Math.max(idle - empty, 0) / (walking - empty)));
	});
}

async function populate(game: Game, count: number, walking: boolean): Promise<void> {
	const original = await game.join({ name: "Original", light: true });
	await game.server.run("workspace.Original.Archivable = true");
	await game.server.run(ADD_NPCS, count, walking);
	await original.leave();
	await game.step(SETTLE_SECONDS);
}
