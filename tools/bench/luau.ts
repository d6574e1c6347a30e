import { readLuau } from "../luau/read";

/** The source of a Luau file, by its path in this folder, for a peer's `run`. */
export function luau(path: string): string {
	return readLuau(`bench/${path}`);
}
