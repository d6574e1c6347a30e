import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { startPlace } from "../../tools/headless";
import { buildBaseplate, MODEL } from "../../tools/staging/baseplate";
import { manualPages, readExamples } from "../../tools/staging/doc-examples";
import { healthOf } from "../../tools/staging/stage";
import { BLASTER, duel, open, shoot, widget } from "../support/games";

const read = (page: string) => readFileSync(fromRoot(page), "utf8");

/** What each Luau example must do, by its title. The recipes have their own file, and `npm run test:package` runs the TypeScript. */
const OUTCOMES = {
	"Script: rules": async ({ game, a }) => {
		for (const change of ["AddTag", "RemoveTag"]) {
			await game.server.run(`workspace.B:${change}("Referee")`);
			await shoot(a, "B.Head");
			await game.step(0.35);
			expect(game.output).toEqual(change === "AddTag" ? [] : ["[Server] A tagged B"]);
		}
	},
	"Script: guard": async ({ game }) => {
		await game.server.run(
			`local guard = workspace.B:Clone() guard.Name = "Guard" guard.Parent = workspace guard:PivotTo(CFrame.new(-20, 3, 20))`,
		);
		await game.step(1.2);
		expect(await healthOf(game, "A")).toBe(90);
	},
	"Script: faults": async ({ game, a }) => {
		await a.run("workspace.A:PivotTo(CFrame.new(0, 3, 114))");
		await game.step(1);
		expect(game.output).toEqual(["[Server] A: Teleport, by 100 studs"]);
	},
	"LocalScript: own HUD": async ({ game, a }) => {
		await shoot(a);
		await game.step(0.2);
		expect([game.output, await widget(a, "Crosshair")]).toEqual([["[A] Hit for 10"], undefined]);
	},
};

describe("the manual's examples", () => {
	const pages = manualPages().filter((page) => page !== "docs/recipes.md");
	test.each(readExamples("lua", pages))("$title", async ({ title, code }) => {
		const Example = { $className: title.split(":")[0], $properties: { Source: code } };
		const file = await buildBaseplate(fromRoot("build/staging/example.rbxlx"), {
			ReplicatedStorage: { LaserBlaster: MODEL },
			...(title.startsWith("Local")
				? { StarterPlayer: { StarterPlayerScripts: { $className: "StarterPlayerScripts", Example } } }
				: { ServerScriptService: { Example } }),
		});
		await OUTCOMES[title](await duel({ file }));
	});

	test.each(readExamples("js"))("$title", async ({ code }) => {
		const logged = [];
		await new Function("startPlace", "console", `return (async () => {${code}})()`)(startPlace, {
			log: (...values) => logged.push(...values),
		});
		expect(logged).toEqual([90, []]);
	});
});

test("the manual names every function of the API, every verdict and every blaster attribute", async () => {
	const game = await open();
	const keysOf = (expression: string) =>
		game.server.run<string[]>(`local keys = {} for key in ${expression} do table.insert(keys, key) end return keys`);
	for (const [page, expression, ending] of [
		["your-own-game", `${BLASTER}.Server`, "("],
		["your-own-game", `${BLASTER}.Client`, "("],
		["protocol", "require(game.ReplicatedStorage.LaserBlaster.shared.verdicts).EXPLANATIONS", "`"],
		["attributes", "game.ReplicatedStorage.LaserBlaster.Blasters.Blaster:GetAttributes()", "`"],
	]) {
		const names = await keysOf(expression);
		expect(names.length).toBeGreaterThan(5);
		expect(names.filter((name) => !read(`docs/${page}.md`).includes(`\`${name}${ending}`))).toEqual([]);
	}
});

test("every link in the manual leads somewhere", () => {
	const broken = manualPages().flatMap((page) =>
		[...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
			const target = file ? `${dirname(page)}/${file}` : page;
			return (
				!existsSync(fromRoot(target)) ||
				(anchor && !new RegExp(`^#+ ${anchor.replaceAll("-", ".")}$`, "mi").test(read(target)))
			);
		}),
	);
	expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
	const table = read("README.md").split("## Manual")[1];
	expect(manualPages().filter((page) => !table.includes(`](${page})`))).toEqual(["README.md"]);
});

test("no page uses a networking word before it explains it in bold, or links to the page of words", () => {
	const unexplained = manualPages().flatMap((page) => {
		const [text] = read(page).split(/\[Words\]\((?:docs\/)?words\.md/);
		return ["view delay", "light client", "ping", "rewind", "verdict", "stall", "jitter", "timestamp"]
			.filter((word) => text.match(new RegExp(`(\\*\\*)?\\b${word}`, "i"))?.[0].startsWith("**") === false)
			.map((word) => `${page}: ${word}`);
	});
	expect(unexplained).toEqual([]);
});
