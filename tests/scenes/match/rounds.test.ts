import { describe, expect, test } from "vitest";
import { readBoard } from "../../../tools/playtest/match-log";
import { forge } from "../../../tools/staging/forger";
import { healthOf, teleport } from "../../../tools/staging/stage";
import { TEST_PLACE_FILE } from "../../../tools/staging/test-builds";
import { beams, match, open, shoot, textOf, verdicts, watchBeams } from "../../support/games";
import { joinAll, labels, tag } from "../../support/match";

test("Studio's two players are on opposite teams, armed and able to hit each other, at once", async () => {
	const game = await match({ FillWithBotsTo: 4 }, { studio: true });
	const a = await game.join({ name: "A", userId: -1 });
	const b = await game.join({ name: "B", userId: -2, device: "phone" });
	await game.step(0.2);
	expect(game.time).toBeLessThan(1);
	expect(await labels(game)).toEqual(["[Blue] A", "[Blue] Bot Bolt", "[Orange] B", "[Orange] Bot Ace"]);
	await teleport(game, "A", [72, 3, 8]);
	await teleport(game, "B", [76, 3, -8]);
	for (const client of [a, b]) await watchBeams(client);
	await game.step(0.6);
	await shoot(a);
	await game.step(0.2);
	expect(await healthOf(game, "B")).toBe(90);
	// The neon that shows as Blue.
	expect(await beams(b)).toMatchObject([{ color: [65, 92, 255] }]);
	expect(await a.run("local color = workspace.B.Head.Color return math.round(color.R * 255)")).toBe(255);
	expect(game.warnings).toEqual([]);
});

describe("a round", () => {
	test("scores both sides of a trade, though the first to fall has already respawned", async () => {
		const game = await match({ RespawnSeconds: 0 });
		await game.join({ name: "A", light: true, ping: 0.5 });
		await game.join({ name: "B", light: true });
		await game.step(1);
		await teleport(game, "A", [72, 3, 8]);
		await teleport(game, "B", [76, 3, -8]);
		await game.server.run("workspace.A.Humanoid.Health, workspace.B.Humanoid.Health = 10, 10");
		await game.step(1);
		await forge(game, { from: "A", target: "B" });
		await game.step(0.03);
		await forge(game, { from: "B", target: "A" });
		await game.step(0.6);
		expect(await readBoard(game)).toMatchObject({ BlueScore: 1, OrangeScore: 1 });
	});

	test("ends on time, as a draw if level, and a late joiner sees the score and the clock", async () => {
		const game = await match({ RoundSeconds: 5, RespawnSeconds: 0 });
		await joinAll(game, "A", "B");
		await tag(game, "A", "B");
		await tag(game, "B", "A");
		const late = await game.join({ name: "Late" });
		await game.step(0.4);
		expect([await textOf(late, "BlueScore"), await textOf(late, "Clock")]).toEqual(["Blue 1/15", "0:03"]);
		await game.step(3);
		expect(await textOf(late, "Headline")).toBe("Draw 1-1");
	});

	test("scores nothing for a shielded target, or one who leaves while the shot is on its way", async () => {
		const game = await match({ ProtectionSeconds: 30 });
		await game.join({ name: "A", light: true, ping: 0.2 });
		const [b] = await joinAll(game, "B");
		await tag(game, "A", "B");
		await game.server.run("workspace.B.SpawnProtection:Destroy()");
		await forge(game, { from: "A", target: "B" });
		await b.leave();
		await game.step(0.4);
		expect(await verdicts(game)).toEqual(["Shielded", "TargetGone"]);
		expect(await readBoard(game)).toMatchObject({ BlueScore: 0 });
	});

	test("stops when the last player leaves, and starts afresh for the next", async () => {
		const game = await match({ FillWithBotsTo: 4 });
		const clients = await joinAll(game, "A", "B");
		await tag(game, "A", "B");
		for (const client of clients) await client.leave();
		await game.step(0.3);
		expect([(await readBoard(game)).Phase, await labels(game)]).toEqual(["Waiting", []]);
		await joinAll(game, "C");
		expect(await readBoard(game)).toMatchObject({ Phase: "Playing", BlueScore: 0 });
	});
});

describe("spawning", () => {
	test("gives three blasters with the default in hand, and protection until it runs out or the player fires", async () => {
		const game = await match({ ProtectionSeconds: 2 });
		await joinAll(game, "A", "B");
		const shields = () =>
			game.server.run(
				`return { workspace.A:FindFirstChildOfClass("ForceField") ~= nil, workspace.B:FindFirstChildOfClass("ForceField") ~= nil }`,
			);
		expect(await game.server.run("return { workspace.A.Blaster, game.Players.A.Backpack:GetChildren() }")).toEqual([
			"Blaster",
			["Lance", "Rapid"],
		]);
		expect(await shields()).toEqual([true, true]);
		await forge(game, { from: "A", aim: [0, 90, 0] });
		await game.step(0.2);
		expect(await shields()).toEqual([false, true]);
		await game.step(2);
		expect(await shields()).toEqual([false, false]);
	});

	test("gives a tiny avatar the same body as everyone", async () => {
		const game = await match();
		await game.join({ name: "Tiny", avatarScale: 0.4 });
		expect(await game.server.run("return workspace.Tiny.HumanoidRootPart.Size")).toEqual([2, 2, 1]);
	});
});

test("the fast blaster has a magazine, and the slow one rewards a head shot", async () => {
	const game = await match();
	const a = await game.join({ name: "A" });
	await joinAll(game, "B");
	await teleport(game, "A", [72, 3, 8]);
	await teleport(game, "B", [76, 3, -8]);
	await a.pressKey("Three");
	await game.step(0.6);
	for (let shot = 0; shot < 3; shot++) await shoot(a).then(() => game.step(0.1));
	expect([await healthOf(game, "B"), await textOf(a, "Rounds")]).toEqual([82, "21 / 24"]);
	await a.pressKey("Two");
	await shoot(a, "B.Head");
	await game.step(0.3);
	expect(await verdicts(game)).toEqual(Array(4).fill("Hit"));
	expect(await healthOf(game, "B")).toBe(0);
});

test("a player spawns only when their client has loaded, or after 20 s", async () => {
	const game = await open(TEST_PLACE_FILE);
	await game.join({ name: "Slow", light: true });
	const hasSpawned = () => game.server.run("return game.Players.Slow.Character ~= nil");
	await game.step(19);
	expect(await hasSpawned()).toBe(false);
	await game.step(1.5);
	expect(await hasSpawned()).toBe(true);
});
