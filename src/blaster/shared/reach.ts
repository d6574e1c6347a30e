/** How far from a stock avatar's root a shot may start, and how far above or below it, in studs. */
const REACH_STUDS = 4.5;
const RISE_STUDS = 1.75;
const STOCK_HIP_HEIGHT = 2;

/** The share of the way from a character's root to `offset` that lies within its reach; 1 if all of it does. */
export function shareWithinReach(humanoid: Humanoid | undefined, offset: Vector3, slackStuds = 0): number {
	const scale = math.max(1, (humanoid?.HipHeight ?? 0) / STOCK_HIP_HEIGHT);
	const byDistance = (REACH_STUDS * scale + slackStuds) / vector.magnitude(offset);
	const byHeight = (RISE_STUDS * scale + slackStuds) / math.abs(offset.Y);
	return math.min(1, byDistance, byHeight);
}
