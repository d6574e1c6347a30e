// A process that does one job at a time for pool.ts.
import { type SystemName, SYSTEMS } from "../systems";
import { JOBS, type Jobs } from "./jobs";

process.on("message", async ([job, system, args]: [keyof Jobs, SystemName, unknown[]]) => {
	process.send?.({ result: await Reflect.apply(JOBS[job], undefined, [SYSTEMS[system], ...args]) });
});
