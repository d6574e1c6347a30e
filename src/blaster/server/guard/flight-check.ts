import type { Track } from "../history/track";
import { Abilities, Allowance, bestOf, climbSpeedOf, jumpHeightOf, jumpSecondsOf, topSpeedOf } from "./allowance";
import type { Violation } from "./fault";
import { BUNCHING_SECONDS, LOOKBACK_SECONDS, SLACK_STUDS } from "./margins";
import { heightsSince, samplesSince } from "./path";

/** Roblox slows physics down on a device that cannot keep up. This allows for half speed. */
const LEAST_SHARE_OF_GRAVITY = 0.25;
/** A body hovers if, for this long, its height changes by under this share of what it would at the top of a jump. */
const HOVER_SECONDS = 0.5;
const HOVER_SHARE_OF_FALL = 0.4;

/** A level is the height that the root has when the character stands on something. `depth` is counted from its feet. */
export interface Support {
	/** The level of the floor straight below a point. */
	floorLevel(point: Vector3, depth: number): number | undefined;
	/** The level of whatever can hold a character up at a point, be it a floor or anything else. */
	supportLevel(point: Vector3, depth: number, now: number): number | undefined;
}

/** A time in the air. It keeps the most that has been allowed since its take-off. */
interface Flight {
	level: number;
	startedAt: number;
	abilities: Abilities;
	stallSeconds: number;
	extraStuds: number;
}

/** A character that nothing holds up must stay under the arc of its best jump. */
export class FlightCheck {
	/** Where the last check found that it stands, or will land from a jump. */
	footing?: Vector3;
	private level = 0;
	private checkedAt = 0;
	private flight?: Flight;
	/** A jump from a ledge may still be rising when a lower floor is first seen under it. */
	private ledge?: { readonly level: number; readonly until: number };
	private landing = { push: 0, time: 0 };
	/** When a stall first explained something about this flight. */
	private stalledAt?: number;

	constructor(
		private readonly path: Track,
		private readonly support: Support,
	) {}

	restart(position: Vector3, now: number): void {
		[this.level, this.checkedAt] = [position.Y, now];
		this.flight = this.footing = this.ledge = this.stalledAt = undefined;
	}

	/** Whether it is in flight, or higher than a jump from where it last stood. This casts no ray. */
	isAirborne(position: Vector3, abilities: Abilities): boolean {
		return this.flight !== undefined || position.Y > this.level + jumpDepthOf(abilities);
	}

	/** The push that began its flight, until it has landed and slid to a stop. */
	momentum(now: number): number {
		return this.flight?.abilities.push ?? (now - this.landing.time < BUNCHING_SECONDS ? this.landing.push : 0);
	}

	check(position: Vector3, allowance: Allowance, now: number): Violation | undefined {
		const { path, support } = this;
		const [jumpDepth, jumpSeconds] = [jumpDepthOf(allowance), jumpSecondsOf(allowance)];
		const floor = support.floorLevel(position, jumpDepth);
		this.footing = floor !== undefined ? new Vector3(position.X, floor, position.Z) : undefined;
		const touchedFloor =
			floor !== undefined &&
			(position.Y - floor <= SLACK_STUDS || heightsSince(path, now - jumpSeconds).lowest - floor <= SLACK_STUDS);
		// At a low frame rate a jumper is never seen on the ground. One who bounces within a jump of it gains nothing.
		const isJumping = touchedFloor || heightsSince(path, now - LOOKBACK_SECONDS).bounces;
		const depth = isJumping ? jumpDepth : SLACK_STUDS;
		const level = (isJumping ? floor : undefined) ?? support.supportLevel(position, depth, now);
		if (level === undefined) this.flight = this.findFlight(position, depth, allowance, now);
		else this.land(level, position, now + jumpSeconds, now);
		this.checkedAt = now;
		return this.flight && this.checkArc(this.flight, position, allowance, now);
	}

