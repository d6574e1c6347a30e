import { readFileSync } from "node:fs";
import { fromRoot } from "../build/paths";

const sources = new Map<string, string>();

/** The source of a Luau file, by its path below tools, for a peer's `run`. */
export function readLuau(path: string): string {
	if (!sources.has(path)) sources.set(path, readFileSync(fromRoot("tools", `${path}.luau`), "utf8"));
	return sources.get(path)!;
}
