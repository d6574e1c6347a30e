import type { Node, Peer, World } from "../core/model";
import { defineSlot } from "../core/slots";
import type { JoinOptions, Traffic } from "../protocol";
import { Channel } from "./channel";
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
	/** A light client has neither of these. */
	peer?: Peer;
	replica?: Replica;
}

/** Everyone who is connected, in order of joining. */
export const sessionsOf = defineSlot((_: World) => new Array<Session>());
/** A client's own connection. The server has none. */
export const uplinkOf = defineSlot((_: Peer): { session?: Session } => ({}));

export function createSession(world: World, player: Node<Player>, options: JoinOptions): Session {
	const session = {
		options,
		player,
		up: createLink(world, options),
		down: createLink(world, options),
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

/** On the server: the session whose client moves the character that `member` is a child of. */
export function ownerOf(member: Node): Session | undefined {
	const character = member.parent?.api;
	if (!member.peer.isServer || !character) return undefined;
	return sessionsOf(member.peer.world).find(
		({ peer, player }) => peer !== undefined && player.api.Character === character,
	);
}

export function forwardToOwner<T extends Instance>(member: Node<T>, action: (copy: Node<T>) => void): void {
	const session = ownerOf(member);
	session?.down.changes.send(() => {
		const copy = session.replica!.find(member.id);
		if (copy) action(copy as Node<T>);
	});
}

export function deliver(link: Link): void {
	link.reliable.deliverDue();
	link.unreliable.deliverDue();
	link.changes.deliverDue();
}

function createLink(world: World, { ping = 0, jitter = 0, loss = 0, replicationLag = 0 }: JoinOptions): Link {
	const latency = ping / 2 + math.max(-replicationLag, 0);
	const random = world.random.fork();
	return {
		changes: new Channel(world, random, {
			latency: ping / 2 + math.max(replicationLag, 0),
			jitter: jitter + CHANGE_JITTER_SECONDS,
			ordered: true,
		}),
		reliable: new Channel(world, random, { latency, jitter, ordered: true }),
		unreliable: new Channel(world, random, { latency, jitter, ordered: false, loss }),
	};
}
