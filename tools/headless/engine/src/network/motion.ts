import { FRAME_SECONDS } from "../core/time";
import type { Peer, World } from "../core/model";
import { defineSlot } from "../core/slots";
import { alignCharacters } from "../world/characters/aligning";
import { animate } from "../world/characters/animation";
import { assemblyOf, cframeOf, movePart, movesItself, PartNode } from "../world/parts/assembly";
import { HumanoidNode, humanoidsOf, rootPartOf } from "../world/characters/humanoid-state";
import { stepLife } from "../world/characters/life";
import { spaceOf } from "../world/queries/space";
import { walk } from "../world/characters/walking";
import { Feed } from "./feed";
import { forwardToOwner, isStalled, ownerOf, playerSessionOf, Session, uplinkOf } from "./session";

/** A character's movement on its way from its owner to the server, and from the server to everyone else. */
interface Motion {
	readonly root: PartNode;
	readonly owner?: Session;
	/** The connection of a light client, for whom the server does the walking. */
	readonly proxied?: Session;
	readonly up: Feed;
	readonly down: Feed;
	/** Frames of such walking that a stall has held back. */
	framesHeld: number;
	/** Server teleports that the owner has yet to hear of. Until it has, its updates are void. */
	teleportsInFlight: number;
}

/** By the server's id of each character's root part. */
const motionsOf = defineSlot((_: World) => new Map<number, Motion>());

/** The physics step: every character on this peer walks, or follows the peer that moves it. */
export function stepCharacters(peer: Peer, seconds: number): void {
	if (peer.isServer) alignCharacters(peer, seconds);
	spaceOf(peer).refresh();
	for (const humanoid of [...humanoidsOf(peer)]) {
		const root = rootPartOf(humanoid);
		if (root && humanoid.inWorkspace) {
			if (movesItself(root)) (peer.isServer ? stepOnServer : stepOnClient)(humanoid, root, seconds);
			else if (peer.isServer) forgetMovement(root);
			animate(humanoid, root, seconds);
		}
		stepLife(humanoid);
	}
	spaceOf(peer).refresh();
}

export function forgetRemovedCharacters({ world }: Peer): void {
	for (const [id, { root }] of motionsOf(world)) if (!root.inWorkspace) motionsOf(world).delete(id);
}

/** Sends a server-side move of a walking character to its owner. Others see it with the rest of its movement. */
export function teleportOwnedCharacter(root: PartNode): boolean {
	if (root.api.Name !== "HumanoidRootPart" || !root.inWorkspace || root.api.Anchored || !assemblyOf(root).isCharacter) {
		return false;
	}
	const motion = motionOf(root);
	const cframe = cframeOf(root);
	motion.up.clear();
	if (motion.owner) motion.teleportsInFlight += 1;
	forwardToOwner(root, (copy) => {
		motion.teleportsInFlight -= 1;
		movePart(copy, cframe);
	});
	return true;
}

/** What a character did before it was anchored or seated must not be shown again when it is let go. */
function forgetMovement(root: PartNode): void {
	const motion = motionsOf(root.peer.world).get(root.id);
	motion?.up.clear();
	motion?.down.clear();
}

function motionOf(root: PartNode): Motion {
	const motions = motionsOf(root.peer.world);
	let motion = motions.get(root.id);
	if (!motion) {
		const owner = ownerOf(root);
		const proxied = owner ? undefined : playerSessionOf(root);
		motion = { root, owner, proxied, up: new Feed(), down: new Feed(), framesHeld: 0, teleportsInFlight: 0 };
		motions.set(root.id, motion);
	}
	return motion;
}

function stepOnServer(humanoid: HumanoidNode, root: PartNode): void {
	const motion = motionOf(root);
	if (motion.owner) {
		motion.up.follow(root, motion.owner, false);
	} else if (motion.proxied && isStalled(motion.proxied)) {
		motion.framesHeld += 1;
	} else {
		for (const _ of $range(0, motion.framesHeld)) walk(humanoid, root, FRAME_SECONDS);
		motion.framesHeld = 0;
	}
	const isDirect = root.peer.world.options.relay === "Direct";
	if (!(isDirect && motion.owner && motion.down.relay(motion.up, motion.owner))) motion.down.publish(root);
}

function stepOnClient(humanoid: HumanoidNode, root: PartNode, seconds: number): void {
	const { world } = root.peer;
	const { session } = uplinkOf(root.peer);
	if (root.serverId === undefined) return walk(humanoid, root, seconds);
	const motion = motionsOf(world).get(root.serverId);
	if (!motion) return;
	if (motion.owner !== session) return motion.down.follow(root, session!, true);
	walk(humanoid, root, seconds);
	if (motion.teleportsInFlight === 0) motion.up.publish(root);
}
