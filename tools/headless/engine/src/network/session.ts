import type { Node, Peer, World } from "../core/model";
import { defineSlot } from "../core/slots";
import { fail } from "../datatypes/kinds";
import type { JoinOptions, Traffic } from "../protocol";
import { Channel } from "./channel";
import { FrameClock } from "./frame-clock";
import type { Replica } from "./replica";

/** Instance changes take up to this much longer than remotes, so that the two are never in order. */
const CHANGE_JITTER_SECONDS = 0.03;

export type Link = Record<"changes" | "reliable" | "unreliable", Channel>;

/** One player's connection. */
export interface Session {
	readonly options: JoinOptions;
	/** The server's Player. */
	readonly player: Node<Player>;
	readonly up: Link;
	readonly down: Link;
	readonly traffic: Traffic;
	readonly frames: FrameClock;
	/** The latest stall. */
	stalledAt: number;
	stalledUntil: number;
	/** A light client has neither of these. */
	peer?: Peer;
	replica?: Replica;
}

/** Everyone who is connected, in order of joining. */
export const sessionsOf = defineSlot((_: World) => new Array<Session>());
/** A client's own connection. The server has none. */
export const uplinkOf = defineSlot((_: Peer): { session?: Session } => ({}));

export function createSession(world: World, player: Node<Player>, options: JoinOptions): Session {
	const frames = new FrameClock(world, options.frameRate);
	const session = {
		options,
		player,
		frames,
		stalledAt: 0,
		stalledUntil: -math.huge,
		up: createLink(world, frames.departure, options),
		down: createLink(world, world, options),
		traffic: { bytesUp: 0, bytesDown: 0, messagesUp: 0, messagesDown: 0, largestUnreliable: 0 },
	};
	player.state<{ session?: Session }>(() => ({})).session = session;
	return session;
}

/** The connection of a Player on the server, while it lasts. */
export function sessionOf(player: Node<Player>): Session | undefined {
	return player.state<{ session?: Session }>(() => ({})).session;
}

export function forgetSession({ player }: Session): void {
	player.state<{ session?: Session }>(() => ({})).session = undefined;
}

/** On the server: the session of the player whose character `member` is a child of. */
export function playerSessionOf(member: Node): Session | undefined {
	const character = member.parent?.api;
	if (!member.peer.isServer || !character) return undefined;
	return sessionsOf(member.peer.world).find(({ player }) => player.api.Character === character);
}

/** The same, if that player's own client moves the character. */
export function ownerOf(member: Node): Session | undefined {
	const session = playerSessionOf(member);
	return session?.peer ? session : undefined;
}

export function forwardToOwner<T extends Instance>(member: Node<T>, action: (copy: Node<T>) => void): void {
	const session = ownerOf(member);
	session?.down.changes.send(() => {
		const copy = session.replica!.find(member.id);
		if (copy) action(copy as Node<T>);
	});
}

/** From now nothing arrives at either end, for this long. A stall within a stall can only lengthen it. */
export function stall(session: Session, seconds: number): void {
	if (!typeIs(seconds, "number") || !(seconds >= 0 && seconds < math.huge)) fail(`cannot stall for ${seconds} seconds`);
	const { time } = session.player.peer.world;
	if (!isStalled(session)) session.stalledAt = time;
	session.stalledUntil = math.max(session.stalledUntil, time + seconds + 1e-6);
}

export function isStalled({ player, stalledUntil }: Session): boolean {
	return player.peer.world.time < stalledUntil;
}

export function deliver(session: Session, way: "up" | "down"): void {
	if (isStalled(session)) return;
	const { time } = session.player.peer.world;
	const link = session[way];
	link.reliable.deliverDue(time);
	link.unreliable.deliverDue(time);
	link.changes.deliverDue(time);
}

function createLink(world: World, departure: { readonly time: number }, options: JoinOptions): Link {
	const { ping = 0, jitter = 0, loss = 0, replicationLag = 0 } = options;
	const latency = ping / 2 + math.max(-replicationLag, 0);
	const random = world.random.fork();
	return {
		changes: new Channel(departure, random, {
			latency: ping / 2 + math.max(replicationLag, 0),
			jitter: jitter + CHANGE_JITTER_SECONDS,
			ordered: true,
		}),
		reliable: new Channel(departure, random, { latency, jitter, ordered: true }),
		unreliable: new Channel(departure, random, { latency, jitter, ordered: false, loss }),
	};
}
