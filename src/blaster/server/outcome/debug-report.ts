import { mayDebug } from "../../shared/debug-access";
import type { DebugReport, FaultReport, Remotes } from "../../shared/wire/remotes";
import type { ShotMessage } from "../../shared/wire/shot-message";
import { Shooter, shooters } from "../players/shooters";
import type { MovementFault } from "../guard/fault";
import { Crossing, findCrossing } from "../history/crossing";
import type { CheckedClaim } from "../shots/hit-rules";

/** Among crossings that are this close to being as square, the newest stands. */
const SQUARENESS_STUDS = 0.2;

/** Tells a player who has the overlay open, and may, how their shot was judged. */
export function sendDebugReport(
	remotes: Remotes,
	shooter: Shooter,
	message: ShotMessage,
	now: number,
	claim?: CheckedClaim,
): void {
	if (!isWatching(shooter)) return;
	let report: DebugReport = { sequence: message.sequence, boxes: [], refusals: shooter.refusals };
	if (claim?.target.path.latest) {
		const { target, from, check } = claim;
		const crossing = squarestCrossing(claim);
		// With no crossing to show, the two ends of the searched path show how far off the ray was.
		for (const frame of crossing ? [crossing.frame] : [target.path.frameAt(now), target.path.frameAt(from)]) {
			for (const box of check.boxes) report.boxes.push({ frame: frame.mul(box.frame), halfSize: box.halfSize });
		}
		report = { ...report, rewindSeconds: crossing && now - crossing.time, windowSeconds: now - from };
	}
	remotes.Debug.FireClient(shooter.player, report);
}

/** Tells everyone who has the overlay open of anyone's fault. */
export function sendFaultReport(remotes: Remotes, { player, kind, studs }: MovementFault): void {
	const report: FaultReport = { name: player.Name, kind, studs };
	for (const [, shooter] of shooters) if (isWatching(shooter)) remotes.Debug.FireClient(shooter.player, report);
}

function isWatching({ watchesDebug, player }: Shooter): boolean {
	return watchesDebug && mayDebug(player);
}

/** The rules stop at the newest crossing. The one that the ray meets most squarely is likelier what the shooter saw. */
function squarestCrossing({ ray, target, from, check }: CheckedClaim): Crossing | undefined {
	let best: Crossing | undefined;
	let leastGap = math.huge;
	findCrossing(ray, target.path, from, check.boxes, (crossing) => {
		const gap = crossing.centre.sub(ray.origin).Cross(ray.direction).Magnitude;
		if (gap < leastGap - SQUARENESS_STUDS) [best, leastGap] = [crossing, gap];
		return false;
	});
	return best;
}
