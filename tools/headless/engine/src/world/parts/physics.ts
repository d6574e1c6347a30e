import type { Peer } from "../../core/model";
import { withPosition } from "../../datatypes/cframe";
import { assemblyOf, cframeOf, changesOf, hasVelocity, movePart, PartNode, partState } from "./assembly";
import { spaceOf } from "../queries/space";

/**
 * A loose assembly keeps the velocities that a script gave it, turning about its root: it has no weight, friction or
 * collisions. A client moves only the ones that it made. Gives the roots that moved.
 */
export function moveLooseParts(peer: Peer, seconds: number): PartNode[] {
	spaceOf(peer).refresh();
	const { driven } = changesOf(peer);
	const moved = new Array<PartNode>();
	for (const [id, root] of driven) {
		const assembly = assemblyOf(root);
		const isLoose = root.inWorkspace && assembly.root === root && !root.api.Anchored && !assembly.isCharacter;
		if (isLoose && hasVelocity(root) && root.serverId === undefined) moved.push(root);
		else driven.delete(id);
	}
	for (const root of moved) {
		const { velocity, spin } = partState(root);
		const from = cframeOf(root);
		const turned = spin === Vector3.zero ? from : CFrame.fromAxisAngle(spin, spin.Magnitude * seconds).mul(from);
		movePart(root, withPosition(turned, from.Position.add(velocity.mul(seconds))));
	}
	return moved;
}

export function setVelocity(part: PartNode, kind: "velocity" | "spin", value: Vector3): void {
	const assembly = assemblyOf(part);
	const { root } = assembly;
	if (partState(root)[kind] === value) return;
	partState(root)[kind] = value;
	if (!root.inWorkspace) return;
	const { driven, moved } = changesOf(root.peer);
	driven.set(root.id, root);
	// This wakes whoever stands on it.
	moved.set(root.id, assembly);
}

/** The velocity of a part's assembly at a point in the world. */
export function velocityAt(part: PartNode, point: Vector3): Vector3 {
	const { root } = assemblyOf(part);
	const { velocity, spin } = partState(root);
	return spin === Vector3.zero ? velocity : velocity.add(spin.Cross(point.sub(cframeOf(root).Position)));
}
