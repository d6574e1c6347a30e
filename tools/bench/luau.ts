import { readFileSync } from "node:fs";

/** The source of a Luau file, by its path in this folder, for a peer's `run`. */
export function luau(path: string): string {
	return readFileSync(new URL(`${path}.luau`, import.meta.url), "utf8");
}
