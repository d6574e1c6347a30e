import { describe, expect, test } from "vitest";
import { measureCell } from "../../../tools/bench/honest";
import { OURS } from "../../../tools/bench/systems";
import { forge } from "../../../tools/staging/forger";
import { STUDIO_DELAYS } from "../../../tools/staging/studio-delays";
import { takeShots } from "../../../tools/playtest/match-log";
import { duel, shoot } from "../../support/games";

const AHEAD = { ...STUDIO_DELAYS, relay: "Direct" } as const;

test.each(["Server", "Direct"] as const)(
	"with Studio's delays and no ping, every hit counts (relay %s)",
	async (relay) => {
		const cell = { ...STUDIO_DELAYS, relay, ping: 0, jitter: 0, speed: 32, guarded: true };
		const { accepted, claimed } = await measureCell(OURS, cell, { hits: 40, seed: 1 });
		expect(accepted).toBe(claimed);
	},
);

describe("a runner whom a screen shows ahead of the server's copy", () => {
	async function running(stats: object, ping = 0) {
		const scene = await duel({ place: AHEAD, a: { ping }, b: { light: false, at: [-20, 3, -30] }, stats });
		await scene.b.run("workspace.B.Humanoid.WalkSpeed = 32 workspace.B.Humanoid:Move(Vector3.xAxis)");
		await scene.game.step(0.7);
		return scene;
	}

	test("takes a head shot as a head shot", async () => {
		const { game, a } = await running({ HeadShotMultiplier: 3 });
		await shoot(a, "B.Head");
		await game.step(0.4);
		expect(await takeShots(game)).toMatchObject([{ verdict: "Hit", headShot: true, damage: 30 }]);
	});

	test("takes every ray that the screen showed hitting", async () => {
		const { game, a } = await running({ RaysPerShot: 8, Spread: 2.5 });
		await a.run(`require(game.ReplicatedStorage.LaserBlaster).Client.onShot(function(shot)
			_G.rays = 0
			for _, ray in shot.rays do _G.rays += if ray.hit and ray.hit.body then 1 else 0 end
		end)`);
		await shoot(a, "B.UpperTorso");
		await game.step(0.4);
		const rays = await a.run<number>("return _G.rays");
		expect(rays).toBeGreaterThan(2);
		expect(await takeShots(game)).toMatchObject([{ verdict: "Hit", damage: 10 * rays }]);
	});

	test.each([
		[0, 7, "Hit"],
		[0, 11, "OffTarget"],
		[0.2, 11, "OffTarget"],
	])("at a ping of %d, a shot %d studs ahead of that copy gets %s", async (ping, studs, verdict) => {
		const { game } = await running({}, ping);
		const x = await game.server.run<number>("return workspace.B:GetPivot().X");
		await forge(game, { from: "A", target: "B", aim: [x + studs, 3, -30] });
		await game.step(0.5);
		expect(await takeShots(game)).toMatchObject([{ verdict }]);
	});
});

test("no joint is changed for a shot, on any screen", async () => {
	const { game, a, b } = await duel({ b: { light: false } });
	for (const client of [a, b]) {
		await client.run(`
			_G.changes = {}
			for _, joint in workspace.A:GetDescendants() do
				if not joint:IsA("JointInstance") and not joint:IsA("Attachment") then continue end
				joint.Changed:Connect(function(property) table.insert(_G.changes, joint.Name .. "." .. property) end)
			end`);
	}
	await shoot(a, [-30, 40, -10]);
	await game.step(0.5);
	expect([await a.run("return _G.changes"), await b.run("return _G.changes")]).toEqual([[], []]);
});
