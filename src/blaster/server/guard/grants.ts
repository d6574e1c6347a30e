import { HORIZONTAL } from "../../shared/geometry";
import type { Latency } from "../latency/latency";
import { ECHO_SECONDS } from "../tolerances";
import { Abilities, Allowance, bestOf, jumpHeightOf, jumpSecondsOf, topSpeedOf } from "./allowance";
import { BUNCHING_SECONDS, LOOKBACK_SECONDS, SLACK_STUDS } from "./margins";
import type { Movement, Sample } from "./path";

/** Changes within this long are kept as one, since a script may make one in every frame. */
const SLOT_SECONDS = 0.125;
/** Nothing that pushes a character gives it more speed than this, in studs a second. */
const FASTEST_PUSH = 500;

/** What a game has excused one player. It outlives their characters. */
export interface Excuses {
	/** Until then, they may move in any way. */
	freeUntil: number;
	/** Oldest first. `studs` is what is left. */
	bounded: { readonly endsAt: number; studs: number }[];
}

/**
 * Keeps what one character has been granted, and adds it up to an allowance. A client hears late that a grant is over,
 * and its path is later still, so each lapses only when the path has been reviewed to an echo past its end.
 */
export class Grants {
	/** Abilities that it no longer has, and pushes, by the time at which they ended. */
	private readonly former = new Map<number, Abilities>();
	/** The places that the server has lately moved it from, and where it was last put. */
	private departures = new Array<Sample>();
	private arrival: Sample;
	private gapsUntil = -math.huge;
	private freeAt = -math.huge;

	constructor(
		/** Roblox stops a client's physics while it waits for the place to stream in. */
		private readonly isPaused: () => boolean,
		private readonly latency: Latency,
		private readonly excuses: Excuses,
		private abilities: Abilities,
		position: Vector3,
		private reviewedAt: number,
	) {
		this.arrival = { position, time: reviewedAt };
	}

	allowanceAt(position: Vector3, momentum: number, now: number): Allowance {
		const { excuses, latency } = this;
		let best = this.abilities;
		for (const [endedAt, abilities] of this.former) {
			if (this.holds(endedAt, now)) best = bestOf(best, abilities);
			else this.former.delete(endedAt);
		}
		if (!this.departures.isEmpty()) this.departures = this.departures.filter(({ time }) => this.holds(time, now));
		if (!excuses.bounded.isEmpty()) excuses.bounded = excuses.bounded.filter(({ endsAt }) => this.holds(endsAt, now));
		if (excuses.freeUntil > -math.huge && !this.holds(excuses.freeUntil, now)) excuses.freeUntil = -math.huge;

		let extraStuds = excuses.freeUntil > -math.huge ? math.huge : 0;
		if (extraStuds > 0) this.freeAt = now;
		for (const { studs } of excuses.bounded) extraStuds += studs;
		const isExcused = !excuses.bounded.isEmpty();
		if (isExcused) this.allowGapsUntil(now);
		return {
			walkSpeed: best.walkSpeed,
			jumpSpeed: best.jumpSpeed,
			gravity: best.gravity,
			push: best.push,
			momentum,
			extraStuds,
			lateSeconds: BUNCHING_SECONDS + latency.roundTrip() / 2,
			stallSeconds: this.stallSeconds(now),
			gapsUntil: this.gapsUntil,
			// A game may put a character in the air behind a loading screen.
			mayHang: isExcused || this.isPaused() || position === this.arrival.position,
			mayFireHanging: isExcused || !this.departures.isEmpty(),
		};
	}

	/** Its own abilities, if nothing adds to them: no grant, and no stall. */
	abilitiesIfUnaided(now: number): Abilities | undefined {
		const { freeUntil, bounded } = this.excuses;
		const hasGrants = freeUntil > -math.huge || !bounded.isEmpty() || !this.former.isEmpty() || this.wasPlacedLately();
		return hasGrants || now <= this.gapsUntil || this.stallSeconds(now) > 0 ? undefined : this.abilities;
	}

