import { rojoCommand } from "../build/processes";
import { TARGETS } from "../build/targets";
import { parseFlags, runTool } from "../cli";
import { deploy } from "./deploy";

runTool(async () => {
	parseFlags({
		script: "deploy",
		about:
			"Builds the place and publishes it. Set ROBLOX_API_KEY, ROBLOX_UNIVERSE_ID and ROBLOX_PLACE_ID first; docs/publishing.md says how.",
	});
	console.log(await deploy({ environment: process.env, build: TARGETS.place, rojo: rojoCommand }));
});
