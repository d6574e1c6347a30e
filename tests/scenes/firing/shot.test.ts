import { describe, expect, test } from "vitest";
import { addPlayer, addWall, healthOf, screenPoint, setCamera, teleport } from "../../../tools/staging/stage";
import { BLASTER, beams, distance, duel, FRAME, shoot, soundsNamed, verdicts } from "../../support/games";

describe("a shot", () => {
	test.each(["Immediate", "Deferred"] as const)(
		"goes both ways between a mouse and a finger, with %s signals",
		async (signals) => {
			const { game, a, b } = await duel({
				place: { signals },
				a: { ping: 0.1 },
				b: { device: "phone", light: false, rig: "R6" },
			});
			await b.pressKey("One");
			await setCamera(b, [8, 6, -40], [0, 3, 0]);
			await game.step(0.3);
			await shoot(a);
			await shoot(b, "A.UpperTorso");
			await game.step(0.5);
			expect([await healthOf(game, "A"), await healthOf(game, "B")]).toEqual([90, 90]);
		},
	);

	test("is seen and heard by the shooter in the frame of the input, and by another once, after the server", async () => {
		const { game, a, b } = await duel({ a: { ping: 0.2 }, b: { light: false } });
		// Bringing the pointer there is a message of its own.
		await a.mouseMove(...(await screenPoint(a, "B.HumanoidRootPart")));
		await game.step(0.3);
		const { messagesUp } = await a.traffic();
		await shoot(a);
		expect(await beams(a)).toHaveLength(1);
		expect(await soundsNamed(a, "Activate")).toMatchObject([{ time: game.time, positional: true }]);
		await game.step(0.08);
		expect(await beams(b)).toEqual([]);
		await game.step(1);
		for (const client of [a, b]) {
			expect(await beams(client)).toHaveLength(1);
			expect(await soundsNamed(client, "Activate")).toHaveLength(1);
		}
		expect(await soundsNamed(a, "Equip")).toHaveLength(1);
		expect(await a.traffic()).toMatchObject({ messagesUp: messagesUp + 1 });
	});

	test("repeats 0.3 s apart while the button is held, at wherever the mouse now is", async () => {
		const { game, a } = await duel();
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		await a.mouseDown();
		await game.step(0.7);
		await a.mouseMove(900, 100);
		await game.step(0.6);
		await a.mouseUp();
		await game.step(1);
		const times = (await beams(a)).map(({ time }) => time);
		for (let shot = 1; shot < times.length; shot++) expect(times[shot] - times[shot - 1]).toBeCloseTo(0.3, 3);
		expect(await verdicts(game)).toEqual(["Hit", "Hit", "Hit", "Miss", "Miss"]);
		expect(await healthOf(game, "B")).toBe(70);
	});

	test("reaches 500 studs and no farther", async () => {
		const { game, a } = await duel({ b: { at: [100, 3, -485] } });
		await shoot(a);
		await game.step(0.4);
		await teleport(game, "B", [100, 3, -500]);
		await game.step(0.6);
		await shoot(a);
		await game.step(0.3);
		expect(await verdicts(game)).toEqual(["Hit", "Miss"]);
	});

	test("hits any Model with a Humanoid, even one with no root part", async () => {
		const { game, a } = await duel();
		await game.server.run(`
			local model, part = Instance.new("Model"), Instance.new("Part")
			model.Name, part.Anchored, part.CanCollide, part.Position, part.Parent = "Slime", true, false, Vector3.new(-9, 3, -20), model
			Instance.new("Humanoid", model)
			model.Parent = workspace`);
		await game.step(0.3);
		await shoot(a, "Slime.Part");
		await game.step(0.2);
		expect(await healthOf(game, "Slime")).toBe(90);
	});

	test.each([
		["a solid wall", {}, "Miss"],
		["an invisible solid wall", { Transparency: 1 }, "Miss"],
		["a wall that one can walk through", { CanCollide: false }, "Hit"],
	])("at a target behind %s", async (_, properties, verdict) => {
		const { game, a } = await duel();
		for (const z of [-12, -14, -16]) await addWall(game, [0, 10, z], [60, 20, 1], properties);
		await game.step(0.1);
		await shoot(a);
		await game.step(0.2);
		expect(await verdicts(game)).toEqual([verdict]);
	});

	test("works for a late joiner, and on one", async () => {
		const { game, a } = await duel();
		await game.step(2);
		const late = await addPlayer(game, { name: "Late", at: [-8, 3, -20] });
		await game.step(0.5);
		await late.pressKey("One");
		await game.step(0.2);
		await shoot(late);
		await shoot(a, "Late.UpperTorso");
		await game.step(0.3);
		expect([await healthOf(game, "B"), await healthOf(game, "Late")]).toEqual([90, 90]);
	});
});

describe("LaserRenderer.createLaser", () => {
	test("draws an inert red neon part from the muzzle, which is gone after 0.15 s", async () => {
		const { game, a } = await duel();
		const laser = await a.run<{ size: number[]; gap: number }>(`
			local handle = workspace.A.Blaster.Handle
			local muzzle = handle.Muzzle.WorldPosition
			_G.laser = ${BLASTER}.LaserRenderer.createLaser(handle, muzzle + Vector3.new(0, 30, 40))
			local part = _G.laser
			return {
				size = part.Size, material = part.Material.Name, gap = (part.Position - muzzle - Vector3.new(0, 15, 20)).Magnitude,
				flags = { part.Anchored, part.CanCollide, part.CanTouch, part.CanQuery },
			}`);
		expect(laser).toMatchObject({ material: "Neon", flags: [true, false, false, false] });
		expect(distance(laser.size, [0.2, 0.2, 50]) + laser.gap).toBeLessThan(0.001);
		expect(await beams(a)).toMatchObject([{ color: [225, 0, 0] }]);
		await game.step(0.15 - FRAME);
		expect(await a.run("return _G.laser.Parent ~= nil")).toBe(true);
		await game.step(FRAME);
		expect(await a.run("return _G.laser.Parent ~= nil")).toBe(false);
	});
});
