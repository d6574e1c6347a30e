import { availableParallelism } from "node:os";
import type { Report } from "../report/figures";
import { MEASUREMENTS } from "./measurements";
import { type Measurement, Pool } from "./pool";

const MOST_PROCESSES = 8;

export const FIGURE_KEYS = MEASUREMENTS.flatMap(({ keys }) => keys);

/** Measures the figures with those keys, and any that come with them. Untimed work is shared over the machine's cores. */
export async function measure(keys: string[], seed: number, progress: (done: string) => void): Promise<Report> {
	const chosen = MEASUREMENTS.filter((measurement) => measurement.keys.some((key) => keys.includes(key)));
	let finished = 0;
	const runAll = async (measurements: Measurement[], processes: number): Promise<Report[]> => {
		const pool = new Pool(processes);
		const runOne = async (measurement: Measurement): Promise<Report> => {
			const report = await measurement.measure(pool, seed);
			progress(`${++finished} of ${chosen.length} done (${measurement.keys.join(", ")})`);
			return report;
		};
		return Promise.all(measurements.map(runOne)).finally(() => pool.close());
	};

	const untimed = chosen.filter(({ timed }) => !timed);
	const reports = await runAll(untimed, Math.min(availableParallelism(), MOST_PROCESSES));
	for (const measurement of chosen) if (measurement.timed) reports.push(...(await runAll([measurement], 1)));
	const { baseline: _, ...ours }: Report = Object.assign({}, ...reports);
	return { ...ours, baseline: Object.assign({}, ...reports.map(({ baseline }) => baseline)) };
}
