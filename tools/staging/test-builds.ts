// The place and the model as the tests and the benchmark know them, whatever somebody has put into assets.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildArena } from "../arena";
import type { ArenaPlan } from "../arena/plan";
import { type Assets, folderOf } from "../build/assets";
import { compile } from "../build/compile";
import { modelOf, readGameProject } from "../build/game-project";
import { fromRoot } from "../build/paths";
import { buildProject, type Project, type ProjectNode } from "../build/rojo";

export const TEST_PLACE_FILE = fromRoot("build/staging/place.rbxlx");
export const TEST_MODEL_FILE = fromRoot("build/staging/model.rbxmx");

export const STOCK_BLASTERS = {
	blasters: textModels("blasters", ["Blaster"]),
	"match-blasters": textModels("match-blasters", ["Burst", "Lance", "Rapid", "Scatter"]),
};

export async function buildTestModel(): Promise<void> {
	await compile("game");
	await buildProject(modelOf(gameProjectWith(STOCK_BLASTERS)), TEST_MODEL_FILE);
}

export async function buildTestPlace(plan: ArenaPlan, output = TEST_PLACE_FILE): Promise<void> {
	await compile("game");
	const arena = `${output}.arena.model.json`;
	mkdirSync(dirname(output), { recursive: true });
	writeFileSync(arena, JSON.stringify(buildArena(plan)));
	await buildProject(gameProjectWith({ ...STOCK_BLASTERS, arena: { $path: arena } }), output);
}

/** default.project.json, with these in the place of what the assets folder holds. */
export function gameProjectWith(assets: Partial<Assets>): Project {
	const byPath = new Map(Object.entries(assets).map(([name, node]) => [`out/assets/${name}.project.json`, node]));
	return JSON.parse(JSON.stringify(readGameProject(), (_, node) => byPath.get(node?.$path) ?? node));
}

function textModels(folder: string, names: string[]): ProjectNode {
	return folderOf(names.map((name) => [name, `assets/${folder}/${name}.model.json`]));
}
