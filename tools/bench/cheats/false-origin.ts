import { equipOnServer } from "../../staging/forger";
import { addPlayer, TOUGH_HEALTH } from "../../staging/stage";
import { luau } from "../luau";
import { type System, withGame } from "../systems";

const DISTANCES = Array.from({ length: 24 }, (_, index) => 3 + index);
/** A server cannot wait long for the shooter's body when the pose that is aimed at is about to be too old. */
const POSE_AGES = [0, 0.35, 0.45, 0.5, 0.55];
const SPACING_STUDS = 4;

const FIRE = luau("cheats/false-origin");

/**
 * The farthest from its own body, in whole studs, that a standing cheat can start a shot which hurts a running target.
 * Each try is a new player's first shot, since a server may stop believing a player who has lied.
 */
export function measureOriginTolerance(system: System): Promise<number> {
	return withGame(system, {}, async (game) => {
		await addPlayer(game, { name: "Target", light: true, at: [0, 3, 0], health: TOUGH_HEALTH });
		const cheats = DISTANCES.flatMap((studs) => POSE_AGES.map((age) => ({ studs, age }))).map((cheat, index) => ({
			...cheat,
			name: `Cheat${index}`,
			z: 100 + index * SPACING_STUDS,
		}));
		for (const { name, studs, z } of cheats) {
			await addPlayer(game, { name, light: true, ping: 0.05, at: [studs, 3, z] });
			await equipOnServer(game, name);
		}
		await game.server.run("_G.landed = {} function _G.onDamage(player) table.insert(_G.landed, player.Name) end");
		await game.server.run(system.damageWatcher);
		await game.server.run(FIRE, cheats);

		const landed = await game.server.run<string[]>("return _G.landed");
		if (!landed.includes(cheats[0].name)) throw new Error("A shot from within reach did no damage.");
		return Math.max(...cheats.filter(({ name }) => landed.includes(name)).map(({ studs }) => studs));
	});
}
