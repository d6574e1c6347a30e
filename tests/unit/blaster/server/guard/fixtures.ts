import type { Allowance } from "../../../../../src/blaster/server/guard/allowance";
import type { Movement } from "../../../../../src/blaster/server/guard/path";
import { Latency } from "../../../../../src/blaster/server/latency/latency";

/** A top speed of 23 studs a second, and a jump of 6.25 studs that takes half a second. */
export const ABILITIES = { walkSpeed: 20, jumpSpeed: 50, gravity: 200, push: 0 };

export function allowing(more: Partial<Allowance> = {}): Allowance {
	const lag = { lateSeconds: 0.7, stallSeconds: 0, gapsUntil: -math.huge };
	return { ...ABILITIES, ...lag, momentum: 0, extraStuds: 0, mayHang: false, mayFireHanging: false, ...more };
}

export function moving(way: Partial<Movement>, startedAt = 100, seconds = 0): Movement {
	const times = { startedAt, endedAt: startedAt + seconds, movedAt: startedAt + seconds, longestPause: 0 };
	return { to: Vector3.zero, across: 0, up: 0, down: 0, longestStep: 2, ...times, ...way };
}

export const along = (xs: number[]) => xs.map((x) => new Vector3(x, 0, 0));

/** A round trip of 0.2 seconds, and so an echo of 0.7. The specs' server has no real player. */
export function connect(now: number) {
	const player = {
		GameplayPaused: true,
		GetNetworkPing() {
			return 0.1;
		},
	} as Player;
	return { player, latency: new Latency(player, now) };
}
