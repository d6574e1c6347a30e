import { CollectionService, Workspace } from "@rbxts/services";
import { Side, SIDES } from "../../shared/sides";

const SPAWN_TAGS: Record<Side, string> = { Blue: "BlueSpawn", Orange: "OrangeSpawn" };
const WAYPOINT_TAG = "BotWaypoint";

/** A side's spawns. Without a side, or if its own are missing, every spawn. */
export function spawnPads(side: Side | undefined): BasePart[] {
	const own = side !== undefined ? taggedParts(SPAWN_TAGS[side]) : [];
	return own.isEmpty() ? [...taggedParts(SPAWN_TAGS.Blue), ...taggedParts(SPAWN_TAGS.Orange)] : own;
}

export function waypointParts(): BasePart[] {
	return taggedParts(WAYPOINT_TAG);
}

export function warnOfMissingTags(): void {
	const check = (tag: string, consequence: string): void => {
		if (taggedParts(tag).isEmpty())
			warn(`[LaserTag] No part in Workspace has the CollectionService tag ${tag}. ${consequence}`);
	};
	for (const side of SIDES)
		check(SPAWN_TAGS[side], "That team starts at the other team's spawns, or where Roblox puts it.");
	check(WAYPOINT_TAG, "Bots will walk straight at their enemies.");
}

function taggedParts(tag: string): BasePart[] {
	return CollectionService.GetTagged(tag).filter(
		(instance): instance is BasePart => instance.IsA("BasePart") && instance.IsDescendantOf(Workspace),
	);
}
