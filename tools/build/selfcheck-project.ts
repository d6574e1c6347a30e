import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readGameProject } from "./game-project";
import { fromRoot } from "./paths";
import type { Project, ProjectNode } from "./rojo";

const FOLDER = "tools/selfcheck";
const MATCH_SCRIPTS = "**/match/*/main.*.luau";

/**
 * The game's own place, so that the checks meet its settings and its modules. The match is not started, and the arena is
 * put away to make room for the self-check's floor.
 */
export function selfcheckProject(game: Project & { globIgnorePaths?: string[] } = readGameProject()): Project {
	const own = JSON.parse(readFileSync(fromRoot(FOLDER, "default.project.json"), "utf8"), (key, value) =>
		key === "$path" ? join(FOLDER, value) : value,
	);
	const services = game.tree as Record<string, ProjectNode>;
	const { Arena, ...workspace } = services.Workspace;
	const tree = {
		...services,
		...own.tree,
		Workspace: { ...workspace, ...own.tree.Workspace },
		ReplicatedStorage: { ...services.ReplicatedStorage, ...own.tree.ReplicatedStorage },
		ServerStorage: { ...services.ServerStorage, Arena },
	};
	return { ...game, ...own, globIgnorePaths: [...(game.globIgnorePaths ?? []), MATCH_SCRIPTS], tree };
}
