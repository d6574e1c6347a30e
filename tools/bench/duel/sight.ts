import type { Client } from "../../headless";
import { luau } from "../luau";

const FIND_SPOT = luau("duel/find-spot");

/** A random spot on the target, or on its part of that name, as a point on the screen. Nothing if that spot is hidden. */
export function findSpot(shooter: Client, target: string, part?: string): Promise<[x: number, y: number] | undefined> {
	return shooter.run(FIND_SPOT, target, part ?? false);
}

/** From now on the shooter's camera is at their eyes, and follows the target. */
export async function watch(shooter: Client, target: string): Promise<void> {
	await shooter.run(luau("duel/watch"), target);
}
