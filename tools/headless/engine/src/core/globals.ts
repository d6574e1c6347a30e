import { takes } from "../datatypes/arguments";
import { createLibrary } from "../datatypes/define";
import { fail } from "../datatypes/kinds";
import { classes } from "./class-registry";
import { BUILT_INS } from "./libraries/built-ins";
import { createChanceGlobals } from "./libraries/chance";
import { createClockGlobals } from "./libraries/clocks";
import { createLoggingGlobals } from "./libraries/logging";
import { createThreadGlobals } from "./libraries/threads";
import type { Peer } from "./model";

/** Reading one of these throws, where any other unknown global is nil. */
const UNSIMULATED = new Set([
	...["DateTime", "SharedTable", "PathWaypoint", "Path2DControlPoint", "CatalogSearchParams", "SecurityCapabilities"],
	...["FloatCurveKey", "RotationCurveKey", "ValueCurveKey", "DockWidgetPluginGuiInfo", "OverlapParams"],
	...["settings", "stats", "printidentity", "loadstring", "collectgarbage"],
]);
const GLOBALS_METATABLE = {
	__index: (_: unknown, name: string) => (UNSIMULATED.has(name) ? fail(`${name} is not simulated`) : undefined),
};

const added = new Map<string, (peer: Peer) => unknown>();

/** Lets an upper layer give scripts a global. `create` runs once for each peer. */
export function defineGlobal(name: string, create: (peer: Peer) => unknown): void {
	added.set(name, create);
}

/** All that one peer's scripts can name: the VM's globals and the datatypes, with the peer's own on top. */
export function createGlobals(peer: Peer): object {
	const globals: Record<string, unknown> = {
		...(host.globals as unknown as object),
		...BUILT_INS,
		...createLoggingGlobals(peer),
		...createClockGlobals(peer),
		...createThreadGlobals(peer),
		...createChanceGlobals(peer),
		game: peer.root.api,
		Game: peer.root.api,
		workspace: peer.workspace.api,
		Workspace: peer.workspace.api,
		_G: {},
		shared: {},
		Instance: createLibrary("Instance", {
			new: takes("string Instance?", (className: keyof Instances, parent?: Instance) => {
				if (classes.get(className)?.role !== "creatable") {
					fail(`Unable to create an Instance of type "${className}", or it is not simulated`);
				}
				const instance = peer.create(className).api;
				if (parent) instance.Parent = parent;
				return instance;
			}),
		}),
	};
	globals.host = undefined;
	for (const [name, create] of added) globals[name] = create(peer);
	return setmetatable(globals, GLOBALS_METATABLE as never);
}
