import { boxOf, depthInBox, nearestOnSegment } from "../../shared/geometry";
import { shareWithinReach } from "../../shared/reach";
import type { Body } from "../history/body";
import { LONGEST_SERVER_DELAY_SECONDS, UNSEEN_SPEED, UPDATE_INTERVAL_SECONDS } from "../tolerances";
import { sceneryBetween } from "./obstacles";

/** The cast back to the chest starts this far beyond the origin, to catch one that lies exactly on a wall's face. */
const OVERSHOOT_STUDS = 0.02;
/** A blocked line is cast again only from a place this far off. */
const RETRY_STUDS = 0.25;
/** A body's speed is taken over this long. */
const PACE_SECONDS = 0.15;
/** A detour leaves the straight line at one of these angles, in radians, and makes one square turn. */
const DETOUR_ANGLES = [0.4, -0.4, 0.8, -0.8, 1.2, -1.2];

export type OriginProblem = "FalseOrigin" | "MuzzleBlocked";

/** Whether a shooter could have held a muzzle at a shot's origin. It is asked again as their path grows. */
export class OriginCheck {
	/** The places on the path from which the line to the origin has been found blocked. */
	private readonly tried = new Array<Vector3>();
	private confirmed = false;
	private buried?: boolean;

	/**
	 * `outlook` is as far as the shot flew. A ray misses the part that it starts in, so every cast here runs back
	 * from there toward the shooter: that is what finds a shooter who stands inside a block.
	 */
	constructor(
		private readonly body: Body,
		private readonly origin: Vector3,
		private readonly aim: Vector3,
		private readonly outlook: Vector3,
		private readonly ignored: readonly Instance[],
		private readonly slackStuds: number,
	) {}

	/** Searches the path since `from`: the shooter may have been behind the server's copy, as well as ahead of it. */
	run(from: number): OriginProblem | undefined {
		const chest = this.confirmed || this.buried ? undefined : this.nearestUntried(from);
		if (chest) {
			this.confirmed = (this.tried.isEmpty() && this.isExposed(chest, from)) || this.leadsTo(chest, from);
			this.tried.push(chest);
		}
		if (this.confirmed) return undefined;
		return this.tried.isEmpty() ? "FalseOrigin" : "MuzzleBlocked";
	}

	/** The place on the path from which the origin was confirmed, once it has been. */
	stance(): Vector3 | undefined {
		return this.confirmed ? this.tried[this.tried.size() - 1] : undefined;
	}

	/** Whether the origin could be where the shooter is now, and the server's copy has yet to come. */
	couldBeAhead(from: number, now: number, waitedSeconds: number): boolean {
		const { path, humanoid } = this.body;
		const copy = path.latest;
		if (this.confirmed || !copy) return this.confirmed;
		const speed = copy.sub(path.frameAt(now - PACE_SECONDS).Position).Magnitude / PACE_SECONDS;
		const lead = (speed + UNSEEN_SPEED) * math.max(LONGEST_SERVER_DELAY_SECONDS - waitedSeconds, 0);
		const way = this.origin.sub(copy);
		if (shareWithinReach(humanoid, way, this.aim, this.slackStuds + lead) < 1) return false;
		if (this.leadsTo(copy, from)) return true;

		const corners = DETOUR_ANGLES.map((angle) => CFrame.Angles(0, angle, 0).mul(way.mul(math.cos(angle))));
		corners.push(new Vector3(0, way.Y, 0), new Vector3(way.X, 0, way.Z));
		return corners.some(
			(corner) => this.leadsTo(copy.add(corner), from) && !sceneryBetween(copy.add(corner), copy, this.ignored, from),
		);
	}

	/** The point at which the path last came nearest to the origin, within reach of it. */
	private nearestUntried(from: number): Vector3 | undefined {
		const { origin, tried } = this;
		const { path, humanoid } = this.body;
		let nearest: Vector3 | undefined;
		let least = math.huge;
		path.search(from, (newer, older, newerTime, olderTime) => {
			const chest = nearestOnSegment(origin, newer, older);
			const arm = origin.sub(chest);
			const length = vector.magnitude(arm);
			if (length > least) return nearest;
			// Between two updates the shooter may have gone on for half the time, and turned back.
			const speed = vector.magnitude(newer.sub(older)) / math.max(newerTime - olderTime, UPDATE_INTERVAL_SECONDS / 3);
			if (shareWithinReach(humanoid, arm, this.aim, this.slackStuds + (speed * UPDATE_INTERVAL_SECONDS) / 2) < 1)
				return undefined;
			if (tried.some((blocked) => vector.magnitude(blocked.sub(chest)) < RETRY_STUDS)) return undefined;
			nearest = chest;
			least = length;
		});
		return nearest;
	}

	/** A shooter who could be shot from where their shot went has gained nothing by the origin, wherever it is. */
	private isExposed(chest: Vector3, from: number): boolean {
		const cover = sceneryBetween(this.outlook, chest, this.ignored, from)?.part;
		const head = this.body.figure?.head;
		if (!cover || !head) return !cover;
		// A driver's chest can be inside the shape with which the vehicle collides.
		if (depthInBox(chest, boxOf(cover)) < 0) return false;
		return !sceneryBetween(this.outlook, chest.add(new Vector3(0, head.centre.Y, 0)), this.ignored, from);
	}

	/** Whether the way is open from the outlook to the origin, and from there to a point. */
	private leadsTo(point: Vector3, from: number): boolean {
		const { origin, outlook, ignored } = this;
		if (this.buried) return false;
		const start = origin.add(origin.sub(point).Unit.mul(OVERSHOOT_STUDS));
		if (sceneryBetween(start, point, ignored, from)) return false;
		this.buried ??= sceneryBetween(outlook, origin, ignored, from) !== undefined;
		return !this.buried;
	}
}
