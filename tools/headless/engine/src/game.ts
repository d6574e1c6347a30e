import { clientOf } from "./client/client-state";
import { stepStockPlayer } from "./client/stock-player";
import { DataModelPeer } from "./core/peer";
import { finishLoading } from "./core/scripts";
import { restore, Snapshot } from "./core/snapshot";
import { FRAME_SECONDS } from "./core/time";
import type { Node, Peer, World } from "./core/model";
import { SeededRandom } from "./datatypes/random";
import { forgetRemovedCharacters, stepCharacters } from "./network/motion";
import { replicatorOf } from "./network/replicator";
import { deliver, sessionsOf } from "./network/session";
import type { PlaceOptions } from "./protocol";

export interface Place {
	readonly services: readonly Snapshot[];
	readonly chunks: ReadonlyMap<number, Callback>;
}

const DEFAULT_OPTIONS = {
	seed: 1,
	viewDelay: 0.1,
	studio: false,
	reportedPing: "RoundTrip",
	diedTiming: "Later",
	rayOrigin: "NearPlane",
	soundsLoad: true,
} as const;

/** Loads a place on a new server and starts its scripts. */
export function startWorld({ services, chunks }: Place, requested: PlaceOptions): World {
	const saved = services.find((service) => service.className === "Workspace")?.properties;
	const options: Required<PlaceOptions> = {
		...DEFAULT_OPTIONS,
		signals: saved?.get("SignalBehavior") === Enum.SignalBehavior.Deferred.Value ? "Deferred" : "Immediate",
		streaming: saved?.get("StreamingEnabled") === true,
		...requested,
	};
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

/** What every peer's Workspace has, whether or not the file does. */
export function addBuiltIns(peer: Peer): void {
	for (const className of ["Terrain", "Camera"] as const) {
		(peer.workspace.childOfClass(className) ?? peer.create(className, peer.workspace)).peerLocal = true;
	}
	peer.service("Debris");
	peer.workspace.set("CurrentCamera", peer.workspace.childOfClass("Camera")!.api);
}

export function stepFrame(world: World): void {
	world.frame += 1;
	world.time = world.frame * FRAME_SECONDS;
	for (const session of [...sessionsOf(world)]) deliver(session.up);
	simulate(world.server);
	forgetRemovedCharacters(world.server);

	for (const { down, peer, replica } of sessionsOf(world)) {
		deliver(down);
		if (!peer) continue;
		replica!.streaming.step();
		peer.scheduler.flush();
		stepStockPlayer(clientOf(peer)!);
		fireStep(peer, "PreRender", "RenderStepped");
		simulate(peer);
	}
}

function simulate(peer: Peer): void {
	peer.service("RunService").fire("Stepped", peer.world.time, FRAME_SECONDS);
	peer.scheduler.flush();
	fireStep(peer, "PreSimulation");
	stepCharacters(peer);
	fireStep(peer, "PostSimulation");
	peer.scheduler.wakeSleepers();
	fireStep(peer, "Heartbeat");
}

function fireStep(peer: Peer, event: string, olderName?: string): void {
	const runService = peer.service("RunService");
	runService.fire(event, FRAME_SECONDS);
	if (olderName !== undefined) runService.fire(olderName, FRAME_SECONDS);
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
