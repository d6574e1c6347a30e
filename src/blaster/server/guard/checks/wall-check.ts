import type { Track } from "../../history/track";
import type { Breach } from "../fault";
import type { Scenery } from "../scenery";
import { Sample, TRAIL_SECONDS, trailOf } from "../trail";

/** Between two updates the server's copy glides in a straight line, which can take it through a corner for this long. */
const CORNER_SECONDS = 0.4;
const TRAIL_SPACING_STUDS = 1;
/** A way round a corner is looked for this far from the straight line, in eight directions, from this many places. */
const DETOUR_STUDS = [1.5, 3];
const DETOUR_DIRECTIONS = 8;
const DETOUR_TRIES = 3;

/** There must be a way, in the open, to wherever a body goes. */
export class WallCheck {
	/** The latest place that it is known to have reached in the open. */
	private reached: Sample = { position: Vector3.zero, time: 0 };
	private followedTo = 0;
	private blockedAt?: number;
	private triesLeft = 0;

	constructor(
		private readonly path: Track,
		private readonly scenery: Scenery,
	) {}

	restart(position: Vector3, now: number): void {
		[this.reached, this.followedTo, this.blockedAt] = [{ position, time: now }, now, undefined];
	}

	isBlocked(): boolean {
		return this.blockedAt !== undefined;
	}

	/** `hasGaps` says that some of the path went unseen, so that any place outside a wall may have had a way to it. */
	run(position: Vector3, hasGaps: boolean, stallSeconds: number, now: number): Breach | undefined {
		if (this.scenery.isOpen(this.reached.position, position, now)) {
			this.restart(position, now);
			return undefined;
		}
		const trail = trailOf(this.path, this.followedTo, TRAIL_SPACING_STUDS);
		this.triesLeft = DETOUR_TRIES;
		for (const index of $range(trail.size() - 1, 0, -1)) {
			const sample = trail[index];
			// The newest place gets a try of its own, since the others may all be in the corner.
			if (index === 0) this.triesLeft += 1;
			if (this.leadsTo(this.reached.position, sample.position, hasGaps, now))
				this.restart(sample.position, sample.time);
			else this.blockedAt ??= sample.time;
		}
		this.followedTo = now;
		if (this.blockedAt === undefined || now - this.blockedAt < CORNER_SECONDS + stallSeconds) return undefined;
		return { kind: "Wall", studs: position.sub(this.reached.position).Magnitude, position };
	}

	/** Whether a place on the recent path was reached in the open, and not by a dash through a wall and back. */
	wasReached(goal: Vector3, hasGaps: boolean, now: number): boolean {
		const { reached, scenery } = this;
		if (scenery.isOpen(reached.position, goal, now)) return true;
		const trail = trailOf(this.path, now - TRAIL_SECONDS, TRAIL_SPACING_STUDS);
		const later = new Array<Sample>();
		for (const sample of trail) if (sample.time > reached.time) later.unshift(sample);
		return [later, trail.filter(({ time }) => time <= reached.time)].some((samples) => {
			let from = reached.position;
			this.triesLeft = DETOUR_TRIES;
			for (const { position } of samples) {
				if (!this.leadsTo(from, position, hasGaps, now)) continue;
				from = position;
				if (scenery.isOpen(from, goal, now)) return true;
			}
			this.triesLeft = 1;
			return this.leadsTo(from, goal, hasGaps, now);
		});
	}

	private leadsTo(from: Vector3, to: Vector3, hasGaps: boolean, now: number): boolean {
		const { scenery } = this;
		if (scenery.isOpen(from, to, now)) return true;
		if (hasGaps) return !scenery.isBuried(to, now);
		// The way back is open only from inside the wall, and no detour leads there.
		if (this.triesLeft <= 0 || scenery.isOpen(to, from, now)) return false;
		this.triesLeft -= 1;
		return this.hasDetour(from, to, now);
	}

	private hasDetour(from: Vector3, to: Vector3, now: number): boolean {
		const isOpen = (start: Vector3, goal: Vector3): boolean => this.scenery.isOpen(start, goal, now);
		const way = to.sub(from).Unit;
		const side = way.Cross(math.abs(way.Y) < 0.9 ? Vector3.yAxis : Vector3.xAxis).Unit;
		for (const turn of $range(0, DETOUR_DIRECTIONS - 1)) {
			const direction = CFrame.fromAxisAngle(way, (2 * math.pi * turn) / DETOUR_DIRECTIONS).mul(side);
			for (const studs of DETOUR_STUDS) {
				const aside = direction.mul(studs);
				const [out, middle, back] = [from.add(aside), from.Lerp(to, 0.5).add(aside), to.add(aside)];
				if (isOpen(from, middle) && isOpen(middle, to)) return true;
				if (isOpen(from, out) && isOpen(out, back) && isOpen(back, to)) return true;
			}
		}
		return false;
	}
}
