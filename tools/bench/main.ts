import { compile } from "../build/compile";
import { TARGETS } from "../build/targets";
import { parseFlags, runTool } from "../cli";
import { buildBaseplate } from "../staging/baseplate";
import { formatTable, missedTargets } from "./report/table";
import { FIGURE_KEYS, measure } from "./run";

runTool(async () => {
	const { json, seed, only } = parseFlags({
		json: "switch",
		seed: { default: 1, min: 0, max: 1_000_000, whole: true },
		only: { choices: FIGURE_KEYS },
	});
	await Promise.all([TARGETS.model(), TARGETS.baseline(), compile("engine")]);
	await buildBaseplate();

	console.error("Measuring...");
	const report = await measure(only, seed, (done) => console.error(`After ${Math.round(process.uptime())} s: ${done}`));
	// With --json the table is still worth having, since a run takes minutes.
	if (json) console.log(JSON.stringify(report, undefined, "\t"));
	(json ? console.error : console.log)(formatTable(report));
	const missed = missedTargets(report);
	for (const { key, outOfReach } of missed) {
		console.error(`MISSED: ${key}${outOfReach ? ", which is out of reach. docs/figures.md says why." : ""}`);
	}
	return missed.every(({ outOfReach }) => outOfReach);
});
