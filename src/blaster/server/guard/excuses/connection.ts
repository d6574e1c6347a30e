import { Workspace } from "@rbxts/services";
import type { Latency } from "../../latency/latency";
import type { Stalls } from "../../latency/stalls";

/** How late a player's path may be in showing what the server has done. It outlives their characters. */
export class Connection {
	readonly stalls: Stalls;
	/** The path has been judged up to this time. */
	judgedUntil = 0;
	private excusedUntil = -math.huge;

	constructor(
		readonly player: Player,
		private readonly latency: Latency,
	) {
		this.stalls = latency.stalls;
	}

	/** Twice the ping covers the round trip whether GetNetworkPing is that, as documented, or one way. */
	roundTrip(): number {
		return this.latency.roundTrip();
	}

	/** How long what the server does can take to show in the path, stalls aside. */
	echoSeconds(): number {
		return this.latency.echoSeconds();
	}

	/** Whether the part of the path that is yet to be judged may show the client acting as it did before a time. */
	mayEcho(time: number, now: number): boolean {
		return this.judgedUntil - time < this.echoSeconds() + this.stalls.secondsSince(time, now);
	}

	/** Roblox stops a client's physics while it waits for the place to stream in. */
	isPaused(): boolean {
		return Workspace.StreamingEnabled && this.player.GameplayPaused;
	}

	excuse(time: number): void {
		this.excusedUntil = math.max(this.excusedUntil, time);
	}

	isExcused(now: number): boolean {
		if (this.excusedUntil === -math.huge) return false;
		if (this.mayEcho(this.excusedUntil, now)) return true;
		this.excusedUntil = -math.huge;
		return false;
	}
}
