import type { RefusalDetail } from "../../shared/refusals";
import { Throttle } from "../../util/throttle";
import { CLOCK_SLACK_SECONDS, LATE_SLACK_SECONDS, OLDEST_SHOT_SECONDS, ON_TIME_SLACK_SECONDS } from "../tolerances";

/** A cheat can fake a stall, so the rewind makes up for only so many. */
const SECONDS_BETWEEN_STALLS = 1;
const STALLS_AT_ONCE = 2;

/**
 * Checks the timestamps of one player's shots. Cooldowns are counted between timestamps, so that jitter costs no shot.
 * Keeping them close to the server's clock is therefore what limits the rate of fire.
 */
export class Timestamps {
	/** The timestamp of the last shot that was admitted. */
	last = 0;
	private readonly stallAllowance = new Throttle(SECONDS_BETWEEN_STALLS, STALLS_AT_ONCE);
	/** How long the last shot took to arrive, if it was on time. */
	private usualTrip?: number;
	/** The shots that the last stall held up arrive until `endsAt`. */
	private backlog?: { readonly tripBeforeStall: number; readonly endsAt: number };

	/** Gives the rule that a timestamp breaks, or else the seconds for which a stall held its shot up. */
	check(timestamp: number, now: number, ping: number): RefusalDetail | number {
		const trip = now - timestamp;
		if (-trip > CLOCK_SLACK_SECONDS) return { rule: "TimestampAhead", measured: -trip, limit: CLOCK_SLACK_SECONDS };
		if (timestamp <= this.last) return { rule: "TimestampOrder", measured: timestamp - this.last, limit: 0 };
		if (trip > OLDEST_SHOT_SECONDS) return { rule: "TimestampAge", measured: trip, limit: OLDEST_SHOT_SECONDS };

		// In a stall, a late shot follows one that was on time. A cheat who makes every timestamp early has none on time.
		const isOnTime = trip <= ping + ON_TIME_SLACK_SECONDS;
		if (!isOnTime && this.usualTrip !== undefined && this.stallAllowance.take(now)) {
			this.backlog = { tripBeforeStall: math.max(this.usualTrip, 0), endsAt: now + ON_TIME_SLACK_SECONDS };
		}
		this.usualTrip = isOnTime ? trip : undefined;
		if (this.backlog && now <= this.backlog.endsAt) return math.max(trip - this.backlog.tripBeforeStall, 0);
		const limit = ping + LATE_SLACK_SECONDS;
		return trip > limit ? { rule: "TimestampLate", measured: trip, limit } : 0;
	}
}
