import type { Peer } from "../core/model";
import { defineSlot } from "../core/slots";
import { fail } from "../datatypes/kinds";
import type { RaycastFilter } from "../datatypes/raycast-params";
import { groupsPassedBy } from "./collision-groups";
import { normalAt } from "./shapes";
import { isWithin } from "./shortlists";
import { PartTest, spaceOf } from "./space";

const LONGEST_RAY = 15_000;

/**
 * What Roblox does with a ray of no length, or with NaN or infinity in it, is undocumented. Its own camera casts such
 * rays and carries on, so here they miss. They are counted, since a game had better not find out.
 */
export const undefinedRaysOf = defineSlot((_: Peer) => ({ count: 0 }));

export function castRay(peer: Peer, origin: Vector3, reach: Vector3, filter: RaycastFilter): RaycastResult | undefined {
	const range = reach.Magnitude;
	peer.raycasts += 1;
	if (!math.isfinite(origin.Magnitude + range) || range === 0) {
		undefinedRaysOf(peer).count += 1;
		return undefined;
	}
	if (range > LONGEST_RAY) fail(`A ray longer than ${LONGEST_RAY} studs is undefined`);
	const direction = reach.div(range);
	const contact = spaceOf(peer).cast(origin, direction, range, testFor(peer, filter), filter);
	if (!contact) return undefined;
	const position = origin.add(direction.mul(contact.distance));
	return {
		Instance: contact.part.api,
		Position: position,
		Normal: normalAt(contact.part, position),
		Distance: contact.distance,
		Material: contact.part.api.Material,
	} as RaycastResult;
}

function testFor(peer: Peer, { excluded, included, collisionGroup }: RaycastFilter): PartTest {
	const passed = groupsPassedBy(peer.world, collisionGroup);
	return (part) =>
		(!included || isWithin(part, included)) &&
		!(excluded && isWithin(part, excluded)) &&
		!passed?.has(part.api.CollisionGroup);
}
