import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { replaceKeepingChanges } from "../../tools/build/keep-changes";
import { describeError } from "../../tools/build/source-files";

test("a built file that somebody saved to is kept, each time, and one that nobody touched is not", async () => {
	const folder = mkdtempSync(join(tmpdir(), "laser-blaster-"));
	onTestFinished(() => rmSync(folder, { recursive: true }));
	const place = join(folder, "game.rbxlx");
	const said: string[] = [];
	const build = async (contents: string) => {
		writeFileSync(join(folder, "new"), contents);
		await replaceKeepingChanges(join(folder, "new"), place, (line) => said.push(line));
		expect(readFileSync(place, "utf8")).toBe(contents);
	};
	const kept = () => readdirSync(join(folder, "kept")).map((name) => readFileSync(join(folder, "kept", name), "utf8"));

	await build("first");
	await build("second");
	expect(said).toEqual([]);
	for (const work of ["my arena", "my second arena"]) {
		writeFileSync(place, work);
		await build("second");
	}
	expect(kept().sort()).toEqual(["my arena", "my second arena"]);
	expect(said[0]).toMatch(
		/game\.rbxlx was changed since it was built\. Your version is now .*kept.game-[\d-]+\.rbxlx$/,
	);

	writeFileSync(place, "saved before there was a record");
	rmSync(join(folder, ".built"), { recursive: true });
	await build("third");
	expect(kept()).toHaveLength(3);
});

test.each([
	["ReplicatedStorage.LaserBlaster:3", "src/blaster/index.ts (line 3 of out/game/blaster/init.luau)"],
	[
		"ServerScriptService.Match.main:9",
		"src/match/server/main.server.ts (line 9 of out/game/match/server/main.server.luau)",
	],
	[
		"ReplicatedStorage.Match.client.main:1",
		"src/match/client/main.client.ts (line 1 of out/game/match/client/main.client.luau)",
	],
	["ReplicatedStorage.Match.client.hud:1", "src/match/client/hud.tsx (line 1 of out/game/match/client/hud.luau)"],
	["ReplicatedStorage.LaserBlaster.include.RuntimeLib:5", "ReplicatedStorage.LaserBlaster.include.RuntimeLib:5"],
	["Workspace.Door.Script:5", "Workspace.Door.Script:5"],
])("an error at %s names %s", (script, source) => {
	expect(describeError(`[Server] ${script}: oops`)).toBe(`[Server] ${source}: oops`);
});

test("an error keeps the game's own frames, once each", () => {
	const frames = "engine/core/scripts:89\nWorkspace.Door:2 function open\nA.include.RuntimeLib:102 function import\n\n";
	expect(describeError(`oops\n${frames}${frames}`)).toBe("oops\n    Workspace.Door:2 function open");
});
