import { beforeAll, expect, test } from "vitest";
import { readBoard } from "../../tools/playtest/match-log";
import { setMatchSettings } from "../../tools/staging/stage";
import { open } from "../support/games";
import { buildIdleMatch } from "./support";

const MATCH = "game.ServerScriptService.Match";
let place: string;
beforeAll(async () => {
	place = await buildIdleMatch("wiring");
});

/** Starts the match late, with A and B already there. */
async function lateMatch(before = "") {
	const game = await open(place);
	await setMatchSettings(game, { Mode: "FreeForAll", FillWithBotsTo: 0, ProtectionSeconds: 0 });
	const [a, b] = [await game.join({ name: "A", light: true }), await game.join({ name: "B", light: true })];
	await game.server.run(`${before}
		require(${MATCH}.main)
		for _, player in game.Players:GetPlayers() do headless.fireServer(player, game.ReplicatedStorage.MatchBoard.Ready) end
		task.wait(0.4)`);
	return { game, a, b };
}

test("a player who leaves is off the scoreboard at once, and their shot does not land", async () => {
	const { game, a } = await lateMatch();
	await game.server.run(`_G.player, _G.body = game.Players.A, workspace.A`);
	await a.leave();
	expect(
		await game.server.run(`local rows = #game.ReplicatedStorage.MatchBoard.Scores:GetChildren()
			local function verdict(shooter, player)
				return require(game.ReplicatedStorage.LaserBlaster.server.outcome.damage).dealDamage({
					shooter = shooter, player = player, tool = Instance.new("Tool"), target = workspace.B, damage = 1 }).verdict
			end
			return { rows, verdict(_G.body, _G.player), verdict(Instance.new("Model")) }`),
	).toEqual([1, "Vetoed", "Hit"]);
});

test("a newcomer is listed at once, and accuracy and the rack are brought up to date each second", async () => {
	const { game } = await lateMatch();
	await game.join({ name: "C", light: true });
	expect(
		await game.server.run(`local shared = game.ReplicatedStorage.Match.shared
			local rows, offers = require(shared["score-rows"]).scoreRows, require(shared.loadout).offers
			local listed, tally = #rows:read(), require(${MATCH}.roster).roster[1].tally
			tally.shots, tally.hits = 4, 1
			game.ServerStorage.MatchBlasters.Burst:Destroy()
			task.wait(0.2)
			local early = #offers:read()
			task.wait(0.9)
			return { listed, early, rows:read()[1].Accuracy, #offers:read() }`),
	).toEqual([3, 4, 25, 3]);
});

test("a bare place is told what it lacks, and still plays, and stray messages are heard and dropped", async () => {
	const { game } = await lateMatch("game.Teams.Blue:Destroy()");
	expect(game.warnings).toEqual([
		expect.stringMatching(/tag BlueSpawn\. That team starts/),
		expect.stringMatching(/tag OrangeSpawn\. That team starts/),
		expect.stringMatching(/tag BotWaypoint\. Bots will walk straight/),
		expect.stringContaining("Team named Blue"),
	]);
	// Roblox keeps unheard messages for the first listener.
	expect(
		await game.server.run(`local records, kept = game.ReplicatedStorage.MatchRecords, {}
			for _, remote in { game.ReplicatedStorage.MatchBoard.Feed, records.OwnRecord, records.Standings, records.NotSaving } do
				headless.fireServer(game.Players.A, remote)
				task.wait(0.1)
				remote.OnServerEvent:Connect(function() table.insert(kept, remote.Name) end)
			end
			task.wait(0.1)
			return table.concat(kept)`),
	).toBe("");
	expect((await readBoard(game)).Phase).toBe("Playing");
});

test("each setting that is out of its range gets a warning and its default", async () => {
	const game = await open(place);
	const read = () => game.server.run(`return require(${MATCH}.settings).readMatchSettings()`);
	const defaults = await read();
	const names = "ScoreLimit RoundSeconds ResultSeconds RespawnSeconds ProtectionSeconds FillWithBotsTo".split(" ");
	for (const values of [
		[1001, 3601, 61, 61, 31, 17],
		[0, 4, 0.5, -1, -1, -1],
		[1.5, 180, 8, 3, 3, 1.5],
	]) {
		await setMatchSettings(game, Object.fromEntries(names.map((name, index) => [name, values[index]])));
		expect(await read()).toEqual(defaults);
	}
	for (const name of names) expect(game.warnings.join()).toContain(`attribute ${name} must be`);
});
