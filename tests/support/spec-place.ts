import { fromRoot } from "../../tools/build/paths";
import { buildProject } from "../../tools/build/rojo";
import { BASEPLATE } from "../../tools/staging/baseplate";
import { gameProjectWith, STOCK_BLASTERS } from "../../tools/staging/test-builds";

export const SPEC_PLACE_FILE = fromRoot("build/staging/specs.rbxlx");

/** The game's own place on a bare floor, with the compiled specs and without the scripts that start anything. */
export async function buildSpecPlace() {
	const game = gameProjectWith({ ...STOCK_BLASTERS, arena: { ...BASEPLATE } });
	game.tree.ReplicatedStorage.Specs = { $path: "out/specs/tests/unit" };
	const globIgnorePaths = [...game.globIgnorePaths, "**/*.server.luau", "**/*.client.luau"];
	await buildProject({ ...game, globIgnorePaths }, SPEC_PLACE_FILE);
}
