import { CollectionService, Workspace } from "@rbxts/services";
import { BODY_TAG, ownPartsOf } from "./bodies";
import { BLOCK_TAG, PASS_THROUGH_TAG, roleOf } from "./part-roles";

export interface LaserHit {
	readonly part: BasePart;
	readonly position: Vector3;
	/** Points straight out of the surface. */
	readonly normal: Vector3;
	readonly distance: number;
	/** The character that the part belongs to. Absent for scenery. */
	readonly body?: Model;
}

const SHORTEST_RAY_STUDS = 1e-3;
/** What can stop a laser without colliding has one of these tags. */
const STOPPING_TAGS = [BODY_TAG, BLOCK_TAG];

function createParams(respectsCanCollide: boolean): RaycastParams {
	const params = new RaycastParams();
	params.IgnoreWater = true;
	params.RespectCanCollide = respectsCanCollide;
	return params;
}

// These are reused, since a cast needs no start and making them for each would be slow.
const anyPart = createParams(false);
const solidParts = createParams(true);
const taggedParts = { params: createParams(false), watches: new Array<RBXScriptConnection>(), isStale: true };

/**
 * Finds what stops a laser, by the one rule for client and server: living bodies and solid scenery do, and
 * nothing else. `passesThrough` lets a caller skip more.
 */
export function castLaser(
	origin: Vector3,
	reach: Vector3,
	ignored: readonly Instance[],
	passesThrough?: (hit: LaserHit) => boolean,
): LaserHit | undefined {
	const length = vector.magnitude(reach);
	if (!math.isfinite(vector.magnitude(origin) + length) || length < SHORTEST_RAY_STUDS) return undefined;
	let excluded = ignored;
	// One plain cast is enough in the open. After one leaf there may be hundreds, so the engine then filters them out.
	let filtered = false;

	for (;;) {
		const result: RaycastResult | undefined = filtered
			? castFiltered(origin, reach, excluded)
			: cast(origin, reach, anyPart, excluded);
		if (!result) return undefined;

		const part = result.Instance;
		const { kind, owner, humanoid } = roleOf(part);
		const body = kind === "Limb" ? owner : undefined;
		if (kind === "Solid" || (body && humanoid!.Health > 0)) {
			const hit = { part, position: result.Position, normal: result.Normal, distance: result.Distance, body };
			if (!passesThrough?.(hit)) return hit;
		}
		if (kind === "Clear" && !filtered) filtered = true;
		else excluded = [...excluded, ...(body ? ownPartsOf(body) : []), part];
	}
}

/** Has the engine skip all scenery that lets a laser through, in two casts. */
function castFiltered(origin: Vector3, reach: Vector3, excluded: readonly Instance[]): RaycastResult | undefined {
	const solid = cast(origin, reach, solidParts, [...excluded, ...CollectionService.GetTagged(PASS_THROUGH_TAG)]);
	const tagged = cast(origin, reach, currentTaggedParts(), excluded);
	return tagged && tagged.Distance <= (solid?.Distance ?? math.huge) ? tagged : solid;
}

function cast(
	origin: Vector3,
	reach: Vector3,
	params: RaycastParams,
	excluded: readonly Instance[],
): RaycastResult | undefined {
	params.ExcludeInstances = excluded as Instance[];
	return Workspace.Raycast(origin, reach, params);
}

function currentTaggedParts(): RaycastParams {
	const { params, watches } = taggedParts;
	// A connection ends with the script that made it, which can be any script that calls castLaser.
	if (!watches[0]?.Connected) {
		const noteChange = (): boolean => (taggedParts.isStale = true);
		watches.clear();
		for (const tag of STOPPING_TAGS) {
			watches.push(CollectionService.GetInstanceAddedSignal(tag).Connect(noteChange));
			watches.push(CollectionService.GetInstanceRemovedSignal(tag).Connect(noteChange));
		}
		noteChange();
	}
	if (taggedParts.isStale) {
		params.IncludeInstances = [...CollectionService.GetTagged(BODY_TAG), ...CollectionService.GetTagged(BLOCK_TAG)];
		taggedParts.isStale = false;
	}
	return params;
}
