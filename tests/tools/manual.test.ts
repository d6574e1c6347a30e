import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { fromRoot, ROOT } from "../../tools/build/paths";
import { startPlace } from "../../tools/headless";
import { buildBaseplate, MODEL } from "../../tools/staging/baseplate";
import { manualPages, readExamples } from "../../tools/staging/doc-examples";
import { healthOf } from "../../tools/staging/stage";
import { BLASTER, duel, match, shoot } from "../support/games";

const read = (page: string) => readFileSync(fromRoot(page), "utf8");
const proseOf = (page: string) => read(page).replace(/^```[^]*?^```/gm, "");

/** What each Luau example must do, by its title. `npm run test:package` runs the TypeScript. */
const OUTCOMES = {
	"Script: tags": async ({ game, a }) => {
		await game.server.run("workspace.B.Humanoid.Health = 15");
		for (const output of [[], ["[Server] A tagged B"]]) {
			await shoot(a);
			await game.step(0.35);
			expect(game.output).toEqual(output);
		}
	},
	"Script: rules": async ({ game, a }) => {
		for (const change of ["AddTag", "RemoveTag"]) {
			await game.server.run(`workspace.B:${change}("Referee")`);
			await shoot(a, "B.Head");
			await game.step(0.35);
			expect(await healthOf(game, "B")).toBe(change === "AddTag" ? 100 : 0);
		}
	},
	"Script: faults": async ({ game, a }) => {
		await a.run("workspace.A:PivotTo(CFrame.new(0, 3, 114))");
		await game.step(1);
		expect(game.output).toEqual(["[Server] A: Teleport, by 100 studs"]);
	},
};

