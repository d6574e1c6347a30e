import { describe, expect, test } from "vitest";
import type { Client, Game } from "../../../tools/headless";
import { takeShots } from "../../../tools/playtest/match-log";
import { forge } from "../../../tools/staging/forger";
import { addPlayer, addWall, healthOf, screenPoint, teleport, TOUGH_HEALTH } from "../../../tools/staging/stage";
import { BLASTER, beams, distance, duel, shoot, verdicts } from "../../support/games";

const SCATTER = { RaysPerShot: 8, Spread: 5, Damage: 1, Cooldown: 0.1 };
const BURST = { BurstCount: 3, BurstInterval: 0.07, Cooldown: 0.5, Damage: 1 };

/** Keeps, for each of a client's shots, the bodies that its rays met and what the server made of them. */
async function logRays(client: Client) {
	await client.run(`local Client = ${BLASTER}.Client
		_G.fired, _G.results = {}, {}
		Client.onShot(function(shot)
			local bodies, ends, angles = {}, {}, {}
			for index, ray in shot.rays do
				table.insert(bodies, ray.hit and ray.hit.body)
				ends[index], angles[index] = ray.endPoint, math.deg(ray.direction:Angle(shot.aimPoint - shot.origin))
			end
			table.insert(_G.fired, { time = shot.time, bodies = bodies, ends = ends, angles = angles })
		end)
		Client.onVerdict(function(result)
			local targets = {}
			for _, each in result.targets do table.insert(targets, { each.target, each.verdict, each.damage, each.tagged }) end
			table.insert(_G.results, { verdict = result.verdict, damage = result.damage, targets = targets })
		end)`);
	return () =>
		client.run<{
			fired: { time: number; bodies: string[]; ends: number[][]; angles: number[] }[];
			results: { verdict: string; damage: number; targets: unknown[][] }[];
		}>("return { fired = _G.fired, results = _G.results }");
}

async function hold(game: Game, client: Client, seconds: number) {
	await client.mouseMove(...(await screenPoint(client, "B.UpperTorso")));
	await client.mouseDown();
	await game.step(seconds);
	await client.mouseUp();
}

const gapsBetween = (times: number[]) => times.slice(1).map((time, index) => +(time - times[index]).toFixed(3));

describe("many rays", () => {
	test("are one message, hit several bodies, and are seen by the others where the shooter saw them", async () => {
		const { game, a, b } = await duel({ stats: { ...SCATTER, Spread: 20 }, b: { light: false, at: [4, 3, -12] } });
		await addPlayer(game, { name: "C", light: true, at: [0.8, 3, -15], health: 1 });
		await game.step(0.7);
		const log = await logRays(a);
		await b.run(`${BLASTER}.Client.onIncomingFire(function() print("hurt") end)`);
		await game.server.run(`local Server = ${BLASTER}.Server
			Server.onHit(function(hit) print("hit", hit.target, hit.damage) end)
			Server.onTag(function(hit) print("tag", hit.target) end)
			game.ReplicatedStorage.LaserBlasterRemotes.Shot.OnServerEvent:Connect(function(_, bytes) print(buffer.len(bytes)) end)`);
		await shoot(a, "B.UpperTorso");
		await game.step(0.3);

		const { fired, results } = await log();
		const [{ bodies, ends, angles }] = fired;
		const onB = bodies.filter((name) => name === "B").length;
		expect([fired.length, onB > 1, bodies.includes("C"), bodies.length < 8]).toEqual([1, true, true, true]);
		expect([Math.round(angles[0]), Math.round(Math.max(...angles))]).toEqual([0, 20]);
		expect(game.output).toEqual([
			`[Server] ${23 + 3 * (bodies.length - 1)}`,
			"[Server] hit C 1",
			"[Server] tag C",
			`[Server] hit B ${onB}`,
			"[B] hurt",
		]);
		expect(await takeShots(game)).toMatchObject([{ verdict: "Hit", target: "C", damage: 1, tagged: true }]);
		expect(results).toEqual([
			{
				verdict: "Hit",
				damage: 1,
				targets: [
					["C", "Hit", 1, true],
					["B", "Hit", onB, false],
				],
			},
		]);
		const seen = await beams(b);
		expect(seen).toHaveLength(8);
		seen.forEach(({ to }, ray) => expect(distance(to, ends[ray])).toBeLessThan(2));
	});

	test("tell game code of each part that they strike, once, with its normal", async () => {
		const { game, a } = await duel({ stats: SCATTER });
		await addWall(game, [-10, 10, -20], [14, 14, 1], { Name: "Target" });
		await addWall(game, [-10, 10, -15], [14, 14, 1], { CanCollide: false });
		await game.server.run(`_G.hits = {}
			${BLASTER}.Server.onSceneryHit(function(hit)
				table.insert(_G.hits, { hit.player or "", hit.part, hit.normal, math.round(hit.position.Z * 10) / 10, hit.damage })
			end)`);
		await game.step(0.2);
		await shoot(a, [-10, 10, -19.5]);
		await game.step(0.2);
		// A target that moves is struck too, and a refused shot strikes nothing.
		await game.server.run(`local target = workspace.Target
			task.spawn(function() while task.wait() do target.CFrame += Vector3.xAxis / 30 end end)`);
		await game.step(0.5);
		await shoot(a, [-9, 10, -19.5]);
		await game.step(0.2);
		await forge(game, { from: "A", origin: [-10, 10, -17], aim: [-10, 10, -20] });
		await game.step(0.6);
		expect(await verdicts(game)).toEqual(["Miss", "Miss", "FalseOrigin"]);
		expect(await game.server.run("return _G.hits")).toEqual(Array(2).fill(["A", "Target", [0, 0, 1], -19.5, 8]));
	});
});

