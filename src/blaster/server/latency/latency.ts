import { ECHO_SECONDS, LONGEST_PING_SECONDS, SHORTEST_ROUND_TRIP_SECONDS } from "../tolerances";
import { Stalls } from "./stalls";

/** All that the server knows about how late one player's messages and movement are. It outlives their characters. */
export class Latency {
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
	roundTrip(): number {
		return math.max(2 * this.ping(), SHORTEST_ROUND_TRIP_SECONDS);
	}

	/** How long a change by the server can take to show in the player's path, if the connection does not stall. */
	echoSeconds(): number {
		return this.roundTrip() + ECHO_SECONDS;
	}
}
