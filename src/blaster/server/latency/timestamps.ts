import {
	CLOCK_SLACK_SECONDS,
	LATE_SLACK_SECONDS,
	OLDEST_SHOT_SECONDS,
	PROMPT_SLACK_SECONDS,
	STALLS,
} from "../tolerances";
import { LeakyBucket } from "../intake/leaky-bucket";

export type DateProblem = "Future" | "Replayed" | "Stale";

/**
 * Judges the dates of one player's shots. Cooldowns are counted between those, so jitter costs nothing, and holding
 * them close to the server's clock is what bounds the rate.
 */
export class DateCheck {
	/** The date of the last shot that was admitted. */
	lastFiredAt = 0;
	private readonly stalls = new LeakyBucket(STALLS);
	/** How long the last shot took to arrive, if it was prompt. */
	private promptTrip?: number;
	private tripBeforeStall = 0;
	private backlogEndsAt = 0;

	/** Gives what is wrong with a date, or else for how many seconds a stall held the shot up. */
	check(firedAt: number, arrivedAt: number, ping: number): DateProblem | number {
		const trip = arrivedAt - firedAt;
		if (trip < -CLOCK_SLACK_SECONDS) return "Future";
		if (firedAt <= this.lastFiredAt) return "Replayed";
		if (trip > OLDEST_SHOT_SECONDS) return "Stale";

		// In a stall a late shot follows a prompt one. A client that back-dates them all has no prompt one.
		const prompt = trip <= ping + PROMPT_SLACK_SECONDS;
		if (!prompt && this.promptTrip !== undefined && this.stalls.take(arrivedAt)) {
			this.tripBeforeStall = math.max(this.promptTrip, 0);
			this.backlogEndsAt = arrivedAt + PROMPT_SLACK_SECONDS;
		}
		this.promptTrip = prompt ? trip : undefined;
		if (arrivedAt <= this.backlogEndsAt) return math.max(trip - this.tripBeforeStall, 0);
		return trip > ping + LATE_SLACK_SECONDS ? "Stale" : 0;
	}
}
