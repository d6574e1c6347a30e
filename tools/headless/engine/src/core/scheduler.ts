import { createThreadMap } from "./thread-map";
import { fail } from "../datatypes/kinds";

/** How often `task.defer` may follow `task.defer` in Roblox. */
const MAX_DEFERRED_DEPTH = 80;

/** A running script. Stopping it ends its threads and connections. */
export interface Owner {
	stopped: boolean;
	readonly connections: Set<{ Disconnect(): void }>;
}

interface Sleeper {
	readonly wakeAt: number;
	readonly order: number;
	readonly wake: () => void;
}

/** One peer's threads: what runs now, at the next resumption point, and later. */
export class Scheduler {
	readonly owners = createThreadMap<Owner>();
	sleepers = new Array<Sleeper>();
	connections = 0;
	scriptSeconds = 0;
	/** How many events, each fired by a handler of the last, led to the code that is running. */
	eventDepth = 0;
	private deferred = new Array<() => void>();
	private nesting = 0;
	private sleeps = 0;

	constructor(
		readonly clock: { readonly time: number },
		readonly defersSignals: boolean,
		readonly report: (message: string) => void,
	) {}

	currentOwner(): Owner | undefined {
		return this.owners.get(coroutine.running());
	}

	createThread(work: Callback | thread, owner: Owner | undefined): thread {
		if (typeIs(work, "thread")) return work;
		const thread = coroutine.create(work);
		if (owner) this.owners.set(thread, owner);
		return thread;
	}

	resume(thread: thread, args: readonly unknown[] = [], count = (args as defined[]).size()): void {
		if (coroutine.status(thread) === "dead" || this.owners.get(thread)?.stopped) return;
		const startedAt = this.nesting === 0 ? os.clock() : undefined;
		this.nesting += 1;
		const [ok, problem] = coroutine.resume(thread, spread(args, 1, count));
		this.nesting -= 1;
		if (startedAt !== undefined) this.scriptSeconds += os.clock() - startedAt;
		if (!ok) this.report(`${problem}\n${debug.traceback(thread)}`);
	}

	defer(job: () => void): void {
		this.deferred.push(job);
	}

	/** A resumption point: runs what was deferred, and what that defers in turn. */
	flush(): void {
		for (let depth = 1; this.deferred.size() > 0; depth++) {
			const jobs = this.deferred;
			this.deferred = [];
			if (depth > MAX_DEFERRED_DEPTH) return this.report("Maximum re-entrancy depth exceeded calling task.defer");
			for (const job of jobs) job();
		}
	}

	after(seconds: number, wake: () => void): void {
		if (seconds !== seconds) fail("cannot wait for NaN seconds");
		this.sleepers.push({ wakeAt: this.clock.time + math.max(seconds, 1e-3) - 1e-6, order: this.sleeps++, wake });
	}

	wait(seconds = 0): number {
		const thread = coroutine.running();
		const since = this.clock.time;
		this.after(seconds, () => this.resume(thread));
		coroutine.yield();
		return this.clock.time - since;
	}

	wakeSleepers(): void {
		const now = this.clock.time;
		if (!this.sleepers.some((sleeper) => sleeper.wakeAt <= now)) return;
		const due = this.sleepers.filter((sleeper) => sleeper.wakeAt <= now);
		this.sleepers = this.sleepers.filter((sleeper) => sleeper.wakeAt > now);
		due.sort((a, b) => (a.wakeAt !== b.wakeAt ? a.wakeAt < b.wakeAt : a.order < b.order));
		for (const sleeper of due) {
			sleeper.wake();
			this.flush();
		}
	}
}

/** Luau's `unpack`, which unlike a spread keeps the nils in an argument list. Only right as a last argument. */
export const spread = host.globals.get("unpack") as (values: readonly unknown[], from: number, to: number) => never;
