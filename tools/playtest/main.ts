import { TARGETS } from "../build/targets";
import { parseFlags, runTool } from "../cli";
import { PLAYTEST } from "./command";
import { playtest } from "./playtest";

runTool(async () => {
	const flags = parseFlags(PLAYTEST);
	return playtest(await TARGETS.place(), { ...flags, shots: true });
});
