import type { Client } from "../../headless";
import { luau } from "../luau";

/** How a character moves about its home: sideways between two offsets, turning after a random time or at an end. */
export interface Pacing {
	between: [left: number, right: number];
	turnEvery?: [least: number, most: number];
	jumps?: boolean;
	/** Past this offset the path bends forward, around the end of a wall. */
	bendsAt?: number;
}

export const STRAFE: Pacing = { between: [-14, 14], turnEvery: [0.15, 0.8] };

/** Sets a player pacing about the X coordinate `home`, on their own client. */
export async function pace(client: Client, pacing: Pacing, seed: number, home = 0): Promise<void> {
	await client.run(luau("duel/pace"), pacing, home, seed);
}
