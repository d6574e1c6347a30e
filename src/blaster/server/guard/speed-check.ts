import { TELEPORT_STUDS } from "../tolerances";
import { Abilities, Allowance, climbSpeedOf, jumpHeightOf, topSpeedOf } from "./allowance";
import type { Violation } from "./fault";
import { BUNCHING_SECONDS, LOOKBACK_SECONDS, REVIEW_INTERVAL_SECONDS, SLACK_STUDS, SUSPICION_SECONDS } from "./margins";
import type { Movement } from "./path";

/** A body that has been still for longer than a review and a search of its path is no longer falling. */
const LANDED_SECONDS = LOOKBACK_SECONDS + REVIEW_INTERVAL_SECONDS;

/** What a movement would leave of a character's savings. */
export interface Balance {
	readonly violation?: Violation;
	/** Whether it breaks a limit, or leaves under half of what can be saved. */
	readonly isLow: boolean;
	/** How much of the allowance's `extraStuds` it takes. */
	readonly extraStuds: number;
	readonly across: number;
	readonly up: number;
	readonly speed: number;
	readonly fallSeconds: number;
	readonly time: number;
}

/**
 * A leaky bucket: a character earns distance at its speed, and spends it by moving. It can save a little, and more
 * after a stall, so updates that arrive in a bunch are paid for while no higher speed can be kept up.
 */
export class SpeedCheck {
	private balance: Balance = balanceOf(math.huge, 0, 0);
	/** The part of the path that went unread after the last fault. */
	private skipped = { seconds: 0, endedAt: 0 };

	/** Changes nothing, so it can be asked again with a better allowance. */
	balanceAfter(movement: Movement, allowance: Allowance): Balance {
		const { balance: last, skipped } = this;
		const { startedAt, endedAt } = movement;
		const { stallSeconds } = allowance;
		const push = math.max(allowance.push, allowance.momentum);
		const [speed, climbSpeed] = [topSpeedOf(allowance, push), climbSpeedOf(allowance, push)];
		const skippedSeconds = startedAt - skipped.endedAt < SUSPICION_SECONDS ? skipped.seconds : 0;
		const savedSeconds = BUNCHING_SECONDS + stallSeconds + skippedSeconds;
		const mostAcross = speed * savedSeconds + SLACK_STUDS;
		// Of the time that is saved, some goes on the jump whose height is added.
		const mostUp = speed * (savedSeconds - BUNCHING_SECONDS / 3) + jumpHeightOf(allowance) + SLACK_STUDS;

		// A push is looked for only once it has run the savings down, so what it cost until then is paid back.
		const refund = math.max(speed - last.speed, 0) * LOOKBACK_SECONDS;
		const [idleSeconds, seconds] = [startedAt - last.time, endedAt - startedAt];
		const fellFor = idleSeconds - stallSeconds < LANDED_SECONDS ? last.fallSeconds : 0;
		const fallSpeed = speed + allowance.gravity * (fellFor + (seconds + savedSeconds) / 2);
		const costAcross = movement.across - speed * seconds;
		const costUp = movement.up - climbSpeed * seconds;
		const costDown = movement.down - fallSpeed * (seconds + savedSeconds);
		// Extra studs are spent first, since savings come back slowly and are needed for the next bunch.
		const extraStuds = math.clamp(math.max(costAcross, costUp, costDown), 0, allowance.extraStuds);
		const across = math.min(last.across + refund + speed * idleSeconds, mostAcross) + extraStuds - costAcross;
		const up = math.min(last.up + refund + climbSpeed * idleSeconds, mostUp) + extraStuds - costUp;

		let violation: Violation | undefined;
		const least = math.min(across, up, extraStuds - costDown);
		if (least < 0) {
			// What went unread looks like one step, and up to twice the top speed it is taken for running.
			const isTeleport = movement.longestStep > TELEPORT_STUDS + 2 * speed * skippedSeconds;
			const kind = isTeleport ? "Teleport" : least === up ? "Flight" : "Speed";
			violation = { kind, studs: -least, position: movement.to };
		}
		const isFalling = movement.down > movement.up;
		const fallSeconds = isFalling ? fellFor + seconds + math.min(idleSeconds, BUNCHING_SECONDS + stallSeconds) : 0;
		const isLow = least < 0 || across < mostAcross / 2 || up < mostUp / 2;
		return { violation, isLow, extraStuds, across, up, speed, fallSeconds, time: endedAt };
	}

	pay(balance: Balance): void {
		this.balance = balance;
	}

	isLow(): boolean {
		return this.balance.isLow;
	}

	/** Fills the savings. A fall keeps its speed, since the server may move a character in the middle of one. */
	restart(now: number): void {
		const { fallSeconds, time } = this.balance;
		const fellFor = now - time < LANDED_SECONDS ? fallSeconds : 0;
		this.balance = balanceOf(math.huge, fellFor + math.min(now - time, BUNCHING_SECONDS), now);
	}

	/** Leaves enough to walk on with when the path is read again, and too little to gain by another fault. */
	restartAfterFault(abilities: Abilities, now: number, readsFrom: number): void {
		this.skipped = { seconds: readsFrom - now, endedAt: readsFrom };
		const half = (topSpeedOf(abilities) * BUNCHING_SECONDS + SLACK_STUDS) / 2;
		this.balance = balanceOf(half, 0, (now + readsFrom) / 2);
	}
}

function balanceOf(across: number, fallSeconds: number, time: number): Balance {
	return { isLow: false, extraStuds: 0, across, up: math.huge, speed: math.huge, fallSeconds, time };
}
