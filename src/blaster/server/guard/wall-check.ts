import type { Track } from "../history/track";
import type { Allowance } from "./allowance";
import type { Violation } from "./fault";
import { LOOKBACK_SECONDS, SLACK_STUDS } from "./margins";
import { Sample, samplesSince } from "./path";

/** Between two updates the server's copy glides in a straight line, which can take it through a corner for this long. */
const CORNER_SECONDS = 0.4;
const SPACING_STUDS = 1;
/** A search for a way round a corner casts up to 80 rays, so one check makes only this many, and one for its goal. */
const MOST_DETOUR_SEARCHES = 3;
const DETOUR_DIRECTIONS = 8;

export interface Walls {
	/** Whether the straight way enters no wall. It misses a wall that it starts in. */
	isOpen(from: Vector3, to: Vector3, now: number): boolean;
	isInWall(point: Vector3, now: number): boolean;
}

/** There must be an open way to wherever a character goes. */
export class WallCheck {
	/** The latest place that it is known to have reached by an open way. */
	private reached: Sample = { position: Vector3.zero, time: 0 };
	private checkedAt = 0;
	private blockedAt?: number;
	private searchesLeft = 0;

	constructor(
		private readonly path: Track,
		private readonly walls: Walls,
	) {}

	restart(position: Vector3, now: number): undefined {
		[this.reached, this.checkedAt, this.blockedAt] = [{ position, time: now }, now, undefined];
	}

	/** Whether the last check found no way to the character. */
	isBlocked(): boolean {
		return this.blockedAt !== undefined;
	}

	check(position: Vector3, { gapsUntil, stallSeconds }: Allowance, now: number): Violation | undefined {
		if (this.walls.isOpen(this.reached.position, position, now)) return this.restart(position, now);
		const samples = samplesSince(this.path, this.checkedAt, SPACING_STUDS);
		// Going round something mostly takes one bend, and trying that first spares a ray for each sample.
		const bend = samples[math.floor(samples.size() / 2)]?.position;
		if (bend && this.walls.isOpen(this.reached.position, bend, now) && this.walls.isOpen(bend, position, now)) {
			return this.restart(position, now);
		}
		this.searchesLeft = MOST_DETOUR_SEARCHES;
		for (const index of $range(samples.size() - 1, 0, -1)) {
			const sample = samples[index];
			// The newest place gets a search of its own, since the others may all be in the corner.
			if (index === 0) this.searchesLeft += 1;
			const isReached = this.leadsTo(this.reached.position, sample.position, now <= gapsUntil, now);
			if (isReached) this.restart(sample.position, sample.time);
			else this.blockedAt ??= sample.time;
		}
		this.checkedAt = now;
		// A copy that a stall has left in a corner stays there until the stall is over.
		if (this.blockedAt === undefined || now - this.blockedAt < CORNER_SECONDS + stallSeconds) return undefined;
		return { kind: "Wall", studs: position.sub(this.reached.position).Magnitude, position };
	}

	/** Whether a place on the recent path was reached by an open way, and not by a dash through a wall and back. */
	wasReached(goal: Vector3, { gapsUntil }: Allowance, now: number): boolean {
		const { reached, walls } = this;
		if (walls.isOpen(reached.position, goal, now)) return true;
		const hasGaps = now - LOOKBACK_SECONDS < gapsUntil;
		// The goal may be later on the path than the place that was reached, or earlier, so it is followed both ways.
		const [later, earlier] = [new Array<Vector3>(), new Array<Vector3>()];
		for (const { position, time } of samplesSince(this.path, now - LOOKBACK_SECONDS, SPACING_STUDS)) {
			if (time > reached.time) later.unshift(position);
			else earlier.push(position);
		}
		return [later, earlier].some((points) => {
			let from = reached.position;
			this.searchesLeft = MOST_DETOUR_SEARCHES;
			for (const point of points) {
				if (!this.leadsTo(from, point, hasGaps, now)) continue;
				from = point;
				if (walls.isOpen(from, goal, now)) return true;
			}
			this.searchesLeft = 1;
			return this.leadsTo(from, goal, hasGaps, now);
		});
	}

	private leadsTo(from: Vector3, to: Vector3, hasGaps: boolean, now: number): boolean {
		const { walls } = this;
		if (walls.isOpen(from, to, now)) return true;
		if (hasGaps) return !walls.isInWall(to, now);
		// If the way back is open, `to` is inside the wall, where no detour leads.
		if (this.searchesLeft <= 0 || walls.isOpen(to, from, now)) return false;
		this.searchesLeft -= 1;
		return this.hasDetour(from, to, now);
	}

	/** Tries ways with one bend and with two, on every side of the straight one. */
	private hasDetour(from: Vector3, to: Vector3, now: number): boolean {
		const isOpen = (start: Vector3, goal: Vector3): boolean => this.walls.isOpen(start, goal, now);
		const way = to.sub(from).Unit;
		const side = way.Cross(math.abs(way.Y) < 0.9 ? Vector3.yAxis : Vector3.xAxis).Unit;
		for (const turn of $range(0, DETOUR_DIRECTIONS - 1)) {
			const direction = CFrame.fromAxisAngle(way, (2 * math.pi * turn) / DETOUR_DIRECTIONS).mul(side);
			for (const studs of [SLACK_STUDS / 2, SLACK_STUDS]) {
				const aside = direction.mul(studs);
				const [out, middle, back] = [from.add(aside), from.Lerp(to, 0.5).add(aside), to.add(aside)];
				if (isOpen(from, middle) && isOpen(middle, to)) return true;
				if (isOpen(from, out) && isOpen(out, back) && isOpen(back, to)) return true;
			}
		}
		return false;
	}
}
