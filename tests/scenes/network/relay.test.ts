import { expect, test } from "vitest";
import { measureBytesUp } from "../../../tools/bench/cost/bytes-up";
import { BASELINE, OURS } from "../../../tools/bench/systems";
import { fromRoot } from "../../../tools/build/paths";
import { buildBaseplate, MODEL } from "../../../tools/staging/baseplate";
import { equipOnServer, forge } from "../../../tools/staging/forger";
import { addPlayer, addWall, healthOf, teleport } from "../../../tools/staging/stage";
import { BLASTER, beams, distance, duel, shoot, watchBeams } from "../../support/games";

test("a hit is 40 bytes up, against the tutorial's 59", async () => {
	expect([await measureBytesUp(OURS), await measureBytesUp(BASELINE)]).toEqual([40, 59]);
});

test("a beam goes to those near any part of it, and to nobody else", async () => {
	const { game, a } = await duel();
	const along = await addPlayer(game, { name: "Along", light: true, at: [20, 3, -600] });
	const far = await addPlayer(game, { name: "Far", light: true, at: [400, 3, 0] });
	await game.server.run("_G.listen(game.Players.Along) _G.listen(game.Players.Far)");
	await game.step(0.3);
	await shoot(a, [0, 30, -400]);
	await game.step(0.3);
	expect([(await along.traffic()).messagesDown, (await far.traffic()).messagesDown]).toEqual([1, 0]);
});

test("250 shots in one frame all arrive, in batches under the payload limit", async () => {
	const { game, a } = await duel();
	await game.server.run(`
		local Server = ${BLASTER}.Server
		for index = 1, 250 do
			local turret, part = Instance.new("Model"), Instance.new("Part")
			part.Anchored, part.Position, part.Parent = true, Vector3.new(index % 16 * 8, 20, index // 16 * 8), turret
			Instance.new("Humanoid", turret)
			turret.Parent = workspace
			Server.giveBlaster(turret)
			assert(Server.fire(turret, Vector3.new(0, 500, 0)) ~= "Unarmed")
		end`);
	await game.step(0.1);
	const { messagesDown, bytesDown, largestUnreliable } = await a.traffic();
	expect(messagesDown).toBe(3);
	expect(bytesDown).toBe(250 * 10 + 3 * 12);
	expect(largestUnreliable).toBeLessThan(900);
});

test("of a shooter who is streamed out, an observer draws nothing, and a victim sees and is told where it came from", async () => {
	const { game, b } = await duel({
		file: await buildBaseplate(fromRoot("build/staging/streaming.rbxlx"), {
			ReplicatedStorage: { LaserBlaster: MODEL },
			Workspace: { $properties: { StreamingEnabled: true, StreamingTargetRadius: 256 } },
		}),
		a: { at: [-450, 3, 0] },
		b: { light: false, at: [450, 3, 0] },
		stats: { Range: 1000 },
	});
	await b.run(`${BLASTER}.Client.onIncomingFire(function(from) _G.from = from end)`);
	expect(await b.run(`return workspace.A:FindFirstChild("HumanoidRootPart")`)).toBeUndefined();
	const { messagesDown } = await b.traffic();
	await forge(game, { from: "A", aim: [450, 30, 0] });
	await game.step(0.3);
	expect((await b.traffic()).messagesDown).toBe(messagesDown + 1);
	expect(await beams(b)).toEqual([]);

	await forge(game, { from: "A", target: "B" });
	await game.step(0.3);
	const [beam] = await beams(b);
	expect(await b.run("return _G.from")).toEqual([-450, 3, 0]);
	expect(distance(beam.from, [-450, 3, 0]) + distance(beam.to, [450, 3, 0])).toBeLessThan(2);
});

test("40,000 studs from the origin, a beam ends on its target for everyone", async () => {
	const { game, a, b } = await duel({ b: { light: false } });
	await addWall(game, [40_000, -1, -40_000], [200, 2, 200]);
	await game.step(0.1);
	await teleport(game, "A", [40_000, 3, -40_000]);
	await teleport(game, "B", [40_008, 3, -40_030]);
	await game.step(0.6);
	await shoot(a);
	await game.step(0.2);
	expect(await healthOf(game, "B")).toBe(90);
	for (const client of [a, b]) expect(distance((await beams(client))[0].to, [40_008, 3, -40_030])).toBeLessThan(1);
});

test("a player who joins a fight is sent no beam before their client listens", async () => {
	const { game, a } = await duel({ stats: { Cooldown: 0.05 } });
	await a.mouseMove(900, 200);
	await a.mouseDown();
	const late = await game.join({ name: "Late", loadSeconds: 0.5 });
	await game.step(0.3);
	expect((await late.traffic()).messagesDown).toBe(0);
	await game.step(0.5);
	expect((await late.traffic()).messagesDown).toBeGreaterThan(0);
});

test("50 players firing keep a client under 300 effect instances, with the distant dropped and its own kept", async () => {
	const { game, a } = await duel({ stats: { Cooldown: 0.05 } });
	for (let index = 0; index < 50; index++) {
		await addPlayer(game, { name: `P${index}`, light: true, at: [-20 - index * 5, 3, 0] });
		await equipOnServer(game, `P${index}`);
	}
	await game.step(0.3);
	const quiet = (await a.stats()).instances;
	await watchBeams(a);
	await game.server.run(`
		local frame = 0
		game:GetService("RunService").Heartbeat:Connect(function()
			frame += 1
			for index = frame % 3, 49, 3 do
				local player = game.Players["P" .. index]
				local origin = player.Character:GetPivot().Position
				_G.send(player, { origin = origin, aim = origin + Vector3.new(0, -1, -5) })
			end
		end)`);
	await a.mouseMove(1000, 800);
	await a.mouseDown();
	let most = 0;
	for (let frame = 0; frame < 60; frame++) {
		await game.step(1 / 60);
		most = Math.max(most, (await a.stats()).instances - quiet);
	}
	expect(most).toBeGreaterThan(200);
	expect(most).toBeLessThan(300);

	const live = await a.run<number[]>(`
		local xs = {}
		for _, part in workspace:GetChildren() do if part.Name == "Laser" then table.insert(xs, part.Position.X) end end
		return xs`);
	expect(live.filter((x) => x > -10)).toHaveLength(3);
	expect(live.filter((x) => x < -20 && x > -70).length).toBeGreaterThan(2 * live.filter((x) => x < -220).length);
});
