import type { Node, Peer, World } from "../core/model";
import { defineSlot } from "../core/slots";
import { assemblyOf, PartNode } from "../world/parts/assembly";
import { moveLooseParts } from "../world/parts/physics";
import { Feed } from "./feed";
import { uplinkOf } from "./session";

/** After this long at rest every client has shown the end of the movement, or is stalled and will be told. */
const SETTLE_SECONDS = 2;
const MOVEMENT_PROPERTIES = ["CFrame", "AssemblyLinearVelocity", "AssemblyAngularVelocity"];

interface Traveller {
	readonly root: PartNode;
	readonly feed: Feed;
	movedAt: number;
}

/** The server's loose assemblies that have moved lately, by the id of their root. */
const travellersOf = defineSlot((_: World) => new Map<number, Traveller>());

/** The physics step for scenery. What the server's physics moves is shown late on clients, like a character. */
export function stepLooseParts(peer: Peer, seconds: number): void {
	const moved = moveLooseParts(peer, seconds);
	if (peer.isServer) return publish(peer, moved);
	const session = uplinkOf(peer).session!;
	for (const [id, { feed }] of travellersOf(peer.world)) {
		const copy = session.replica!.find(id) as PartNode | undefined;
		if (copy?.inWorkspace) feed.follow(copy, session, false);
	}
}

/** Whether this property reaches clients with the part's movement, and so needs no message of its own. */
export function travelsWithMovement(node: Node, property: string): boolean {
	return travellersOf(node.peer.world).has(node.id) && MOVEMENT_PROPERTIES.includes(property);
}

function publish({ world, watcher }: Peer, moved: PartNode[]): void {
	const travellers = travellersOf(world);
	for (const root of moved) {
		if (!travellers.has(root.id)) travellers.set(root.id, { root, feed: new Feed(), movedAt: 0 });
		travellers.get(root.id)!.movedAt = world.time;
	}
	for (const [id, { root, feed, movedAt }] of travellers) {
		const isLoose = root.inWorkspace && !root.api.Anchored && assemblyOf(root).root === root;
		if (isLoose && world.time - movedAt < SETTLE_SECONDS) {
			feed.publish(root);
		} else {
			travellers.delete(id);
			if (root.replicated) for (const property of MOVEMENT_PROPERTIES) watcher!.propertyChanged(root, property);
		}
	}
}
