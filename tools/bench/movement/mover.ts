import type { Client, Game, JoinOptions } from "../../headless";
import { addPlayer, type Placement } from "../../staging/stage";
import { luau } from "../luau";

/** A client that moves its own character and sends the blaster's pulse. It draws nothing, to be quick. */
export async function addMover(game: Game, options: JoinOptions & Placement, pulses = true): Promise<Client> {
	const client = await addPlayer(game, options);
	await client.run(luau("duel/stop-scripts"));
	if (pulses) await client.run(luau("movement/pulse"));
	return client;
}
