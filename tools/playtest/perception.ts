import { readFileSync } from "node:fs";
import type { Client } from "../headless";

/** What a player would make out on their screen. */
export interface Perception {
	/** Degrees to turn right, to face the enemy in sight or else the way onward. */
	turn: number;
	/** Degrees to look up. */
	tilt: number;
	seesEnemy: boolean;
	mouseLocked: boolean;
	/** Where that enemy is, if on screen. */
	enemyAt?: [x: number, y: number];
	viewport: [width: number, height: number];
}

const LOOK_AROUND = readFileSync(new URL("look-around.luau", import.meta.url), "utf8");

/** Gives nothing while the player is out, or has nobody to play against. */
export function perceive(client: Client): Promise<Perception | undefined> {
	return client.run(LOOK_AROUND);
}
