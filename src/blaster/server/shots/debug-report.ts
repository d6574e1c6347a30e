import type { Box } from "../../shared/geometry";
import type { DebugReport } from "../../shared/wire/remotes";
import { Crossing, findCrossing } from "../history/crossing";
import type { RayResult } from "./hit-check";

/** An older crossing is shown in place of a newer one only if the ray passes this much nearer to the box's centre. */
const NEARER_STUDS = 0.2;

/** For the debug overlay: the boxes of the first body that a shot claimed, placed in the world where the rewind had it. */
export function describeRewind(
	rays: readonly RayResult[],
	from: number,
	now: number,
): Pick<DebugReport, "boxes" | "rewindSeconds" | "windowSeconds"> {
	const ray = rays.find(({ claimed }) => claimed !== undefined);
	const path = ray?.claimed?.path;
	if (!ray || !path?.latest) return { boxes: [] };
	const crossing = mostCentralCrossing(ray, from);
	const boxes = new Array<Box>();
	// With no crossing to show, the two ends of the searched path show how far off the ray was.
	for (const frame of crossing ? [crossing.frame] : [path.frameAt(now), path.frameAt(from)]) {
		for (const box of ray.boxes!) boxes.push({ frame: frame.mul(box.frame), halfSize: box.halfSize });
	}
	return { boxes, rewindSeconds: crossing && math.max(now - crossing.time, 0), windowSeconds: now - from };
}

/** The rules stop at the newest crossing. The one nearest to a box's centre is likelier to be what the shooter saw. */
function mostCentralCrossing({ line, claimed, boxes }: RayResult, from: number): Crossing | undefined {
	let best: Crossing | undefined;
	let leastGap = math.huge;
	findCrossing(line, claimed!.path, from, boxes!, (crossing) => {
		const gap = crossing.centre.sub(line.origin).Cross(line.direction).Magnitude;
		if (gap < leastGap - NEARER_STUDS) [best, leastGap] = [crossing, gap];
		return false;
	});
	return best;
}
