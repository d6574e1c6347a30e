import { createEvent } from "../../util/event";
import type { Trace } from "../../shared/trace";

/** A shot as the shooter's client made it, before the server has had its say. Its own trace is its first ray. */
export interface FiredShot extends Trace {
	/** One for each of the blaster's `RaysPerShot`. */
	readonly rays: readonly Trace[];
	readonly sequence: number;
	readonly tool: Tool;
	readonly time: number;
	/** Where the pointer or finger was, in viewport space. */
	readonly screenPoint: Vector2;
	/** Where the camera's ray met the world, after aim assist. */
	readonly aimPoint: Vector3;
}

/** Carries the point that is about to be shot at, while there is still time to bring the muzzle round to it. */
export const takingAimEvent = createEvent<Vector3>();
export const firedEvent = createEvent<FiredShot>();
