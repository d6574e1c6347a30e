import { expect, test } from "vitest";
import { readBoard } from "../../../tools/playtest/match-log";
import { forge } from "../../../tools/staging/forger";
import { healthOf, setMatchSettings, teleport } from "../../../tools/staging/stage";
import { match, setSetting, verdicts } from "../../support/games";
import { blastersOf, hit, joinAll, labels, tag } from "../../support/match";
import { dataOf } from "../saves/support";

const tally = (game, name) =>
	game.server.run("local stats = game.Players[...].leaderstats return { stats.Tags.Value, stats.Outs.Value }", name);
const listed = (game) => game.server.run("return #game.ReplicatedStorage.MatchBoard.Scores:GetChildren()");

test("Orange can win, a teammate's tag scores nothing, nobody is hurt during the result, and the next round starts from nothing", async () => {
	const game = await match({ ScoreLimit: 2, RespawnSeconds: 0, ResultSeconds: 2 });
	await game.join({ name: "A", userId: 1, light: true });
	await game.join({ name: "B", userId: 2, light: true });
	await joinAll(game, "C");
	await setSetting(game, "FriendlyFire", true);
	await tag(game, "C", "A");
	expect([(await readBoard(game)).BlueScore, (await tally(game, "C"))[0], (await tally(game, "A"))[1]]).toEqual([
		0, 0, 1,
	]);
	await teleport(game, "C", [-70, 3, 46]);
	for (const _ of [1, 2]) await tag(game, "B", "A");
	expect(await readBoard(game)).toMatchObject({ Phase: "Result", OrangeScore: 2, Standings: "B 2" });
	await tag(game, "A", "B");
	expect((await verdicts(game)).pop()).toBe("Friendly");
	await game.step(1.3);
	expect(await readBoard(game)).toMatchObject({ Phase: "Playing", OrangeScore: 0, BestScore: 0 });
	expect([await tally(game, "B"), await healthOf(game, "B")]).toEqual([[0, 0], 100]);
	await game.shutDown();
	expect([(await dataOf(game, 1)).totals, (await dataOf(game, 2)).totals]).toMatchObject([
		{ wins: 0, tags: 0, outs: 3 },
		{ wins: 1, tags: 2, botTags: 0, shots: 2, hits: 2 },
	]);
});

test("in Ladder each tag gives the next blaster, a mere hit gives none, being tagged takes none, and the first through them wins", async () => {
	const game = await match({ Mode: "Ladder", ScoreLimit: 1, RespawnSeconds: 0, ResultSeconds: 1 });
	await joinAll(game, "A", "B");
	expect(await labels(game)).toEqual(["A", "B"]);
	for (const blaster of ["Burst", "Lance", "Rapid", "Scatter", "Blaster"]) {
		if (blaster === "Rapid") await tag(game, "B", "A");
		if (blaster === "Scatter") await hit(game, "A", "B");
		expect([(await readBoard(game)).Phase, await blastersOf(game, "A")]).toEqual(["Playing", [blaster]]);
		// All blasters share the wait after a shot.
		await game.step(0.6);
		await tag(game, "A", "B");
	}
	expect(await readBoard(game)).toMatchObject({ Phase: "Result", Winner: "A", ScoreLimit: 5 });
	await game.step(1.1);
	expect([await blastersOf(game, "A"), await blastersOf(game, "B")]).toEqual([["Burst"], ["Burst"]]);
});

test("the last shooter has the tag of one who leaves or falls out of the world, and a mere reset is no out", async () => {
	const game = await match({ Mode: "FreeForAll", RespawnSeconds: 0.5 });
	const [, , c] = await joinAll(game, "A", "B", "C");
	await hit(game, "B", "C");
	await teleport(game, "B", [-70, 3, 46]);
	await hit(game, "A", "C");
	await c.leave();
	expect([await tally(game, "A"), await listed(game)]).toEqual([[1, 0], 2]);
	await hit(game, "A", "B");
	await teleport(game, "B", [300, 3, 0]);
	await game.server.run("task.wait(3.4) workspace.A.Humanoid.Health = 0 task.wait(0.2)");
	expect([...(await tally(game, "A")), ...(await tally(game, "B"))]).toEqual([2, 0, 0, 1]);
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

		// One who is out comes back at once, and only once.
		await setMatchSettings(game, { RespawnSeconds: 0.6 });
		await game.server.run(`workspace.A.Humanoid.Health = 0 task.wait(0.2)
			game.Players.A:LoadCharacterAsync() _G.body = workspace.A task.wait(0.8)`);
		expect(
			await game.server.run(`return { workspace.A == _G.body, game.Players.A:GetAttribute("RespawnAt") }`),
		).toEqual([true]);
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

test("a side that a script empties is filled by somebody else, and a missing Team is added", async () => {
	const game = await match();
	await joinAll(game, "A", "B");
	await game.server.run("game.Players.B.Team = game.Teams.Blue task.wait(0.3)");
	expect(await labels(game)).toEqual(["[Blue] B", "[Orange] A"]);
	await game.server.run("game.Teams.Orange:Destroy() task.wait(0.3)");
	expect(await labels(game)).toEqual(["[Blue] B", "[Orange] A"]);
	expect([await game.server.run("return game.Teams:GetTeams()"), game.warnings]).toEqual([
		["Blue", "Orange"],
		[expect.stringContaining("Team named Orange")],
	]);
});

test("a newcomer joins the side that trails and is listed at once, and accuracy follows a shot within a second", async () => {
	const game = await match({ RespawnSeconds: 0 });
	await joinAll(game, "A", "B");
	await tag(game, "A", "B");
	await game.join({ name: "C", light: true });
	expect([await listed(game), await game.server.run("return game.Players.C.Team")]).toEqual([3, "Orange"]);
	await forge(game, { from: "A", aim: [0, 90, 0] });
	await game.step(1.2);
	const row = "return game.ReplicatedStorage.MatchBoard.Scores:GetChildren()[1]:GetAttributes()";
	expect(await game.server.run(row)).toMatchObject({ Name: "A", Accuracy: 50 });
});
