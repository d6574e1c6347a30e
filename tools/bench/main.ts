import { compile } from "../build/compile";
import { TARGETS } from "../build/targets";
import { parseFlags, progress, runTool } from "../cli";
import { buildBaseplate } from "../staging/baseplate";
import { buildTestModel } from "../staging/test-builds";
import { BENCH } from "./command";
import { formatTable, missedTargets } from "./report/table";
import { measure } from "./run";

runTool(async () => {
	const { json, seed, only } = parseFlags(BENCH);
	await Promise.all([buildTestModel(), TARGETS.place(), TARGETS.baseline(), compile("engine")]);
	await buildBaseplate();

	progress("Measuring...");
	const report = await measure(only, seed, (done) => progress(`After ${Math.round(process.uptime())} s: ${done}`));
	// With --json the table is still worth having, since a run takes minutes.
	if (json) console.log(JSON.stringify(report, undefined, "\t"));
	(json ? console.error : console.log)(formatTable(report));
	const missed = missedTargets(report);
	for (const { key, outOfReach } of missed) {
		console.error(`MISSED: ${key}${outOfReach ? ", which is out of reach. docs/internals/figures.md says why." : ""}`);
	}
	return missed.every(({ outOfReach }) => outOfReach);
});
