import { dot, vec } from "../../datatypes/vector3";
import { assemblyOf, cframeOf, PartNode } from "../parts/assembly";
import { groupsPassedBy } from "../parts/collision-groups";
import { velocityAt } from "../parts/physics";
import { entryDistance, offsetFromPart } from "../queries/shapes";
import { spaceOf } from "../queries/space";

const DOWN = vec(0, -1, 0);
const FLAT = vec(1, 0, 1);
const BODY_RADIUS = 1;
/** Two spheres stand in for the colliding torso and head. What is lower than them is stepped onto. */
const SPHERE_OFFSETS = [Vector3.zero, vec(0, 1, 0)];
/** For a body of the stock size. */
export const TALLEST_STEP_STUDS = 2;
/** How far a body that is inside another slips out of it in a frame. */
const SLIP_STUDS = 0.25;
const STEP_DOWN_STUDS = 0.6;
/** Shorter than the body's radius, so that no wall is thin enough to be passed. */
const STRIDE_STUDS = 0.9;
const MOST_STRIDES = 256;

/** A character's body in the course of one frame's movement. */
export interface Body {
	readonly root: PartNode;
	/** Of the root's centre above the floor. */
	readonly height: number;
	position: Vector3;
	/** Its upward speed at the frame's end. */
	rise: number;
	/** A level velocity that walls take their share of. */
	thrown?: Vector3;
	floor?: PartNode;
}

/** Moves a body as far as walls, ceilings and floors let it. One that has a floor follows it down a slope. */
export function sweep(body: Body, travel: Vector3): void {
	const length = travel.Magnitude;
	const strides = length > STRIDE_STUDS ? math.min(math.ceil(length / STRIDE_STUDS), MOST_STRIDES) : 1;
	let stride = travel.div(strides);
	for (const _ of $range(1, strides)) {
		const { rise } = body;
		advance(body, stride);
		if (body.floor || body.rise !== rise) stride = stride.mul(FLAT);
	}
}

function advance(body: Body, stride: Vector3): void {
	const { root, height, position: from } = body;
	const passed = groupsPassedBy(root.peer.world, root.api.CollisionGroup);
	body.position = from.add(stride);
	const top = math.max(body.position.Y, from.Y);
	let floor: PartNode | undefined;
	let level = -math.huge;
	const space = spaceOf(root.peer);
	const meets = (part: PartNode): boolean => !passed?.has(part.api.CollisionGroup);
	const underfoot = root.peer.world.options.bodiesCollide
		? bumpInto(body, space.bodyPartsNear(body.position, root).filter(meets), from)
		: undefined;
	const solids = space.solidsNear(body.position);
	for (const part of underfoot ?? []) solids.push(part);
	for (const solid of solids) {
		if (!meets(solid)) continue;
		pushOut(body, solid, from);
		const drop = entryDistance(solid, vec(body.position.X, top, body.position.Z), DOWN);
		if (drop !== undefined && top - drop > level) [floor, level] = [solid, top - drop];
	}

	const { position, rise } = body;
	const isDown = position.Y - height <= level + (body.floor ? STEP_DOWN_STUDS : 0);
	body.floor = floor && isDown && (rise <= 0 || rise <= velocityAt(floor, position).Y) ? floor : undefined;
	if (!body.floor) return;
	body.position = vec(position.X, level + height, position.Z);
	body.rise = 0;
}

/**
 * Keeps a body out of others, by a shove that is level, and too short to take it into a wall. Gives the parts of those
 * that it is high enough to stand on: nobody steps up a body as if it were stairs.
 */
function bumpInto(body: Body, parts: readonly PartNode[], from: Vector3): PartNode[] {
	const top = math.max(body.position.Y, from.Y);
	const isBelow = (part: PartNode): boolean => top - cframeOf(assemblyOf(part).root).Position.Y >= body.height;
	let shove = Vector3.zero;
	for (const part of parts) {
		if (isBelow(part)) continue;
		for (const sphere of SPHERE_OFFSETS) {
			const away = offsetFromPart(part, body.position.add(shove).add(sphere));
			if (away.Magnitude >= BODY_RADIUS) continue;
			shove = shove.add(wayOut(body, part, away).mul(BODY_RADIUS - away.Magnitude));
		}
	}
	const longest = math.min(body.position.sub(from).mul(FLAT).Magnitude + SLIP_STUDS, STRIDE_STUDS);
	body.position = body.position.add(shove.Magnitude > longest ? shove.Unit.mul(longest) : shove);
	return parts.filter(isBelow);
}

/** A level direction away from another body's part. Of two bodies in the very same place, each goes its own way. */
function wayOut({ position, root }: Body, part: PartNode, away: Vector3): Vector3 {
	const turn = root.serverId ?? root.id;
	const ways = [
		away.mul(FLAT),
		position.sub(cframeOf(part).Position).mul(FLAT),
		vec(math.cos(turn), 0, math.sin(turn)),
	];
	return ways.find((way) => way.Magnitude > 0.01)!.Unit;
}

function pushOut(body: Body, solid: PartNode, from: Vector3): void {
	for (const sphere of SPHERE_OFFSETS) {
		const away = offsetFromPart(solid, body.position.add(sphere));
		const gap = away.Magnitude;
		if (gap >= 3 * BODY_RADIUS) return;
		if (gap >= BODY_RADIUS) continue;
		if (gap === 0) {
			body.position = vec(from.X, body.position.Y, from.Z);
			continue;
		}
		// An edge that a walker meets with its torso does not lift it. Only its feet do.
		const aside = away.mul(FLAT).Magnitude;
		const isLevel = body.floor !== undefined && away.Y > 0 && aside >= 0.01;
		const normal = isLevel ? away.mul(FLAT).Unit : away.div(gap);
		const depth = isLevel ? math.sqrt(BODY_RADIUS ** 2 - away.Y ** 2) - aside : BODY_RADIUS - gap;
		body.position = body.position.add(normal.mul(depth));
		if (normal.Y < -0.5) body.rise = math.min(body.rise, 0);
		if (body.thrown) body.thrown = body.thrown.sub(normal.mul(FLAT).mul(math.min(dot(body.thrown, normal), 0)));
	}
}
