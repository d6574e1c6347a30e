import { boxOf, depthInBox, Line, nearestOnSegment } from "../../shared/geometry";
import { shareWithinReach } from "../../shared/reach";
import type { RefusalDetail } from "../../shared/refusals";
import type { Body } from "../history/body";
import { sceneryBetween } from "../history/obstacles";
import type { Rewind } from "../history/rewind";
import { LONGEST_SERVER_DELAY_SECONDS, UPDATE_INTERVAL_SECONDS } from "../tolerances";

/** The cast back to the chest starts this far beyond the origin, to catch an origin that lies exactly on a wall's face. */
const OVERSHOOT_STUDS = 0.02;
/** A line that was blocked is cast again only from a place at least this far off. */
const RETRY_STUDS = 0.25;
/** A body's speed is measured over this long. */
const SPEED_SECONDS = 0.15;
/** A shooter may be this much faster than the server's copy shows, in studs a second: a jump, or a dash just begun. */
const UNSEEN_SPEED = 50;
/** A detour leaves the straight line at one of these angles, in radians, and makes one square turn. */
const DETOUR_ANGLES = [0.4, -0.4, 0.8, -0.8, 1.2, -1.2];

/**
 * Whether a shooter could have held a muzzle at a shot's origin. It is asked again as their path grows.
 * A ray misses the part that it starts in. So every cast here runs back from the ray's end toward the shooter, which
 * also finds a shooter who stands inside a block.
 */
export class OriginCheck {
	/** The place on the path from which the origin could be reached, once one has been found. */
	firedFrom?: Vector3;
	/** The places on the path from which the way to the origin is blocked. */
	private readonly blocked = new Array<Vector3>();
	private isInsideScenery?: boolean;
	/** The distance to the origin from where it was most nearly within reach, and the share of it that was. */
	private nearestStuds?: number;
	private bestShare = 0;

	constructor(
		private readonly body: Body,
		private readonly aim: Line,
		private readonly rayEnd: Vector3,
		private readonly ignored: readonly Instance[],
		private readonly slackStuds: number,
	) {}

	/** Searches the whole path within the rewind, since the shooter may be behind the server's copy as well as ahead. */
	run(rewind: Rewind): RefusalDetail | undefined {
		const { blocked } = this;
		const chest = this.firedFrom || this.isInsideScenery ? undefined : this.findUntriedChest(rewind.from);
		if (chest) {
			if ((blocked.isEmpty() && this.isExposed(chest, rewind)) || this.leadsTo(chest, rewind)) this.firedFrom = chest;
			else blocked.push(chest);
		}
		if (this.firedFrom) return undefined;
		if (!blocked.isEmpty()) return { rule: "MuzzleClear" };
		const measured = this.nearestStuds;
		return { rule: "Reach", measured, limit: measured !== undefined ? measured * this.bestShare : undefined };
	}

	/** Whether the origin could be where the shooter is now, and the server's copy has yet to come. */
	couldBeAhead(rewind: Rewind, now: number, waitedSeconds: number): boolean {
		const { path, humanoid } = this.body;
		const copy = path.latest;
		if (this.firedFrom || !copy) return this.firedFrom !== undefined;
		const speed = copy.sub(path.frameAt(now - SPEED_SECONDS).Position).Magnitude / SPEED_SECONDS;
		const lead = (speed + UNSEEN_SPEED) * math.max(LONGEST_SERVER_DELAY_SECONDS - waitedSeconds, 0);
		const way = this.aim.origin.sub(copy);
		if (shareWithinReach(humanoid, way, this.aim.direction, this.slackStuds + lead) < 1) return false;
		if (this.leadsTo(copy, rewind)) return true;

		const corners = DETOUR_ANGLES.map((angle) => CFrame.Angles(0, angle, 0).mul(way.mul(math.cos(angle))));
		corners.push(new Vector3(0, way.Y, 0), new Vector3(way.X, 0, way.Z));
		return corners.some(
			(corner) =>
				this.leadsTo(copy.add(corner), rewind) && !sceneryBetween(copy.add(corner), copy, this.ignored, rewind),
		);
	}

	/** The point at which the path last came nearest to the origin, within reach of it. */
	private findUntriedChest(from: number): Vector3 | undefined {
		const { origin, direction } = this.aim;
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
			const share = shareWithinReach(humanoid, arm, direction, this.slackStuds + (speed * UPDATE_INTERVAL_SECONDS) / 2);
			if (share > this.bestShare) [this.bestShare, this.nearestStuds] = [share, length];
			if (share < 1 || this.blocked.some((tried) => vector.magnitude(tried.sub(chest)) < RETRY_STUDS)) return undefined;
			[nearest, least] = [chest, length];
		});
		return nearest;
	}

	/** A shooter who could be shot from their ray's end has gained nothing by the origin, wherever it is. */
	private isExposed(chest: Vector3, rewind: Rewind): boolean {
		const cover = sceneryBetween(this.rayEnd, chest, this.ignored, rewind)?.part;
		const head = this.body.shape?.head;
		if (!cover || !head) return !cover;
		// A driver's chest can be inside the shape with which the vehicle collides, while their head is in sight.
		if (depthInBox(chest, boxOf(cover)) < 0) return false;
		return !sceneryBetween(this.rayEnd, chest.add(new Vector3(0, head.centre.Y, 0)), this.ignored, rewind);
	}

	/** Whether the way is open from the ray's end to the origin, and from there to a point. */
	private leadsTo(point: Vector3, rewind: Rewind): boolean {
		const { origin } = this.aim;
		if (this.isInsideScenery) return false;
		const start = origin.add(origin.sub(point).Unit.mul(OVERSHOOT_STUDS));
		if (sceneryBetween(start, point, this.ignored, rewind)) return false;
		this.isInsideScenery ??= sceneryBetween(this.rayEnd, origin, this.ignored, rewind) !== undefined;
		return !this.isInsideScenery;
	}
}
