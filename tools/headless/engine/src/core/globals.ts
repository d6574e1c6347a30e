import { expectKind, fail, kindOf } from "../datatypes/kinds";
import { SeededRandom } from "../datatypes/random";
import { classes } from "./class-registry";
import { START_TIME } from "./time";
import type { Peer } from "./model";

/** The globals that differ between peers. Datatypes and the standard library come from the VM's own table. */
export function createGlobals(peer: Peer): object {
	const { world } = peer;
	const log = (lines: string[]): Callback =>
		host.variadic((args, count) => {
			const words = new Array<string>();
			for (const index of $range(0, count - 1)) words.push(tostring(args[index]));
			lines.push(`[${peer.name}] ${words.join(" ")}`);
		});
	const clockOffset = peer.random.NextNumber(100, 10_000);

	const globals = {
		game: peer.root.api,
		workspace: peer.workspace.api,
		_G: {},
		shared: {},
		print: log(world.output),
		warn: log(world.warnings),
		typeof: kindOf,
		type: (value: unknown) => (type(value) === "table" && kindOf(value) !== "table" ? "userdata" : type(value)),
		time: () => world.time,
		task: createTaskLibrary(peer),
		debug: createDebugLibrary(peer),
		os: { ...os, clock: () => clockOffset + world.time, time: () => math.floor(START_TIME + world.time) },
		math: { ...math, random: (low?: number, high?: number) => drawLikeMathRandom(peer.random, low, high) },
		Random: { new: (seed?: number) => (seed !== undefined ? new SeededRandom(seed) : peer.random.fork()) },
		Instance: {
			new: (className: keyof Instances, parent?: Instance) => {
				if (classes.get(className)?.role !== "creatable") {
					fail(`Unable to create an Instance of type "${className}", or it is not simulated`);
				}
				const instance = peer.create(className).api;
				instance.Parent = parent;
				return instance;
			},
		},
	};
	return setmetatable(globals, { __index: host.globals as never });
}

function createTaskLibrary({ scheduler }: Peer): object {
	const starter = (schedule: (start: () => void, args: unknown[]) => void, workIndex: number): Callback =>
		host.variadic((args, count) => {
			const work = args[workIndex];
			if (!typeIs(work, "thread")) expectKind(work, "function", "task");
			const thread = scheduler.createThread(work as Callback, scheduler.currentOwner());
			const rest = (args as defined[]).move(workIndex + 1, count - 1, 0, []);
			schedule(() => scheduler.resume(thread, rest, count - workIndex - 1), args);
			return thread;
		});
	return {
		spawn: starter((start) => start(), 0),
		defer: starter((start) => scheduler.defer(start), 0),
		delay: starter((start, [seconds]) => scheduler.after((seconds as number | undefined) ?? 0, start), 1),
		wait: (seconds?: number) => scheduler.wait(seconds),
		cancel: (thread: thread) => {
			coroutine.close(thread);
		},
	};
}

function createDebugLibrary(peer: Peer): object {
	const open = new Array<[string, number]>();
	return {
		...debug,
		profilebegin: (label: string) => {
			open.push([label, os.clock()]);
		},
		profileend: () => {
			const [label, since] = open.pop() ?? fail("debug.profileend() has no profile to end");
			peer.profiles.set(label, (peer.profiles.get(label) ?? 0) + os.clock() - since);
		},
	};
}

function drawLikeMathRandom(random: SeededRandom, low?: number, high?: number): number {
	if (low === undefined) return random.NextNumber();
	return high === undefined ? random.NextInteger(1, low) : random.NextInteger(low, high);
}
