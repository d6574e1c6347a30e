import { createThreadMap } from "../thread-map";
import { accept } from "../../datatypes/arguments";
import { createLibrary } from "../../datatypes/define";
import type { Peer } from "../model";

export function createLoggingGlobals(peer: Peer): object {
	const log = (lines: string[]): Callback =>
		host.variadic((args, count) => {
			const words = new Array<string>();
			for (const index of $range(0, count - 1)) words.push(tostring(args[index]));
			lines.push(`[${peer.name}] ${words.join(" ")}`);
		});
	const warning = log(peer.world.warnings);

	// Labels belong to their thread, and one that is never ended is dropped with it.
	const open = createThreadMap<[label: string, since: number][]>();
	const profiler = {
		profilebegin: (label: string) => {
			const labels = open.get(coroutine.running()) ?? [];
			open.set(coroutine.running(), labels);
			labels.push([typeIs(label, "string") ? label : accept(label, "string", "debug.profilebegin"), os.clock()]);
		},
		profileend: () => {
			const latest = open.get(coroutine.running())?.pop();
			if (latest) peer.profiles.set(latest[0], (peer.profiles.get(latest[0]) ?? 0) + os.clock() - latest[1]);
			else warning("debug.profileend() has no profile to end");
		},
	};
	return { print: log(peer.world.output), warn: warning, debug: createLibrary("debug", { ...debug, ...profiler }) };
}
