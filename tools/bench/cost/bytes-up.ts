import { addPlayer, healthOf, screenPoint, tap } from "../../staging/stage";
import { DAMAGE, type System, withGame } from "../systems";

/** The bytes that a client sends for one shot, which hits a body or else the floor. */
export function measureBytesUp(system: System, hits = true): Promise<number> {
	return withGame(system, {}, async (game) => {
		const shooter = await addPlayer(game, { name: "A", at: [0, 3, 0] });
		await addPlayer(game, { name: "B", light: true, at: [6, 3, -30] });
		await game.step(0.5);
		await shooter.pressKey("One");
		await game.step(0.5);
		// Moving the aim there has a figure of its own.
		const point = await screenPoint(shooter, hits ? "B.UpperTorso" : [12, 0, -20]);
		await shooter.mouseMove(...point);
		await game.step(0.5);
		const before = await shooter.traffic();
		await tap(shooter, point);
		await game.step(0.5);
		if ((await healthOf(game, "B")) !== (hits ? 100 - DAMAGE : 100)) {
			throw new Error(`The shot whose bytes are counted did not ${hits ? "hit" : "miss"}.`);
		}
		return (await shooter.traffic()).bytesUp - before.bytesUp;
	});
}
