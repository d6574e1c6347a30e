import type { Game } from "../headless";
import { readLuau } from "../luau/read";
import type { Autopilot } from "../playtest/autopilot";

const ALLOWED_HEAP_GROWTH = 1.03;

export interface Census {
	minute: number;
	serverInstances: number;
	serverConnections: number;
	clientInstances: number;
	clientConnections: number;
	/** The server and every client together, with the engine under them. */
	heapKilobytes: number;
}

/** Everyone alive in a round, with no shield, credit or countdown pending. */
const IS_SETTLED = readLuau("soak/is-settled");
const COUNT_LOADOUTS = readLuau("soak/count-loadouts");

/** Lets the match fall quiet, so that counts taken at different times can be compared exactly. */
export async function takeCensus(game: Game, pilots: Autopilot[]): Promise<Census> {
	for (const pilot of pilots) await pilot.rest();
	// It must hold at two looks in a row, so that the clients have caught up with it.
	for (let quiet = 0, looks = 0; quiet < 2 && looks < 40; looks++) {
		await game.step(0.75);
		quiet = (await game.server.run(IS_SETTLED)) ? quiet + 1 : 0;
	}
	const [server, client] = [await game.server.stats(), await pilots[0].client.stats()];
	// A simulated player's stray tap can change their loadout, which is no leak.
	const loadouts = await game.server.run<number>(COUNT_LOADOUTS);
	return {
		minute: Math.round(game.time / 6) / 10,
		serverInstances: server.instances - loadouts,
		serverConnections: server.connections,
		clientInstances: client.instances - loadouts,
		clientConnections: client.connections,
		heapKilobytes: Math.round((await game.heapBytes()) / 1024),
	};
}

export function findGrowth([first, ...later]: Census[]): string[] {
	return later.flatMap((census) =>
		(Object.keys(first) as (keyof Census)[])
			.filter(
				(key) => key !== "minute" && census[key] > first[key] * (key === "heapKilobytes" ? ALLOWED_HEAP_GROWTH : 1),
			)
			.map((key) => `${key} grew from ${first[key]} to ${census[key]} by minute ${census.minute}.`),
	);
}
