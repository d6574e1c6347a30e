import { BlasterStats, handleOf, muzzlePosition } from "./blasters";
import { headOf, ownPartsOf, rootOf } from "./bodies";
import { roundDirection } from "./direction";
import { Line, pointAlong } from "./geometry";
import { castLaser, LaserHit } from "./laser";
import { shareWithinReach } from "./reach";
import { rayDirections } from "./spread";

/** A muzzle this close to a wall counts as touching it. */
const MUZZLE_CLEARANCE_STUDS = 0.1;
/** Nearer than this to the muzzle, an aim point gives no useful direction from it. */
const NEAREST_AIM_STUDS = 0.5;

export interface Trace extends Line {
	readonly hit?: LaserHit;
	readonly endPoint: Vector3;
	readonly headShot: boolean;
}

/**
 * Follows a laser from the muzzle toward a point. Gives nothing if the shooter has no root or the tool no Handle.
 * `muzzle` is for an arm that is about to move, and `own` for a caller that has found the shooter's parts already.
 */
export function traceShot(
	shooter: Model,
	tool: Tool,
	aimPoint: Vector3,
	range: number,
	muzzle?: Vector3,
	own: readonly Instance[] = ownPartsOf(shooter),
): Trace | undefined {
	const root = rootOf(shooter);
	const handle = handleOf(tool);
	if (!root || !handle) return undefined;
	const origin = chooseOrigin(shooter, own, root.Position, muzzle ?? muzzlePosition(handle), aimPoint);
	const toward = aimPoint.sub(origin);
	if (!math.isfinite(origin.Magnitude + toward.Magnitude)) return undefined;

	// The server sees the direction as rounded for the wire, so grazing shots must be cast that way here too.
	return traceRay(origin, roundDirection(toward.Magnitude > 0 ? toward.Unit : root.CFrame.LookVector), range, own);
}

/** Follows each ray of a shot that is aimed along `aimed`. */
export function traceRays(shooter: Model, aimed: Trace, stats: BlasterStats, strayCount: number): Trace[] {
	let own: Instance[] | undefined;
	return rayDirections(aimed.direction, stats, strayCount).map((direction) =>
		direction === aimed.direction
			? aimed
			: traceRay(aimed.origin, direction, stats.Range, (own ??= ownPartsOf(shooter))),
	);
}

function traceRay(origin: Vector3, direction: Vector3, range: number, own: readonly Instance[]): Trace {
	const hit = castLaser(origin, direction.mul(range), own);
	const headShot = hit?.body !== undefined && hit.part === headOf(hit.body);
	return { origin, direction, hit, headShot, endPoint: hit?.position ?? pointAlong({ origin, direction }, range) };
}

/** A ray ignores the part that it starts in, so a muzzle inside a wall or a body cannot be where the shot starts. */
function chooseOrigin(
	shooter: Model,
	own: readonly Instance[],
	chest: Vector3,
	muzzle: Vector3,
	aimPoint: Vector3,
): Vector3 {
	// An arm that is still being raised, or a very long barrel, may put the muzzle beyond what the server allows.
	const humanoid = shooter.FindFirstChildOfClass("Humanoid");
	const arm = muzzle.sub(chest).mul(shareWithinReach(humanoid, muzzle.sub(chest), aimPoint.sub(muzzle).Unit));
	const obstacle = castLaser(chest, arm.add(arm.Unit.mul(MUZZLE_CLEARANCE_STUDS)), own);
	return obstacle || aimPoint.sub(muzzle).Magnitude < NEAREST_AIM_STUDS ? chest : chest.add(arm);
}
