import type { BlasterStats } from "./blasters";
import { reasonFor, RefusalDetail } from "./refusals";
import { STRAY_WRAP, strays } from "./spread";
import type { Refusal } from "./verdicts";

/** Rate and ammunition, which the server enforces and the client predicts. Times are server time. */
export interface FiringState {
	/** When the cooldown ends. Only the rest of a burst may come sooner. */
	readonly readyAt: number;
	/** During a reload this is already the full magazine. */
	readonly rounds: number;
	readonly loadedAt: number;
	readonly burstLeft: number;
	/** Decides which way a lone ray with spread strays. Only a shot that is paid for moves it on. */
	readonly strayCount: number;
}

/** A shot may come this many seconds early, which covers rounding. The next is due no sooner for it. */
const EARLY_SECONDS = 0.003;

/** When the next shot may come, but for a reload. */
export function dueAt({ readyAt, burstLeft }: FiringState, stats: BlasterStats): number {
	return burstLeft > 0 ? readyAt - math.max(stats.Cooldown - stats.BurstInterval, 0) : readyAt;
}

/** The rule that a shot at this time would break, if it is too early. */
export function checkRate(state: FiringState, stats: BlasterStats, time: number): RefusalDetail | undefined {
	const isReloading = time + EARLY_SECONDS < state.loadedAt;
	const allowedAt = isReloading ? state.loadedAt : dueAt(state, stats);
	if (time + EARLY_SECONDS >= allowedAt) return undefined;
	return { rule: isReloading ? "Reload" : "Cooldown", measured: allowedAt - time, limit: EARLY_SECONDS };
}

export function reasonToWait(state: FiringState, stats: BlasterStats, time: number): Refusal | undefined {
	const broken = checkRate(state, stats, time);
	return broken && reasonFor(broken);
}

/** Every shot starts the whole cooldown, so breaking a burst off gains nothing. The last round starts a reload. */
export function afterShot(state: FiringState, stats: BlasterStats, time: number): FiringState {
	const inBurst = state.burstLeft > 0 && time + EARLY_SECONDS < state.readyAt;
	const fired = {
		readyAt: math.max(inBurst ? dueAt(state, stats) : state.readyAt, time) + stats.Cooldown,
		rounds: math.max(state.rounds - 1, 0),
		loadedAt: state.loadedAt,
		burstLeft: (inBurst ? state.burstLeft : stats.BurstCount) - 1,
		strayCount: strays(stats) ? (state.strayCount + 1) % STRAY_WRAP : state.strayCount,
	};
	return fired.rounds === 0 ? afterReload(fired, stats, time) : fired;
}

export function afterReload(state: FiringState, stats: BlasterStats, time: number): FiringState {
	if (state.rounds >= stats.MagazineSize) return state;
	return { ...state, rounds: stats.MagazineSize, loadedAt: time + stats.ReloadTime, burstLeft: 0 };
}

/** One shooter's firing state. All tools share the cooldown, and each has its own of the rest. */
export class Arsenal {
	private readyAt = 0;
	private readonly states = new Map<Tool, FiringState>();

	get(tool: Tool, stats: BlasterStats): FiringState {
		const own = this.states.get(tool);
		return {
			readyAt: this.readyAt,
			// An empty magazine is refilled at once, so no rounds means that the tool had no magazine then.
			rounds: own && own.rounds > 0 ? math.min(own.rounds, stats.MagazineSize) : stats.MagazineSize,
			loadedAt: own?.loadedAt ?? 0,
			// Another tool's shot ends the burst.
			burstLeft: own?.readyAt === this.readyAt ? math.min(own.burstLeft, stats.BurstCount - 1) : 0,
			strayCount: own?.strayCount ?? 0,
		};
	}

	set(tool: Tool, state: FiringState): void {
		this.readyAt = state.readyAt;
		const worthKeeping = state.rounds + state.burstLeft + state.strayCount > 0;
		if (worthKeeping || this.states.has(tool)) this.states.set(tool, state);
	}

	refill(): void {
		this.states.clear();
	}
}
