import { type ChildProcess, fork } from "node:child_process";
import { fileURLToPath } from "node:url";
import { ROOT } from "../../build/paths";
import type { Figures, Report } from "../report/figures";
import type { System, SystemName } from "../systems";
import { type Jobs, WEIGHING_JOBS } from "./jobs";

const WORKER_FILE = fileURLToPath(new URL("worker.ts", import.meta.url));

type ArgumentsOf<J extends keyof Jobs> = Jobs[J] extends (system: System, ...args: infer A) => unknown ? A : never;
type ResultOf<J extends keyof Jobs> = Awaited<ReturnType<Jobs[J]>>;

/** Runs jobs in the order given, in up to `size` processes at once. */
export class Pool {
	private readonly all = new Set<ChildProcess>();
	private readonly idle: ChildProcess[] = [];
	private readonly waiting: (() => void)[] = [];
	private busy = 0;

	constructor(private readonly size: number) {}

	async run<J extends keyof Jobs>(job: J, system: SystemName, ...args: ArgumentsOf<J>): Promise<ResultOf<J>> {
		if (this.busy < this.size) this.busy += 1;
		else await new Promise<void>((resolve) => this.waiting.push(resolve));
		const worker = (WEIGHING_JOBS.includes(job) ? undefined : this.idle.pop()) ?? this.start();
		const result = await new Promise<ResultOf<J>>((resolve, reject) => {
			worker.removeAllListeners();
			worker.on("message", (reply: { result: ResultOf<J> }) => resolve(reply.result));
			worker.on("close", () => reject(new Error(`The benchmark's job "${job}" failed for ${system}.`)));
			worker.send([job, system, args]);
		});
		this.idle.push(worker);
		const next = this.waiting.shift();
		if (next) next();
		else this.busy -= 1;
		return result;
	}

	close(): void {
		for (const worker of this.all) worker.removeAllListeners().kill();
	}

	private start(): ChildProcess {
		const worker = fork(WORKER_FILE, { cwd: ROOT, execArgv: ["--import", "tsx"], serialization: "advanced" });
		this.all.add(worker);
		return worker;
	}
}

/** Work that gives a few figures. */
export interface Measurement {
	/** The figures by which it can be asked for. */
	keys: (keyof Figures)[];
	/** Whether it reads a clock, and so should have the machine to itself. */
	timed?: boolean;
	measure(pool: Pool, seed: number): Promise<Report>;
}
