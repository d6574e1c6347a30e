import { expect, test } from "vitest";
import { readBoard } from "../../tools/playtest/match-log";
import { forge } from "../../tools/staging/forger";
import { teleport } from "../../tools/staging/stage";
import { match, setSetting, textOf } from "../support/games";
import { blastersOf, joinAll, labels, tag } from "../support/match";

const tally = (game, name) =>
	game.server.run("local stats = game.Players[...].leaderstats return { stats.Tags.Value, stats.Outs.Value }", name);

test("Orange can win, a teammate's tag scores nothing, and the next round starts from nothing", async () => {
	const game = await match({ ScoreLimit: 2, RespawnSeconds: 0, ResultSeconds: 1 });
	const a = await game.join({ name: "A" });
	const b = await game.join({ name: "B" });
	await joinAll(game, "C");
	await setSetting(game, "FriendlyFire", true);
	await tag(game, "C", "A");
	expect([(await readBoard(game)).BlueScore, await tally(game, "C"), await tally(game, "A")]).toEqual([
		0,
		[0, 0],
		[0, 1],
	]);
	await teleport(game, "C", [-70, 3, 46]);
	for (const _ of [1, 2]) await tag(game, "B", "A");
	expect(await readBoard(game)).toMatchObject({ Phase: "Result", OrangeScore: 2, Headline: "Orange wins 2-0" });
	expect(await textOf(a, "Headline")).toBe("Orange wins 2-0");
	await game.step(1);
	expect(await readBoard(game)).toMatchObject({ Phase: "Playing", OrangeScore: 0, BestScore: 0 });
	const totals = "return require(game.ReplicatedStorage.Match.client.records.state).ownRecord().totals";
	expect([await a.run(totals), await b.run(totals)]).toMatchObject([
		{ wins: 0, tags: 0, outs: 3 },
		{ wins: 1, tags: 2, shots: 2, hits: 2 },
	]);
	expect([await textOf(a, "OrangeScore"), await tally(game, "B")]).toEqual(["Orange 0/2", [0, 0]]);
});

test("in Ladder each tag gives the next blaster, being tagged takes none away, and the first through them wins", async () => {
	const game = await match({ Mode: "Ladder", ScoreLimit: 1, RespawnSeconds: 0, ResultSeconds: 1 });
	await joinAll(game, "A", "B");
	expect(await labels(game)).toEqual(["A", "B"]);
	for (const blaster of ["Burst", "Lance", "Rapid", "Scatter", "Blaster"]) {
		if (blaster === "Rapid") await tag(game, "B", "A");
		expect([(await readBoard(game)).Phase, await blastersOf(game, "A")]).toEqual(["Playing", [blaster]]);
		// All blasters share the wait after a shot.
		await game.step(0.6);
		await tag(game, "A", "B");
	}
	expect(await readBoard(game)).toMatchObject({ Phase: "Result", Winner: "A", ScoreLimit: 5 });
	await game.step(1.1);
	expect([await blastersOf(game, "A"), await blastersOf(game, "B")]).toEqual([["Burst"], ["Burst"]]);
});

test("the last shooter has the tag of one who leaves or falls out of the world, for 5 s and once", async () => {
	const game = await match({ Mode: "FreeForAll", RespawnSeconds: 0.5 });
	const [, , c, d] = await joinAll(game, "A", "B", "C", "D");
	for (const [index, name] of ["A", "B", "C", "D"].entries()) await teleport(game, name, [50, 3, 8 * index - 8]);
	const hit = async (from: string, target: string) => {
		await teleport(game, target, [30, 3, 12]);
		await teleport(game, from, [50, 3, 8]);
		await game.step(0.4);
		await forge(game, { from, target });
		await game.step(0.2);
		await teleport(game, target, [-70, 3, 46]);
		await teleport(game, from, [70, 3, 46]);
	};
	await hit("A", "D");
	await hit("B", "C");
	await hit("A", "C");
	await c.leave();
	expect([await tally(game, "A"), await tally(game, "B")]).toEqual([
		[1, 0],
		[0, 0],
	]);

	await hit("A", "B");
	await teleport(game, "B", [300, 3, 0]);
	await game.step(3.4);
	expect([await tally(game, "A"), await tally(game, "B")]).toEqual([
		[2, 0],
		[0, 1],
	]);
	await d.leave();
	await game.step(0.2);
	expect(await tally(game, "A")).toEqual([2, 0]);
});

test.each(["Deferred", "Immediate"] as const)(
	"the match follows a script that changes a player's Team, with or without a respawn (%s signals)",
	async (signals) => {
		const game = await match({ RespawnSeconds: 0 }, { signals });
		await joinAll(game, "A", "B", "C");
		await game.server.run("game.Players.C.Team = game.Teams.Orange game.Players.C:LoadCharacterAsync()");
		await game.step(0.3);
		expect(await labels(game)).toEqual(["[Blue] A", "[Orange] B", "[Orange] C"]);
		expect(await blastersOf(game, "C")).toEqual(["Blaster", "Lance", "Rapid"]);
		expect(await game.server.run("return workspace.C:GetPivot().X")).toBeGreaterThan(60);
		await tag(game, "C", "A");
		expect([(await readBoard(game)).OrangeScore, await tally(game, "C")]).toEqual([1, [1, 0]]);

		await game.server.run("game.Players.B.Team = game.Teams.Blue");
		await game.step(0.2);
		expect(await labels(game)).toEqual(["[Blue] A", "[Blue] B", "[Orange] C"]);
		expect(
			await game.server.run(
				`return { workspace.B.Head.Color == workspace.A.Head.Color,
					workspace.B.Blaster:GetAttribute("BeamColor") == workspace.A.Blaster:GetAttribute("BeamColor") }`,
			),
		).toEqual([true, true]);

		// The side that this empties is filled by somebody else.
		await game.server.run("game.Players.C.Team = game.Teams.Blue game.Players.B.Team = game.Teams.Orange");
		await game.server.run("game.Players.B.Team = game.Teams.Blue");
		await game.step(0.3);
		expect(await labels(game)).toContain("[Blue] B");
		expect((await labels(game)).filter((label) => label.startsWith("[Orange]"))).toHaveLength(1);
	},
);

test.each([
	["the arena's spawns", "", 16],
	[
		"one tiny spawn a side",
		"for _, pad in workspace.Arena.Spawns:GetChildren() do pad.Size = Vector3.new(2, 0.2, 2) pad.Position *= Vector3.new(1, 1, 0) end",
		5,
	],
])("nobody spawns inside anybody else on %s", async (_, change, count) => {
	const game = await match({ FillWithBotsTo: count });
	await game.server.run(change);
	await game.server.run(`
		_G.spawned = {}
		workspace.ChildAdded:Connect(function(body)
			if not body:FindFirstChild("Humanoid") then return end
			if not body:GetAttribute("SpawnFacing") then body:GetAttributeChangedSignal("SpawnFacing"):Wait() end
			table.insert(_G.spawned, body.HumanoidRootPart.Position)
		end)`);
	await joinAll(game, "A", "B", "C", "D");
	const spots = await game.server.run<number[][]>("return _G.spawned");
	expect(spots).toHaveLength(count);
	const overlaps = spots.flatMap((a, index) =>
		spots.slice(0, index).filter((b) => Math.hypot(a[0] - b[0], a[2] - b[2]) < 4 && Math.abs(a[1] - b[1]) < 5.5),
	);
	expect(overlaps).toEqual([]);
});
