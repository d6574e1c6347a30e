import { defineClass, nodeOf } from "../core/class-registry";
import { START_TIME } from "../core/time";
import type { Node } from "../core/model";
import { expectKind, fail } from "../datatypes/kinds";
import { makeRaycastResult } from "../datatypes/raycast-params";
import { uplinkOf } from "../network/session";
import { normalAt } from "../world/shapes";
import { spaceOf } from "../world/space";

const LONGEST_RAY = 15_000;

function raycast({ peer }: Node, origin: Vector3, reach: Vector3, params?: RaycastParams): RaycastResult | undefined {
	expectKind(origin, "Vector3", "Raycast origin");
	expectKind(reach, "Vector3", "Raycast direction");
	if (params !== undefined) expectKind(params, "RaycastParams", "Raycast");
	const range = reach.Magnitude;
	// What Roblox does with these is undocumented, so a game must not find out.
	if (!math.isfinite(origin.Magnitude) || !(range > 0 && range <= LONGEST_RAY)) {
		fail("Raycast with a NaN, infinite, zero or over-long ray is undefined");
	}
	peer.raycasts += 1;

	const excluded = toNodeSet(params?.ExcludeInstances);
	const included = toNodeSet(params?.IncludeInstances);
	const solidOnly = params?.RespectCanCollide === true;
	const direction = reach.div(range);
	const contact = spaceOf(peer).cast(
		origin,
		direction,
		range,
		(part) =>
			!(excluded && isWithin(part, excluded)) &&
			(!included || isWithin(part, included)) &&
			(part.api.CanCollide || (!solidOnly && part.api.CanQuery)),
	);
	if (!contact) return undefined;
	const position = origin.add(direction.mul(contact.distance));
	return makeRaycastResult({
		Instance: contact.part.api,
		Position: position,
		Normal: normalAt(contact.part, position),
		Distance: contact.distance,
		Material: contact.part.api.Material,
	});
}

function toNodeSet(instances: Instance[] | undefined): Set<Node> | undefined {
	return instances && new Set(instances.map((instance) => nodeOf(instance)));
}

function isWithin(node: Node | undefined, roots: Set<Node>): boolean {
	while (node && !roots.has(node)) node = node.parent;
	return node !== undefined;
}

defineClass<Workspace>("Workspace", {
	base: "Model",
	role: "service",
	properties: { Gravity: 196.2 },
	readOnly: { FallenPartsDestroyHeight: -500, StreamingEnabled: false },
	hidden: {
		SignalBehavior: Enum.SignalBehavior.Default,
		PlayerCharacterDestroyBehavior: Enum.PlayerCharacterDestroyBehavior.Default,
		StreamingTargetRadius: 1024,
	},
	references: { CurrentCamera: "Camera" },
	computed: { Terrain: { get: (node) => node.childOfClass("Terrain")?.api } },
	methods: {
		GetServerTimeNow: ({ peer }) => START_TIME + peer.world.time + (uplinkOf(peer).session?.options.clockError ?? 0),
		Raycast: raycast,
	},
});
