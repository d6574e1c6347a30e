import { PhysicsService, Workspace } from "@rbxts/services";
import { boxOf, depthInBox, extentOf, nearestInBox } from "../../shared/geometry";
import { roleOf } from "../../shared/part-roles";
import { UNSETTLED_SECONDS } from "./margins";
import { LEVEL } from "./trail";
import type { World } from "./world";

const LONGEST_CAST_STUDS = 2000;
/** A ray misses a face that it starts or ends on, so each goes this much farther, and a point on a face is in the wall. */
const OVERSHOOT_STUDS = 0.01;
/** Behind this many things that may be elsewhere on a client, a line counts as open. */
const MOST_CASTS = 4;
/** A body holds on to an edge or a rung that is this far to the side of its middle. */
export const GRIP_STUDS = 3;
const VOXEL_STUDS = 4;
/** What ReadVoxels does with a region far out is not documented. */
const FARTHEST_TERRAIN_STUDS = 120_000;

/** The world as one character collides with it. */
export class Scenery {
	/** Of the root's centre above the floor. */
	standingHeight = 0;
	private readonly rayFilter = new RaycastParams();
	private readonly overlapFilter = new OverlapParams();

	constructor(
		readonly world: World,
		private readonly newParts: ReadonlySet<Instance>,
		private readonly character: Model,
		private readonly humanoid: Humanoid,
		private readonly root: BasePart,
	) {
		for (const filter of [this.rayFilter, this.overlapFilter]) {
			filter.ExcludeInstances = [character];
			filter.RespectCanCollide = true;
		}
		this.rayFilter.IgnoreWater = true;
		this.remeasure();
	}

	remeasure(): void {
		const { character, humanoid, root } = this;
		const leg = humanoid.RigType === Enum.HumanoidRigType.R6 ? character.FindFirstChild("Left Leg") : undefined;
		this.standingHeight = humanoid.HipHeight + root.Size.Y / 2 + (leg?.IsA("BasePart") ? leg.Size.Y : 0);
		this.rayFilter.CollisionGroup = root.CollisionGroup;
		this.overlapFilter.CollisionGroup = root.CollisionGroup;
	}

	/** Whether the body that has this root is another one, which this one does not pass through. */
	collidesWith(root: BasePart): boolean {
		return (
			root !== this.root && PhysicsService.CollisionGroupsAreCollidable(this.root.CollisionGroup, root.CollisionGroup)
		);
	}

	/** Whether there is a floor within `depth` of another body's feet, when its root is at this point. */
	hasFloorUnder(other: Model, point: Vector3, depth: number): boolean {
		this.rayFilter.ExcludeInstances = [this.character, other];
		const level = this.floorLevel(point, depth);
		this.rayFilter.ExcludeInstances = [this.character];
		return level !== undefined;
	}

	/** Whether every client must have a part just where the server has it. */
	private isWall(part: BasePart, now: number): boolean {
		const isSettled =
			part.Anchored && !this.newParts.has(part) && this.world.motionOf(part, now - UNSETTLED_SECONDS) === "Still";
		return isSettled && !roleOf(part).owner;
	}

	partsNear(point: Vector3, radius: number): BasePart[] {
		return Workspace.GetPartBoundsInRadius(point, radius, this.overlapFilter);
	}

	/** Whether no wall is entered on the straight way. Like any ray, it misses one that it starts in. */
	isOpen(from: Vector3, to: Vector3, now: number): boolean {
		const length = vector.magnitude(to.sub(from));
		if (length < 0.01 || length > LONGEST_CAST_STUDS) return true;
		const way = to.sub(from).mul(1 + OVERSHOOT_STUDS / length);
		let hit = Workspace.Raycast(from, way, this.rayFilter);
		if (!hit || this.isWall(hit.Instance, now)) return !hit;

		const passed: Instance[] = [this.character];
		do {
			passed.push(roleOf(hit.Instance).owner ?? hit.Instance);
			this.rayFilter.ExcludeInstances = passed;
			hit = passed.size() <= MOST_CASTS ? Workspace.Raycast(from, way, this.rayFilter) : undefined;
		} while (hit && !this.isWall(hit.Instance, now));
		this.rayFilter.ExcludeInstances = [this.character];
		return !hit;
	}

	/** Only a block fills its box, so only a block is sure to hold the point. */
	isBuried(point: Vector3, now: number): boolean {
		const holds = (part: BasePart): boolean =>
			isBlock(part) && depthInBox(point, boxOf(part)) > 0 && this.isWall(part, now);
		return this.partsNear(point, 0.1).some(holds);
	}

	/** The height that the root would have on the floor under a point, if that is within `depth` of the feet. */
	floorLevel(point: Vector3, depth: number): number | undefined {
		const reach = new Vector3(0, -math.clamp(this.standingHeight + depth, 1, LONGEST_CAST_STUDS), 0);
		const hit = Workspace.Raycast(point, reach, this.rayFilter);
		return hit && hit.Position.Y + this.standingHeight;
	}

	/** The same for anything else that can hold a body up: an edge, a ladder, a slope, water. Not the side of a wall. */
	handholdLevel(point: Vector3, depth: number): number | undefined {
		// An avatar changes size as it loads.
		this.remeasure();
		const { standingHeight } = this;
		const feet = point.sub(new Vector3(0, standingHeight, 0));
		let best = -math.huge;
		for (const part of this.partsNear(point, standingHeight + math.min(depth, 10) + GRIP_STUDS)) {
			const box = boxOf(part);
			if (isBlock(part) && isUpright(box.frame)) {
				const level = box.frame.Y + extentOf(box).Y + standingHeight;
				const isBeside = nearestInBox(point, box).sub(point).mul(LEVEL).Magnitude <= GRIP_STUDS;
				if (isBeside && level >= point.Y - depth && level <= point.Y + 2 * standingHeight) best = math.max(best, level);
			} else if ([point, feet].some((limb) => nearestInBox(limb, box).sub(limb).Magnitude <= GRIP_STUDS)) {
				return point.Y;
			}
		}
		if (best < point.Y && touchesTerrain(point, new Vector3(GRIP_STUDS, standingHeight, GRIP_STUDS))) return point.Y;
		return best > -math.huge ? math.min(best, point.Y) : undefined;
	}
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
