import { describe, expect, test } from "vitest";
import type { Game, Triple } from "../../../tools/headless";
import { takeShots } from "../../../tools/playtest/match-log";
import { forge, type Forgery } from "../../../tools/staging/forger";
import { addPlayer, addWall, healthOf, teleport } from "../../../tools/staging/stage";
import { BLASTER, verdicts } from "../../support/games";
import { range, runAcross, verdictOf } from "./range";

const ALL_RAYS = Array.from({ length: 15 }, (_, index) => index + 1);
const SKY: Triple = [0, 90, -90];

async function rangeWith(stats: object) {
	const game = await range();
	await setStats(game, { Damage: 1, ...stats });
	return game;
}

async function setStats(game: Game, stats: object) {
	await game.server.run(`for name, value in ... do workspace.A.Blaster:SetAttribute(name, value) end`, stats);
	await game.step(0.05);
}

async function damageOf(game: Game, shot: Partial<Forgery> = {}) {
	await forge(game, { from: "A", target: "B", ...shot });
	await game.step(0.2);
	const [{ damage, verdict }] = await takeShots(game);
	return damage ?? verdict;
}

describe("a modified client", () => {
	test("cannot claim rays that the blaster lacks, one ray twice, or rays that the spread takes wide", async () => {
		const game = await rangeWith({});
		expect(await damageOf(game, { moreRays: ALL_RAYS })).toBe(1);
		await setStats(game, { RaysPerShot: 8 });
		expect(await damageOf(game, { moreRays: ALL_RAYS })).toBe(8);
		expect(await damageOf(game, { moreRays: [3] })).toBe(2);
		for (const moreRays of [[1, 1], [0], [2, 1], [40]]) expect(await damageOf(game, { moreRays })).toBe("Malformed");
		await setStats(game, { Spread: 25 });
		for (const sequence of [0, 77, 255]) {
			expect(await damageOf(game, { moreRays: ALL_RAYS, sequence, timeOffset: sequence / -5000 })).toBe(1);
		}
		expect(await damageOf(game, { moreRays: ALL_RAYS, aim: [60, 3, -30] })).toBe("OffTarget");
	});

	test("cannot lay a pattern along a runner's path", async () => {
		const game = await rangeWith({ RaysPerShot: 16, Spread: 25 });
		const whereItWas = await runAcross(game);
		const [x, y, z] = await whereItWas(0.17);
		// The rays that cross its path at some moment of the rewind.
		const onPath = await game.server.run<number>(
			`local root = game.ReplicatedStorage.LaserBlaster
			local stats, count = require(root.shared.blasters).readStats(workspace.A.Blaster), 0
			for _, direction in require(root.shared.spread).rayDirections(-Vector3.zAxis, stats, 0) do
				local at = direction * 30 / -direction.Z
				if math.abs(at.X) < 10 and math.abs(at.Y) < 3 then count += 1 end
			end
			return count`,
		);
		const damage = (await damageOf(game, { aim: [x, y, z], moreRays: ALL_RAYS })) as number;
		expect(damage).toBeGreaterThan(0);
		expect(damage).toBeLessThan(onPath);
	});

	test("cannot change where a lone ray strays by its number, its date, or shots that are refused", async () => {
		const endsOf = async (meddle: boolean) => {
			const game = await rangeWith({ Spread: 10, Cooldown: 0.1 });
			await game.server.run(
				`_G.ends = {} ${BLASTER}.Server.onShot(function(shot) table.insert(_G.ends, shot.endPoint) end)`,
			);
			for (let index = 0; index < 3; index++) {
				const shot = { from: "A", origin: [0, 3, 0] as Triple, aim: SKY };
				if (meddle)
					await forge(game, { ...shot, timeOffset: 1 }, { ...shot, timeOffset: -1 }, { ...shot, tool: "None" });
				await forge(game, meddle ? { ...shot, sequence: 99 * index, timeOffset: -0.013 * index, copies: 2 } : shot);
				if (meddle) await forge(game, { ...shot, timeOffset: 0.01 });
				await game.step(0.2);
			}
			return game.server.run<number[][]>("return _G.ends");
		};
		const ends = await endsOf(false);
		expect(new Set(ends.map(String)).size).toBe(3);
		expect(await endsOf(true)).toEqual(ends);
	});

	test("cannot hurry or lengthen a burst, nor escape its cooldown by breaking off or by another tool", async () => {
		const game = await rangeWith({ BurstCount: 3, BurstInterval: 0.06, Cooldown: 0.25 });
		await game.server.run(`${BLASTER}.Server.giveBlaster(game.Players.A, workspace.A.Blaster).Name = "Other"`);
		const tooFast = async (...shots: (number | [number, string])[]) => {
			await game.step(0.7);
			const dated = shots.map((shot) => [shot].flat() as [number, string?]);
			await forge(game, ...dated.map(([at, tool]) => ({ from: "A", target: "B", tool, timeOffset: at / 1000 - 0.3 })));
			await game.step(0.6);
			return (await verdicts(game)).filter((verdict) => verdict === "TooFast").length;
		};
		expect(await tooFast(0, 60, 120, 370)).toBe(0);
		expect(await tooFast(0, 50)).toBe(1);
		expect(await tooFast(0, 60, 120, 180, 360)).toBe(2);
		expect(await tooFast(0, 200, 260, 320)).toBe(1);
		expect(await tooFast(0, [60, "Other"])).toBe(1);
		expect(await tooFast(0, [250, "Other"], 380)).toBe(1);
		await setStats(game, { BurstCount: 1 });
		expect(await tooFast(0, 60)).toBe(1);
	});

	test("cannot shorten the distance by starting its shot further forward", async () => {
		const game = await rangeWith({ Damage: 100, FalloffStart: 0, FalloffEnd: 100, FalloffMultiplier: 0 });
		expect(await damageOf(game)).toBeCloseTo(70, 0);
		expect(await damageOf(game, { origin: [0, 3, -5] })).toBeCloseTo(70, 0);
	});

	test("cannot hit a body or a switch beyond a wall because another of its rays is in the open", async () => {
		const game = await rangeWith({ RaysPerShot: 2, Spread: 45 });
		await addPlayer(game, { name: "C", light: true, at: [50, 3, 0] });
		const second = await game.server.run<Triple>(`local root = game.ReplicatedStorage.LaserBlaster
			${BLASTER}.Server.onSceneryHit(function(hit) print(hit.part) end)
			local stats = require(root.shared.blasters).readStats(workspace.A.Blaster)
			local direction = require(root.shared.spread).rayDirections(Vector3.new(3, 0, -30).Unit, stats, 0)[2]
			return Vector3.new(-3, 3, 0) + direction * 20`);
		// The origin is through a wall on A's left. B can see both it and A, and the second ray goes on leftward.
		await addWall(game, [-1.7, 10, 0], [0.2, 20, 12]);
		await addWall(game, second, [4, 4, 4], { Name: "Switch" });
		await game.step(0.5);
		const shot = { origin: [-3, 3, 0] as Triple, aim: [0, 3, -30] as Triple };
		expect([await verdictOf(game, shot), game.output]).toEqual(["Hit", []]);

		await game.server.run("workspace.Switch:Destroy() workspace.C.HumanoidRootPart.Anchored = true");
		await teleport(game, "C", second);
		await game.step(0.5);
		await forge(game, { from: "A", target: "B", ...shot, moreRays: [1], moreTarget: "C" });
		await game.step(0.7);
		expect([await verdicts(game), await healthOf(game, "C")]).toEqual([["MuzzleBlocked"], 100]);
	});
});
