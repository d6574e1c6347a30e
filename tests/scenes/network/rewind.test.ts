import { describe, expect, test } from "vitest";
import { takeShots } from "../../../tools/playtest/match-log";
import { equipOnServer, forge } from "../../../tools/staging/forger";
import { addPlayer, addWall, teleport } from "../../../tools/staging/stage";
import { BLASTER, setSetting, verdicts } from "../../support/games";
import { range, runAcross, verdictOf } from "./range";

describe("how far back a shot reaches", () => {
	test("back-dating gains nothing but once after a prompt shot, as a stall does, and that stops at the cap", async () => {
		const game = await range();
		const whereItWas = await runAcross(game);
		const claim = async (secondsAgo: number, timeOffset: number) => {
			await game.step(0.4);
			return verdictOf(game, { aim: await whereItWas(secondsAgo), timeOffset });
		};
		expect([await claim(0.45, -0.3), await claim(0.3, -0.3), await claim(0.45, -0.4)]).toEqual([
			"OffTarget",
			"Hit",
			"OffTarget",
		]);
		expect([await claim(0.45, 0), await claim(0.55, -0.3), await claim(0.45, -0.3)]).toEqual([
			"OffTarget",
			"Hit",
			"OffTarget",
		]);
		expect([await claim(0.3, 0), await claim(0.75, -0.45)]).toEqual(["Hit", "OffTarget"]);
	});

	test("MaxRewind sets the cap, while the game runs, and a standing target needs none of it", async () => {
		const game = await range({ ping: 0.4 });
		await setSetting(game, "MaxRewind", 0.1);
		expect(await verdictOf(game)).toBe("Hit");
		const whereItWas = await runAcross(game);
		// The shot takes another 0.2 s to arrive.
		for (const [cap, within, beyond] of [
			[0.3, 0.05, 0.2],
			[1, 0.75, 0.9],
		]) {
			await setSetting(game, "MaxRewind", cap);
			expect(await verdictOf(game, { aim: await whereItWas(within) })).toBe("Hit");
			expect(await verdictOf(game, { aim: await whereItWas(beyond) })).toBe("OffTarget");
		}
		await expect(game.server.run(`${BLASTER}.Server.configure({ MaxRewind = 2 })`)).rejects.toThrow("from 0.1 to 1");
	});

	test("a shot that waits holds up no other", async () => {
		const game = await range();
		await forge(game, { from: "A", target: "B", origin: [12, 3, 0] });
		await game.step(0.1);
		expect(await verdictOf(game)).toBe("Hit");
		await game.step(0.4);
		expect(await verdicts(game)).toEqual(["FalseOrigin"]);
	});

	test("one that cannot wait is taken on trust, but not through a wall, nor after a trust that proved false", async () => {
		const game = await range();
		const whereItWas = await runAcross(game);
		const claimFrom = async (z: number) => {
			const aim = await whereItWas(0.3);
			const verdict = await verdictOf(game, { aim, origin: [aim[0], 3, z] });
			await game.step(1.2);
			return verdict;
		};
		await addWall(game, [0, 10, -6], [2040, 20, 1]);
		expect(await claimFrom(-9)).toBe("FalseOrigin");
		await game.server.run("workspace.Wall:Destroy()");
		expect([await claimFrom(-9), await claimFrom(-9)]).toEqual(["Hit", "FalseOrigin"]);
	});
});

