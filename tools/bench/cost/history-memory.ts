import type { Game } from "../../headless";
import { BASELINE, type System, withGame } from "../systems";
import { startCrowd } from "./crowd";

const SMALL_CROWD = 10;
const LARGE_CROWD = 70;
const LASTING_PLAYERS = 4;
/** Outlasts messages on their way and the `creator` values that hits leave, which are no part of a body's record. */
const CEASEFIRE_SECONDS = 6;

/**
 * Bytes that the server keeps for a player who walks and has fought. It is weighed from outside, so nothing can be left
 * out: the heap that more players add, less what they add to the tutorial's place, which keeps nothing. Against a small
 * crowd, what a server pays only once cancels.
 */
export async function measureBytesPerBody(system: System): Promise<number> {
	const weighMore = async (each: System): Promise<number> =>
		(await weighCrowd(each, LARGE_CROWD)) - (await weighCrowd(each, SMALL_CROWD));
	return Math.round(((await weighMore(system)) - (await weighMore(BASELINE))) / (LARGE_CROWD - SMALL_CROWD));
}

/** By how many bytes for each player the heap grows from the first minute of a fight to the tenth. */
export function measureGrowthPerBody(system: System): Promise<number> {
	return withGame(system, {}, async (game) => {
		await startCrowd(game, system, LASTING_PLAYERS);
		const first = await weighAfter(game, 60 - CEASEFIRE_SECONDS);
		return Math.round(((await weighAfter(game, 540 - CEASEFIRE_SECONDS)) - first) / LASTING_PLAYERS);
	});
}

function weighCrowd(system: System, players: number): Promise<number> {
	return withGame(system, {}, async (game) => {
		const empty = await game.heapBytes();
		await startCrowd(game, system, players);
		return (await weighAfter(game, 1)) - empty;
	});
}

async function weighAfter(game: Game, firingSeconds: number): Promise<number> {
	await game.server.run("_G.firing = true");
	await game.step(firingSeconds);
	await game.server.run("_G.firing = false");
	await game.step(CEASEFIRE_SECONDS);
	return game.heapBytes();
}