	/** Its path has been reviewed up to now, and took this many of the allowance's extra studs. */
	noteReview(extraStuds: number, now: number): void {
		this.reviewedAt = now;
		for (const excuse of this.excuses.bounded) {
			const taken = math.min(excuse.studs, extraStuds);
			excuse.studs -= taken;
			extraStuds -= taken;
		}
	}

	/** Movement that a stall held back comes faster than a walk, and by a straight line that the character never took. */
	noteMovement(movement: Movement, now: number): void {
		const { across, up, down, longestStep, startedAt, endedAt } = movement;
		this.latency.stalls.noteMovement(movement.movedAt, movement.longestPause, now);
		const overStuds = math.max(across, up, down) - topSpeedOf(this.abilities) * (endedAt - startedAt);
		if (math.max(longestStep, overStuds) > SLACK_STUDS && this.stallSeconds(now) > 0) this.allowGapsUntil(now);
	}

	setAbilities(abilities: Abilities, now: number): void {
		this.keep(this.abilities, now);
		this.keepUntilLanded(0, now);
		this.abilities = abilities;
	}

	push(speed: number, now: number): void {
		if (speed > 0) this.keepUntilLanded(math.min(speed, FASTEST_PUSH), now);
	}

	excuse(now: number): void {
		this.excuses.freeUntil = math.max(this.excuses.freeUntil, now);
	}

	/** Its client goes on passing through the same walls until it hears of a change in what it collides with. */
	changeCollisions(now: number): void {
		this.allowGapsUntil(now + this.latency.echoSeconds() + LOOKBACK_SECONDS);
	}

	place(from: Vector3, to: Vector3, now: number): void {
		const last = this.departures[this.departures.size() - 1];
		if (last !== undefined && last.position.sub(from).Magnitude < 1) this.departures.pop();
		this.departures.push({ position: from, time: now });
		this.arrival = { position: to, time: now };
	}

	wasPlacedLately(): boolean {
		return !this.departures.isEmpty();
	}

	/** Until a client hears that it was moved, its path may flicker between where it was and where it was put. */
	isFlicker(points: readonly Vector3[], abilities: Abilities, now: number): boolean {
		const rest = points.filter((point) => !this.isNearDeparture(point, abilities, now));
		return rest.size() < points.size() && rest.every((point) => isWithinReach(point, this.arrival, abilities, now));
	}

	/** Whether the character may have been at this point of its recent path, however it got there. */
	explains(point: Vector3, abilities: Abilities, now: number): boolean {
		return now - this.freeAt < LOOKBACK_SECONDS || this.isNearDeparture(point, abilities, now);
	}

	private holds(endedAt: number, now: number): boolean {
		return this.reviewedAt - endedAt < this.latency.echoSeconds() + this.latency.stalls.secondsSince(endedAt, now);
	}

	/** What a stall held back goes on arriving for a while after it. */
	private stallSeconds(now: number): number {
		return this.latency.stalls.secondsSince(now - BUNCHING_SECONDS - ECHO_SECONDS, now);
	}

	private allowGapsUntil(time: number): void {
		this.gapsUntil = math.max(this.gapsUntil, time);
	}

	private isNearDeparture(point: Vector3, abilities: Abilities, now: number): boolean {
		return this.departures.some((departure) => isWithinReach(point, departure, abilities, now));
	}

	/** A jump or a throw goes on when its cause is over. */
	private keepUntilLanded(push: number, now: number): void {
		this.keep({ ...this.abilities, walkSpeed: 0, push }, now + jumpSecondsOf(this.abilities, push));
	}

	private keep(abilities: Abilities, endsAt: number): void {
		const slot = math.ceil(endsAt / SLOT_SECONDS) * SLOT_SECONDS;
		this.former.set(slot, bestOf(this.former.get(slot) ?? abilities, abilities));
	}
}

/** Whether a character could have run, jumped or fallen to a point since it was at a sample. */
function isWithinReach(point: Vector3, { position, time }: Sample, abilities: Abilities, now: number): boolean {
	const reach = topSpeedOf(abilities, abilities.push) * (now - time + BUNCHING_SECONDS) + SLACK_STUDS;
	const way = point.sub(position);
	return way.mul(HORIZONTAL).Magnitude <= reach && way.Y <= reach / 2 + jumpHeightOf(abilities, abilities.push);
}
