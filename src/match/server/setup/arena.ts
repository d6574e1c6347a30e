import { CollectionService, Workspace } from "@rbxts/services";
import type { Side } from "../../shared/sides";

const SPAWN_TAGS: Record<Side, string> = { Blue: "BlueSpawn", Orange: "OrangeSpawn" };
const WAYPOINT_TAG = "BotWaypoint";
const CONSEQUENCES = {
	spawn: "That team starts at the other team's spawns, or where Roblox puts it.",
	waypoint: "Bots will walk straight at their enemies.",
};

/** A side's spawns. Without a side, or if its own are missing, every spawn. */
export function spawnPads(side: Side | undefined): BasePart[] {
	const own = side !== undefined ? taggedParts(SPAWN_TAGS[side]) : [];
	return own.isEmpty() ? [...taggedParts(SPAWN_TAGS.Blue), ...taggedParts(SPAWN_TAGS.Orange)] : own;
}

export function waypointParts(): BasePart[] {
	return taggedParts(WAYPOINT_TAG);
}

export function warnOfMissingTags(): void {
	for (const tag of [SPAWN_TAGS.Blue, SPAWN_TAGS.Orange, WAYPOINT_TAG]) {
		if (!taggedParts(tag).isEmpty()) continue;
		warn(
			`[LaserTag] No part in Workspace has the CollectionService tag ${tag}. ${CONSEQUENCES[tag === WAYPOINT_TAG ? "waypoint" : "spawn"]}`,
		);
	}
}

function taggedParts(tag: string): BasePart[] {
	return CollectionService.GetTagged(tag).filter(
		(instance): instance is BasePart => instance.IsA("BasePart") && instance.IsDescendantOf(Workspace),
	);
}