describe.each(["Immediate", "Deferred"] as const)("with %s signals", (signals) => {
	test("a shot from before its shooter's death counts, even in their next life, and a later one does not", async () => {
		const game = await range({ ping: 0.2 }, { signals });
		await forge(game, { from: "A", target: "B" });
		await game.step(0.03);
		await game.server.run("workspace.A.Humanoid.Health = 0");
		await game.step(0.03);
		await forge(game, { from: "A", target: "B" });
		await game.step(0.3);
		expect(await verdicts(game)).toEqual(["Hit", "Dead"]);

		await game.server.run("game.Players.A:LoadCharacterAsync()");
		await teleport(game, "A", [0, 3, 0]);
		await equipOnServer(game, "A");
		await game.step(0.3);
		await forge(game, { from: "A", target: "B" });
		await game.step(0.02);
		await game.server.run("workspace.A.Humanoid.Health = 0 game.Players.A:LoadCharacterAsync()");
		await game.step(0.3);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test("an NPC that has long been at rest is hit where it was and where it is, and not in between", async () => {
		const game = await range({}, { signals });
		await game.server.run(`
			local model = Instance.new("Model")
			for name, y in { Stump = 3, Feeler = 6 } do
				local part = Instance.new("Part")
				part.Name, part.Anchored, part.Size, part.Position, part.Parent = name, true, Vector3.one * 2, Vector3.new(20, y, -30), model
			end
			model.Name, model.PrimaryPart = "Plant", model.Stump
			Instance.new("Humanoid", model).MaxHealth = 1000
			model.Humanoid.Health = 1000
			model.Parent = workspace`);
		const afterRest = async (move: string, ...aims: [number, number, number][]) => {
			await game.step(2);
			await game.server.run(move);
			await game.step(0.02);
			for (const aim of aims) await forge(game, { from: "A", target: "Plant", aim }).then(() => game.step(0.06));
			await game.step(0.2);
			return verdicts(game);
		};
		const teleported = "workspace.Plant:PivotTo(CFrame.new(-20, 3, -30))";
		expect(await afterRest(teleported, [20, 3, -30], [-20, 3, -30], [8, 3, -30])).toEqual(["Hit", "Hit", "OffTarget"]);
		const jab = `local part = workspace.Plant.Feeler
			part.Position += Vector3.yAxis * 15 task.wait(0.08) part.Position -= Vector3.yAxis * 15`;
		expect(await afterRest(jab, [-20, 21, -30], [-20, 26, -30])).toEqual(["Hit", "OffTarget"]);
		await game.step(0.6);
		expect(await verdictOf(game, { target: "Plant", aim: [-20, 21, -30] })).toBe("OffTarget");
	});

	test("a wall stops a shot while it slides along itself and once it has closed, but not as it closes", async () => {
		const game = await range({}, { signals });
		await addWall(game, [0, 10, -15], [200, 20, 1]);
		await game.server.run(`_G.slide = game:GetService("RunService").Heartbeat:Connect(function()
			workspace.Wall.Position += Vector3.xAxis / 2
		end)`);
		await game.step(0.6);
		expect(await verdictOf(game)).toBe("Obstructed");
		await game.server.run("_G.slide:Disconnect() workspace.Wall.Position = Vector3.new(0, 40, -15)");
		await game.step(3);
		await game.server.run("workspace.Wall.Position = Vector3.new(0, 10, -15)");
		expect(await verdictOf(game)).toBe("Hit");
		await game.step(0.3);
		expect(await verdictOf(game)).toBe("Obstructed");

		await game.server.run("workspace.Wall.CanCollide = false task.wait(1) workspace.Wall.CanCollide = true");
		expect(await verdictOf(game)).toBe("Hit");
		await game.step(0.3);
		expect(await verdictOf(game)).toBe("Obstructed");
	});
});

test("a client that flickers to NaN, or far away, can be hit wherever it has been", async () => {
	const game = await range();
	await game.server.run(`
		local root, frame = workspace.B.HumanoidRootPart, 0
		local places = { root.CFrame, CFrame.new(0 / 0, 3, 0), root.CFrame, CFrame.new(1e30, 3, 0), root.CFrame, CFrame.new(9e3, 3, 0) }
		root.Anchored = true
		game:GetService("RunService").Heartbeat:Connect(function()
			frame += 1
			headless.forgeCFrame(root, places[frame // 3 % #places + 1])
		end)`);
	for (let shot = 0; shot < 6; shot++) expect(await verdictOf(game, { aim: [0, 3, -30] })).toBe("Hit");
});

test("a doubted head shot is a body hit if it crosses the body", async () => {
	const game = await range();
	for (const y of [4.5, 3, 8])
		await forge(game, { from: "A", target: "B", aim: [0, y, -30], headShot: true }).then(() => game.step(0.3));
	expect(await takeShots(game)).toMatchObject([
		{ headShot: true, damage: 30 },
		{ headShot: false, damage: 10 },
		{ verdict: "OffTarget" },
	]);
});

test("a player inside a solid block is refused, even with the muzzle outside it, unless their head is out", async () => {
	const game = await range();
	await game.server.run("workspace.A.HumanoidRootPart.Anchored = true");
	await addWall(game, [0, 4, 0], [5, 8, 5]);
	expect(await verdictOf(game)).toBe("MuzzleBlocked");
	expect(await verdictOf(game, { origin: [0, 3, -4] })).toBe("MuzzleBlocked");
	expect(await verdictOf(game, { target: undefined, aim: [0, 50, -30] })).toBe("MuzzleBlocked");
	await game.server.run("workspace.Wall:Destroy()");
	await addWall(game, [0, 2, 0], [5, 4, 5]);
	expect(await verdictOf(game)).toBe("Hit");
});

test("a bystander within the target is an obstacle of its own", async () => {
	const game = await range();
	await addPlayer(game, { name: "C", light: true, at: [0, 3, -15] });
	await game.server.run(`
		local rider = workspace.C
		rider.Parent = nil
		rider.Parent = workspace.B`);
	await game.step(1.2);
	expect(await verdictOf(game)).toBe("Obstructed");
	await game.server.run("workspace.B.C.Humanoid.Health = 0");
	expect(await verdictOf(game)).toBe("Hit");
});

test("a body whose Humanoid is swapped, or that leaves and comes back, can still be hit", async () => {
	const game = await range();
	for (const change of [
		`local old = workspace.B.Humanoid old:Clone().Parent = workspace.B old:Destroy()`,
		`local body = workspace.B body.Parent = nil body.Parent = workspace`,
	]) {
		await game.server.run(change);
		await game.step(0.1);
		expect(await verdictOf(game)).toBe("Hit");
	}
});

test("a body's boxes are tight while it is still, and wide for a moment after it turns on the spot", async () => {
	const game = await range();
	await equipOnServer(game, "B");
	await game.step(1);
	const beside = (studs: number) => verdictOf(game, { origin: [studs, 3, 0], aim: [studs, 3, -30] });
	expect([await beside(-2.4), await beside(-2.7)]).toEqual(["Hit", "OffTarget"]);
	await game.server.run("workspace.B:PivotTo(workspace.B:GetPivot() * CFrame.Angles(0, 0.1, 0)) task.wait(0.35)");
	expect([await beside(-2.9), await beside(-3.5)]).toEqual(["Hit", "OffTarget"]);
	await game.step(0.5);
	expect(await beside(-2.9)).toBe("OffTarget");
});
