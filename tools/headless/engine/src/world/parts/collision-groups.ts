import type { World } from "../../core/model";
import { defineSlot } from "../../core/slots";
import type { CollisionGroup } from "../../protocol";

/** For each registered group, those that it passes through. Clients learn of a change at once. */
export const collisionGroupsOf = defineSlot((world: World) => {
	const groups = new Map([["Default", new Set<string>()]]);
	for (const { name, passesThrough } of world.server.workspace.hidden<CollisionGroup[]>("CollisionGroupData")) {
		groups.set(name, new Set(passesThrough));
	}
	return groups;
});

/** The groups that this one passes through, if there are any. One that is not registered meets everything. */
export function groupsPassedBy(world: World, group: string): ReadonlySet<string> | undefined {
	const passed = collisionGroupsOf(world).get(group);
	return passed && !passed.isEmpty() ? passed : undefined;
}
