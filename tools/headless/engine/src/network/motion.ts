import { FRAME_SECONDS } from "../core/time";
import type { Peer, World } from "../core/model";
import { defineSlot } from "../core/slots";
import { animate } from "../world/animation";
import { assemblyOf, cframeOf, movePart, PartNode, partState } from "../world/assembly";
import { HumanoidNode, humanoidsOf, rootPartOf } from "../world/humanoid-state";
import { stepLife } from "../world/life";
import { spaceOf } from "../world/space";
import { walk } from "../world/walking";
import { forwardToOwner, ownerOf, Session, uplinkOf } from "./session";

/** Characters replicate at 20 Hz. */
const FRAMES_PER_UPDATE = 3;
const UPDATES_KEPT = 40;
/** Two updates farther apart than this are shown as a jump, not a glide. */
const SNAP_STUDS = 10;

interface Update {
	readonly time: number;
	readonly cframe: CFrame;
	readonly velocity: Vector3;
}

/** A character's movement on its way from its owner to the server, and from the server to everyone else. */
export interface Motion {
	readonly root: PartNode;
	readonly owner?: Session;
	readonly up: Update[];
	readonly down: Update[];
	/** Server teleports that the owner has yet to hear of. Until it has, its updates are void. */
	teleportsInFlight: number;
}

/** By the server's id of each character's root part. */
const motionsOf = defineSlot((_: World) => new Map<number, Motion>());

/** The physics step: every character on this peer walks, or follows the peer that moves it. */
export function stepCharacters(peer: Peer): void {
	spaceOf(peer).refresh();
	for (const humanoid of [...humanoidsOf(peer)]) {
		const root = rootPartOf(humanoid);
		if (root && humanoid.inWorkspace) {
			if (!assemblyOf(root).root.api.Anchored) (peer.isServer ? stepOnServer : stepOnClient)(humanoid, root);
			animate(humanoid, root);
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

function motionOf(root: PartNode): Motion {
	const motions = motionsOf(root.peer.world);
	if (!motions.has(root.id))
		motions.set(root.id, { root, owner: ownerOf(root), up: [], down: [], teleportsInFlight: 0 });
	return motions.get(root.id)!;
}

function stepOnServer(humanoid: HumanoidNode, root: PartNode): void {
	const motion = motionOf(root);
	if (motion.owner) follow(root, motion.up, motion.owner, false);
	else walk(humanoid, root, FRAME_SECONDS);
	publish(root, motion.down);
}

function stepOnClient(humanoid: HumanoidNode, root: PartNode): void {
	const { world } = root.peer;
	const { session } = uplinkOf(root.peer);
	if (root.serverId === undefined) return walk(humanoid, root, FRAME_SECONDS);
	const motion = motionsOf(world).get(root.serverId);
	if (!motion) return;
	if (motion.owner !== session) return follow(root, motion.down, session!, true);
	walk(humanoid, root, FRAME_SECONDS);
	if (motion.teleportsInFlight === 0) publish(root, motion.up);
}

function publish(root: PartNode, updates: Update[]): void {
	const { time, frame } = root.peer.world;
	if ((frame + root.id) % FRAMES_PER_UPDATE !== 0 && updates.size() > 0) return;
	updates.push({ time, cframe: cframeOf(root), velocity: partState(root).velocity });
	if (updates.size() > UPDATES_KEPT) updates.shift();
}

function follow(root: PartNode, updates: Update[], { options }: Session, showsOldest: boolean): void {
	const { time, options: place } = root.peer.world;
	const arrivedBy = time - ((options.ping ?? 0) + (options.jitter ?? 0)) / 2;
	const shownTime = arrivedBy - place.viewDelay;
	let index = updates.size() - 1;
	while (index > 0 && updates[index].time > shownTime) index--;
	const before = updates[index];
	const after = updates[index + 1];
	if (before === undefined || (before.time > shownTime && !showsOldest)) return;

	const glides =
		after !== undefined &&
		before.time < shownTime &&
		after.time <= arrivedBy + 1e-6 &&
		!rawequal(before.cframe, after.cframe) &&
		after.cframe.Position.sub(before.cframe.Position).Magnitude < SNAP_STUDS;
	const cframe = glides
		? before.cframe.Lerp(after.cframe, (shownTime - before.time) / (after.time - before.time))
		: before.cframe;
	partState(root).velocity = before.velocity;
	if (!rawequal(cframe, cframeOf(root))) movePart(root, cframe);
}
