import { describe, expect, test } from "vitest";
import { ATTACKS, CONTROL, runAttack } from "../../../tools/bench/forgeries";
import { measureMissTolerance, VIEWPOINTS } from "../../../tools/bench/miss-tolerance";
import { OURS } from "../../../tools/bench/systems";
import { equipOnServer, forge } from "../../../tools/staging/forger";
import { addPlayer, healthOf } from "../../../tools/staging/stage";
import { BLASTER, beams, duel, shoot, verdicts } from "../../support/games";

const REFUSALS = `return ${BLASTER}.Server.getRefusalCounts(game.Players[...])`;

describe("a forged shot does no damage and is refused by name", () => {
	test("although the same message, honest, does damage", async () => {
		expect(await runAttack(OURS, CONTROL)).toBe(5);
	});

	test.each(ATTACKS)("$name: $refusal", async (attack) => {
		const damaging = await runAttack(OURS, attack, async (game) => {
			expect(await game.server.run(REFUSALS, "Cheat")).toEqual(attack.refusal ? { [attack.refusal]: 5 } : []);
		});
		expect(damaging).toBe(0);
	});
});

test("no miss of a standing target wider than a stud passes for a hit", async () => {
	const widest = await measureMissTolerance(OURS, "R15", [VIEWPOINTS[4]]);
	expect(widest).toBeGreaterThan(0);
	expect(widest).toBeLessThanOrEqual(1);
});

test("a refused shot is shown to nobody else, and the shooter is told why and not kicked", async () => {
	const { game, a, b } = await duel({ b: { light: false } });
	await a.run(`${BLASTER}.Client.onVerdict(function(result) _G.heard = { result.verdict, result.refused } end)`);
	await a.run("workspace.A.Blaster.Handle.Muzzle.CFrame = CFrame.identity");
	await game.server.run(`workspace.A.Humanoid.Health = 0`);
	await shoot(a);
	await game.step(0.5);
	expect(await a.run("return _G.heard")).toEqual(["Dead", true]);
	expect(await beams(b)).toEqual([]);
	expect(await game.server.run("return #game.Players:GetPlayers()")).toBe(2);
});

describe("rate", () => {
	test("of 50 well-formed shots in a frame only the burst allowance counts, and other players are unaffected", async () => {
		const { game } = await duel({ a: { ping: 0.3 } });
		await addPlayer(game, { name: "C", light: true, at: [20, 3, 0] });
		await equipOnServer(game, "C");
		await game.step(0.5);
		const spread = Array.from({ length: 50 }, (_, shot) => ({
			from: "A",
			target: "B",
			timeOffset: -0.349 + shot * 0.03,
		}));
		await forge(game, ...spread, { from: "C", target: "B" });
		await game.step(0.5);
		expect(await healthOf(game, "B")).toBe(100 - 10 * (2 + 1));
		expect(await game.server.run(REFUSALS, "A")).toMatchObject({ Flood: 20 });
	});

	test("over time never exceeds the blaster's, however shots are dated and tools swapped", async () => {
		const { game, a } = await duel({ b: { health: 1000 } });
		await game.server.run(`${BLASTER}.Server.giveBlaster(game.Players.A).Name = "Other"`);
		await game.step(0.1);
		for (let shot = 0; shot < 120; shot++) {
			await a.pressKey(shot % 2 ? "One" : "Two");
			await forge(game, {
				from: "A",
				target: "B",
				tool: shot % 2 ? "Blaster" : "Other",
				timeOffset: [-0.2, 0, 0.1][shot % 3],
			});
			await game.step(0.05);
		}
		await game.step(0.5);
		const hits = (1000 - (await healthOf(game, "B"))) / 10;
		expect(hits).toBeGreaterThan(15);
		expect(hits).toBeLessThanOrEqual(6 / 0.3 + 2);
	});
});

test("floods, oversized and nested messages cost no ray, no log line, and no later shot", async () => {
	const { game, a } = await duel();
	const before = await game.server.stats();
	await a.run(`
		local remotes, nested = game.ReplicatedStorage.LaserBlasterRemotes, {}
		for _ = 1, 100 do nested = { nested } end
		for _, remote in { remotes.Shot, remotes.Beams, remotes.Debug } do
			for _ = 1, 100 do
				remote:FireServer(buffer.create(100000))
				remote:FireServer(nested)
				remote:FireServer()
				remote:FireServer(workspace.B, Vector3.one * 0 / 0)
			end
		end`);
	await game.step(0.1);
	expect((await game.server.stats()).raycasts).toBe(before.raycasts);
	expect(await game.server.run(REFUSALS, "A")).toEqual({ Malformed: 30, Flood: 370 });
	expect((await verdicts(game)).filter((verdict) => verdict === "Flood")).toHaveLength(1);
	expect([...game.warnings, ...game.output]).toEqual([]);
	await shoot(a);
	await game.step(0.2);
	expect(await healthOf(game, "B")).toBe(90);
});

test("a shot that passes through the body on its way to the head is a body hit", async () => {
	const { game } = await duel({ stats: { HeadShotMultiplier: 3 } });
	await game.server.run("workspace.B.HumanoidRootPart.Anchored = true workspace.B:PivotTo(CFrame.new(0, 30, -3))");
	await game.step(1);
	await forge(game, { from: "A", target: "B", aim: [0, 31.5, -3], headShot: true });
	await game.step(0.3);
	expect(await healthOf(game, "B")).toBe(90);
});