	/** Whether it keeps near one height with nothing to hold it there. This is known sooner than a flight's fault. */
	isHovering(position: Vector3, allowance: Allowance, now: number): boolean {
		const { flight, path } = this;
		if (allowance.mayFireHanging) return false;
		// At the height where it stood, its floor may have gone without its client knowing yet.
		const shouldFall = flight !== undefined && (allowance.mayHang || now - flight.startedAt > allowance.lateSeconds);
		if (!shouldFall && math.abs(position.Y - this.level) <= SLACK_STUDS) return false;
		const { lowest, highest } = heightsSince(path, now - HOVER_SECONDS);
		const leastFall = (allowance.gravity * HOVER_SHARE_OF_FALL * (HOVER_SECONDS / 2) ** 2) / 2;
		if (highest - lowest > leastFall || heightsSince(path, now - LOOKBACK_SECONDS).bounces) return false;
		// A stall leaves a jumper's copy in the air, but its movement follows its shots closely, and only once.
		if (allowance.stallSeconds > 0 && now - (this.stalledAt ??= now) < allowance.lateSeconds) return false;
		return this.support.supportLevel(position, SLACK_STUDS, now) === undefined;
	}

	private land(level: number, position: Vector3, jumpEndsAt: number, now: number): void {
		const leftLevel = this.flight?.level ?? this.level;
		if (level < leftLevel && position.Y > leftLevel) this.ledge = { level: leftLevel, until: jumpEndsAt };
		if (this.flight) this.landing = { push: this.flight.abilities.push, time: now };
		[this.level, this.flight, this.stalledAt] = [level, undefined, undefined];
	}

	/** Searches the path since the last check for a take-off. Without one, the flight goes on, or begins now. */
	private findFlight(position: Vector3, depth: number, abilities: Abilities, now: number): Flight {
		let [level, startedAt, stood] = [-math.huge, now, false];
		for (const { position: point, time } of samplesSince(this.path, this.checkedAt, 2)) {
			const isNew = point !== position && time > this.checkedAt;
			const under = isNew ? this.support.supportLevel(point, depth, now) : undefined;
			if (under === undefined) continue;
			if (level === -math.huge) startedAt = time;
			level = math.max(level, under);
			// A floor that it only passed over may be lower than the ledge that it had jumped from.
			stood = point.Y - under <= SLACK_STUDS;
			if (stood) break;
		}
		if (level === -math.huge && this.flight) return this.flight;
		if (!stood && !this.flight) level = math.max(level, this.level);
		if (this.ledge && now < this.ledge.until) level = math.max(level, this.ledge.level);
		return { level, startedAt, abilities, stallSeconds: 0, extraStuds: 0 };
	}

	private checkArc(flight: Flight, position: Vector3, allowance: Allowance, now: number): Violation | undefined {
		if (allowance.mayHang) flight.startedAt = now;
		if (now <= allowance.gapsUntil) this.stalledAt ??= now;
		const abilities = (flight.abilities = bestOf(flight.abilities, allowance));
		flight.stallSeconds = math.max(flight.stallSeconds, allowance.stallSeconds);
		flight.extraStuds = math.max(flight.extraStuds, allowance.extraStuds);

		// In a stall it may have climbed, and taken off from a higher place than any on its path.
		const takeOff = flight.level + climbSpeedOf(abilities) * flight.stallSeconds;
		// A fast runner leaves the top of a ramp or a ladder faster than it can jump.
		const push = abilities.push + math.max(topSpeedOf(abilities) - abilities.jumpSpeed, 0);
		const top = takeOff + jumpHeightOf(abilities, push) + flight.extraStuds + SLACK_STUDS;
		const topAt = flight.startedAt + jumpSecondsOf(abilities, push) / 2;
		const fallSeconds = math.max(now - topAt - allowance.lateSeconds - flight.stallSeconds, 0);
		const studs = position.Y - (top - (abilities.gravity * LEAST_SHARE_OF_GRAVITY * fallSeconds ** 2) / 2);
		return studs > 0 ? { kind: "Flight", studs, position } : undefined;
	}
}

/** How far below a jumper's feet the floor that it jumped from can be. */
function jumpDepthOf(abilities: Abilities): number {
	return math.max(jumpHeightOf(abilities) + 1, SLACK_STUDS);
}
