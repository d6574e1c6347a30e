import { Workspace } from "@rbxts/services";
import { roleOf } from "../../shared/part-roles";

/** The camera keeps this far from a surface, so that the corners of its picture do not cut in. */
const MARGIN_STUDS = 0.6;
const SHORTEST_RAY_STUDS = 1e-3;

function solidPartsExcept(ignored: Instance[]): RaycastParams {
	const params = new RaycastParams();
	params.RespectCanCollide = true;
	params.IgnoreWater = true;
	params.ExcludeInstances = ignored;
	return params;
}

const SOLID_PARTS = solidPartsExcept([]);

/** How far it is to the first wall along a unit direction, up to `most`. Characters and invisible parts are no walls. */
export function distanceToWall(from: Vector3, direction: Vector3, most: number, ignored?: Instance[]): number {
	const result = Workspace.Raycast(from, direction.mul(most), ignored ? solidPartsExcept(ignored) : SOLID_PARTS);
	if (!result) return most;
	const { owner } = roleOf(result.Instance);
	if (!owner && result.Instance.Transparency < 1) return result.Distance;
	return distanceToWall(from, direction, most, [...(ignored ?? []), owner ?? result.Instance]);
}

/** The share of a move, from 0 to 1, that the camera has room for. */
export function roomFor(from: Vector3, move: Vector3): number {
	const length = move.Magnitude;
	if (length < SHORTEST_RAY_STUDS) return 1;
	return math.max(distanceToWall(from, move.div(length), length + MARGIN_STUDS) - MARGIN_STUDS, 0) / length;
}

export function advance(from: Vector3, move: Vector3): Vector3 {
	return from.add(move.mul(roomFor(from, move)));
}

/** Backs away from walls along one axis, since a move that runs along a wall can end close beside it. */
export function keepClear(point: Vector3, axis: Vector3): Vector3 {
	const ahead = distanceToWall(point, axis, MARGIN_STUDS);
	const behind = distanceToWall(point, axis.mul(-1), MARGIN_STUDS);
	return point.add(axis.mul((ahead - behind) / 2));
}
