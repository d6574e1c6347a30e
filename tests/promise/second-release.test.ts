// Whatever the second release (commit fb71b46) added goes on working. stored-version-1.json is what it saved.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BENCH } from "../../tools/bench/command";
import { fromRoot } from "../../tools/build/paths";
import { parseFlags } from "../../tools/cli";
import { START } from "../../tools/playtest/command";
import { buildBaseplate, MODEL } from "../../tools/staging/baseplate";
import { match, open, shoot } from "../support/games";
import { blastersOf, joinAll, tag } from "../support/match";

const read = (file: string) => readFileSync(fromRoot(file), "utf8");
const words = (text: string) => text.trim().split(/\s+/);
const script = ($className: string, side: string) => ({
	$className,
	$properties: { Source: read(`tests/promise/second-release.${side}.luau`) },
});

test("a game that uses every function, attribute and tag that the blaster gained still runs", async () => {
	const file = await buildBaseplate(fromRoot("build/staging/second-release.rbxlx"), {
		ReplicatedStorage: { LaserBlaster: MODEL, Texts: { $path: "tests/promise/second-release.csv" } },
		ServerScriptService: { Game: script("Script", "server") },
		StarterPlayer: {
			StarterPlayerScripts: { $className: "StarterPlayerScripts", Game: script("LocalScript", "client") },
		},
	});
	const game = await open(file);
	const a = await game.join({ name: "A", ping: 0.05 });
	await game.step(2.5);
	expect([game.errors, game.output]).toEqual([[], ["[Server] Ready"]]);
	await a.run("workspace.CurrentCamera.CameraType = Enum.CameraType.Scriptable");
	await shoot(a, "Dummy.UpperTorso");
	await game.step(6);
	expect([game.errors, game.warnings, game.output.toSorted()]).toEqual([
		[],
		[],
		["[A] Done", "[Server] Done", "[Server] Ready"],
	]);
});

test("the match still takes its newer settings, and tells scripts what it did", async () => {
	const game = await match({ Mode: "Ladder", BotSkill: "Hard", RespawnSeconds: 60 });
	await game.server.run(`game.Teams.Blue:SetAttribute("BotSkill", "Easy")`);
	await joinAll(game, "A", "B");
	await tag(game, "A", "B");
	expect(await blastersOf(game, "A")).toEqual(["Lance"]);
	const read = (expression: string) => game.server.run(`return ${expression}`);
	expect(await read("game.ReplicatedStorage.MatchBoard:GetAttributes()")).toMatchObject({
		...{ Phase: "Playing", Mode: "Ladder", EndsAt: expect.any(Number), ScoreLimit: 5, BestScore: 1 },
		...{ BlueScore: 0, OrangeScore: 0 },
	});
	expect(await read("game.Players.B:GetAttributes()")).toMatchObject({
		RespawnAt: expect.any(Number),
		LoadoutSlot2: "Lance",
		LoadoutSlot3: "Rapid",
	});
	expect(await read("{ game.Players.A.leaderstats.Tags.Value, game.Players.B.leaderstats.Outs.Value }")).toEqual([
		1, 1,
	]);
	expect(await read(`typeof(workspace.A:GetAttribute("SpawnFacing"))`)).toBe("Vector3");
	expect((await read("game.ServerStorage.MatchBlasters:GetChildren()")).toSorted()).toEqual(
		words("Burst Lance Rapid Scatter"),
	);
	expect(game.warnings).toEqual([]);
});

test("the result is still on the board in English, and the arena's boards still have their tags", async () => {
	const game = await match({ Mode: "TDM", ScoreLimit: 1 });
	await joinAll(game, "A", "B");
	await tag(game, "A", "B");
	expect(await game.server.run("return game.ReplicatedStorage.MatchBoard:GetAttributes()")).toMatchObject({
		...{ Phase: "Result", Mode: "Teams", Winner: "Blue", BlueScore: 1 },
		...{ Headline: expect.stringContaining("Blue"), Standings: expect.stringContaining("A") },
	});
	for (const name of ["WeeklyBoard", "AllTimeBoard"]) expect(read("out/assets/stock-arena.model.json")).toContain(name);
});

test("the scripts, flags and files that forks rely on are still there", () => {
	expect(Object.keys(JSON.parse(read("package.json")).scripts)).toEqual(
		expect.arrayContaining(words("pictures test:arena test:dev test:input")),
	);
	expect(parseFlags(START, ["--shots"])).toMatchObject({ shots: true });
	const only = words(`
		historyBytes coverSeconds movingMissTolerance botSkills touchHitRate missTolerance forgedAccepted roughAccepted
		honestAccepted castsPerShot verdictWaitMs originTolerance aimBytes foliageCasts upRatio missUpRatio scriptRatio
		scriptMsPerFrame downRatio judgeGrowth serverFrameMs idleRatio beamGrowth falseAlarms movementCheatsAccepted
		speedCheatSeconds unnoticed guardRatio`);
	expect(parseFlags(BENCH, ["--only", only.join()])).toMatchObject({ only });
	for (const side of ["blaster", "match"]) expect(read(`src/${side}/client/texts/Texts.csv`)).toMatch(/^Key,/);
});
