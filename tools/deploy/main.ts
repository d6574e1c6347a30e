import { setTimeout as sleep } from "node:timers/promises";
import { parseFlags, progress, runTool } from "../cli";
import { deploy } from "./deploy";
import { GAME_FILES } from "./place-files";
import type { Service } from "./upload";

const OPEN_CLOUD: Service = {
	origin: "https://apis.roblox.com",
	timeoutSeconds: 240,
	wait: (seconds) => sleep(seconds * 1000),
};

runTool(async () => {
	const { binary } = parseFlags({
		script: "deploy",
		about:
			"Builds the place and publishes it. Set ROBLOX_API_KEY, ROBLOX_UNIVERSE_ID and ROBLOX_PLACE_ID first; docs/publishing.md says how.",
		flags: { binary: { about: "send the smaller binary format, even if the XML is within Roblox's limit" } },
	});
	const environment = process.env;
	console.log(await deploy({ environment, files: GAME_FILES, binary, service: OPEN_CLOUD, say: progress }));
});