describe("the manual's examples", () => {
	// The recipes have a file of their own.
	const pages = manualPages().filter((page) => page !== "docs/recipes.md");
	test.each(readExamples("lua", pages))("$title", async ({ title, code }) => {
		const file = await buildBaseplate(fromRoot("build/staging/example.rbxlx"), {
			ReplicatedStorage: { LaserBlaster: MODEL },
			ServerScriptService: { Example: { $className: "Script", $properties: { Source: code } } },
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

/** The fields of each type that the blaster exports, or its words if it is a choice of strings. */
function exportedTypes(): Record<string, string[]> {
	const index = fromRoot("src/blaster/index.ts");
	const { config } = ts.readConfigFile(fromRoot("tsconfig.json"), ts.sys.readFile);
	const program = ts.createProgram([index], ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options);
	const checker = program.getTypeChecker();
	const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index)!)!);
	const namesIn = (type: ts.Type): string[] => {
		if (type.isUnion()) return [...new Set(type.types.flatMap(namesIn))];
		return type.isStringLiteral() ? [type.value] : type.getProperties().map(({ name }) => name);
	};
	return Object.fromEntries(exports.map((symbol) => [symbol.name, namesIn(checker.getDeclaredTypeOfSymbol(symbol))]));
}

/** The types whose section of the API's page has their name. */
const OWN_SECTIONS = [
	"SceneryHit",
	"RefusedShot",
	"MovementFault",
	"FiredShot",
	"ShotResult",
	"BlasterStatus",
	"Preferences",
	"ScreenFit",
	"LaserHit",
];

describe("the manual names", () => {
	/** The names that are not in backticks in a section, which ends at the next heading. */
	function lacking(page: string, heading: string, names: string[]) {
		expect(names, heading).not.toEqual([]);
		const section = read(page)
			.split(new RegExp(`^#+ ${heading}\n`, "m"))[1]
			.split("\n#")[0];
		return names.filter((name) => !new RegExp(`\`"?${name}\\b`).test(section)).map((name) => `${heading}: ${name}`);
	}

	test("every function of the API, and every attribute of the match", async () => {
		const game = await match();
		const keysOf = (table: string) =>
			game.server.run<string[]>(`local keys = {} for key in ${table} do table.insert(keys, key) end return keys`);
		const shared = (await keysOf(BLASTER)).filter((name) => name !== "Server" && name !== "Client");
		expect([
			...lacking("docs/api.md", "Server", await keysOf(`${BLASTER}.Server`)),
			...lacking("docs/api.md", "Client", await keysOf(`${BLASTER}.Client`)),
			...lacking("docs/api.md", "Either side", shared),
			...lacking("docs/attributes.md", "The match", await keysOf("game.ServerStorage.MatchSettings:GetAttributes()")),
		]).toEqual([]);
	});

	test("every verdict, every attribute of the blaster, and every field of an event", () => {
		const types = exportedTypes();
		const sections = [
			["docs/api.md", "Verdicts", "Verdict"],
			["docs/api.md", "Shot and Hit", "Hit"],
			["docs/api.md", "Damage", "PendingHit"],
			["docs/api.md", "MovementFault", "FaultKind"],
			["docs/api.md", "ShotResult", "TargetResult"],
			["docs/api.md", "Client", "Device"],
			["docs/playing.md", "Views", "View"],
			["docs/attributes.md", "A blaster", "BlasterStats"],
			["docs/attributes.md", "The model", "Settings"],
			...OWN_SECTIONS.map((type) => ["docs/api.md", type, type]),
		];
		const given = types.Refusal.filter((refusal) => refusal !== "FalseHeadShot");
		expect([
			...sections.flatMap(([page, heading, type]) => lacking(page, heading, types[type])),
			...lacking("docs/internals/protocol.md", "Checks", [...given, ...types.RuleName]),
		]).toEqual([]);
	});
});

/** Each link or picture that stays within the project, with its file from the project's root. */
function linksOf(page: string) {
	return [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, file, anchor]) => ({
		page,
		file: file ? posix.join(posix.dirname(page), file) : page,
		anchor,
	}));
}

describe("the manual's links", () => {
	const links = manualPages().flatMap(linksOf);

	test("lead somewhere", () => {
		const anchorOf = (heading: string) =>
			heading
				.toLowerCase()
				.replace(/[^\w -]/g, "")
				.replaceAll(" ", "-");
		const anchorsOf = (page: string) =>
			proseOf(page)
				.match(/(?<=^#+ ).*/gm)!
				.map(anchorOf);
		expect(
			links.filter(({ file, anchor }) => !existsSync(fromRoot(file)) || (anchor && !anchorsOf(file).includes(anchor))),
		).toEqual([]);
	});

	test("stay within the npm package", () => {
		// Some versions of npm run `prepare` in spite of --ignore-scripts. The last flag keeps its output out of the JSON.
		const command = "npm pack --dry-run --json --ignore-scripts --foreground-scripts=false";
		const [{ files }] = JSON.parse(execSync(command, { cwd: ROOT, encoding: "utf8", stdio: "pipe" }));
		expect(links.filter(({ file }) => !files.some(({ path }) => path === file))).toEqual([]);
	});

	test("list every page in the README", () => {
		const table = read("README.md").split("## Manual")[1];
		expect(manualPages().filter((page) => !table.includes(`](${page})`))).toEqual(["README.md"]);
	});
});

test("every path that the manual names exists", () => {
	// What git ignores is made by a build or an install. Paths in the reader's own game are only in code blocks.
	const made = read(".gitignore").match(/\w+(?=\/$)/gm)!;
	const pathsUnder = (folder: string): string[] =>
		readdirSync(fromRoot(folder), { withFileTypes: true })
			.filter(({ name }) => name !== ".git" && (folder !== "" || !made.includes(name)))
			.flatMap((entry) => [
				`${folder}/${entry.name}`,
				...(entry.isDirectory() ? pathsUnder(`${folder}/${entry.name}`) : []),
			]);
	const paths = pathsUnder("");

	const missing = manualPages().flatMap((page) =>
		(proseOf(page).match(/`[^`]+`/g) ?? [])
			.flatMap((code) => code.slice(1, -1).split(" "))
			.filter((word) => /^[\w.][\w.-]*(\/[\w./-]*|\.(tsx?|js|json|luau|md|csv|yml))$/.test(word))
			.filter((word) => !made.includes(word.split("/")[0]))
			// A path may start from a folder that the page is speaking of.
			.filter((word) => !paths.some((path) => path.endsWith(`/${word.replace(/\/$/, "")}`)))
			.map((word) => `${page}: ${word}`),
	);
	expect(missing).toEqual([]);
});

test("a page that uses a word of our own has first linked to where it is explained", () => {
	const unexplained = manualPages().flatMap((page) => {
		const [text] = proseOf(page).split(/\[Words\]\((?:\.\.\/)?getting-started\.md#words\)|^## Words$/m);
		return ["view delay", "rewind", "stall", "verdict"]
			.filter((word) => new RegExp(`\\b${word}`, "i").test(text))
			.map((word) => `${page}: ${word}`);
	});
	expect(unexplained).toEqual([]);
});
