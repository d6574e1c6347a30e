import { readFileSync } from "node:fs";
import { fromRoot } from "./paths";
import type { Project, ProjectNode } from "./rojo";

export const GAME_PROJECT = fromRoot("default.project.json");

export function readGameProject(): Project {
	return JSON.parse(readFileSync(GAME_PROJECT, "utf8"));
}

/** Each folder of compiled code that the place holds, with its full name in Roblox. */
export function compiledFolders(
	node: ProjectNode = readGameProject().tree,
	names: string[] = [],
): { folder: string; fullName: string }[] {
	return Object.entries(node).flatMap(([key, value]) => {
		if (!key.startsWith("$")) return compiledFolders(value as ProjectNode, [...names, key]);
		const isCompiled = key === "$path" && typeof value === "string" && /^out\/[^.]+$/.test(value);
		return isCompiled ? [{ folder: value, fullName: names.join(".") }] : [];
	});
}

/** The place's own LaserBlaster, set for any game: it hands out its blaster, and leaves movement and camera alone. */
export function modelOf(place: Project): Project {
	const tree = (place.tree.ReplicatedStorage as Record<string, ProjectNode>).LaserBlaster;
	const $attributes = {
		...(tree.$attributes as object),
		GiveOnSpawn: true,
		MovementGuard: false,
		View: "Classic",
		LetPlayersChooseView: false,
	};
	return { ...place, name: "LaserBlaster", tree: { ...tree, $attributes } };
}
