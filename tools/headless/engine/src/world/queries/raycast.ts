import type { Peer } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { fail } from "../../datatypes/kinds";
import type { RaycastFilter } from "../../datatypes/raycast-params";
import { groupsPassedBy } from "../parts/collision-groups";
import { distanceFromBounds, normalAt } from "./shapes";
import { isWithin } from "./shortlists";
import { PartTest, spaceOf } from "./space";

const LONGEST_RAY = 15_000;
/** Our own limit. */
const LARGEST_RADIUS = 4096;

/**
 * What Roblox does with a ray of no length, or with NaN or infinity in it, is undocumented. Its own camera casts such
 * rays and carries on, so here they miss. They are counted, since a game had better not find out.
 */
export const undefinedRaysOf = defineSlot((_: Peer) => ({ count: 0 }));

export function castRay(peer: Peer, origin: Vector3, reach: Vector3, filter: RaycastFilter): RaycastResult | undefined {
	const length = reach.Magnitude;
	peer.raycasts += 1;
	if (!math.isfinite(origin.Magnitude + length) || length === 0) {
		undefinedRaysOf(peer).count += 1;
		return undefined;
	}
	const range = math.min(length, LONGEST_RAY);
	const direction = reach.div(length);
	const contact = spaceOf(peer).cast(origin, direction, range, testFor(peer, filter), filter);
	// In Roblox a ray that ends exactly on a face may miss it, so here it always does.
	if (!contact || contact.distance >= range) return undefined;
	const position = origin.add(direction.mul(contact.distance));
	return {
		Instance: contact.part.api,
		Position: position,
		Normal: normalAt(contact.part, position),
		Distance: contact.distance,
		Material: contact.part.api.Material,
	} as RaycastResult;
}

export function findBoundsInRadius(peer: Peer, point: Vector3, radius: number, filter: RaycastFilter): BasePart[] {
	if (!math.isfinite(point.Magnitude) || !(radius >= 0 && radius <= LARGEST_RADIUS)) {
		fail(`A query needs a finite position, and a radius from 0 to ${LARGEST_RADIUS}`);
	}
	const accepts = testFor(peer, filter);
	const found = spaceOf(peer)
		.candidatesNear(point, radius, filter.respectCanCollide)
		.filter((part) => accepts(part) && distanceFromBounds(part, point) <= radius);
	return found.filter((_, index) => filter.maxParts <= 0 || index < filter.maxParts).map(({ api }) => api);
}

function testFor(peer: Peer, { excluded, included, collisionGroup }: RaycastFilter): PartTest {
	const passed = groupsPassedBy(peer.world, collisionGroup);
	return (part) =>
		(!included || isWithin(part, included)) &&
		!(excluded && isWithin(part, excluded)) &&
		!passed?.has(part.api.CollisionGroup);
}
