// A player's own client makes the grip. The server has it some frames later, and other clients later still. Until then
// the Handle lies where it was.
import type { Node } from "../core/model";
import { FRAME_SECONDS } from "../core/time";
import { createGrip, holdingOf } from "../world/characters/grip";
import { replicatorOf } from "./replicator";
import { Session, sessionsOf, uplinkOf } from "./session";

const FRAMES_TO_REACH_THE_SERVER = 4;

/** Has a tool that has just come into a character welded to its hand, as soon as this peer would have that weld. */
export function gripWhenDue(tool: Node<Tool>, holder: Node): void {
	const { peer } = tool;
	const onServer = (node: Node): Node | undefined =>
		peer.isServer ? node : node.serverId !== undefined ? replicatorOf(peer.world).find(node.serverId) : undefined;
	const original = onServer(tool) as Node<Tool> | undefined;
	const character = onServer(holder)?.api;
	const owner = character && sessionsOf(peer.world).find(({ player }) => player.api.Character === character);

	if (!original || !owner) return createGrip(tool);
	if (peer === owner.peer) {
		createGrip(tool);
		owner.up.changes.send(() => gripOnServer(original, owner));
	} else if (peer.isServer && !owner.peer) {
		gripOnServer(original, owner);
	} else if (!peer.isServer && holdingOf(original).grip) {
		sendGrip(original, uplinkOf(peer).session!);
	}
}

function sendGrip({ id }: Node<Tool>, { down, replica }: Session): void {
	if (!replica) return;
	down.changes.send(() => {
		const copy = replica.find(id);
		if (copy?.isA("Tool")) createGrip(copy);
	});
}

function gripOnServer(tool: Node<Tool>, owner: Session): void {
	const { world, scheduler } = tool.peer;
	const holding = holdingOf(tool);
	if (!holding.holder || holding.holder.api !== owner.player.api.Character) return;
	const framesLeft = holding.since + FRAMES_TO_REACH_THE_SERVER - world.frame;
	if (framesLeft > 0) return scheduler.after(framesLeft * FRAME_SECONDS, () => gripOnServer(tool, owner));

	createGrip(tool);
	for (const session of sessionsOf(world)) sendGrip(tool, session);
}
