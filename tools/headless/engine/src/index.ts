import "./datatypes";
import "./classes";
import { chooseLocale } from "./classes/screen/localization";
import { clientOf } from "./client/client-state";
import { dispatchInput } from "./client/input/dispatch";
import { describeScene } from "./client/scene";
import { usageOf } from "./cloud/budgets";
import { storesOf } from "./cloud/entries";
import { experienceOf, isRunning, setConditions, stopServer } from "./cloud/experience";
import { classes, nodeOf } from "./core/class-registry";
import { spread } from "./core/scheduler";
import { instantiate } from "./core/scripts";
import { FRAME_SECONDS } from "./core/time";
import type { Peer, World } from "./core/model";
import { fail } from "./datatypes/kinds";
import { Place, startWorld, stepFrame } from "./game";
import { settledHeapBytes } from "./heap";
import { join, leave } from "./joining";
import { fromJson, toJson } from "./json";
import { predictionOf } from "./network/prediction";
import { sendToServer, toPayload } from "./network/remote-calls";
import { Session, sessionOf, sessionsOf, stall } from "./network/session";
import type { CloudConditions, InputEvent, JoinOptions, PlaceOptions } from "./protocol";
import { shutDown } from "./stopping";
import { movePart } from "./world/parts/assembly";
import { undefinedRaysOf } from "./world/queries/raycast";

const LONGEST_RUN_SECONDS = 60;
const LONGEST_JOIN_SECONDS = 3;

const NEED_A_SERVER = new Set(["join", "leave", "run", "input", "shutDown"]);

const worlds = new Map<number, World>();
const kept = new Array<defined>();

/** Holds a compiled chunk or a place, for later commands to name by the number that this gives. */
export function keep(value: defined): number {
	return kept.push(value) - 1;
}

/** The engine's entrance. Returns the result and whatever was logged meanwhile, as JSON. */
export function command(id: number, name: string, json: string, count: number): string {
	const args = fromJson(json, kept) as unknown[];
	if (name === "start")
		worlds.set(
			id,
			startWorld(
				{ services: (args[0] as () => Place["services"])(), chunks: args[1] as Place["chunks"] },
				args[2] as PlaceOptions,
				args[3] !== undefined ? experienceOf(worlds.get(args[3] as number) ?? fail("that game is closed")) : undefined,
			),
		);
	const world = worlds.get(id) ?? fail("this game is closed");
	if (name === "close") worlds.delete(id);
	if (NEED_A_SERVER.has(name) && !isRunning(world)) fail("this server has stopped");
	const result = COMMANDS[name]?.(world, spread(args, 1, count));
	const { time, errors, warnings, output } = world;
	const reply = toJson({ result, time, errors, warnings, output });
	for (const lines of [errors, warnings, output]) lines.clear();
	return reply;
}

function findSession(world: World, player: string): Session {
	return sessionsOf(world).find(({ options }) => options.name === player) ?? fail(`${player} is not in the game`);
}

function findPeer(world: World, player?: string): Peer {
	if (player === undefined) return world.server;
	return findSession(world, player).peer ?? fail(`${player} is a light client, with no DataModel`);
}

/** Runs a chunk like the command bar. If it yields, frames pass until it ends. */
function run(world: World, player: string | undefined, chunk: Callback, args: unknown[], count: number): unknown {
	const peer = findPeer(world, player);
	const work = instantiate(peer, chunk, undefined, { headless: { fireServer, forgeCFrame } });
	let outcome: { ok: boolean; value: unknown } | undefined;
	const thread = coroutine.create(() => {
		const [ok, value] = pcall(work, spread(args, 1, count));
		outcome = { ok, value };
	});
	peer.scheduler.resume(thread);
	peer.scheduler.flush();
	const giveUpAt = world.time + LONGEST_RUN_SECONDS;
	while (!outcome && world.time < giveUpAt) stepFrame(world);
	if (!outcome) fail(`the command was still waiting after ${LONGEST_RUN_SECONDS} seconds`);
	return outcome.ok ? outcome.value : fail(tostring(outcome.value));
}

/** `headless.fireServer(player, remote, ...)` sends a message up a player's connection, for light clients. */
const fireServer = host.variadic((args, count) => {
	const session = sessionOf(nodeOf(args[0] as Player)) ?? fail("headless.fireServer needs a player, on the server");
	sendToServer(session, nodeOf(args[1] as Instance), toPayload(args, 2, count));
});

/** `headless.forgeCFrame(part, cframe)` moves a part as a forged packet can, with no check for NaN and no signal. */
function forgeCFrame(part: BasePart, cframe: CFrame): void {
	movePart(nodeOf(part), cframe);
}

/** What Node can ask of a running place. `player` names a client; without it, the server is meant. */
const COMMANDS: Record<string, (world: World, ...args: never[]) => unknown> = {
	step: (world, seconds: number) => {
		for (const _ of $range(1, math.round(seconds / FRAME_SECONDS))) stepFrame(world);
	},
	join: (world, options: JoinOptions) => {
		const { peer } = join(world, options);
		const giveUpAt = world.time + LONGEST_JOIN_SECONDS;
		while (peer && !peer.localPlayer!.api.Character?.PrimaryPart?.Parent && world.time < giveUpAt) stepFrame(world);
	},
	leave: (world, player: string) => leave(world, findSession(world, player)),
	stall: (world, player: string, seconds: number) => stall(findSession(world, player), seconds),
	input: (world, player: string, event: InputEvent) => dispatchInput(clientOf(findPeer(world, player))!, event),
	locale: (world, player: string, locale: string) => chooseLocale(findPeer(world, player), locale),
	run,
	scene: (world, player: string) => describeScene(clientOf(findPeer(world, player))!),
	playbacks: (world, player: string) => clientOf(findPeer(world, player))!.playbacks,
	traffic: (world, player: string) => findSession(world, player).traffic,
	stats: (world, player?: string) => {
		const { root, scheduler, raycasts, profiles } = findPeer(world, player);
		return {
			instances: root.descendants().size(),
			connections: scheduler.connections,
			sleepingThreads: scheduler.sleepers.size(),
			scriptSeconds: scheduler.scriptSeconds,
			raycasts,
			undefinedRays: undefinedRaysOf(findPeer(world, player)).count,
			rollbacks: predictionOf(findPeer(world, player)).rollbacks,
			profiles,
		};
	},
	close: stopServer,
	crash: stopServer,
	shutDown,
	setCloud: (world, changes: CloudConditions) => setConditions(world, changes),
	cloudUsage: usageOf,
	dataStores: (world) =>
		storesOf(experienceOf(world)).map(({ name, scope, ordered, entries }) => ({
			name,
			scope,
			ordered,
			entries: [...entries].map(([key, { value }]) => [key, value]),
		})),
	unsimulated: (world) => [...world.unsimulated].sort(),
	members: () => [...classes].map(([name, { members }]) => ({ name, members: [...members].map(([key]) => key) })),
	heapBytes: settledHeapBytes,
};
