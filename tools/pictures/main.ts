import { relative } from "node:path";
import { fromRoot } from "../build/paths";
import { TARGETS } from "../build/targets";
import { parseFlags, progress, runTool } from "../cli";
import { saveScene } from ".";
import { stageManualPictures } from "./manual";

runTool(async () => {
	const { seed } = parseFlags({
		script: "pictures",
		about: "Plays a round in the headless engine, and redraws the pictures in docs/pictures.",
		flags: { seed: { about: "another number gives other moments", default: 3, min: 0, max: 1_000_000, whole: true } },
	});
	const place = await TARGETS.place();
	progress("Playing until everyone has landed a hit...");
	for (const [name, scene] of Object.entries(await stageManualPictures(place, seed))) {
		const file = fromRoot("docs/pictures", `${name}.png`);
		saveScene(scene, file);
		console.log(`Wrote ${relative(".", file)}`);
	}
});
