import type { Client, Game } from "../../headless";
import { equipOnServer } from "../../staging/forger";
import { addPlayer, teleport } from "../../staging/stage";
import { luau } from "../luau";
import { type System, withGame } from "../systems";

const CROWD = 50;
const SPREAD_STUDS = 1000;
const SECONDS = 4;
const SETTLE_SECONDS = 0.5;

/** Bytes a second, for one client. */
export interface AimTraffic {
	up: number;
	/** With one other player aiming, and with all of a crowd that stands close by. */
	downForOne: number;
	downForCrowd: number;
	/** With that crowd spread evenly along a line, for the player in its middle, who gets the most. */
	downForSpreadCrowd: number;
	/** Both ways together, once all those aims have come to rest. */
	atRest: number;
}

/** A real mouse sweeps up and down without a pause. Light clients then do as it did, to make a crowd. */
export function measureAimTraffic(system: System, crowd = CROWD, seconds = SECONDS): Promise<AimTraffic> {
	return withGame(system, {}, async (game) => {
		const aimer = await addPlayer(game, { name: "A", ping: 0.1, at: [0, 3, 0] });
		const watcher = await addPlayer(game, { name: "B", ping: 0.1, at: [20, 3, 0] });
		await game.step(SETTLE_SECONDS);
		await aimer.pressKey("One");
		await game.step(SETTLE_SECONDS);
		const sweeping = (): Promise<void> => sweep(game, aimer, seconds);
		const [alone, watching] = await ratesDuring([aimer, watcher], seconds, sweeping);

		for (let index = 1; index < crowd; index++) {
			await addPlayer(game, { name: `P${index}`, light: true, ping: 0.1, at: [(index % 7) * 5, 3, 5 + index / 2] });
			await equipOnServer(game, `P${index}`);
		}
		await game.server.run(luau("cost/scenes/sweep-aims"));
		await game.step(SETTLE_SECONDS);
		const [amongCrowd] = await ratesDuring([watcher], seconds, sweeping);

		for (let index = 1; index < crowd; index++) {
			await teleport(game, `P${index}`, [20 + (index / crowd - 0.5) * SPREAD_STUDS, 3, 5]);
		}
		await game.step(2 * SETTLE_SECONDS);
		const [amongSpreadCrowd] = await ratesDuring([watcher], seconds, sweeping);

		await game.server.run("_G.sweeping = false");
		await game.step(2 * SETTLE_SECONDS);
		const resting = await ratesDuring([aimer, watcher], seconds, () => game.step(seconds));
		if (alone.up === 0 || watching.down === 0) throw new Error("The aim whose bytes are counted was not passed on.");
		return {
			up: alone.up,
			downForOne: watching.down,
			downForCrowd: amongCrowd.down,
			downForSpreadCrowd: amongSpreadCrowd.down,
			atRest: Math.max(...resting.map(({ up, down }) => up + down)),
		};
	});
}

async function sweep(game: Game, client: Client, seconds: number): Promise<void> {
	for (let frame = 0; frame < seconds * 60; frame++) {
		await client.mouseMove(700, 100 + 12 * Math.abs((frame % 60) - 30));
		await game.step(1 / 60);
	}
}

async function ratesDuring(
	clients: Client[],
	seconds: number,
	deed: () => Promise<void>,
): Promise<{ up: number; down: number }[]> {
	const before = await Promise.all(clients.map((client) => client.traffic()));
	await deed();
	const after = await Promise.all(clients.map((client) => client.traffic()));
	return after.map(({ bytesUp, bytesDown }, index) => ({
		up: Math.round((bytesUp - before[index].bytesUp) / seconds),
		down: Math.round((bytesDown - before[index].bytesDown) / seconds),
	}));
}
