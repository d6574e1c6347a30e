import { equipOnServer, forge } from "../../staging/forger";
import { addPlayer, healthOf } from "../../staging/stage";
import { luau } from "../luau";
import { DAMAGE, type System, withGame } from "../systems";

const LEAVES = 1000;
const SHOTS = 3;

const ADD_LEAVES = luau("cost/scenes/add-leaves");

export interface Foliage {
	/** The server's rays for the costliest of the shots. */
	foliageCasts: number;
	/** Whether every shot hit. A cheap ray that stops at the first leaf proves nothing. */
	foliageHits: boolean;
}

/** Shots at a body behind 1,000 parts that one can walk through. */
export function measureFoliage(system: System): Promise<Foliage> {
	return withGame(system, {}, async (game) => {
		await game.server.run(ADD_LEAVES, LEAVES);
		await addPlayer(game, { name: "Shooter", light: true, at: [0, 3, 0] });
		await addPlayer(game, { name: "Target", light: true, at: [0, 3, -120] });
		await equipOnServer(game, "Shooter");
		await game.step(1);
		let foliageCasts = 0;
		for (let shot = 0; shot < SHOTS; shot++) {
			const before = await game.server.stats();
			await forge(game, { from: "Shooter", target: "Target" });
			await game.step(0.6);
			foliageCasts = Math.max(foliageCasts, (await game.server.stats()).raycasts - before.raycasts);
		}
		return { foliageCasts, foliageHits: (await healthOf(game, "Target")) === 100 - SHOTS * DAMAGE };
	});
}
