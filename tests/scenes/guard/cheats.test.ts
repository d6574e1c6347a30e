import { describe, expect, test } from "vitest";
import { luau } from "../../../tools/bench/luau";
import { CHEATS, tryCheat } from "../../../tools/bench/movement/cheats";
import { timeSpeedCheat } from "../../../tools/bench/movement/limits";
import { equipOnServer, forge } from "../../../tools/staging/forger";
import { startGuard, takeFaults } from "../../../tools/staging/guard";
import { addPlayer, addWall, healthOf } from "../../../tools/staging/stage";
import { BLASTER, distance, duel, match, setSetting, shoot, verdicts } from "../../support/games";
import { faultKinds, guarded, moveOnClient, positionOf } from "./support";

describe("a modified client", () => {
	test.each(CHEATS)("deals no damage when it tries: $name", async (cheat) => {
		const { shots, damage, faults } = await tryCheat(cheat, 0.1, true);
		expect(shots).toBeGreaterThan(0);
		expect([damage, faults[0]?.kind]).toEqual([0, cheat.kind]);
	});

	// This is 10 studs an update, where a Speed fault becomes a Teleport, so either may come first.
	test("deals no damage at 200 studs a second", async () => {
		const cheat = { name: "200", to: [0, 3, -200], speed: 200, fireAfter: 0.2, target: [30, 3, -120] };
		const { shots, damage, faults } = await tryCheat(cheat, 0.1, true);
		expect(shots).toBeGreaterThan(0);
		expect([damage, faults[0].kind]).toEqual([0, expect.stringMatching(/^(Speed|Teleport)$/)]);
	});

	test("does, with the guard off", async () => {
		const { damage, faults } = await tryCheat(CHEATS[0], 0.1, false);
		expect(damage).toBeGreaterThan(0);
		expect(faults).toEqual([]);
	});

	test("is stopped within 4 seconds at 1.5 times its speed", async () => {
		expect(await timeSpeedCheat(0.5)).toBeLessThan(4);
	});

	test("is put back, can be hit meanwhile, is told why its shot failed, and plays on", async () => {
		const { game, a } = await duel({ a: { ping: 0.1 }, place: { studio: true } });
		await startGuard(game);
		await game.server.run("game.Players.B.Character.Humanoid:EquipTool(game.Players.B.Backpack.Blaster)");
		await a.pressKey("P");
		await game.step(1);
		await moveOnClient(a, [50, 0, 0]);
		await game.step(0.1);
		await shoot(a);
		await game.step(0.15);
		await forge(game, { from: "B", target: "A" });
		await game.step(0.8);

		expect(await takeFaults(game)).toMatchObject([
			{ name: "A", kind: "Teleport", studs: expect.closeTo(36, 0), position: [50, 3, 0], returnedTo: [0, 3, 0] },
		]);
		expect(distance(await positionOf(a), [0, 3, 0])).toBeLessThan(0.1);
		expect((await verdicts(game)).sort()).toEqual(["Hit", "IllegalPosition"]);
		expect([await healthOf(game, "A"), await healthOf(game, "B")]).toEqual([90, 100]);
		const texts = (await a.scene()).widgets.map(({ text }) => text?.value);
		expect(texts).toContain("PUT BACK A: Teleport, 36.0 studs too far");

		await game.step(0.8);
		await shoot(a);
		await game.step(0.5);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test.each(["0 / 0", "math.huge", "1e30"])("is brought back from a position of %s", async (value) => {
		const { game, client } = await guarded();
		await client.run(`headless.forgeCFrame(workspace.A.PrimaryPart, CFrame.new(${value}, 3, 0))`);
		await game.step(1.5);
		expect(await faultKinds(game)).toEqual(["NotFinite"]);
		expect(await positionOf(client)).toEqual([0, 3, 0]);
	});

	test("cannot enter a wall behind a faked stall, nor drop from a tower at once", async () => {
		const { game, client } = await guarded({}, (stage) => addWall(stage, [0, 150, -12], [40, 300, 10]));
		await client.stall(1);
		await moveOnClient(client, [0, 0, -12]);
		await game.step(3.5);
		expect(await faultKinds(game)).toEqual(["Wall"]);

		await game.server.run("workspace.A:PivotTo(CFrame.new(0, 303, -8))");
		await game.step(4);
		await moveOnClient(client, [0, -300, 8]);
		await game.step(1);
		expect(await faultKinds(game)).toEqual(["Teleport"]);
	});

	test("is put back once, and not again for running on, at a ping of 800 ms", async () => {
		const { game, client } = await guarded({ ping: 0.8 });
		await moveOnClient(client, [100, 0, 0]);
		await client.run("game.Players.LocalPlayer.Character.Humanoid:Move(Vector3.zAxis)");
		await game.step(7);
		expect(await faultKinds(game)).toEqual(["Teleport"]);
	});

	test("cannot keep a hover that began under an excuse, nor borrow speed from distant debris", async () => {
		const { game, client } = await guarded();
		await game.server.run(`${BLASTER}.Server.excuseMovement(game.Players.A, 0.5)
			local debris = Instance.new("Part")
			debris.Position, debris.Parent = Vector3.new(100, 900, 0), workspace
			debris.AssemblyLinearVelocity = Vector3.yAxis * -150`);
		await game.step(0.5);
		await client.run(luau("movement/cheat"), { to: [0, 60, 0], fireAfter: 99 }, 6);
		await game.step(6);
		expect((await takeFaults(game))[0]).toMatchObject({ kind: "Flight", returnedTo: [0, 3, 0] });
	});

	test("that sends no pulse can neither walk through a wall nor fire on from a hover", async () => {
		for (const route of [
			{ to: [0, 3, -12], speed: 16, fireAfter: 0.3 },
			{ to: [0, 50, 0], fireAfter: 1.5 },
		]) {
			const { game, client } = await guarded({}, (stage) => addWall(stage, [0, 10, -3], [40, 20, 0.5]));
			await addPlayer(game, { name: "Target", light: true, at: [5, 3, -40] });
			await equipOnServer(game, "A");
			await client.run(`game.ReplicatedStorage.LaserBlaster:SetAttribute("MovementGuard", false)`);
			await game.step(3);
			await client.run(luau("movement/cheat"), route, 4);
			await game.step(4);
			expect(await healthOf(game, "Target")).toBe(100);
		}
	});

	test("that hides under the floor in silence has one visit count, at most, before its budget is spent", async () => {
		const { shots, damage } = await tryCheat({ ...CHEATS.find(({ silent }) => silent), startAfter: 1 }, 0.1, true);
		expect([shots, damage]).toEqual([8, 10]);
	});

	test("that pauses exactly on a wall's face, and goes on through, is put back", async () => {
		const { game, client } = await guarded({}, (stage) => addWall(stage, [0, 10, -3], [40, 20, 0.5]));
		for (const seconds of [0.2, 0.7, 1.2]) {
			await game.step(2);
			await client.run("workspace.A.PrimaryPart.CFrame = CFrame.new(0, 3, -2.75)");
			await game.step(seconds);
			await client.run("workspace.A.PrimaryPart.CFrame = CFrame.new(0, 3, -6)");
			await game.step(2);
			expect([(await faultKinds(game))[0], (await positionOf(client))[2] > -2.75]).toEqual(["Wall", true]);
		}
	});

	test("is held to the studs of an excuse, in a dash and in a teleport a second later, if it has any", async () => {
		const { game, client } = await guarded({ ping: 0.3 });
		const faultsOf = async (studs: string, dash: number, teleport: number) => {
			await game.server.run(`${BLASTER}.Server.excuseMovement(game.Players.A, 0.25, ${studs})`);
			await moveOnClient(client, [dash, 0, 0]);
			await game.step(1);
			await moveOnClient(client, [teleport, 0, 0]);
			await game.step(3);
			return faultKinds(game);
		};
		expect([await faultsOf("nil", 30, 200), await faultsOf("30", 30, 0)]).toEqual([[], []]);
		expect([await faultsOf("30", 30, 200), await faultsOf("30", 60, 0)]).toEqual([["Teleport"], ["Teleport"]]);
	});

	test("that sinks slowly from just above a jump is caught", async () => {
		const { game, client } = await guarded();
		await addPlayer(game, { name: "Target", light: true, at: [5, 3, -40] });
		await equipOnServer(game, "A");
		await moveOnClient(client, [0, 8.5, 0]);
		await client.run(luau("movement/cheat"), { to: [0, 7, 0], speed: 2, fireAfter: 0.8 }, 2.5);
		await game.step(3);
		expect([await healthOf(game, "Target"), (await takeFaults(game))[0].kind]).toEqual([100, "Flight"]);
	});

	test("is held to a lower WalkSpeed, and to the rules again once an excuse is over", async () => {
		const { game, client } = await guarded();
		await game.server.run(`${BLASTER}.Server.excuseMovement(game.Players.A, 0.5)`);
		await game.step(1.5);
		await moveOnClient(client, [30, 0, 0]);
		await game.step(2);
		await game.server.run("workspace.A.Humanoid.WalkSpeed = 4");
		await game.step(1.5);
		await moveOnClient(client, [10, 0, 0]);
		await game.step(1);
		expect(await faultKinds(game)).toEqual(["Teleport", "Speed"]);
	});
});

describe("MovementGuard", () => {
	test("is off in the model, where clients send no pulse, and can be switched while playing", async () => {
		const { game, a } = await duel();
		const leap = async () => {
			const [before, sent] = [await positionOf(a), (await a.traffic()).messagesUp];
			await game.step(0.5);
			await moveOnClient(a, [50, 0, 0]);
			await game.step(1.5);
			return [Math.round(distance(await positionOf(a), before)), (await a.traffic()).messagesUp > sent];
		};
		expect(await leap()).toEqual([50, false]);
		await setSetting(game, "MovementGuard", true);
		expect(await leap()).toEqual([0, true]);
		await setSetting(game, "MovementGuard", false);
		expect(await leap()).toEqual([50, false]);
	});

	test("is on in the laser tag place, from the moment of spawning", async () => {
		const game = await match();
		const client = await game.join({ name: "A", ping: 0.05 });
		await game.step(1);
		await game.server.run("game.Players.A.Character.Humanoid.Health = 0 game.Players.A.CharacterAdded:Wait()");
		await game.step(0.4);
		const spawn = await positionOf(client);
		await client.run("game.Players.LocalPlayer.Character:PivotTo(CFrame.new(-... , 3, 0))", spawn[0]);
		await game.step(1.2);
		expect(distance(await positionOf(client), spawn)).toBeLessThan(3);
	});

	test.each([
		["nil, 1", "needs a Player, got nil"],
		["workspace.A, 1", "needs a Player, got Instance"],
		["game.Players.A", "finite number of seconds, 0 or more, got nil"],
		["game.Players.A, -1", "got -1"],
		["game.Players.A, 0 / 0", "finite number"],
		["game.Players.A, math.huge", "got inf"],
		["game.Players.A, 1, -1", "finite number of studs, 0 or more, or nil for no bound, got -1"],
		["game.Players.A, 1, 0 / 0", "finite number of studs"],
		["game.Players.A, 1, '9'", "finite number of studs"],
	])("excuseMovement(%s) is an error", async (call, message) => {
		const { game } = await guarded({ light: true });
		await expect(game.server.run(`${BLASTER}.Server.excuseMovement(${call})`)).rejects.toThrow(message);
	});
});
