/** Keeps rounding from making a call that comes exactly on time too early. */
const ROUNDING_SECONDS = 1e-4;

/** Lets something happen once in each interval. With a `burst`, that many may come at once: a leaky bucket. */
export class Throttle {
	private emptyAt = -math.huge;

	constructor(
		private readonly intervalSeconds: number,
		private readonly burst = 1,
	) {}

	/** Gives whether it may happen now, and if so counts it. */
	take(now: number): boolean {
		const later = math.max(this.emptyAt, now) + this.intervalSeconds;
		if (later - now > this.burst * this.intervalSeconds + ROUNDING_SECONDS) return false;
		this.emptyAt = later;
		return true;
	}
}
