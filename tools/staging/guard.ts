import type { Game, Triple } from "../headless";
import { readLuau } from "../luau/read";

/** A movement fault, as `startGuard` logs it. */
export interface Fault {
	name: string;
	kind: string;
	studs: number;
	time: number;
	position: Triple;
	returnedTo: Triple;
}

/** Switches the guard on or off, and logs its faults from now on. */
export async function startGuard(game: Game, on = true): Promise<void> {
	await game.server.run(readLuau("staging/scripts/log-faults"), on);
}

/** The faults since the last call. */
export function takeFaults(game: Game): Promise<Fault[]> {
	return game.server.run("local faults = _G.faults _G.faults = {} return faults");
}
