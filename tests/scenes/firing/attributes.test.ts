import { describe, expect, test } from "vitest";
import { forge } from "../../../tools/staging/forger";
import { healthOf, screenPoint, tap } from "../../../tools/staging/stage";
import { BLASTER, beams, centreOf, duel, respawn, shoot, textOf, verdicts } from "../../support/games";

describe("attributes", () => {
	test("set damage, head shot multiplier, range and colour", async () => {
		const { game, a, b } = await duel({ b: { light: false }, stats: { Damage: 7, HeadShotMultiplier: 3, Range: 60 } });
		await game.server.run(`workspace.A.Blaster:SetAttribute("BeamColor", Color3.fromRGB(0, 9, 200))`);
		await game.step(0.1);
		for (const target of ["B.LeftFoot", "B.Head", [0, 60, -200]])
			await shoot(a, target as never).then(() => game.step(0.35));
		expect(await healthOf(game, "B")).toBe(100 - 7 - 21);
		expect((await beams(a))[2].length).toBeCloseTo(60, 1);
		expect((await beams(b)).map(({ color }) => color)).toEqual(Array(3).fill([0, 9, 200]));
	});

	test("the default blaster gives no head shot bonus", async () => {
		const { game, a } = await duel();
		await shoot(a, "B.Head");
		await game.step(0.2);
		expect(await healthOf(game, "B")).toBe(90);
	});

	test("single fire needs a press for each shot", async () => {
		const { game, a } = await duel({ stats: { Automatic: false } });
		await a.mouseMove(900, 300);
		await a.mouseDown();
		await game.step(1);
		expect(await beams(a)).toHaveLength(1);
	});

	test.each([
		["Damage", -5, "a number from 0 to 10000"],
		["Damage", NaN, "a number from 0 to 10000"],
		["Cooldown", "fast", "a number from 0.05 to 10"],
		["MagazineSize", 2.5, "a whole number from 0 to 250"],
		["Automatic", 1, "true or false"],
		["BeamColor", "reddish", "a Color3"],
	])("a wrong %s (%s) gets one warning, and the default", async (name, value, range) => {
		const { game, a } = await duel({ stats: { [name]: value } });
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		await a.mouseDown();
		await game.step(0.8);
		await respawn(game, "A");
		expect(await healthOf(game, "B")).toBe(70);
		expect(game.warnings).toHaveLength(1);
		expect(game.warnings[0]).toContain(`Blaster: attribute ${name} must be ${range}`);
	});

	test("a duplicate of the Tool is a new blaster", async () => {
		const { game, a } = await duel();
		await game.server.run(`
			local copy = game.ReplicatedStorage.LaserBlaster.Blasters.Blaster:Clone()
			copy.Name = "Cannon"
			copy:SetAttribute("Damage", 55)
			copy.Parent = game.StarterPack`);
		await respawn(game, "A");
		await a.run("workspace.A.Humanoid:EquipTool(game.Players.A.Backpack.Cannon)");
		await game.step(0.4);
		await shoot(a);
		await game.step(0.3);
		expect(await healthOf(game, "B")).toBe(45);
	});
});

describe("a magazine", () => {
	const stats = { MagazineSize: 3, ReloadTime: 1, Cooldown: 0.1, Damage: 1 };

	test("reloads itself when empty, and the client predicts it without one refusal", async () => {
		const { game, a } = await duel({ stats, a: { ping: 0.2, jitter: 0.03 } });
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		await a.mouseDown();
		await game.step(0.05);
		expect(await textOf(a, "Rounds")).toBe("2 / 3");
		await game.step(0.5);
		expect(await textOf(a, "Rounds")).toBe("RELOADING");
		await game.step(1);
		await a.mouseUp();
		await game.step(0.4);
		expect(await verdicts(game)).toEqual(Array(6).fill("Hit"));
	});

	test.each(["R", "ButtonX", "a tap on the ammo"])("is refilled by %s, on the server too", async (how) => {
		const { game, a } = await duel({ stats });
		await shoot(a);
		await game.step(0.2);
		await (how.includes(" ") ? tap(a, await centreOf(a, "Ammo")) : a.pressKey(how));
		await game.step(0.5);
		await forge(game, { from: "A", target: "B" });
		await game.step(0.6);
		expect(await textOf(a, "Rounds")).toBe("3 / 3");
		for (let shot = 0; shot < 3; shot++) await shoot(a).then(() => game.step(0.15));
		expect(await verdicts(game)).toEqual(["Hit", "Reloading", "Hit", "Hit", "Hit"]);
	});

	test("is each tool's own, whatever its name, and full again in a new life", async () => {
		const { game, a } = await duel({ stats });
		await game.server.run(`${BLASTER}.Server.giveBlaster(game.Players.A)`);
		for (let shot = 0; shot < 3; shot++) await shoot(a).then(() => game.step(0.1));
		for (const key of ["Two", "One"]) {
			await a.pressKey(key);
			await game.step(0.1);
			await forge(game, { from: "A", target: "B" });
			await game.step(0.1);
		}
		await respawn(game, "A");
		await a.pressKey("One");
		await shoot(a);
		await game.step(0.4);
		expect(await verdicts(game)).toEqual(["Hit", "Hit", "Hit", "Hit", "Reloading", "Hit"]);
	});

	test("is corrected on the client after a refusal", async () => {
		const { game, a } = await duel({ stats });
		// Rounds that the client knows nothing of.
		for (let shot = 0; shot < 3; shot++) await forge(game, { from: "A", target: "B" }).then(() => game.step(0.1));
		await shoot(a);
		await game.step(0.1);
		expect((await verdicts(game)).pop()).toBe("Reloading");
		expect(await textOf(a, "Rounds")).toBe("RELOADING");
		await game.step(0.9);
		expect(await textOf(a, "Rounds")).toBe("3 / 3");
	});
});

test("a cooldown that is no whole number of frames still gives its full rate", async () => {
	const { game, a } = await duel({ stats: { Cooldown: 0.07, Damage: 1 } });
	await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
	await a.mouseDown();
	await game.step(30 * 0.07 + 0.03);
	await a.mouseUp();
	await game.step(0.1);
	expect(await verdicts(game)).toEqual(Array(31).fill("Hit"));
});