test.each([
	["many rays", SCATTER, { ping: 0.25, jitter: 0.03 }],
	["bursts of a lone ray that strays", { ...BURST, Spread: 6, Cooldown: 0.15 }, { ping: 0.15, frameRate: 20 }],
])("with %s, every ray that hit a dodging target on a lagging screen counts", async (_, stats, connection) => {
	const { game, a } = await duel({ stats, a: connection, b: { at: [0, 3, -18], health: TOUGH_HEALTH } });
	await game.server.run(`task.spawn(function()
		local humanoid = workspace.B.Humanoid
		for turn = 1, math.huge do
			humanoid:Move(Vector3.xAxis * (-1) ^ turn)
			humanoid.Jump = turn % 3 == 0
			task.wait(0.6)
		end
	end)`);
	const log = await logRays(a);
	await a.mouseDown();
	for (let step = 0; step < 50; step++) {
		await a.mouseMove(...(await screenPoint(a, "B.UpperTorso")));
		if (step === 25) await a.stall(0.25);
		await game.step(0.06);
	}
	await a.mouseUp();
	await game.step(1);
	const { fired } = await log();
	const hits = fired.flatMap(({ bodies }) => bodies).length;
	expect(hits).toBeGreaterThan(fired.length / 3);
	expect(hits).toBeLessThan(fired.flatMap(({ ends }) => ends).length);
	expect(TOUGH_HEALTH - (await healthOf(game, "B"))).toBe(hits);
});

test("a lone ray strays within the spread, and a client that has lost count finds it again", async () => {
	const { game, a } = await duel({ stats: { Spread: 4, Cooldown: 0.05, Damage: 1 }, a: { ping: 0.1 } });
	const log = await logRays(a);
	await forge(game, { from: "A", aim: [0, 90, 0] });
	await game.step(0.2);
	await game.server.run(
		`_G.ends = {} ${BLASTER}.Server.onShot(function(shot) table.insert(_G.ends, shot.endPoint) end)`,
	);
	await a.mouseMove(...(await screenPoint(a, [0, 80, -200])));
	await a.mouseDown();
	await game.step(1);
	await a.mouseUp();
	await game.step(0.2);
	const { fired } = await log();
	const angles = fired.map(({ angles }) => angles[0]);
	expect([Math.min(...angles) < 1.5, Math.max(...angles) > 3.5, Math.max(...angles) < 4.01]).toEqual([
		true,
		true,
		true,
	]);
	const agrees = (await game.server.run<number[][]>("return _G.ends")).map(
		(end, shot) => distance(end, fired[shot].ends[0]) < 0.01,
	);
	// Only those that were on their way before the first answer came differ.
	expect([agrees[0], ...agrees.slice(4)]).toEqual([false, ...Array(fired.length - 4).fill(true)]);
});

