import type { Node } from "../core/model";
import type { Signal } from "../core/signal";
import { replicatorOf } from "./replicator";
import type { Session } from "./session";
import { CALL_BYTES, EXTRA_BYTES_FROM_CLIENT, Parcel, toParcel } from "./wire";

const UNRELIABLE_PAYLOAD_BYTES = 1000;
const BACKLOG_CAPACITY = 256;

export interface Payload {
	readonly parcels: Parcel[];
	readonly bytes: number;
}

export function toPayload(args: unknown[], first: number, count: number): Payload {
	const parcels = new Array<Parcel>();
	for (const index of $range(first, count - 1)) parcels.push(toParcel(args[index]));
	return { parcels, bytes: parcels.reduce((sum, parcel) => sum + parcel.bytes, 0) };
}

export function sendToServer(session: Session, remote: Node, payload: Payload): void {
	const replicator = replicatorOf(remote.peer.world);
	const remoteId = remote.serverId ?? remote.id;
	session.traffic.bytesUp += CALL_BYTES + EXTRA_BYTES_FROM_CLIENT + payload.bytes;
	session.traffic.messagesUp += 1;
	transmit(session, "up", remote, payload, () => {
		receive(replicator.find(remoteId), "OnServerEvent", [session.player.api], payload, (id) => replicator.find(id));
	});
}

export function sendToClient(session: Session, remote: Node, payload: Payload): void {
	const { replica } = session;
	session.traffic.bytesDown += CALL_BYTES + payload.bytes;
	session.traffic.messagesDown += 1;
	transmit(session, "down", remote, payload, () => {
		const findPresent = (id: number): Node | undefined => (replica!.find(id)?.inGame ? replica!.find(id) : undefined);
		if (replica) receive(replica.find(remote.id), "OnClientEvent", [], payload, findPresent);
	});
}

function transmit(session: Session, way: "up" | "down", remote: Node, { bytes }: Payload, deliver: () => void): void {
	if (remote.info.name === "RemoteEvent") return session[way].reliable.send(deliver);
	session.traffic.largestUnreliable = math.max(session.traffic.largestUnreliable, bytes);
	if (bytes <= UNRELIABLE_PAYLOAD_BYTES) session[way].unreliable.send(deliver);
}

function receive(
	remote: Node | undefined,
	event: string,
	args: unknown[],
	{ parcels }: Payload,
	find: (id: number) => Node | undefined,
): void {
	if (!remote) return;
	const offset = (args as defined[]).size();
	parcels.forEach((parcel, index) => (args[offset + index] = parcel.open(find)));
	const signal = remote.signal(event);
	const fire = (): void => signal.fire(args, offset + parcels.size());
	if (signal.connections.size() > 0) fire();
	else if (remote.info.name === "RemoteEvent") keepForFirstListener(remote, signal, fire);
	else
		signal.scheduler.report(`Remote event invocation discarded for ${remote.fullName()}: nothing listens to ${event}`);
}

function keepForFirstListener(remote: Node, signal: Signal, fire: () => void): void {
	const backlog = remote.state(() => new Array<() => void>());
	if (backlog.size() >= BACKLOG_CAPACITY) {
		return signal.scheduler.report(`Remote event invocation queue exhausted for ${remote.fullName()}`);
	}
	backlog.push(fire);
	signal.onConnect = () => {
		while (backlog.size() > 0) signal.scheduler.defer(backlog.shift()!);
	};
}
