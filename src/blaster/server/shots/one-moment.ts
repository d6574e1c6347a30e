import { Box, firstPassage, toObjectSpace, travelBetween } from "../../shared/geometry";
import type { Body } from "../history/body";
import { limbBoxes } from "../history/hit-boxes";
import type { Rewind } from "../history/rewind";
import type { RayResult } from "./hit-check";

/**
 * A screen shows a body in one place, so all the rays that hit it must cross it at one moment. Otherwise a cheat could
 * lay a whole pattern along a runner's path. Gives the hits that are left out at the moment that suits most.
 */
export function hitsAtOtherMoments(rays: readonly RayResult[], rewind: Rewind): Set<RayResult> {
	const leftOut = new Set<RayResult>();
	const hits = rays.filter(({ target }) => target !== undefined);
	for (const body of new Set(hits.map(({ claimed }) => claimed!))) {
		const own = hits.filter(({ claimed }) => claimed === body);
		if (own.size() > 1) for (const hit of fewestLeftOut(body, own, rewind)) leftOut.add(hit);
	}
	return leftOut;
}

function fewestLeftOut(target: Body, hits: readonly RayResult[], rewind: Rewind): readonly RayResult[] {
	const { path, shape } = target;
	const frames = path.framesSince(rewind.from);
	if (!shape || frames.isEmpty()) return [];
	// The boxes that passed a ray at one moment need not be the ones that it met on the shooter's screen.
	const anyPose = [shape.envelope, ...(shape.followed.isEmpty() ? [] : limbBoxes(target, shape, rewind))];
	const radius = vector.magnitude(shape.envelope.halfSize);

	let fewest = hits;
	for (const index of $range(0, frames.size() - 1)) {
		const frame = frames[index];
		const stepTo = (other: CFrame | undefined): number => (other ? travelBetween(frame, other, radius) : 0);
		// Each sample stands for the way halfway to its neighbours.
		const margin = Vector3.one.mul(math.max(stepTo(frames[index - 1]), stepTo(frames[index + 1])) / 2);
		const grow = (box: Box): Box => ({ frame: box.frame, halfSize: box.halfSize.add(margin) });
		const leftOut = hits.filter((hit) => {
			const line = toObjectSpace(frame, hit.line);
			return !firstPassage(line, anyPose.map(grow)) && !firstPassage(line, hit.boxes!.map(grow));
		});
		if (leftOut.size() < fewest.size()) fewest = leftOut;
		if (fewest.isEmpty()) break;
	}
	return fewest;
}
