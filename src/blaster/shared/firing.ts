import type { BlasterStats } from "./blasters";

/** Rate and ammunition, which the server enforces and the client predicts. Times are server time. */
export interface FiringState {
	readonly readyAt: number;
	/** During a reload this is already the full magazine. */
	readonly rounds: number;
	readonly loadedAt: number;
}

/** A shot may come this many seconds early, which covers rounding. The next is due no sooner for it. */
const EARLY_SECONDS = 0.003;

export function reasonToWait(state: FiringState, time: number): "Reloading" | "TooFast" | undefined {
	if (time + EARLY_SECONDS < state.loadedAt) return "Reloading";
	return time + EARLY_SECONDS < state.readyAt ? "TooFast" : undefined;
}

/** The last round starts a reload by itself. */
export function afterShot(state: FiringState, stats: BlasterStats, time: number): FiringState {
	const rounds = math.max(state.rounds - 1, 0);
	const fired = { rounds, readyAt: math.max(state.readyAt, time) + stats.Cooldown, loadedAt: state.loadedAt };
	return rounds === 0 ? afterReload(fired, stats, time) : fired;
}

export function afterReload(state: FiringState, stats: BlasterStats, time: number): FiringState {
	if (state.rounds >= stats.MagazineSize) return state;
	return { ...state, rounds: stats.MagazineSize, loadedAt: time + stats.ReloadTime };
}

/** One shooter's firing state. All tools share the cooldown, and each has its own magazine. */
export class Arsenal {
	private readyAt = 0;
	private readonly magazines = new Map<Tool, FiringState>();

	get(tool: Tool, stats: BlasterStats): FiringState {
		const magazine = this.magazines.get(tool);
		return {
			readyAt: this.readyAt,
			rounds: math.min(magazine?.rounds ?? math.huge, stats.MagazineSize),
			loadedAt: magazine?.loadedAt ?? 0,
		};
	}

	set(tool: Tool, stats: BlasterStats, state: FiringState): void {
		this.readyAt = state.readyAt;
		if (stats.MagazineSize > 0) this.magazines.set(tool, state);
	}

	refill(): void {
		this.magazines.clear();
	}
}
