const WEEK_SECONDS = 7 * 24 * 3600;
/** Monday 1 January 2024, 00:00 UTC. Week numbers are stored, so this can never change. */
const WEEK_ZERO = 1_704_067_200;

export function currentWeek(): number {
	return math.floor((os.time() - WEEK_ZERO) / WEEK_SECONDS);
}
