import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { expectKind } from "../../datatypes/kinds";
import { filterOf, makeRaycastResult, RaycastFilter } from "../../datatypes/raycast-params";
import { uplinkOf } from "../../network/session";
import { castRay, findBoundsInRadius } from "../../world/queries/raycast";

type RayTuple = LuaTuple<[part: BasePart | undefined, position: Vector3, normal: Vector3, material: Enum.Material]>;

function raycast({ peer }: Node, origin: Vector3, reach: Vector3, params?: RaycastParams): RaycastResult | undefined {
	const hit = castRay(peer, origin, reach, filterOf(params));
	return hit && makeRaycastResult(hit);
}

/** The older casts, which Roblox's own camera still uses. A miss gives the end of the ray. */
function findPartOnRay({ peer }: Node, ray: Ray, lists: Partial<RaycastFilter>): RayTuple {
	const hit = castRay(peer, ray.Origin, ray.Direction, { ...filterOf(undefined), ...lists });
	if (hit) return $tuple(hit.Instance, hit.Position, hit.Normal, hit.Material);
	return $tuple(undefined, ray.Origin.add(ray.Direction), Vector3.zero, Enum.Material.Air);
}

/** As documented, the list ends at its first nil. */
function toSet(list: (Instance | undefined)[]): Set<Instance> {
	expectKind(list, "table", "FindPartOnRay's list");
	const instances = new Set<Instance>();
	for (let index = 0; list[index] !== undefined; index++) {
		expectKind(list[index], "Instance", "FindPartOnRay's list");
		instances.add(list[index]!);
	}
	return instances;
}

defineClass<Workspace>("Workspace", {
	base: "Model",
	role: "service",
	properties: { Gravity: 196.2 },
	readOnly: { FallenPartsDestroyHeight: -500, StreamingEnabled: false },
	hidden: {
		SignalBehavior: Enum.SignalBehavior.Default,
		PlayerCharacterDestroyBehavior: Enum.PlayerCharacterDestroyBehavior.Default,
		AuthorityMode: Enum.AuthorityMode.Automatic,
		PlayerScriptsUseInputActionSystem: Enum.RolloutState.Default,
		NextGenerationReplication: Enum.RolloutState.Default,
		UseFixedSimulation: Enum.RolloutState.Default,
		StreamingTargetRadius: 1024,
		CollisionGroupData: [],
	},
	references: { CurrentCamera: "Camera" },
	computed: { Terrain: { get: (node) => node.childOfClass("Terrain")?.api } },
	methods: {
		GetServerTimeNow: ({ peer }) =>
			peer.world.options.startTime + peer.world.time + (uplinkOf(peer).session?.options.clockError ?? 0),
		Raycast: raycast,
		GetPartBoundsInRadius: ({ peer }, point: Vector3, radius: number, params?: OverlapParams) =>
			findBoundsInRadius(peer, point, radius, filterOf(params, "OverlapParams")),
		FindPartOnRay: (node, ray: Ray, ignored?: Instance) => findPartOnRay(node, ray, { excluded: toSet([ignored]) }),
		FindPartOnRayWithIgnoreList: (node, ray: Ray, list: Instance[]) =>
			findPartOnRay(node, ray, { excluded: toSet(list) }),
		FindPartOnRayWithWhitelist: (node, ray: Ray, list: Instance[]) =>
			findPartOnRay(node, ray, { included: toSet(list) }),
	},
});
