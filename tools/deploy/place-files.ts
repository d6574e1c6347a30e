import { GAME_PROJECT } from "../build/game-project";
import { fromRoot } from "../build/paths";
import { buildProjectFile } from "../build/rojo";
import { TARGETS } from "../build/targets";

/** Each builds the place in one format, and gives the file's path. `binary` comes after `xml`, which compiles. */
export interface PlaceFiles {
	xml: () => Promise<string>;
	binary: () => Promise<string>;
}

export const GAME_FILES: PlaceFiles = {
	xml: TARGETS.place,
	async binary() {
		const file = fromRoot("out/laser-blaster.rbxl");
		await buildProjectFile(GAME_PROJECT, file);
		return file;
	},
};
