import { defineClass } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { fail } from "../../datatypes/kinds";
import { collisionGroupsOf, groupsPassedBy } from "../../world/parts/collision-groups";
import { spaceOf } from "../../world/queries/space";

const MOST_GROUPS = 32;

function setCollidable({ peer }: Node, first: string, second: string, collidable: boolean): void {
	peer.requireServer("CollisionGroupSetCollidable");
	const groups = collisionGroupsOf(peer.world);
	for (const name of [first, second]) if (!groups.has(name)) fail(`The collision group ${name} is not registered`);
	for (const [name, other] of [
		[first, second],
		[second, first],
	]) {
		if (collidable) groups.get(name)!.delete(other);
		else groups.get(name)!.add(other);
	}
	spaceOf(peer).sceneryVersion += 1;
}

defineClass("PhysicsService", {
	role: "service",
	methods: {
		RegisterCollisionGroup: ({ peer }, name: string) => {
			peer.requireServer("RegisterCollisionGroup");
			if (name === "Default") fail('A collision group cannot be named "Default"');
			const groups = collisionGroupsOf(peer.world);
			if (groups.has(name)) return;
			if (groups.size() >= MOST_GROUPS) fail(`There can be at most ${MOST_GROUPS} collision groups`);
			groups.set(name, new Set());
		},
		IsCollisionGroupRegistered: ({ peer }, name: string) => collisionGroupsOf(peer.world).has(name),
		CollisionGroupsAreCollidable: ({ peer }, first: string, second: string) =>
			!groupsPassedBy(peer.world, first)?.has(second),
		CollisionGroupSetCollidable: setCollidable,
	},
});
