import type { Track } from "../../history/track";
import { findCarrier } from "../excuses/carriers";
import type { Connection } from "../excuses/connection";
import { speedOfMoversNear } from "../excuses/forces";
import { bestOf, Powers, riseOf } from "../excuses/powers";
import type { Breach } from "../fault";
import { ECHO_SECONDS } from "../../tolerances";
import { BUNCHING_SECONDS, SLACK_STUDS } from "../margins";
import type { Scenery } from "../scenery";
import { heightsOf, TRAIL_SECONDS, trailOf } from "../trail";

/** Roblox slows physics down on a device that cannot keep up. This allows for half speed. */
const LEAST_SHARE_OF_GRAVITY = 0.25;
/** A body hovers if, for this long, its height changes by under this share of what it would at the top of a jump. */
const HOVER_SECONDS = 0.5;
const HOVER_SHARE_OF_FALL = 0.4;
const TRAIL_SPACING_STUDS = 2;
/** After a stall a body may be anywhere in a jump that nobody saw begin, for this long. */
const PARDON_SECONDS = 0.8;

interface Flight {
	/** The root's height at take-off. */
	level: number;
	at: number;
	powers: Powers;
	pardonedUntil?: number;
}

/** A body that nothing holds up must stay under the arc of its best jump. */
export class AirCheck {
	/** Where the last look found that it stands, or will land from a jump. */
	footing?: Vector3;
	private level = 0;
	private lookedAt = 0;
	private placedAt?: Vector3;
	private flight?: Flight;
	/** A jump from a ledge may still be rising when a lower floor is first seen under it. */
	private ledge?: { readonly level: number; readonly until: number };
	private landed?: { readonly push: number; readonly at: number };

	constructor(
		private readonly path: Track,
		private readonly scenery: Scenery,
		private readonly connection: Connection,
	) {}

	/** A body that the server has `placed` in the air may hang there, as behind a loading screen. */
	restart(position: Vector3, now: number, placed: boolean): void {
		[this.level, this.lookedAt, this.flight, this.footing] = [position.Y, now, undefined, undefined];
		this.placedAt = placed ? position : undefined;
		this.ledge = undefined;
	}

	/** Whether the body is in flight, or is higher than a jump from where it last stood. */
	isAloft(position: Vector3, { jumpSpeed, gravity }: Powers): boolean {
		return this.flight !== undefined || position.Y > this.level + riseOf(jumpSpeed, gravity) + 1;
	}

	/** What threw the body goes on moving it until it has landed and slid to a stop. */
	momentum(now: number): number {
		const { flight, landed } = this;
		return flight?.powers.push ?? (landed && now - landed.at < BUNCHING_SECONDS ? landed.push : 0);
	}

	run(position: Vector3, powers: Powers, now: number): Breach | undefined {
		const jumpDepth = math.max(riseOf(powers.jumpSpeed, powers.gravity) + 1, SLACK_STUDS);
		const floor = this.scenery.floorLevel(position, jumpDepth);
		this.footing = floor !== undefined ? new Vector3(position.X, floor, position.Z) : undefined;
		const airSeconds = (2 * powers.jumpSpeed) / powers.gravity;
		const isJumping =
			floor !== undefined &&
			(position.Y - floor <= SLACK_STUDS || heightsOf(this.path, now - airSeconds).lowest - floor <= SLACK_STUDS);
		// At a low frame rate a jumper is never seen on the ground. One who bounces within a jump of it gains nothing.
		const bounces = isJumping || heightsOf(this.path, now - TRAIL_SECONDS).bounces;
		const level =
			(bounces ? floor : undefined) ?? this.findSupport(position, bounces ? jumpDepth : SLACK_STUDS, powers, now);
		this.lookedAt = now;
		if (level === undefined) return this.judge(this.flight!, position, powers, now);
		if (this.flight) this.landed = { push: this.flight.powers.push, at: now };
		const leftLevel = this.flight?.level ?? this.level;
		if (level < leftLevel && position.Y > leftLevel) this.ledge = { level: leftLevel, until: now + airSeconds };
		this.flight = undefined;
		this.level = level;
	}

