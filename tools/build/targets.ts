import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "./compile";
import { GAME_PROJECT } from "./game-project";
import { BASELINE_FILE, fromRoot, MODEL_FILE, PLACE_FILE, SELFCHECK_FILE } from "./paths";
import { buildProject, buildProjectFile } from "./rojo";

/** Each target compiles what it needs, writes its file, and gives that file's path. */
export const TARGETS = {
	async place(): Promise<string> {
		await compile("game");
		await buildProjectFile(GAME_PROJECT, PLACE_FILE);
		return PLACE_FILE;
	},

	/** The place's own LaserBlaster, set for any game: it hands out its blaster, and leaves movement alone. */
	async model(): Promise<string> {
		await compile("game");
		const project = JSON.parse(readFileSync(GAME_PROJECT, "utf8"));
		const tree = project.tree.ReplicatedStorage.LaserBlaster;
		Object.assign(tree.$attributes, { GiveOnSpawn: true, MovementGuard: false });
		await buildProject({ ...project, name: "LaserBlaster", tree }, MODEL_FILE);
		return MODEL_FILE;
	},

	async package(): Promise<string> {
		await compile("package");
		cpSync(fromRoot("assets/blasters"), fromRoot("dist/Blasters"), { recursive: true });
		// Without this, the Rojo of a game that installs the package would sync the model in build/ as a second blaster.
		mkdirSync(fromRoot("build"), { recursive: true });
		writeFileSync(fromRoot("build/default.project.json"), '{ "name": "build", "tree": { "$className": "Folder" } }\n');
		return fromRoot("dist");
	},

	async selfcheck(): Promise<string> {
		// It uses the game's own sounds and tolerances.
		await compile("game");
		await compile("selfcheck");
		await buildProjectFile(fromRoot("tools/selfcheck/default.project.json"), SELFCHECK_FILE);
		return SELFCHECK_FILE;
	},

	async baseline(): Promise<string> {
		await compile("baseline");
		await buildProjectFile(fromRoot("tools/bench/baseline/default.project.json"), BASELINE_FILE);
		return BASELINE_FILE;
	},
};
