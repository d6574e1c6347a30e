import { accept } from "../../datatypes/arguments";
import { createLibrary } from "../../datatypes/define";
import { fail } from "../../datatypes/kinds";
import type { Peer } from "../model";
import type { Scheduler } from "../scheduler";

/** The least that the old `wait`, `spawn` and `delay` take. */
const LEGACY_SECONDS = 0.029;

export function createThreadGlobals({ scheduler, world }: Peer): object {
	const legacySeconds = (seconds: unknown, what: string): number => math.max(secondsOf(seconds, what), LEGACY_SECONDS);
	const legacyDelay = (seconds: unknown, work: unknown, what: string): void => {
		const thread = scheduler.createThread(accept<Callback>(work, "function", what), scheduler.currentOwner());
		const since = world.time;
		scheduler.after(legacySeconds(seconds, what), () => scheduler.resume(thread, [world.time - since, world.time]));
	};
	return {
		task: createTaskLibrary(scheduler),
		coroutine: createCoroutineLibrary(scheduler),
		wait: (seconds: unknown) => $tuple(scheduler.wait(legacySeconds(seconds, "wait")), world.time),
		delay: (seconds: unknown, work: unknown) => legacyDelay(seconds, work, "delay"),
		spawn: (work: unknown) => legacyDelay(0, work, "spawn"),
	};
}

function secondsOf(value: unknown, what: string): number {
	return accept<number | undefined>(value, "number?", what) ?? 0;
}

function createTaskLibrary(scheduler: Scheduler): object {
	const starter = (name: string, workIndex: number, schedule: (start: () => void, args: unknown[]) => void): Callback =>
		host.variadic((args, count) => {
			const work = accept<Callback | thread>(args[workIndex], "function|thread", name);
			if (typeIs(work, "thread") && coroutine.status(work) === "dead") fail(`${name} cannot resume a dead coroutine`);
			const thread = scheduler.createThread(work, scheduler.currentOwner());
			const rest = (args as defined[]).move(workIndex + 1, count - 1, 0, []);
			schedule(() => scheduler.resume(thread, rest, count - workIndex - 1), args);
			return thread;
		});
	return createLibrary("task", {
		spawn: starter("task.spawn", 0, (start) => start()),
		defer: starter("task.defer", 0, (start) => scheduler.defer(start)),
		delay: starter("task.delay", 1, (start, [seconds]) => scheduler.after(secondsOf(seconds, "task.delay"), start)),
		wait: (seconds: unknown) => scheduler.wait(secondsOf(seconds, "task.wait")),
		cancel: (thread: unknown) => {
			coroutine.close(accept(thread, "thread", "task.cancel"));
		},
	});
}

/** A script's coroutines belong to it like its tasks, and stop with it. */
function createCoroutineLibrary(scheduler: Scheduler): object {
	return table.freeze({
		...coroutine,
		create: (work: unknown) =>
			scheduler.createThread(accept<Callback>(work, "function", "coroutine.create"), scheduler.currentOwner()),
		wrap: (work: unknown) => {
			const owner = scheduler.currentOwner();
			const adopt = (): void => {
				if (owner) scheduler.owners.set(coroutine.running(), owner);
			};
			return coroutine.wrap(host.before(adopt, accept(work, "function", "coroutine.wrap")));
		},
	});
}
