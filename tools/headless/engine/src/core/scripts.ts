import { expectKind, fail } from "../datatypes/kinds";
import { nodeOf } from "./class-registry";
import { createGlobals } from "./globals";
import type { Node, Peer } from "./model";
import type { Owner } from "./scheduler";

interface ScriptState {
	owner?: Owner;
	status?: "loading" | "loaded" | "failed";
	loader?: thread;
	exported?: unknown;
}

/** Starts the script soon if it is somewhere that it may run. A move never restarts it. */
export function startWhenReady(node: Node<Script>): void {
	const state = node.state<ScriptState>(() => ({}));
	if (state.owner || !mayRun(node)) return;
	const { scheduler } = node.peer;
	scheduler.defer(() => {
		if (state.owner || !mayRun(node)) return;
		state.owner = { stopped: false, connections: new Set() };
		scheduler.resume(scheduler.createThread(loadSource(node), state.owner));
	});
}

export function stopScript(node: Node<Script>): void {
	const state = node.state<ScriptState>(() => ({}));
	if (!state.owner) return;
	state.owner.stopped = true;
	for (const connection of [...state.owner.connections]) connection.Disconnect();
	state.owner = undefined;
}

/** Lets the peer's scripts run. Their order is undefined in Roblox, so here it follows the seed. */
export function finishLoading(peer: Peer): void {
	peer.loaded = true;
	const scripts = peer.root.descendants().filter((node) => node.isA("Script")) as Node<Script>[];
	while (scripts.size() > 0) startWhenReady(scripts.remove(peer.random.NextInteger(0, scripts.size() - 1))!);
	peer.scheduler.flush();
}

/** Turns a compiled chunk into a function with its own globals on `peer`. */
export function instantiate(peer: Peer, chunk: Callback, source?: Node, extras?: object): Callback {
	const environment = {
		...extras,
		script: source?.api,
		require: (target: unknown) => requireModule(findModule(peer, source, target)),
	};
	host.setEnvironment(chunk, setmetatable(environment, { __index: (peer.globals ??= createGlobals(peer)) as never }));
	const closure = chunk() as Callback;
	// The chunk outlives the game, and must not keep it alive.
	host.setEnvironment(chunk, host.globals);
	return closure;
}

function mayRun(node: Node<Script>): boolean {
	const { peer } = node;
	if (!peer.loaded || !node.inGame || !node.api.Enabled) return false;
	const player = peer.localPlayer;
	if (node.info.name === "LocalScript") {
		const character = player?.api.Character;
		return node.isInside(player) || (character !== undefined && node.isInside(nodeOf(character)));
	}
	if (node.api.RunContext === Enum.RunContext.Client) return player !== undefined;
	if (player) return false;
	return (
		node.api.RunContext === Enum.RunContext.Server ||
		node.inWorkspace ||
		node.isInside(peer.service("ServerScriptService")) ||
		node.api.FindFirstAncestorOfClass("Backpack") !== undefined
	);
}

function loadSource(node: Node): Callback {
	const chunk = node.peer.world.chunks.get(node.hidden("Source"));
	return chunk ? instantiate(node.peer, chunk, node) : () => {};
}

export function requireModule(node: Node): unknown {
	if (node.info.name !== "ModuleScript") fail(`Attempted to require ${node.fullName()}, which is not a ModuleScript`);
	const state = node.state<ScriptState>(() => ({}));
	if (state.status === undefined) {
		state.status = "loading";
		state.loader = coroutine.running();
		const [ok, result] = xpcall(() => onlyResult(loadSource(node)()), debug.traceback as (problem: unknown) => string);
		state.status = ok ? "loaded" : "failed";
		state.exported = result;
		state.loader = undefined;
	}
	if (state.loader === coroutine.running()) fail(`${node.fullName()} was required recursively`);
	while (state.status === "loading") node.peer.scheduler.wait();
	if (state.status === "failed") fail(`${node.fullName()} failed to load: ${state.exported}`);
	return state.exported;
}

const onlyResult = host.variadic((results, count) =>
	count === 1 ? results[0] : fail("Module code did not return exactly one value"),
);

function findModule(peer: Peer, source: Node | undefined, target: unknown): Node {
	if (typeIs(target, "number")) fail("require of an asset id is not simulated");
	if (typeIs(target, "string")) return resolvePath(peer, source, target);
	expectKind(target, "Instance", "require");
	return nodeOf(target as Instance);
}

function resolvePath(peer: Peer, source: Node | undefined, path: string): Node {
	const rest = path.split("/");
	const starts: Record<string, Node | undefined> = {
		"@game": peer.root,
		"@self": source,
		".": source?.parent,
		"..": source?.parent?.parent,
	};
	let found = starts[rest.shift()!];
	for (const name of rest) found = name === ".." ? found?.parent : found?.child(name);
	return found ?? fail(`require("${path}") found no module`);
}
