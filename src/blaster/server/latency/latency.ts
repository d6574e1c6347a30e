import type { RefusalDetail } from "../../shared/refusals";
import { ECHO_SECONDS, LONGEST_LEAD_SECONDS, LONGEST_VIEW_DELAY_SECONDS, ON_TIME_SLACK_SECONDS } from "../tolerances";
import { Stalls } from "./stalls";
import { Timestamps } from "./timestamps";

/** A client can make its ping as long as it likes, so no more than this is believed. */
const LONGEST_PING_SECONDS = 1;
/** A round trip takes a frame each way, however low the ping. */
const SHORTEST_ROUND_TRIP_SECONDS = 0.04;

/** What a player's latency means for one of their shots. */
export interface ShotTiming {
	/** The rule that its timestamp breaks. */
	readonly refusal?: RefusalDetail;
	readonly arrivedAt: number;
	/** Its timestamp, as far back as the ping and any stall can explain. */
	readonly firedAt: number;
	/** How long a stall held it up. */
	readonly heldUpSeconds: number;
	/** How far behind the server the shooter's screen can have been, up to `maxRewind`. */
	readonly rewindSeconds: number;
	readonly maxRewind: number;
	/** How long to wait for the server's copy of a target to catch up with the shooter's screen. */
	readonly leadSeconds: number;
}

/** All that the server knows about how late one player's messages and movement are. It outlives their characters. */
export class Latency {
	readonly timestamps = new Timestamps();
	readonly stalls: Stalls;

	constructor(
		private readonly player: Player,
		now: number,
	) {
		this.stalls = new Stalls(now);
	}

	ping(): number {
		return math.clamp(this.player.GetNetworkPing(), 0, LONGEST_PING_SECONDS);
	}

	/** Twice the ping covers the round trip whether GetNetworkPing is that, as documented, or one way, as often reported. */
	roundTrip(ping = this.ping()): number {
		return math.max(2 * ping, SHORTEST_ROUND_TRIP_SECONDS);
	}

	/** How long a change by the server can take to show in the player's path, if the connection does not stall. */
	echoSeconds(): number {
		return this.roundTrip() + ECHO_SECONDS;
	}

	timeShot(timestamp: number, now: number, maxRewind: number): ShotTiming {
		const ping = this.ping();
		const checked = this.timestamps.check(timestamp, now, ping);
		const heldUpSeconds = typeIs(checked, "number") ? checked : 0;
		return {
			refusal: typeIs(checked, "number") ? undefined : checked,
			arrivedAt: now,
			firedAt: math.max(timestamp, now - math.min(ping + ON_TIME_SLACK_SECONDS + heldUpSeconds, maxRewind)),
			heldUpSeconds,
			// The timestamp has no part in this, so a cheat gains nothing by an early one.
			rewindSeconds: math.min(this.roundTrip(ping) + LONGEST_VIEW_DELAY_SECONDS + heldUpSeconds, maxRewind),
			maxRewind,
			leadSeconds: math.max(LONGEST_LEAD_SECONDS - ping, 0),
		};
	}
}
