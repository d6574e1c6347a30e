import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRoot, SELFCHECK_FILE } from "../../../tools/build/paths";
import { type FileInstance, parsePlace } from "../../../tools/headless/place-file";
import { buildBaseplate, MODEL } from "../../../tools/staging/baseplate";
import { healthOf } from "../../../tools/staging/stage";
import { TEST_MODEL_FILE, TEST_PLACE_FILE } from "../../../tools/staging/test-builds";
import { beams, duel, open, shoot } from "../../support/games";

const staged = (name: string) => fromRoot(`build/staging/${name}.rbxlx`);
const flatten = (instances: FileInstance[]): FileInstance[] =>
	instances.flatMap((item) => [item, ...flatten(item.children)]);
const read = (file: string) => parsePlace(readFileSync(file, "utf8"));

async function expectOneWorkingBlaster(file, place) {
	const { game, a, b } = await duel({ file, place, b: { light: false } });
	await shoot(a);
	await game.step(0.4);
	expect(await healthOf(game, "B")).toBe(90);
	expect([(await beams(a)).length, (await beams(b)).length]).toEqual([1, 1]);
	expect(await game.server.run("return game.Players.B.Backpack:GetChildren()")).toEqual(["Blaster"]);
	expect(await game.server.run(`return workspace:FindFirstChild("Blasters", true)`)).toBeUndefined();
	return game;
}

describe.each(["Workspace", "ReplicatedStorage"])("the model in the %s of a bare baseplate", (service) => {
	test.each([
		["Immediate", true],
		["Deferred", true],
		["Immediate", false],
	])("gives each player a working blaster, with %s signals and streaming %s", async (signals, streaming) => {
		const file = await buildBaseplate(staged(service), { [service]: { LaserBlaster: MODEL } });
		expect((await expectOneWorkingBlaster(file, { signals, streaming })).warnings).toEqual([]);
	});
});

test("inserted twice, it warns and runs once", async () => {
	const file = await buildBaseplate(staged("twice"), {
		Workspace: { Again: MODEL },
		ReplicatedStorage: { LaserBlaster: MODEL },
	});
	for (const seed of [1, 2, 3]) {
		const game = await open(file, { seed });
		const a = await game.join({ name: "A" });
		await game.step(0.2);
		expect(game.warnings).toEqual([
			expect.stringMatching(/in this place twice.*(Workspace\.Again.*LaserBlaster|LaserBlaster.*Workspace\.Again)/),
		]);
		expect(
			await a.run("return { #game.Players.A.Backpack:GetChildren(), #game.Players.A.PlayerGui:GetChildren() }"),
		).toEqual([1, 2]);
	}
});

test("it works beside another copy of the roblox-ts runtime, which may import it", async () => {
	const source = `local TS = require(game.ReplicatedStorage.rbxts_include.RuntimeLib)
		print(TS.import(script, game.ReplicatedStorage, "LaserBlaster").Server ~= nil)`;
	const file = await buildBaseplate(staged("runtime"), {
		ReplicatedStorage: { LaserBlaster: MODEL, rbxts_include: { $path: "out/include" } },
		ServerScriptService: { Other: { $className: "Script", $properties: { Source: source } } },
	});
	expect((await expectOneWorkingBlaster(file, {})).output).toEqual(["[Server] true"]);
});

describe("the built files", () => {
	test("the model is one instance with one Tool, and the place has no self-check", () => {
		expect(read(TEST_MODEL_FILE)).toHaveLength(1);
		expect(flatten(read(TEST_MODEL_FILE)).filter(({ className }) => className === "Tool")).toHaveLength(1);
		expect(readFileSync(TEST_PLACE_FILE, "utf8")).not.toMatch(/Self-?check/i);
	});

	test("the model holds exactly the place's copy of the blaster, and no library's package.json", () => {
		const namesIn = (item: FileInstance) => flatten([item]).map(({ properties }) => properties.Name);
		const inPlace = flatten(read(TEST_PLACE_FILE)).find(({ properties }) => properties.Name === "LaserBlaster")!;
		expect(namesIn(read(TEST_MODEL_FILE)[0])).toEqual(namesIn(inPlace));
		expect(namesIn(inPlace)).not.toContain("package");
	});

	test("both places choose a lighting technology and the current chat, so Studio has nothing to migrate", async () => {
		for (const file of [TEST_PLACE_FILE, SELFCHECK_FILE]) {
			const services = Object.fromEntries(read(file).map(({ className, properties }) => [className, properties]));
			const game = await open(file);
			expect([services.Lighting.Technology, services.TextChatService.ChatVersion]).toEqual(
				await game.server.run("return { Enum.Technology.ShadowMap.Value, Enum.ChatVersion.TextChatService.Value }"),
			);
			expect(await game.unsimulated()).toEqual([]);
		}
	});

	test("every blaster part is loose, does not collide, and is welded to the Handle", () => {
		const tools = flatten(read(TEST_PLACE_FILE)).filter(({ className }) => className === "Tool");
		expect(tools).toHaveLength(5);
		for (const tool of tools) {
			const handle = tool.children.find(({ properties }) => properties.Name === "Handle")!;
			expect(handle.children.map(({ properties }) => properties.Name).sort()).toEqual(["Activate", "Equip", "Muzzle"]);
			const welds = flatten([tool]).filter(({ className }) => className === "Weld");
			const others = tool.children.filter((part) => part !== handle);
			expect(welds.map(({ references }) => references)).toEqual(
				others.map(({ id }) => ({ Part0: handle.id, Part1: id })),
			);
			for (const { properties } of tool.children)
				expect([properties.Anchored ?? false, properties.CanCollide]).toEqual([false, false]);
		}
	});

	test("no property is one that Rojo drops from the binary place that it uploads", () => {
		const used = new Set(flatten(read(TEST_PLACE_FILE)).flatMap(({ properties }) => Object.keys(properties)));
		expect(used).toContain("CFrame");
		expect(["Position", "Orientation", "GripPos", "Health"].filter((name) => used.has(name))).toEqual([]);
	});

	test("every module loads, so every import resolves", async () => {
		const game = await open(TEST_PLACE_FILE);
		const requireAll = `local count = 0
			for _, module in game:GetDescendants() do
				if module.ClassName == "ModuleScript" and not module:FindFirstAncestor("node_modules") then require(module) count += 1 end
			end
			return count`;
		expect(await game.server.run(requireAll)).toBeGreaterThan(80);
	});
});
