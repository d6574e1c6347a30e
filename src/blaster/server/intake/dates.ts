import {
	CLOCK_SLACK_SECONDS,
	LATE_SLACK_SECONDS,
	OLDEST_SHOT_SECONDS,
	PROMPT_SLACK_SECONDS,
	STALLS,
} from "../tolerances";
import { LeakyBucket } from "./leaky-bucket";

/**
 * Cooldowns are counted between the times that shots carry, so jitter costs nothing. Holding those times close to
 * the server's clock is what bounds the rate.
 */
export function checkDate(
	firedAt: number,
	arrivedAt: number,
	ping: number,
	lastFiredAt: number,
): "Future" | "Replayed" | "Stale" | undefined {
	if (firedAt > arrivedAt + CLOCK_SLACK_SECONDS) return "Future";
	if (firedAt <= lastFiredAt) return "Replayed";
	return arrivedAt - firedAt > math.min(ping + LATE_SLACK_SECONDS, OLDEST_SHOT_SECONDS) ? "Stale" : undefined;
}

/** Tells a connection that has stalled, where a late shot follows a prompt one, from dates that are always early. */
export class StallDetector {
	private readonly allowance = new LeakyBucket(STALLS);
	/** How long the last shot took to arrive, if it was prompt. */
	private promptTrip?: number;
	private tripBeforeStall = 0;
	private backlogEndsAt = 0;

	/** Notes a shot, and gives how long a stall has held it up. */
	note(firedAt: number, arrivedAt: number, ping: number): number {
		const trip = arrivedAt - firedAt;
		const prompt = trip <= ping + PROMPT_SLACK_SECONDS;
		if (!prompt && this.promptTrip !== undefined && this.allowance.take(arrivedAt)) {
			this.tripBeforeStall = math.max(this.promptTrip, 0);
			this.backlogEndsAt = arrivedAt + PROMPT_SLACK_SECONDS;
		}
		this.promptTrip = prompt ? trip : undefined;
		return arrivedAt <= this.backlogEndsAt ? math.max(trip - this.tripBeforeStall, 0) : 0;
	}
}
