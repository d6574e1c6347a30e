import { readFileSync } from "node:fs";
import { join } from "node:path";
import { modelOf, readGameProject } from "./game-project";
import { fromRoot } from "./paths";
import type { Project } from "./rojo";

const FOLDER = "tools/selfcheck";

/** The self-check's own place, with the real blaster added. It hands out nothing, since the checks do that. */
export function selfcheckProject(): Project {
	const own = JSON.parse(readFileSync(fromRoot(FOLDER, "default.project.json"), "utf8"), (key, value) =>
		key === "$path" ? join(FOLDER, value) : value,
	);
	const model = modelOf(readGameProject());
	const $attributes = { ...(model.tree.$attributes as object), GiveOnSpawn: false, View: "Classic" };
	own.tree.ReplicatedStorage.LaserBlaster = { ...model.tree, $attributes };
	return { ...model, ...own };
}
