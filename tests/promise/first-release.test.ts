// The first promise: whatever version 0.1.0 offered as first released (commit d719f2a) goes on working.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BENCH } from "../../tools/bench/command";
import { fromRoot } from "../../tools/build/paths";
import { parseFlags } from "../../tools/cli";
import { PLAYTEST, START } from "../../tools/playtest/command";
import { readBoard } from "../../tools/playtest/match-log";
import { SOAK } from "../../tools/soak/command";
import { buildBaseplate, MODEL } from "../../tools/staging/baseplate";
import { setMatchSettings } from "../../tools/staging/stage";
import { match, open, shoot } from "../support/games";
import { joinAll, labels, tag } from "../support/match";

const read = (file: string) => readFileSync(fromRoot(file), "utf8");
const script = ($className: string, name: string) => ({
	$className,
	$properties: { Source: read(`tests/promise/first-release.${name}.luau`) },
});

test("a game that uses every function, attribute and tag of the blaster still runs", async () => {
	const file = await buildBaseplate(fromRoot("build/staging/first-release.rbxlx"), {
		ReplicatedStorage: { LaserBlaster: MODEL },
		ServerScriptService: { Game: script("Script", "server") },
		StarterPlayer: {
			StarterPlayerScripts: { $className: "StarterPlayerScripts", Game: script("LocalScript", "client") },
		},
	});
	const game = await open(file);
	const a = await game.join({ name: "A", ping: 0.05 });
	await game.step(4.5);
	expect([game.errors, game.output]).toEqual([[], ["[Server] Ready"]]);
	await shoot(a, "Dummy.Head");
	await game.step(1);
	await a.pressKey("ButtonY");
	await a.run(`game.ReplicatedStorage.LaserBlasterRemotes.Shot:FireServer("not a shot")`);
	await game.step(0.2);
	expect([game.errors, game.warnings, game.output.toSorted()]).toEqual([
		[],
		[],
		["[A] Done", "[Server] Done", "[Server] Ready"],
	]);
});

test("the match still takes its settings, and has its arena's tags and its blasters", async () => {
	const game = await match({
		Mode: "FreeForAll",
		ScoreLimit: 1,
		RoundSeconds: 3600,
		ResultSeconds: 60,
		RespawnSeconds: 60,
	});
	await game.server.run(`
		local folder, tags = game.ServerStorage.MatchBlasters, game:GetService("CollectionService")
		assert(folder.Rapid:HasTag("LaserBlaster") and folder.Lance:HasTag("LaserBlaster"))
		for _, name in { "BlueSpawn", "OrangeSpawn", "BotWaypoint" } do assert(tags:GetTagged(name)[1], name) end`);
	await joinAll(game, "A", "B");
	await tag(game, "A", "B");
	expect(await readBoard(game)).toMatchObject({ Phase: "Result" });

	const least = { Mode: "Teams", ScoreLimit: 1000, RoundSeconds: 5, ResultSeconds: 1, RespawnSeconds: 0 };
	const other = await match({ ...least, ProtectionSeconds: 30, FillWithBotsTo: 3 });
	await joinAll(other, "A");
	await other.step(1);
	expect(await labels(other)).toHaveLength(3);
	expect(await other.server.run(`return workspace.A:FindFirstChildOfClass("ForceField") ~= nil`)).toBe(true);
	await setMatchSettings(other, { FillWithBotsTo: 16 });
	await other.step(0.1);
	expect([...game.warnings, ...other.warnings]).toEqual([]);
});

test("the package still has its entry points and scripts, and they take their flags", () => {
	const { scripts, ...manifest } = JSON.parse(read("package.json"));
	const names =
		"prepare start build build:selfcheck dev playtest bench soak deploy test test:package format format:check lint typecheck";
	expect(Object.keys(scripts)).toEqual(expect.arrayContaining(names.split(" ")));
	expect(manifest).toMatchObject({
		name: "@rbxts/laser-blaster",
		main: "dist/init.luau",
		types: "dist/index.d.ts",
		files: expect.arrayContaining(["dist", "build/laser-blaster.rbxlx", "build/laser-blaster.rbxmx"]),
	});

	const rounds = [
		{ players: 2, ping: 0, seconds: 5, seed: 0, pictures: true },
		{ players: 16, ping: 1000, seconds: 3600, seed: 1_000_000_000 },
	];
	for (const [tool, examples] of [
		[START, rounds],
		[PLAYTEST, rounds],
		[BENCH, [{ json: true, seed: 0 }, { seed: 1_000_000 }]],
		[
			SOAK,
			[
				{ minutes: 1, seed: 0 },
				{ minutes: 600, seed: 1_000_000_000 },
			],
		],
	] as const) {
		for (const flags of examples) {
			const args = Object.entries(flags).flatMap(([name, value]) =>
				value === true ? [`--${name}`] : [`--${name}`, `${value}`],
			);
			expect(parseFlags(tool, args), tool.script).toMatchObject(flags);
		}
	}
});
