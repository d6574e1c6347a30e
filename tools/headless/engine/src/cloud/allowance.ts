/** A limit of `base + perUnit × units` a minute, where the units are players or servers. */
export type Limit = readonly [base: number, perUnit: number];

/** Refills evenly. The reference does not say how much can be saved up, or how much there is at first: here, a minute's worth. */
export class Allowance {
	private left: number;
	private refilledAt: number;

	constructor(
		private readonly limit: Limit,
		private readonly units: () => number,
		private readonly clock: () => number,
	) {
		this.left = this.perMinute();
		this.refilledAt = clock();
	}

	available(): number {
		const [now, perMinute] = [this.clock(), this.perMinute()];
		this.left = math.min(this.left + ((now - this.refilledAt) / 60) * perMinute, perMinute);
		this.refilledAt = now;
		return math.floor(this.left);
	}

	/** Gives whether there was enough. */
	take(amount = 1): boolean {
		if (this.available() < amount) return false;
		this.left -= amount;
		return true;
	}

	private perMinute(): number {
		return this.limit[0] + this.limit[1] * this.units();
	}
}
