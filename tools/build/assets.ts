import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { buildArena } from "../arena";
import { progress, UserError } from "../cli";
import { GAME_PROJECT } from "./game-project";
import { fromRoot } from "./paths";
import { type ProjectNode, projectText } from "./rojo";

/** What the place takes from each folder of that name. default.project.json finds them in out/assets. */
export type Assets = Record<"arena" | "blasters" | "match-blasters", ProjectNode>;

export const ASSETS_FOLDER = fromRoot("assets");
const STUDIO_MODEL = /\.rbxmx?$/;
const MODEL = /\.(rbxmx?|model\.json)$/;
const STOCK_ARENA = fromRoot("out/assets/stock-arena.model.json");

const said = new Set<string>();

/** Tells Rojo which files of the assets folder are in the game. A file is written only if it would change. */
export async function prepareAssets(): Promise<void> {
	for (const [name, tree] of Object.entries(await findAssets(ASSETS_FOLDER, sayOnce))) {
		const file = fromRoot("out/assets", `${name}.project.json`);
		writeIfChanged(file, projectText({ name, tree }, file));
	}
}

export async function findAssets(folder: string, say: (message: string) => void): Promise<Assets> {
	const arena = modelsIn(join(folder, "arena"));
	const project = readFileSync(GAME_PROJECT, "utf8");
	for (const file of readdirSync(folder).filter((name) => STUDIO_MODEL.test(name))) {
		if (/^arena\./i.test(file)) arena.set(file, join(folder, file));
		else if (!project.includes(`assets/${file}`)) {
			say(`assets/${file} is not in the game. Move it to assets/arena, assets/blasters or assets/match-blasters.`);
		}
	}
	if (arena.size === 0) arena.set("Stock", await buildStockArena(join(folder, "arena/stock.ts")));
	return {
		arena: arena.size === 1 ? { $path: [...arena.values()][0] } : folderOf(arena),
		blasters: folderOf(modelsIn(join(folder, "blasters"))),
		"match-blasters": folderOf(modelsIn(join(folder, "match-blasters"))),
	};
}

/** Each model's file, by its name in the game. One saved from Studio stands in for a text model of the same name. */
export function modelsIn(folder: string): Map<string, string> {
	const models = new Map<string, string>();
	for (const entry of existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []) {
		if (entry.name.startsWith(".") || !(entry.isDirectory() || MODEL.test(entry.name))) continue;
		const [name, file] = [entry.name.replace(MODEL, ""), join(folder, entry.name)];
		const other = models.get(name);
		if (other && STUDIO_MODEL.test(other) === STUDIO_MODEL.test(file)) {
			throw new UserError(`${relative(".", other)} and ${entry.name} would both be ${name}. Remove or rename one.`);
		}
		if (!other || STUDIO_MODEL.test(file)) models.set(name, file);
	}
	return models;
}

export function folderOf(models: Iterable<[name: string, file: string]>): ProjectNode {
	return { $className: "Folder", ...Object.fromEntries([...models].map(([name, $path]) => [name, { $path }])) };
}

async function buildStockArena(planFile: string): Promise<string> {
	if (!existsSync(planFile)) throw new UserError("There is no arena. Save one from Studio into assets/arena.");
	// With the time in its address, a plan that was saved during `npm run dev` is read again.
	const { PLAN } = await import(`${pathToFileURL(planFile)}?saved=${Math.round(statSync(planFile).mtimeMs)}`).catch(
		(problem: Error) => {
			throw new UserError(`${relative(".", planFile)} cannot be read. ${problem.message}`);
		},
	);
	writeIfChanged(STOCK_ARENA, JSON.stringify(buildArena(PLAN)));
	return STOCK_ARENA;
}

function sayOnce(message: string): void {
	if (!said.has(message)) progress(message);
	said.add(message);
}

function writeIfChanged(file: string, text: string): void {
	if (existsSync(file) && readFileSync(file, "utf8") === text) return;
	mkdirSync(dirname(file), { recursive: true });
	writeFileSync(file, text);
}
