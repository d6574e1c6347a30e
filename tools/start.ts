import { relative } from "node:path";
import { compile } from "./build/compile";
import { TARGETS } from "./build/targets";
import { parseFlags, runTool } from "./cli";
import { START } from "./playtest/command";
import { playtest } from "./playtest/playtest";

runTool(async () => {
	const flags = parseFlags(START);
	const [place] = await Promise.all([TARGETS.place(), compile("engine")]);
	await TARGETS.model();
	const passed = await playtest(place, flags);
	console.log(`
That was the headless engine, not Roblox. To play it in Roblox Studio:
  1. Open ${relative(".", place)}
  2. In the test mode menu at the top left, choose Server & Clients, with 2 clients.
  3. Press Play (F7). The two players start on opposite teams, blasters in hand.

Then:
  npm start -- --shots      lists every shot of this round
  npm start -- --pictures   draws what each player saw
  npm run dev               sends your changes to Studio as you save (docs/publishing.md)`);
	return passed;
});
