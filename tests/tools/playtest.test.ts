import { readFileSync, writeFileSync } from "node:fs";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { capture } from "../../tools/build/processes";
import { parseFlags } from "../../tools/cli";
import { renderPicture } from "../../tools/pictures";
import { START } from "../../tools/playtest/command";
import { playtest } from "../../tools/playtest/playtest";
import { countShotsAfterTag, startRefusalLog, takeShots } from "../../tools/playtest/match-log";
import { summarise } from "../../tools/playtest/report";
import { forge } from "../../tools/staging/forger";
import { screenPoint } from "../../tools/staging/stage";
import { TEST_PLACE_FILE } from "../../tools/staging/test-builds";
import { centreOf, duel, shoot } from "../support/games";

async function play(args: string[], place = TEST_PLACE_FILE) {
	const lines: string[] = [];
	const passed = await playtest(place, parseFlags(START, args), (line) => lines.push(line));
	return { passed, printed: lines.join("\n") };
}

describe("the playtest", () => {
	test("plays a round to its result with a desktop, a phone and bots", async () => {
		const { passed, printed } = await play(["--seconds", "15", "--shots"]);
		expect(passed, printed).toBe(true);
		for (const pattern of [
			/Desktop1 +hits/,
			/Phone1 +hits/,
			/Bot \w+ +(hits|miss)/,
			/TAGS/,
			/Result: (Draw|\w+ wins)/,
			/shots +hits +tags +too late +lost/,
			/the server sees players 0.28 s late/,
		]) {
			expect(printed).toMatch(pattern);
		}
	});

	test("counts a shot fired after a tag as too late, and any other refusal as lost", async () => {
		const { game, a } = await duel({ a: { ping: 0.3 }, b: { light: false }, stats: { Damage: 100 } });
		await startRefusalLog(a);
		await game.server.run("workspace.B.Humanoid:EquipTool(game.Players.B.Backpack.Blaster) task.wait(0.3)");
		await forge(game, { from: "A", target: "B", aim: [50, 3, -30] });
		await game.step(0.6);
		await forge(game, { from: "B", target: "A" });
		await game.step(0.1);
		await shoot(a);
		await game.step(1);
		const shots = await takeShots(game);
		const table = summarise(shots, new Map([["A", await countShotsAfterTag(a, shots)]]));
		expect(table).toMatch(/^A +2 +0 +0 +1 +1$/m);
	});

	test("plays the same round again from the same seed, in the same process", async () => {
		const args = ["--players=4", "--seconds=8", "--seed=2"];
		const { printed } = await play(args);
		expect(printed).toMatch(/^ {2}0:0\d {2}[\w ]+ lands a first hit, on [\w ]+\.$/m);
		expect(printed.split("\n").length).toBeLessThan(30);
		for (let repeat = 0; repeat < 2; repeat++) expect((await play(args)).printed).toBe(printed);
	});

	test("fails when a script errors, and when a device never scores", async () => {
		const broken = fromRoot("build/staging/no-touch.rbxlx");
		writeFileSync(
			broken,
			readFileSync(TEST_PLACE_FILE, "utf8").replace("UserInputService.TouchStarted", "UserInputService.TouchBegan"),
		);
		const { passed, printed } = await play(["--seconds=5", "--seed=2", "--ping=0"], broken);
		expect(passed).toBe(false);
		expect(printed).toMatch(/FAILED: \[Phone1\] TouchBegan is not a valid member/);
		expect(printed).toMatch(
			/src\/blaster\/client\/input\/[\w/-]+\.ts \(line \d+ of out\/game\/blaster\/[\w/-]+\.luau\)/,
		);
		expect(printed).toContain("FAILED: No phone player scored a hit.");
	});

	test.each([
		[["--players", "1"], `--players takes a whole number from 2 to 16, not "1".`],
		[["--players=2.5"], "whole number"],
		[["--ping", "fast"], "--ping takes a number from 0 to 1000"],
		[["--ping", "-5"], `not "-5"`],
		[["--seconds"], "argument missing"],
		[["--pictures=no"], "unknown option"],
		[["--constructor"], "unknown option"],
		[["4"], "too many arguments"],
	])("refuses %j", (args, message) => {
		expect(() => parseFlags(START, args)).toThrow(message);
	});

	test("gives a bad flag a suggestion and a failing exit code", async () => {
		const { ok, output } = await capture([
			process.execPath,
			fromRoot("node_modules/tsx/dist/cli.mjs"),
			"tools/playtest/main.ts",
			"--pnig",
			"5",
		]);
		expect([ok, output.trim()]).toEqual([false, "error: unknown option '--pnig'\n(Did you mean --ping?)"]);
	});
});

test("a picture shows parts, beams and HUD where the client has them", async () => {
	const { a } = await duel({
		a: { screen: { width: 1000, height: 400, notch: 40 } },
		b: { at: [12, 3, -12] },
		stats: { MagazineSize: 5 },
	});
	await a.run("game.Lighting.Ambient = Color3.new(0.5, 0.5, 0.5) workspace.B.UpperTorso.Color = Color3.new(0, 1, 0)");
	await shoot(a, [-6, 6, -9]);
	const image = await loadImage(renderPicture(await a.scene()));
	const context = createCanvas(image.width, image.height).getContext("2d");
	context.drawImage(image, 0, 0);
	const picture = context.getImageData(0, 0, image.width, image.height);
	const colorAt = ([x, y]: number[]) => [
		...picture.data.subarray((Math.floor(y) * 1000 + Math.floor(x + 40)) * 4).subarray(0, 3),
	];
	const beam = await a.run<[number, number, number]>(
		"return workspace.A.Blaster.Handle.Muzzle.WorldPosition + workspace.Laser.CFrame.LookVector * 6",
	);
	const [ammoX, ammoY] = await centreOf(a, "Ammo");

	expect([picture.width, picture.height]).toEqual([1000, 400]);
	expect(colorAt(await screenPoint(a, "B.UpperTorso")).map((value) => value > 100)).toEqual([false, true, false]);
	expect(colorAt(await screenPoint(a, beam))).toEqual([253, 0, 0]);
	expect(Math.max(...colorAt([ammoX - 42, ammoY - 10]))).toBeLessThan(100);
});