	/** Whether it keeps near one height, with nothing to hold it there. */
	isHovering(position: Vector3, { gravity }: Powers, now: number): boolean {
		const { connection, flight } = this;
		const isHeldUp = position === this.placedAt || (flight !== undefined && connection.isPaused());
		// At the height where it stood, its floor may have gone, and its client not know yet.
		const shouldFall = flight !== undefined && now - flight.at > connection.roundTrip() / 2 + ECHO_SECONDS;
		if (!isHeldUp && !shouldFall && math.abs(position.Y - this.level) <= SLACK_STUDS) return false;
		const { lowest, highest } = heightsOf(this.path, now - HOVER_SECONDS);
		const leastFall = (gravity * HOVER_SHARE_OF_FALL * (HOVER_SECONDS / 2) ** 2) / 2;
		if (highest - lowest > leastFall || heightsOf(this.path, now - TRAIL_SECONDS).bounces) return false;
		// A stall leaves a jumper's copy in the air, but a hover is not a run of stalls.
		if (connection.stalls.secondsSince(now - HOVER_SECONDS, now) > 0 && now < (flight?.pardonedUntil ?? math.huge))
			return false;
		return this.levelUnder(position, SLACK_STUDS, now) === undefined && !this.isNearMover(position, SLACK_STUDS, now);
	}

	/** Gives the level of whatever holds the body up. Failing that, it works out where the flight began. */
	private findSupport(position: Vector3, depth: number, powers: Powers, now: number): number | undefined {
		if (position === this.placedAt) return position.Y;
		const level = this.scenery.handholdLevel(position, depth) ?? this.carrierLevel(position, depth, now);
		if (level !== undefined) return level;
		if (this.isNearMover(position, depth, now)) return position.Y;

		// Without a take-off on the trail, its floor may have gone just now.
		this.flight = this.findTakeOff(position, depth, powers, now) ??
			this.flight ?? { level: this.level, at: now, powers };
		if (this.ledge && now < this.ledge.until) this.flight.level = math.max(this.flight.level, this.ledge.level);
	}

	/** A floor that the body only passed over may be lower than the ledge that it had jumped from, so the search goes on. */
	private findTakeOff(position: Vector3, depth: number, powers: Powers, now: number): Flight | undefined {
		let flight: Flight | undefined;
		for (const { position: point, time } of trailOf(this.path, this.lookedAt, TRAIL_SPACING_STUDS)) {
			const level = point === position || time <= this.lookedAt ? undefined : this.levelUnder(point, depth, now);
			if (level === undefined) continue;
			flight ??= { level, at: time, powers };
			flight.level = math.max(flight.level, level);
			if (point.Y - level <= SLACK_STUDS) return flight;
		}
		if (flight && !this.flight) flight.level = math.max(flight.level, this.level);
		return flight;
	}

	private levelUnder(point: Vector3, depth: number, now: number): number | undefined {
		const level = this.scenery.floorLevel(point, depth) ?? this.scenery.handholdLevel(point, depth);
		// A body may stand between the feet and a floor that is well below them.
		const gap = level !== undefined ? point.Y - level : depth;
		return (gap >= SLACK_STUDS ? this.carrierLevel(point, gap, now) : undefined) ?? level;
	}

	private carrierLevel(point: Vector3, depth: number, now: number): number | undefined {
		return findCarrier(this.scenery, this.connection, point, depth, now)?.level;
	}

	private isNearMover(position: Vector3, depth: number, now: number): boolean {
		const { connection, scenery } = this;
		const lagSeconds = connection.echoSeconds() + connection.stalls.secondsSince(now - 1, now);
		return speedOfMoversNear(scenery, [{ position, time: now }], scenery.standingHeight + depth, lagSeconds) > 0;
	}

	private judge(flight: Flight, position: Vector3, powers: Powers, now: number): Breach | undefined {
		const { connection } = this;
		if (connection.stalls.isUnderWay(now)) return undefined;
		if (connection.isPaused()) flight.at = now;
		const stallSeconds = connection.stalls.secondsSince(flight.at - PARDON_SECONDS, now);
		if (stallSeconds > 0 && now < (flight.pardonedUntil ??= now + PARDON_SECONDS)) {
			[flight.level, flight.at] = [position.Y, now];
		}
		flight.powers = bestOf(flight.powers, powers);

		const { jumpSpeed, push, gravity } = flight.powers;
		const lateSeconds = BUNCHING_SECONDS + connection.roundTrip() / 2 + connection.stalls.secondsSince(flight.at, now);
		const fallSeconds = math.max(now - flight.at - (jumpSpeed + push) / gravity - lateSeconds, 0);
		const fallen = (gravity * LEAST_SHARE_OF_GRAVITY * fallSeconds ** 2) / 2;
		const studs = position.Y - (flight.level + riseOf(jumpSpeed + push, gravity) + SLACK_STUDS - fallen);
		return studs > 0 ? { kind: "Flight", studs, position } : undefined;
	}
}
