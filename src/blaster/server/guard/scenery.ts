import { Players, Workspace } from "@rbxts/services";
import { boxOf, depthInBox, extentOf, HORIZONTAL, nearestInBox } from "../../shared/geometry";
import { roleOf } from "../../shared/part-roles";
import type { Body } from "../history/body";
import { SLACK_STUDS } from "./margins";
import type { Walls } from "./wall-check";

/** These bound the work of one cast: a longer one, or one that has to pass more things, finds nothing. */
const LONGEST_CAST_STUDS = 2000;
const MOST_PASSED = 3;
/** A ray misses a face that it starts or ends on, so it is made this much longer at both ends. */
const OVERSHOOT_STUDS = 0.01;
const VOXEL_STUDS = 4;
/** What ReadVoxels does with a region far out is not documented. */
const FARTHEST_TERRAIN_STUDS = 120_000;

/** A block that a ray met at the height `top`. */
interface Floor {
	readonly part: BasePart;
	readonly top: number;
	readonly level: number;
}

/** The parts and terrain that one character collides with. */
export class Scenery implements Walls {
	/** The height of the root's centre above the floor. */
	standingHeight = 0;
	private readonly rayFilter = new RaycastParams();
	private readonly overlapFilter = new OverlapParams();
	/** Most of the time a character is on the same floor as before, which takes no ray to tell. */
	private lastFloor?: Floor;

	constructor(
		private readonly body: Pick<Body, "model" | "humanoid">,
		private readonly root: BasePart,
		/** Whether every client must have an anchored part just where the server has it. */
		private readonly isSettled: (part: BasePart, now: number) => boolean,
	) {
		for (const filter of [this.rayFilter, this.overlapFilter]) {
			filter.ExcludeInstances = [body.model];
			filter.RespectCanCollide = true;
		}
		this.rayFilter.IgnoreWater = true;
		this.remeasure();
	}

	remeasure(): void {
		const { model, humanoid } = this.body;
		this.lastFloor = undefined;
		const leg = humanoid.RigType === Enum.HumanoidRigType.R6 ? model.FindFirstChild("Left Leg") : undefined;
		this.standingHeight = humanoid.HipHeight + this.root.Size.Y / 2 + (leg?.IsA("BasePart") ? leg.Size.Y : 0);
		this.rayFilter.CollisionGroup = this.overlapFilter.CollisionGroup = this.root.CollisionGroup;
	}

	partsNear(point: Vector3, radius: number): BasePart[] {
		return Workspace.GetPartBoundsInRadius(point, radius, this.overlapFilter);
	}

	isOpen(from: Vector3, to: Vector3, now: number): boolean {
		const way = to.sub(from);
		const length = vector.magnitude(way);
		if (length === 0 || length > LONGEST_CAST_STUDS) return true;
		const overshoot = way.mul(OVERSHOOT_STUDS / length);
		return !this.cast(from.sub(overshoot), way.add(overshoot.mul(2)), (part) => this.isWall(part, now));
	}

	/** Only a block fills its box, so only a block is sure to hold the point. */
	isInWall(point: Vector3, now: number): boolean {
		const holds = (part: BasePart): boolean => isBlock(part) && depthInBox(point, boxOf(part)) > 0;
		return this.partsNear(point, 0.1).some((part) => holds(part) && this.isWall(part, now));
	}

	/** The height that the root would have on the floor below a point, if that is within `depth` of the feet. */
	floorLevel(point: Vector3, depth: number): number | undefined {
		if (this.lastFloor && isStillOn(this.lastFloor, point)) return this.lastFloor.level;
		const way = new Vector3(0, -math.clamp(this.standingHeight + depth, 1, LONGEST_CAST_STUDS), 0);
		const hit = this.cast(point, way, isGround);
		if (!hit) return undefined;
		const [part, top] = [hit.Instance, hit.Position.Y];
		this.lastFloor = isBlock(part) ? { part, top, level: top + this.standingHeight } : undefined;
		return top + this.standingHeight;
	}

