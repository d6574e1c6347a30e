import { screenPoint, tap } from "../../staging/stage";
import { type Duel, FRAME, type Tally } from "./duel";

/**
 * Fires as fast as the client can, and counts against the shots that the cooldown allows in that time, so a shot that
 * is never fired is lost too. The button is held, or for a blaster that has no automatic fire, clicked in every frame.
 */
export async function holdFire(duel: Duel, hits: number): Promise<Partial<Tally>> {
	const { game, shooter, cooldown } = duel;
	await shooter.run(`_G.frames = 0 game:GetService("RunService").Heartbeat:Connect(function() _G.frames += 1 end)`);
	const nextFrame = async (): Promise<void> => {
		const frames = await shooter.run("return _G.frames");
		while ((await shooter.run("return _G.frames")) === frames) await game.step(FRAME);
	};

	await nextFrame();
	const centre = await screenPoint(shooter, "Target.HumanoidRootPart");
	const startedAt = game.time;
	await shooter.mouseMove(...centre);
	await shooter.mouseDown();
	while (game.time - startedAt < hits * cooldown) {
		await nextFrame();
		if (!duel.automatic) await tap(shooter, centre);
	}
	await shooter.mouseUp();
	return { claimed: 1 + Math.floor((game.time - startedAt) / cooldown + 1e-6) };
}
