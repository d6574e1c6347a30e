import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import { type FileInstance, parsePlace } from "../../../tools/headless/place-file";
import { buildBaseplate, MODEL } from "../../../tools/staging/baseplate";
import { TEST_MODEL_FILE, TEST_PLACE_FILE } from "../../../tools/staging/test-builds";
import { BLASTER, match, open, textOf } from "../../support/games";

const tablesIn = (instances: FileInstance[]) =>
	instances.flatMap((item) => (item.className === "LocalizationTable" ? [item] : tablesIn(item.children)));
const entriesIn = (file: string) =>
	tablesIn(parsePlace(readFileSync(file, "utf8"))).map(({ properties }) => properties.Contents);
const named = (text: string, pattern: RegExp) =>
	[...new Set([...text.matchAll(pattern)].map(([, name]) => name))].sort();
const parametersOf = (text = "{missing}") => named(text, /\{([^}]*)\}/g);

test.each([
	["blaster", TEST_MODEL_FILE, 0],
	["match", TEST_PLACE_FILE, 1],
])("each text of the %s is in each language, with the parameters that its code declares", (part, file, index) => {
	const code = readFileSync(fromRoot(`src/${part}/client/texts/index.ts`), "utf8");
	const declared = [...code.matchAll(/^\t"?([\w.]+)"?: (.*);$/gm)].map(([, key, type]) => [
		key,
		named(type, /"(\w+)"/g),
	]);
	const entries = entriesIn(file)[index];
	expect(entries.map(({ key }) => key).sort()).toEqual(declared.map(([key]) => key).sort());
	for (const language of ["en", "es", "pt"]) {
		const found = entries.map(({ key, source, values }) => [key, parametersOf({ en: source, ...values }[language])]);
		expect(Object.fromEntries(found), language).toEqual(Object.fromEntries(declared));
	}
});

describe.each(["Language", "None"] as const)("where Roblox's own fallback is %s", (localeFallback) => {
	test("a text is in the player's language or else English, and a missing one is its key and one warning", async () => {
		const file = await buildBaseplate(fromRoot("build/staging/texts.rbxlx"), {
			ReplicatedStorage: { LaserBlaster: MODEL, Texts: { $path: "tests/scenes/hud/gaps.csv" } },
		});
		const game = await open(file, { localeFallback });
		const a = await game.join({ name: "A", locale: "pt-br" });
		await a.run(`_G.translate = ${BLASTER}.createTranslate(game.ReplicatedStorage.Texts)`);
		const write = (key: string, parameters?: object) =>
			a.run(`return assert(coroutine.wrap(_G.translate)(...), "it yielded")`, key, parameters);
		const who = { name: "<b>{count}%1", count: 2.5 };

		expect([
			await write("whole", who),
			await write("regional"),
			await write("gap"),
			await write("broken", who),
		]).toEqual(["2.5 para <b>{count}%1", "Time", "English only", "Hello <b>{count}%1"]);
		await game.step(0.1);
		for (const [locale, text] of [
			["pt-pt", "Equipa"],
			["es-mx", "Equipo"],
			["ja-jp", "Team"],
		]) {
			await a.setLocale(locale);
			expect(await write("regional")).toBe(text);
		}
		expect(game.warnings).toEqual([]);
		expect([await write("absent"), await write("absent"), await write("whole")]).toEqual(["absent", "absent", "whole"]);
		expect(game.warnings).toEqual([expect.stringContaining("key absent"), expect.stringContaining("key whole")]);
	});
});

test("the HUD starts in the account's language, even with Roblox's service down, and follows the menu", async () => {
	const game = await match();
	const a = await game.join({ name: "A", locale: "es-es" });
	const b = await game.join({ name: "B", locale: "pt-br", translatorLoads: false });
	await game.step(0.3);
	expect([await textOf(a, "Health"), await textOf(b, "Health")]).toEqual(["Salud 100", "Vida 100"]);
	await a.setLocale("en-us");
	expect(await textOf(a, "Health")).toBe("Health 100");
});

test("every stock blaster's ToolTip has a row, and Roblox's own translation is kept off every text of the match", async () => {
	const game = await match();
	const a = await game.join({ name: "A" });
	await a.pressKey("Tab");
	const toolTips = await game.server.run<string[]>(`local tips = {}
		for _, tool in game:GetService("CollectionService"):GetTagged("LaserBlaster") do table.insert(tips, tool.ToolTip) end
		return tips`);
	const sources = entriesIn(TEST_PLACE_FILE)[1].map(({ source }) => source);
	expect([new Set(toolTips).size, toolTips.filter((tip) => !sources.includes(tip))]).toEqual([5, []]);

	const exposed = await a.run(`local exposed = {}
		for _, label in game.Players.A.PlayerGui:GetDescendants() do
			local isText = label:IsA("TextLabel") or label:IsA("TextButton")
			if isText and not label:GetFullName():find("LaserBlaster") and (label.AutoLocalize or label.RichText) then
				table.insert(exposed, label:GetFullName())
			end
		end
		return exposed`);
	expect(exposed).toEqual([]);
});
