import { fail } from "../datatypes/kinds";
import { nodeOf } from "./class-registry";
import { createGlobals } from "./globals";
import type { Node, Peer } from "./model";
import type { Owner } from "./scheduler";

interface ScriptState {
	owner?: Owner;
	status?: "loading" | "loaded" | "failed";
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
		require: (target: Instance | string) =>
			requireModule(typeIs(target, "string") ? resolvePath(source, target) : nodeOf(target)),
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

function requireModule(node: Node): unknown {
	if (node.info.name !== "ModuleScript") fail(`Attempted to require ${node.fullName()}, which is not a ModuleScript`);
	const state = node.state<ScriptState>(() => ({}));
	if (state.status === undefined) {
		state.status = "loading";
		const [ok, result] = xpcall(loadSource(node), debug.traceback as (problem: unknown) => string);
		state.status = ok ? "loaded" : "failed";
		state.exported = result;
	}
	while (state.status === "loading") node.peer.scheduler.wait();
	if (state.status === "failed") fail(`${node.fullName()} failed to load: ${state.exported}`);
	return state.exported;
}

function resolvePath(source: Node | undefined, path: string): Node {
	const rest = path.split("/");
	const first = rest.shift();
	let found =
		first === "@self" ? source : first === "." ? source?.parent : first === ".." ? source?.parent?.parent : undefined;
	for (const name of rest) found = name === ".." ? found?.parent : found?.child(name);
	return found ?? fail(`require("${path}") found no module`);
}
