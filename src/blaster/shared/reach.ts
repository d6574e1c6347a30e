/** How far from a stock avatar's root a shot may start, and how far above or below it if it is level, in studs. */
const REACH_STUDS = 4.5;
const RISE_STUDS = 1.75;
/** From the shoulder to the muzzle. A steep shot may start as much higher, or lower, as an arm that points along it. */
const ARM_STUDS = 3;
const STOCK_HIP_HEIGHT = 2;

/** The share of the way from a character's root to `offset` that a shot along `direction` may start from; 1 for all. */
export function shareWithinReach(
	humanoid: Humanoid | undefined,
	offset: Vector3,
	direction: Vector3,
	slackStuds = 0,
): number {
	const scale = math.max(1, (humanoid?.HipHeight ?? 0) / STOCK_HIP_HEIGHT);
	const rise = RISE_STUDS + (direction.Y * offset.Y > 0 ? ARM_STUDS * math.abs(direction.Y) : 0);
	const byDistance = (REACH_STUDS * scale + slackStuds) / vector.magnitude(offset);
	const byHeight = (rise * scale + slackStuds) / math.abs(offset.Y);
	return math.min(1, byDistance, byHeight);
}
