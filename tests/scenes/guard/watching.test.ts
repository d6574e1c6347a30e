import { expect, test } from "vitest";
import type { Client, Game } from "../../../tools/headless";
import { startShotLog } from "../../../tools/playtest/match-log";
import { BLASTER_SPEAKER, equipOnServer, forge } from "../../../tools/staging/forger";
import { addWall, teleport } from "../../../tools/staging/stage";
import { BLASTER, respawn, setSetting, verdicts } from "../../support/games";
import { faultKinds, guarded, moveOnClient } from "./support";

async function faultsAfter(game: Game, client: Client, by = [200, 0, 0]) {
	await moveOnClient(client, by);
	await game.step(1.8);
	return (await faultKinds(game)).join();
}

test("the dead are left alone, and a next life is guarded", async () => {
	const { game, client } = await guarded();
	await game.server.run("game.Players.RespawnTime = 60 workspace.A.Humanoid.Health = 0");
	expect(await faultsAfter(game, client)).toBe("");
	await respawn(game, "A");
	await game.step(1.5);
	expect(await faultsAfter(game, client)).toBe("Teleport");
});

test("a new root is guarded, and so is a model that is made a character late, from its first shot", async () => {
	const { game } = await guarded({ light: true });
	const LOSE_ROOT =
		"task.wait(1) headless.forgeCFrame(workspace.A.HumanoidRootPart, CFrame.new(0 / 0, 3, 0)) task.wait(1)";
	await game.server.run(`${BLASTER_SPEAKER} local old = workspace.A.HumanoidRootPart
		_G.spare = workspace.A:Clone() _G.spare.Name, _G.spare.Parent = "Spare", workspace
		local fresh = old:Clone() old:Destroy() fresh.Parent = workspace.A ${LOSE_ROOT}
		workspace.A.Name, _G.spare.Name, game.Players.A.Character = "Old", "A", _G.spare`);
	await equipOnServer(game, "A");
	await forge(game, { from: "A", aim: [0, 3, -9] });
	await game.server.run(LOSE_ROOT);
	expect(await faultKinds(game)).toEqual(["NotFinite", "NotFinite"]);
});

test("an explosion excuses those near it if it pushes, and nobody else", async () => {
	const { game, client } = await guarded();
	const blast = async (x: number, pressure: number) => {
		await game.server.run(`local blast = Instance.new("Explosion")
			blast.Position, blast.BlastRadius, blast.BlastPressure = Vector3.new(${x}, 3, 0), 10, ${pressure}
			blast.DestroyJointRadiusPercent, blast.Parent = 0, workspace`);
		return faultsAfter(game, client);
	};
	expect([await blast(31, 500), await blast(0, 0), await blast(29, 500)]).toEqual(["Teleport", "Teleport", ""]);
});

test("a part is a wall once it has been there unmoved for 2 seconds, and a new one starts no thread", async () => {
	const { game, client } = await guarded();
	const { sleepingThreads } = await game.server.stats();
	await addWall(game, [3, 10, 0], [1, 20, 40], { Name: "Gate" });
	await game.step(0.2);
	expect((await game.server.stats()).sleepingThreads).toBe(sleepingThreads);
	expect(await faultsAfter(game, client, [8, 0, 0])).toBe("");
	await game.server.run("workspace.Gate.Position += Vector3.xAxis");
	expect(await faultsAfter(game, client, [-8, 0, 0])).toBe("");
	await game.step(0.3);
	expect(await faultsAfter(game, client, [8, 0, 0])).toBe("Wall");
});

test("an excuse outlives a character and the guard being off, and one for a player who has left is no error", async () => {
	const { game, client } = await guarded();
	await setSetting(game, "MovementGuard", false);
	await game.server.run(`_G.A = game.Players.A ${BLASTER}.Server.excuseMovement(_G.A, 9, 200)`);
	await setSetting(game, "MovementGuard", true);
	await respawn(game, "A");
	await teleport(game, "A", [0, 3, 0]);
	await game.step(1.5);
	expect([await faultsAfter(game, client), await faultsAfter(game, client)]).toEqual(["", "Teleport"]);
	await client.leave();
	await game.server.run(`${BLASTER}.Server.excuseMovement(_G.A, 1) task.wait(1)`);
});

test.each([
	["stays on", true, "IllegalPosition", "Teleport"],
	["is switched off", false, "Miss", ""],
])("a shot waits for a suspicion to be settled, and the guard %s", async (_, staysOn, verdict, faults) => {
	const { game } = await guarded({ light: true });
	await startShotLog(game);
	await game.server.run(BLASTER_SPEAKER);
	await equipOnServer(game, "A");
	await game.server.run("headless.forgeCFrame(workspace.A.HumanoidRootPart, CFrame.new(200, 3, 0)) task.wait(0.05)");
	await forge(game, { from: "A", aim: [200, 3, -9] });
	await setSetting(game, "MovementGuard", staysOn);
	await game.step(1);
	expect([await verdicts(game), (await faultKinds(game)).join()]).toEqual([[verdict], faults]);
});
