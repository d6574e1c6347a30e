import type { Client, Game } from "../../headless";
import { equipOnServer } from "../../staging/forger";
import { addPlayer, healthOf, TOUGH_HEALTH } from "../../staging/stage";
import { luau } from "../luau";
import { sum } from "../statistics";
import { DAMAGE, type System } from "../systems";

const PAIRS_PER_ROW = 6;
const DRIVER_LABEL = "Bench.load";
/** No beam can be told in fewer. */
const LEAST_BEAM_BYTES = 4;

export interface Crowd {
	game: Game;
	system: System;
	clients: Client[];
}

/** Running totals. The time that the benchmark's own script takes is left out. */
export interface Totals {
	scriptSeconds: number;
	judgeSeconds: number;
	shots: number;
}

/** Fills a game with light clients in duelling pairs, all within sight of each other. */
export async function startCrowd(game: Game, system: System, count: number): Promise<Crowd> {
	const clients: Client[] = [];
	for (let index = 0; index < count; index++) {
		const pair = Math.floor(index / 2);
		const [x, z] = [(pair % PAIRS_PER_ROW) * 20, Math.floor(pair / PAIRS_PER_ROW) * 30 + (index % 2) * 20];
		const name = `P${index}`;
		clients.push(await addPlayer(game, { name, light: true, ping: 0.1, at: [x, 3, z], health: TOUGH_HEALTH }));
		await equipOnServer(game, name);
	}
	await game.step(0.5);
	await game.server.run(luau("cost/crowd"), DRIVER_LABEL);
	await game.step(1.5);
	return { game, system, clients };
}

export async function readTotals({ game, system }: Crowd): Promise<Totals> {
	const shots = await game.server.run<number>("return _G.shots");
	const { scriptSeconds, profiles } = await game.server.stats();
	return { scriptSeconds: scriptSeconds - profiles[DRIVER_LABEL], judgeSeconds: profiles[system.judgeLabel], shots };
}

export async function bytesDownPerClient({ clients }: Crowd): Promise<number> {
	const traffic = await Promise.all(clients.map((client) => client.traffic()));
	return sum(traffic.map(({ bytesDown }) => bytesDown)) / clients.length;
}

/** Shots that are refused, or shown to nobody, would be cheap and would flatter the figures. */
export async function expectFullLoad(crowd: Crowd): Promise<void> {
	const { game, clients } = crowd;
	const { shots } = await readTotals(crowd);
	const lost = sum(await Promise.all(clients.map(async ({ name }) => TOUGH_HEALTH - (await healthOf(game, name)))));
	const share = lost / DAMAGE / shots;
	if (share < 0.95) throw new Error(`Only ${Math.round(share * 100)}% of the load's shots landed.`);
	if ((await bytesDownPerClient(crowd)) < shots * LEAST_BEAM_BYTES) throw new Error("The load's beams were not sent.");
}
