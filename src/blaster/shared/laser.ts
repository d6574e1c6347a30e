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

const anyPart = new RaycastParams();
const solidParts = new RaycastParams();
const taggedParts = new RaycastParams();
for (const params of [anyPart, solidParts, taggedParts]) params.IgnoreWater = true;
solidParts.RespectCanCollide = true;

const tagWatches = new Array<RBXScriptConnection>();
let tagsChanged = true;

/**
 * Finds what stops a laser, by the one rule for client and server: living bodies and solid scenery do, and
 * nothing else. `passesThrough` lets a caller excuse more.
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
	// One plain cast serves open ground. Once it meets scenery that lets it through, there may be any amount more.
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
	refreshTaggedParts();
	const tagged = cast(origin, reach, taggedParts, excluded);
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

function refreshTaggedParts(): void {
	// The watches end with the script that made them, which can be any that calls castLaser.
	if (tagWatches.isEmpty() || !tagWatches[0].Connected) {
		const noteChange = (): boolean => (tagsChanged = true);
		tagWatches.clear();
		for (const tag of STOPPING_TAGS) {
			tagWatches.push(CollectionService.GetInstanceAddedSignal(tag).Connect(noteChange));
			tagWatches.push(CollectionService.GetInstanceRemovedSignal(tag).Connect(noteChange));
		}
		noteChange();
	}
	if (!tagsChanged) return;
	tagsChanged = false;
	const included = new Array<Instance>();
	for (const tag of STOPPING_TAGS) for (const instance of CollectionService.GetTagged(tag)) included.push(instance);
	taggedParts.IncludeInstances = included;
}
