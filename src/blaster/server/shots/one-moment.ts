import { Box, firstPassage, toObjectSpace, travelBetween } from "../../shared/geometry";
import type { Body } from "../history/body";
import { limbBoxes } from "../history/hit-boxes";
import type { CheckedClaim } from "./hit-rules";

/**
 * A screen shows a body in one place, so all the rays that hit it must cross it at one moment. Otherwise a cheat could
 * lay a whole pattern along a runner's path. Gives the hits that are left out at the moment that suits most.
 */
export function strikingApart(hits: readonly CheckedClaim[]): Set<CheckedClaim> {
	const apart = new Set<CheckedClaim>();
	for (const target of new Set(hits.map((hit) => hit.target))) {
		const own = hits.filter((hit) => hit.target === target);
		if (own.size() > 1) for (const hit of fewestLeftOut(target, own)) apart.add(hit);
	}
	return apart;
}

function fewestLeftOut(target: Body, hits: readonly CheckedClaim[]): readonly CheckedClaim[] {
	const { path, figure } = target;
	const { from } = hits[0];
	const frames = path.framesSince(from);
	if (!figure || frames.isEmpty()) return [];
	// The boxes that passed a ray at one moment need not be the ones that it met on the shooter's screen.
	const anyPose = [figure.envelope, ...(figure.followed.isEmpty() ? [] : limbBoxes(target, figure, from))];
	const radius = vector.magnitude(figure.envelope.halfSize);

	let fewest = hits;
	for (const index of $range(0, frames.size() - 1)) {
		const frame = frames[index];
		const stepTo = (other: CFrame | undefined): number => (other ? travelBetween(frame, other, radius) : 0);
		// Each sample stands for the way halfway to its neighbours.
		const margin = Vector3.one.mul(math.max(stepTo(frames[index - 1]), stepTo(frames[index + 1])) / 2);
		const grow = (box: Box): Box => ({ frame: box.frame, halfSize: box.halfSize.add(margin) });
		const leftOut = hits.filter(({ ray, check }) => {
			const line = toObjectSpace(frame, ray);
			return !firstPassage(line, anyPose.map(grow)) && !firstPassage(line, check.boxes.map(grow));
		});
		if (leftOut.size() < fewest.size()) fewest = leftOut;
		if (fewest.isEmpty()) break;
	}
	return fewest;
}
