import { readdirSync, readFileSync } from "node:fs";
import { fromRoot } from "../../tools/build/paths";
import { buildProject } from "../../tools/build/rojo";
import type { Game } from "../../tools/headless";
import { BASEPLATE } from "../../tools/staging/baseplate";
import { gameProjectWith, STOCK_BLASTERS } from "../../tools/staging/test-builds";
import { sharedGame } from "../support/cases";

const SERVER = "out/game/match/server";
const MAIN = "main.server.luau";
const WORDS = readFileSync(new URL("words.luau", import.meta.url), "utf8");
const WORD_NAMES = WORDS.match(/^return (.*)$/m)![1];

/** The place on a baseplate, where the match does not run until its `main` is required. */
export async function buildIdleMatch(name: string) {
	const file = fromRoot(`build/staging/idle-${name}.rbxlx`);
	const project = gameProjectWith({ ...STOCK_BLASTERS, arena: BASEPLATE });
	const modules = readdirSync(fromRoot(SERVER)).filter((entry) => entry !== MAIN && !/\.(ts|map)$/.test(entry));
	const Source = `${readFileSync(fromRoot(`${SERVER}/${MAIN}`), "utf8")}\nreturn true`;
	Object.assign(project.tree.ServerScriptService!, {
		Match: {
			$className: "Folder",
			...Object.fromEntries(modules.map((entry) => [entry.replace(".luau", ""), { $path: `${SERVER}/${entry}` }])),
			main: { $className: "ModuleScript", $properties: { Source } },
		},
	});
	await buildProject(project, file);
	return file;
}

/** As `sharedGame`, with the words of words.luau, and two players, A and B, who have no characters. */
export function idleMatch(name: string) {
	const given = sharedGame(prepare, {}, () => buildIdleMatch(name));
	return (setUp: string) => given(`local ${WORD_NAMES} = (function(...) ${WORDS} end)(afterwards, solid, v)\n${setUp}`);
}

async function prepare(game: Game) {
	// Loaded first, so that none of them keeps a case's stand-in.
	await game.server.run(`for _, module in game.ServerScriptService.Match:GetDescendants() do
		if module:IsA("ModuleScript") and module.Name ~= "main" then require(module) end
	end`);
	await game.join({ name: "A", userId: 1, light: true });
	await game.join({ name: "B", userId: 2, light: true });
}
