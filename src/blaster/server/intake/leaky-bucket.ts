export interface Allowance {
	readonly perSecond: number;
	readonly burst: number;
}

/** Lets things through at a steady rate, after a burst. */
export class LeakyBucket {
	private emptyAt = 0;

	constructor(private readonly allowance: Allowance) {}

	/** Gives whether there was room for one more. */
	take(now: number): boolean {
		const { perSecond, burst } = this.allowance;
		const later = math.max(this.emptyAt, now) + 1 / perSecond;
		if (later - now > burst / perSecond + 1e-4) return false;
		this.emptyAt = later;
		return true;
	}
}