	/** The same for other scenery that can hold a body up: an edge, a ladder, a slope, water. Not the side of a wall. */
	handholdLevel(point: Vector3, depth: number): number | undefined {
		// An avatar changes size as it loads.
		this.remeasure();
		const { standingHeight } = this;
		const feet = point.sub(new Vector3(0, standingHeight, 0));
		let best = -math.huge;
		for (const part of this.partsNear(point, standingHeight + math.min(depth, 10) + SLACK_STUDS).filter(isGround)) {
			const box = boxOf(part);
			if (isBlock(part) && isUpright(box.frame)) {
				const level = box.frame.Y + extentOf(box).Y + standingHeight;
				const isBeside = nearestInBox(point, box).sub(point).mul(HORIZONTAL).Magnitude <= SLACK_STUDS;
				if (isBeside && level >= point.Y - depth && level <= point.Y + 2 * standingHeight) best = math.max(best, level);
			} else if ([point, feet].some((limb) => nearestInBox(limb, box).sub(limb).Magnitude <= SLACK_STUDS)) {
				return point.Y;
			}
		}
		if (best < point.Y && touchesTerrain(point, new Vector3(SLACK_STUDS, standingHeight, SLACK_STUDS))) return point.Y;
		return best > -math.huge ? math.min(best, point.Y) : undefined;
	}

	private isWall(part: BasePart, now: number): boolean {
		return part.Anchored && this.isSettled(part, now) && !roleOf(part).owner;
	}

	/** Casts on through whatever does not count, a whole body at a time. */
	private cast(from: Vector3, way: Vector3, counts: (part: BasePart) => boolean): RaycastResult | undefined {
		let hit = Workspace.Raycast(from, way, this.rayFilter);
		if (!hit || counts(hit.Instance)) return hit;
		const passed = new Array<Instance>();
		do {
			passed.push(roleOf(hit.Instance).owner ?? hit.Instance);
			this.rayFilter.ExcludeInstances = [this.body.model, ...passed];
			hit = passed.size() <= MOST_PASSED ? Workspace.Raycast(from, way, this.rayFilter) : undefined;
		} while (hit && !counts(hit.Instance));
		this.rayFilter.ExcludeInstances = [this.body.model];
		return hit;
	}
}

/** A player's character is wherever their client says, so its parts prove nothing about what holds another up. */
function isGround(part: BasePart): boolean {
	return part.Anchored || Players.GetPlayerFromCharacter(roleOf(part).owner) === undefined;
}

function isStillOn({ part, top, level }: Floor, { X, Y, Z }: Vector3): boolean {
	if (math.abs(Y - level) > 0.1 || !part.CanCollide || !part.IsDescendantOf(Workspace)) return false;
	return depthInBox(new Vector3(X, top - OVERSHOOT_STUDS, Z), boxOf(part)) > 0;
}

function isBlock(part: BasePart): boolean {
	return part.IsA("Part") && part.Shape === Enum.PartType.Block;
}

function isUpright({ RightVector, UpVector, LookVector }: CFrame): boolean {
	return math.max(math.abs(RightVector.Y), math.abs(UpVector.Y), math.abs(LookVector.Y)) > 0.9999;
}

/** A ray from under water meets nothing, so this reads the voxels. */
function touchesTerrain(point: Vector3, extent: Vector3): boolean {
	if (point.Magnitude > FARTHEST_TERRAIN_STUDS) return false;
	const region = new Region3(point.sub(extent), point.add(extent)).ExpandToGrid(VOXEL_STUDS);
	const [materials] = Workspace.Terrain.ReadVoxels(region, VOXEL_STUDS);
	// The lists have a Size field too, so they are read by number.
	for (const x of $range(0, materials.size() - 1)) {
		if (materials[x].some((column) => column.some((material) => material !== Enum.Material.Air))) return true;
	}
	return false;
}