describe("a burst", () => {
	test.each([60, 10])(
		"runs to its end from one click, and repeats when held, at %i frames a second",
		async (frameRate) => {
			const { game, a } = await duel({ stats: { ...BURST, MagazineSize: 8, ReloadTime: 5 }, a: { frameRate } });
			const log = await logRays(a);
			await shoot(a);
			await game.step(1);
			expect(await healthOf(game, "B")).toBe(97);
			await hold(game, a, 1.5);
			const gaps = gapsBetween((await log()).fired.map(({ time }) => time));
			expect(gaps).toEqual([0.07, 0.07, expect.any(Number), 0.07, 0.07, 0.5, 0.07]);
			expect(await verdicts(game)).toEqual(Array(8).fill("Hit"));
		},
	);

	test("needs a new press in single fire, and ends at a reload or when the blaster is put away", async () => {
		const { game, a } = await duel({ stats: { ...BURST, Automatic: false, MagazineSize: 9, ReloadTime: 0.1 } });
		await hold(game, a, 1);
		for (const key of ["R", "One"]) {
			await shoot(a);
			await a.pressKey(key);
			await game.step(0.7);
		}
		await a.pressKey("One");
		await game.step(0.3);
		expect(await verdicts(game)).toEqual(Array(3 + 1 + 1).fill("Hit"));
	});
});

test("damage falls evenly from FalloffStart to FalloffEnd, and not at all by default", async () => {
	const { game } = await duel({ b: { health: 1000 } });
	const damageAt = async (studs: number) => {
		await teleport(game, "B", [0, 3, -studs]);
		await game.step(0.8);
		await forge(game, { from: "A", target: "B" });
		await game.step(0.1);
		return +(await takeShots(game))[0].damage!.toFixed(1);
	};
	expect(await damageAt(490)).toBe(10);
	await game.server.run(`for name, value in ... do workspace.A.Blaster:SetAttribute(name, value) end`, {
		FalloffStart: 20,
		FalloffEnd: 60,
		FalloffMultiplier: 0.2,
	});
	expect([await damageAt(15), await damageAt(30), await damageAt(50), await damageAt(90)]).toEqual([10, 8, 4, 2]);
});

test("an NPC's pull fires a whole burst of many rays, with falloff, and may be aimed afresh", async () => {
	const stats = { ...BURST, RaysPerShot: 4, Spread: 0.5, FalloffStart: 0, FalloffEnd: 5, FalloffMultiplier: 0.5 };
	const { game, a } = await duel({ stats });
	const results = await game.server.run(`local Server = ${BLASTER}.Server
		local npc = workspace.B:Clone()
		npc.Name, npc.Parent = "Npc", workspace
		npc:PivotTo(CFrame.new(30, 3, -30) * CFrame.Angles(0, math.pi / 2, 0))
		Server.giveBlaster(npc)
		Server.onSceneryHit(function(hit) print(hit.shooter, hit.player, hit.normal.Y) end)
		local results = {}
		for index, seconds in { 0.3, 0.6, 0.1, 0.1 } do
			task.wait(seconds)
			results[index] = Server.fire(npc, if index < 4 then workspace.B.UpperTorso.Position else Vector3.new(20, 0, -30))
		end
		task.wait(0.3)
		return results`);
	expect(results).toEqual(["Hit", "TooFast", "Hit", "TooFast"]);
	expect((await takeShots(game)).map(({ damage }) => damage)).toEqual([2, 2, 2, 2, 2, 0]);
	expect([(await beams(a)).length, game.output]).toEqual([6 * 4, ["[Server] Npc nil 1"]]);
});
