import { castLaser, LaserHit } from "../../../blaster";
import { waypointParts } from "../setup/arena";

const LONGEST_LINK_STUDS = 36;
/** Half a body's width, and the height of its knees and its root. */
const HALF_WIDTH_STUDS = 1.4;
const KNEE = new Vector3(0, 1.5, 0);
const ROOT_HEIGHT = new Vector3(0, 3, 0);
const FLOOR_CHECK_STUDS = 4;
const DEEPEST_DROP = new Vector3(0, -20, 0);

export interface Waypoint {
	/** On the floor below the tagged part. */
	readonly position: Vector3;
	links?: Waypoint[];
}

/** The waypoints and the links between them. It is rebuilt whenever the tagged parts change. */
export class Routes {
	private waypoints = new Array<Waypoint>();
	private sourceParts = new Set<BasePart>();

	/** The nearest waypoint that can be walked to from a root's position, other than one to be avoided. */
	reachableWaypoint(rootPosition: Vector3, avoided?: Waypoint): Waypoint | undefined {
		const floor = floorBelow(rootPosition);
		return this.byDistanceFrom(floor).find((waypoint) => waypoint !== avoided && isWalkable(floor, waypoint.position));
	}

	/** The first step of a shortest chain of links to the reachable waypoint nearest a root's position. */
	stepToward(start: Waypoint, rootPosition: Vector3): Waypoint | undefined {
		const queue = [start];
		const firstSteps = new Map([[start, start]]);
		for (const waypoint of queue) {
			for (const linked of this.linksOf(waypoint)) {
				if (firstSteps.has(linked)) continue;
				firstSteps.set(linked, waypoint === start ? linked : firstSteps.get(waypoint)!);
				queue.push(linked);
			}
		}
		const goal = this.byDistanceFrom(rootPosition.sub(ROOT_HEIGHT)).find((waypoint) => firstSteps.has(waypoint));
		return goal && goal !== start ? firstSteps.get(goal) : undefined;
	}

	/** Links are found by casting rays, so that an arena needs only its waypoints. */
	linksOf(waypoint: Waypoint): Waypoint[] {
		return (waypoint.links ??= this.waypoints.filter(
			(other) => other !== waypoint && isWalkable(waypoint.position, other.position),
		));
	}

	private byDistanceFrom(point: Vector3): Waypoint[] {
		const parts = waypointParts();
		if (parts.size() !== this.sourceParts.size() || parts.some((part) => !this.sourceParts.has(part))) {
			this.sourceParts = new Set(parts);
			this.waypoints = parts.map((part) => ({ position: floorBelow(part.Position) }));
		}
		return [...this.waypoints].sort((a, b) => a.position.sub(point).Magnitude < b.position.sub(point).Magnitude);
	}
}

function isWalkable(from: Vector3, to: Vector3): boolean {
	const span = to.sub(from);
	if (!(span.Magnitude <= LONGEST_LINK_STUDS)) return false;
	const side = span.Cross(Vector3.yAxis).Unit.mul(HALF_WIDTH_STUDS);
	const start = from.add(KNEE);
	if ([start, start.add(side), start.sub(side)].some((origin) => castAtScenery(origin, span) !== undefined))
		return false;
	for (const distance of $range(FLOOR_CHECK_STUDS, span.Magnitude, FLOOR_CHECK_STUDS)) {
		if (!castAtScenery(start.add(span.Unit.mul(distance)), KNEE.mul(-2))) return false;
	}
	return true;
}

function floorBelow(point: Vector3): Vector3 {
	return castAtScenery(point, DEEPEST_DROP)?.position ?? point;
}

function castAtScenery(origin: Vector3, reach: Vector3): LaserHit | undefined {
	return castLaser(origin, reach, [], ({ body }) => body !== undefined);
}
