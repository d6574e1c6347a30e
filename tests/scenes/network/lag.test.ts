import { describe, expect, test } from "vitest";
import { measureCell } from "../../../tools/bench/honest";
import { BASELINE, OURS } from "../../../tools/bench/systems";
import { forge } from "../../../tools/staging/forger";
import { addPlayer, addWall, healthOf, screenPoint, setCamera, teleport } from "../../../tools/staging/stage";
import { beams, distance, duel, FRAME, respawn, shoot, verdicts } from "../../support/games";

const WORST = { ping: 0.3, viewDelay: 0.25, speed: 32 };

describe("honest hits count", () => {
	test.each([
		["at the worst lag", WORST, {}, {}],
		[
			"when GetNetworkPing is one way and the clock is behind",
			WORST,
			{ reportedPing: "OneWay" },
			{ clockError: -0.04 },
		],
		[
			"with no ping and the clock ahead",
			{ ping: 0, viewDelay: 0.05, speed: 32 },
			{ signals: "Immediate" },
			{ clockError: 0.08 },
		],
	] as const)("while strafing, jumping, peeking and ducking: %s", async (_, cell, place, link) => {
		const { accepted, claimed } = await measureCell(OURS, cell, { hits: 32, seed: 5, place, link });
		expect(accepted).toBe(claimed);
	});

	test("in a scenario that the tutorial's method fails", async () => {
		const { accepted, claimed } = await measureCell(BASELINE, WORST, { hits: 32, seed: 5 });
		expect(accepted).toBeLessThan(claimed);
	});

	test("from a player who runs round a corner and fires at once, after a wait for their body", async () => {
		const { game, a } = await duel({
			place: { viewDelay: 0.25 },
			a: { ping: 0.1, at: [-9, 3, 0] },
			b: { at: [6, 3, -30] },
		});
		await addWall(game, [-20, 10, -2], [40, 20, 1]);
		await setCamera(a, [6, 6, 10], [6, 3, -30]);
		await a.run(`
			local humanoid = workspace.A.Humanoid
			humanoid.WalkSpeed = 32
			humanoid:Move(Vector3.xAxis)
			repeat task.wait() until humanoid.RootPart.Position.X > 1
			humanoid:Move(-Vector3.zAxis)
			task.wait(0.1)`);
		await shoot(a);
		await game.step(0.1);
		expect(await verdicts(game)).toEqual([]);
		await game.step(0.4);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test.each([
		["equip arrives after the shot", 0.2],
		["unequip arrives before the shot", -0.15],
	])("when the %s", async (_, replicationLag) => {
		const { game, a } = await duel({ a: { ping: 0.1, replicationLag } });
		await a.pressKey("One");
		await game.step(0.6);
		await a.pressKey("One");
		await shoot(a);
		await game.step(FRAME);
		await a.pressKey("One");
		await game.step(0.8);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test.each([
		[0, -1.2],
		[1.5, -2],
		[1.5, -3.4],
		[2.5, 0],
	])("at point-blank range, %s right and %s ahead", async (x, z) => {
		const { game, a } = await duel({ a: { ping: 0.1 }, b: { at: [x, 3, z] } });
		await shoot(a, "B.Head");
		await game.step(0.3);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test("on the arm of a standing target that the server has already lowered", async () => {
		const { game, a, b } = await duel({ a: { ping: 0.3 }, b: { light: false } });
		await teleport(game, "B", [8, 3, -30], 90);
		await b.pressKey("One");
		await game.step(1.5);
		await b.pressKey("One");
		await game.step(0.12);
		await shoot(a, "B.RightHand");
		await game.step(0.4);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test("on a foot with the floor just behind it", async () => {
		const { game, a } = await duel({ b: { at: [8, 3, -10] } });
		await shoot(a, [7.5, 0, -10]);
		await game.step(0.2);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test("when a bystander has stepped into the line since", async () => {
		const { game, a } = await duel({ a: { ping: 0.3 }, b: { at: [1.5, 3, -30] } });
		await addPlayer(game, { name: "C", light: true, at: [-3, 3, -15] });
		await setCamera(a, [5, 6, 10], [1.5, 3, -30]);
		await game.step(1);
		await game.server.run("workspace.C.Humanoid:MoveTo(Vector3.new(2.5, 3, -15)) task.wait(0.2)");
		await shoot(a);
		await game.step(0.3);
		expect(await verdicts(game)).toEqual(["Hit"]);
	});

	test("100 shots a cooldown apart, each delayed by 20 to 100 ms", async () => {
		const { game, a } = await duel({ a: { ping: 0.04, jitter: 0.08 }, b: { health: 2000 } });
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		await a.mouseDown();
		await game.step(99 * 0.3 + 0.1);
		await a.mouseUp();
		await game.step(0.5);
		expect(await verdicts(game)).toEqual(Array(100).fill("Hit"));
	});
});

describe("the rewind", () => {
	const claimOldSpot = async (game, secondsAgo) => {
		await game.server.run(
			"workspace.B.Humanoid.WalkSpeed = 50 workspace.B.Humanoid:Move(Vector3.xAxis) task.wait(0.3)",
		);
		const aim = await game.server.run("return workspace.B:GetPivot().Position");
		await game.step(secondsAgo);
		const before = await game.server.run("return workspace.B:GetPivot().X");
		await forge(game, { from: "A", target: "B", aim });
		await game.step(0.5);
		expect(await game.server.run("return workspace.B:GetPivot().X")).toBeCloseTo(before + 25, 1);
		return (await verdicts(game))[0];
	};

	test.each([
		[0, 0.3, "Hit"],
		[0, 0.5, "OffTarget"],
		[0.3, 0.45, "Hit"],
		[0.6, 0.5, "OffTarget"],
	])("at a ping of %s s, for where the target was %s s before the shot: %s", async (ping, secondsAgo, verdict) => {
		const { game } = await duel({ a: { ping }, b: { at: [-15, 3, -60] } });
		expect(await claimOldSpot(game, secondsAgo)).toBe(verdict);
	});

	test("holds both ends of a teleport, and not the gap", async () => {
		const { game, a } = await duel({ a: { ping: 0.2 } });
		await teleport(game, "B", [28, 3, -30]);
		await shoot(a);
		await game.step(0.3);
		await forge(game, { from: "A", target: "B", aim: [18, 3, -30] });
		await game.step(0.3);
		expect(await verdicts(game)).toEqual(["Hit", "OffTarget"]);
	});

	test.each(["leaves", "respawns"])("a target that %s while the shot is on its way takes no damage", async (what) => {
		const { game, a, b } = await duel({ a: { ping: 0.3 } });
		await shoot(a);
		if (what === "leaves") await b.leave();
		else await game.server.run("game.Players.B:LoadCharacterAsync() workspace.B:PivotTo(CFrame.new(8, 3, -30))");
		await game.step(0.5);
		expect(await verdicts(game)).toEqual(["TargetGone"]);
		if (what === "respawns") expect(await healthOf(game, "B")).toBe(100);
	});

	test("a shot from the shooter's last life does not count in the next", async () => {
		const { game } = await duel({ a: { ping: 0.3 } });
		await respawn(game, "A");
		await game.server.run("workspace.A.Humanoid:EquipTool(game.Players.A.Backpack.Blaster)");
		await game.server.run(
			"game.Players.A:LoadCharacterAsync() workspace.A.Humanoid:EquipTool(game.Players.A.Backpack.Blaster)",
		);
		await forge(game, { from: "A", target: "B", timeOffset: -0.2 });
		await game.step(0.8);
		expect(await verdicts(game)).toEqual(["Dead"]);
	});
});

test("a strafing shooter's beam starts at the muzzle as each client sees it", async () => {
	const { game, a, b } = await duel({ a: { ping: 0.2 }, b: { light: false, ping: 0.2 } });
	for (const client of [a, b]) {
		await client.run(`workspace.ChildAdded:Connect(function(part)
			if part.Name == "Laser" then _G.muzzle = workspace.A.Blaster.Handle.Muzzle.WorldPosition end
		end)`);
	}
	await a.keyDown("A");
	await game.step(0.6);
	await shoot(a);
	const firedAt = game.time;
	await game.step(0.8);
	const [[own], [seen]] = [await beams(a), await beams(b)];
	expect(own.time).toBe(firedAt);
	expect(distance(own.from, await a.run("return _G.muzzle"))).toBeLessThan(0.01);
	expect(distance(seen.from, await b.run("return _G.muzzle"))).toBeLessThan(0.01);
	expect(distance(seen.from, own.from)).toBeGreaterThan(0.5);
});

test.each([
	[0.4, ["Future"]],
	[-0.6, ["Stale", "Stale"]],
])("a client whose clock is %s s off corrects it after %j", async (clockError, refusals) => {
	const { game, a } = await duel({ a: { ping: 0.1, clockError } });
	for (let shot = 0; shot < 4; shot++) await shoot(a).then(() => game.step(0.8));
	expect(await verdicts(game)).toEqual([...refusals, ...Array(4 - refusals.length).fill("Hit")]);
});

test("a shot counts though its shooter dies while it waits for their equip", async () => {
	const { game, a } = await duel({ a: { replicationLag: 0.2 } });
	await a.pressKey("One");
	await game.step(0.6);
	await a.pressKey("One");
	await shoot(a);
	await game.step(0.05);
	await game.server.run("workspace.A.Humanoid.Health = 0");
	await game.step(0.6);
	expect(await verdicts(game)).toEqual(["Hit"]);
});

test("a hit counts on a target who was in front of a pillar, and has since run behind it", async () => {
	const { game, a } = await duel({ place: { viewDelay: 0.25 }, a: { ping: 0.3 }, b: { at: [2.8, 3, -30] } });
	await setCamera(a, [1.5, 4, 3], [1.5, 3, -30]);
	await addWall(game, [0.5, 5, -33], [2.2, 10, 1]);
	await game.server.run(`
		local humanoid = workspace.B.Humanoid
		humanoid.WalkSpeed = 32
		humanoid:Move(-Vector3.zAxis)
		task.wait(0.17)
		humanoid:Move(-Vector3.xAxis)
		task.wait(0.05)
		humanoid:Move(Vector3.zero)
		task.wait(0.15)`);
	await shoot(a, "B.LeftUpperArm");
	await game.step(0.5);
	expect(await verdicts(game)).toEqual(["Hit"]);
});

test.each([
	[20, "Hit"],
	[0, "Obstructed"],
])("a loose crate that the shooter has not seen yet, moving at %s studs a second: %s", async (speed, verdict) => {
	const { game, a } = await duel({ a: { ping: 0.2 } });
	await shoot(a);
	await addWall(game, [4, 5, -15], [20, 10, 2], { Anchored: false });
	await game.server.run("workspace.Wall.AssemblyLinearVelocity = Vector3.xAxis * ...", speed);
	await game.step(0.3);
	expect(await verdicts(game)).toEqual([verdict]);
});
