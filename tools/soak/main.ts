import { describeError } from "../build/source-files";
import { TARGETS } from "../build/targets";
import { parseFlags, runTool } from "../cli";
import { SOAK } from "./command";
import { soak } from "./soak";

runTool(async () => {
	const { minutes, seed } = parseFlags(SOAK);
	const place = await TARGETS.place();
	console.log(`Soaking for ${minutes} simulated minutes of play in the headless engine.`);
	const options = { seconds: minutes * 60, players: 12, seed, censuses: 6, roundSeconds: 180 };
	const { joins, tags, rounds, savedTags, failedSaves, failures } = await soak(place, options, (census) =>
		console.log(
			Object.entries(census)
				.map(([name, count]) => `${name} ${count}`)
				.join(", "),
		),
	);
	console.log(`${joins} joins, ${rounds} rounds, ${tags} tags, ${savedTags} of them by players.`);
	console.log(`${failedSaves} requests for profiles failed in the outages.`);
	for (const failure of failures) console.log(`FAILED: ${describeError(failure)}`);
	if (failures.length === 0)
		console.log("No script error, scores and saved totals equal to the tags dealt, and flat counts.");
	return failures.length === 0;
});
