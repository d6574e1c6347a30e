import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { modelsIn, prepareAssets } from "./assets";
import { compile } from "./compile";
import { GAME_PROJECT, modelOf, readGameProject } from "./game-project";
import { BASELINE_FILE, fromRoot, MODEL_FILE, PLACE_FILE, SELFCHECK_FILE } from "./paths";
import { buildProject, buildProjectFile } from "./rojo";
import { selfcheckProject } from "./selfcheck-project";

/** Each target compiles what it needs, writes its file, and gives that file's path. */
export const TARGETS = {
	async place(): Promise<string> {
		await Promise.all([compile("game"), prepareAssets()]);
		await buildProjectFile(GAME_PROJECT, PLACE_FILE);
		return PLACE_FILE;
	},

	async model(): Promise<string> {
		await Promise.all([compile("game"), prepareAssets()]);
		await buildProject(modelOf(readGameProject()), MODEL_FILE);
		return MODEL_FILE;
	},

	async package(): Promise<string> {
		await compile("package");
		rmSync(fromRoot("dist/Blasters"), { recursive: true, force: true });
		for (const file of modelsIn(fromRoot("assets/blasters")).values()) {
			cpSync(file, fromRoot("dist/Blasters", basename(file)), { recursive: true });
		}
		// Without this, the Rojo of a game that installs the package would sync the model in build/ as a second blaster.
		mkdirSync(fromRoot("build"), { recursive: true });
		writeFileSync(fromRoot("build/default.project.json"), '{ "name": "build", "tree": { "$className": "Folder" } }\n');
		return fromRoot("dist");
	},

	async selfcheck(): Promise<string> {
		await Promise.all([compile("game"), prepareAssets()]);
		await compile("selfcheck");
		await buildProject(selfcheckProject(), SELFCHECK_FILE);
		return SELFCHECK_FILE;
	},

	async baseline(): Promise<string> {
		await compile("baseline");
		await buildProjectFile(fromRoot("tools/bench/baseline/default.project.json"), BASELINE_FILE);
		return BASELINE_FILE;
	},
};
