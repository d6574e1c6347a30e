import { renderFrame } from "./client/render";
import { addServer, createExperience, Experience, experienceOf, unixTimeOf } from "./cloud/experience";
import { DataModelPeer } from "./core/peer";
import { finishLoading } from "./core/scripts";
import { restore, Snapshot } from "./core/snapshot";
import { FRAME_SECONDS, START_TIME } from "./core/time";
import type { Node, Peer, World } from "./core/model";
import { fail } from "./datatypes/kinds";
import { SeededRandom } from "./datatypes/random";
import { stepLooseParts } from "./network/loose-parts";
import { forgetRemovedCharacters, stepCharacters } from "./network/motion";
import { replicatorOf } from "./network/replicator";
import { deliver, isStalled, Session, sessionsOf } from "./network/session";
import type { PlaceOptions } from "./protocol";
import { applyTransforms, resetAnimatedJoints } from "./world/parts/transforms";

export interface Place {
	readonly services: readonly Snapshot[];
	readonly chunks: ReadonlyMap<number, Callback>;
}

const DEFAULT_OPTIONS = {
	seed: 1,
	viewDelay: 0.1,
	viewDelaySpread: 0.2,
	relay: "Server",
	reportedPing: "RoundTrip",
	diedTiming: "Later",
	rayOrigin: "NearPlane",
	soundsLoad: true,
	localeFallback: "Language",
	scriptedDecks: "Carry",
	bodiesCollide: false,
	apiAccess: "Granted",
	cloud: {},
	idleJoints: "Reset",
	animationThrottled: false,
} as const;

const CHOICES = {
	relay: ["Server", "Direct"],
	authority: ["Client", "Server"],
	playerScripts: ["Legacy", "InputActions", "InputActionsPastSinks"],
};

/** Loads a place on a new server and starts its scripts. It is the first of its experience, unless one is given. */
export function startWorld({ services, chunks }: Place, requested: PlaceOptions, shared?: Experience): World {
	if (shared && requested.startTime !== undefined) fail("a server of a running experience takes its startTime from it");
	const saved = services.find((service) => service.className === "Workspace")?.properties;
	const isSaved = (property: string, item: EnumItem): boolean => saved?.get(property) === item.Value;
	const authority = requested.authority ?? (isSaved("AuthorityMode", Enum.AuthorityMode.Server) ? "Server" : "Client");
	// Server authority switches these on.
	const forced = authority === "Server";
	const usesInputActions = forced || isSaved("PlayerScriptsUseInputActionSystem", Enum.RolloutState.Enabled);
	const options: Required<PlaceOptions> = {
		...DEFAULT_OPTIONS,
		authority,
		serverDelay: forced ? 0 : (requested.viewDelay ?? DEFAULT_OPTIONS.viewDelay),
		playerScripts: usesInputActions ? "InputActionsPastSinks" : "Legacy",
		signals: forced || isSaved("SignalBehavior", Enum.SignalBehavior.Deferred) ? "Deferred" : "Immediate",
		streaming: forced || saved?.get("StreamingEnabled") === true,
		studio: (requested.apiAccess ?? "Granted") !== "Granted",
		startTime: shared ? unixTimeOf(shared) : START_TIME,
		...requested,
	};
	checkOptions(options);
	const world: World = {
		options,
		chunks,
		random: new SeededRandom(options.seed),
		errors: [],
		warnings: [],
		output: [],
		unsimulated: new Set(),
		server: undefined!,
		time: 0,
		frame: 0,
		nextId: 1,
		joins: 0,
	};
	addServer(shared ?? createExperience(options.seed, options.startTime), world);
	const server = new DataModelPeer(world, "Server", true);
	world.server = server;
	loadServices(server, services);
	for (const name of ["ServerStorage", "ServerScriptService"] as const) server.service(name);
	server.workspace.set("StreamingEnabled", options.streaming);
	addBuiltIns(server);
	replicatorOf(world);
	finishLoading(server);
	return world;
}

function checkOptions(options: Required<PlaceOptions>): void {
	for (const name of ["viewDelay", "serverDelay", "viewDelaySpread"] as const) {
		const value = options[name];
		if (!typeIs(value, "number") || !(value >= 0 && value <= 1)) fail(`${name} must be from 0 to 1`);
	}
	for (const [name, choices] of pairs(CHOICES)) {
		if (!choices.includes(options[name])) fail(`${name} must be one of ${choices.join(", ")}`);
	}
}

/** What every peer's Workspace has, whether or not the file does. */
export function addBuiltIns(peer: Peer): void {
	for (const className of ["Terrain", "Camera"] as const) {
		(peer.workspace.childOfClass(className) ?? peer.create(className, peer.workspace)).peerLocal = true;
	}
	peer.service("Debris");
	peer.workspace.set("CurrentCamera", peer.workspace.childOfClass("Camera")!.api);
}

/** One frame of every running server of this one's experience, and of their clients. */
export function stepFrame(world: World): void {
	const experience = experienceOf(world);
	experience.frame += 1;
	for (const server of experience.servers) stepWorld(server);
}

function stepWorld(world: World): void {
	world.frame += 1;
	world.time = world.frame * FRAME_SECONDS;
	for (const session of [...sessionsOf(world)]) deliver(session, "up");
	simulate(world.server, FRAME_SECONDS);
	forgetRemovedCharacters(world.server);

	for (const session of sessionsOf(world)) {
		const seconds = session.frames.dueSeconds();
		if (seconds === undefined) continue;
		stepClient(session, seconds);
		session.frames.endFrame();
	}
}

function stepClient(session: Session, seconds: number): void {
	const { peer, replica } = session;
	deliver(session, "down");
	if (!peer) return;
	if (!isStalled(session)) replica!.streaming.step();
	peer.scheduler.flush();
	renderFrame(peer, seconds);
	simulate(peer, seconds);
}

function simulate(peer: Peer, seconds: number): void {
	resetAnimatedJoints(peer);
	peer.service("RunService").fire("Stepped", peer.world.time, seconds);
	peer.scheduler.flush();
	fireStep(peer, seconds, "PreSimulation");
	applyTransforms(peer);
	stepLooseParts(peer, seconds);
	stepCharacters(peer, seconds);
	fireStep(peer, seconds, "PostSimulation");
	peer.scheduler.wakeSleepers();
	fireStep(peer, seconds, "Heartbeat");
}

function fireStep(peer: Peer, seconds: number, event: string, olderName?: string): void {
	const runService = peer.service("RunService");
	runService.fire(event, seconds);
	if (olderName !== undefined) runService.fire(olderName, seconds);
	peer.scheduler.flush();
}

function loadServices(server: Peer, services: readonly Snapshot[]): void {
	const nodes = new Map<number, Node>();
	const links = new Array<[Node, string, number]>();
	for (const service of services) {
		const node = restore(server, service, {
			created(created, { id }) {
				nodes.set(id, created);
			},
			link(holder, property, targetId) {
				links.push([holder, property, targetId]);
			},
		});
		node.setParent(server.root);
	}
	for (const [holder, property, targetId] of links) {
		if (holder.info.members.has(property)) holder.set(property, nodes.get(targetId)?.api);
		else server.world.unsimulated.add(`${holder.info.name}.${property}`);
	}
}
