import type { Game, JoinOptions, PlaceOptions } from "../../../tools/headless";
import { startShotLog } from "../../../tools/playtest/match-log";
import { BLASTER_SPEAKER, equipOnServer, forge, type Forgery } from "../../../tools/staging/forger";
import { addPlayer, TOUGH_HEALTH } from "../../../tools/staging/stage";
import { open, verdicts } from "../../support/games";

/** Two light clients, for forged shots alone. A is armed and stands at the origin, and B is 30 studs ahead. */
export async function range(a: Partial<JoinOptions> = {}, place: PlaceOptions = {}) {
	const game = await open(undefined, { signals: "Deferred", ...place });
	await startShotLog(game);
	await game.server.run(BLASTER_SPEAKER);
	await game.server.run(`
		local blaster = game.ReplicatedStorage.LaserBlaster.Blasters.Blaster
		blaster:SetAttribute("Cooldown", 0.05)
		blaster:SetAttribute("HeadShotMultiplier", 3)`);
	await addPlayer(game, { name: "A", light: true, ping: 0.02, at: [0, 3, 0], ...a });
	await addPlayer(game, { name: "B", light: true, at: [0, 3, -30], health: TOUGH_HEALTH });
	await equipOnServer(game, "A");
	await game.step(1.2);
	return game;
}

/** Forges A's shot at B, and gives its verdict as soon as there is one. */
export async function verdictOf(game: Game, shot: Partial<Forgery> = {}) {
	await forge(game, { from: "A", target: "B", ...shot });
	for (let tenth = 0; tenth < 10; tenth++) {
		await game.step(0.1);
		const [verdict] = await verdicts(game);
		if (verdict) return verdict;
	}
}

/** Sets B running across A's view at 60 studs a second, and gives a way to aim at where it was. */
export async function runAcross(game: Game) {
	await game.server.run("workspace.B.Humanoid.WalkSpeed = 60 workspace.B.Humanoid:Move(Vector3.xAxis)");
	await game.step(1.1);
	return async (secondsAgo: number) => {
		const [x, y, z] = await game.server.run<number[]>("return workspace.B:GetPivot().Position");
		// From straight across, so that the hit box is as short as it can be.
		await game.server.run("workspace.A:PivotTo(CFrame.new(..., 3, 0))", x - 60 * secondsAgo);
		return [x - 60 * secondsAgo, y, z] as [number, number, number];
	};
}
