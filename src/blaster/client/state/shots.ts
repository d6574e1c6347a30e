import type { Trace } from "../../shared/trace";
import type { Verdict } from "../../shared/verdicts";

/** A shot as the shooter's client made it, before the server has judged it. Its own trace is its first ray. */
export interface FiredShot extends Trace {
	/** One for each of the blaster's `RaysPerShot`. */
	readonly rays: readonly Trace[];
	readonly sequence: number;
	readonly tool: Tool;
	/** Its timestamp, in server time. */
	readonly time: number;
	/** Where the pointer or finger was, in viewport space. */
	readonly screenPoint: Vector2;
	/** Where the camera's ray met the world, after aim assist. */
	readonly aimPoint: Vector3;
}

/** What a shot did to one body. */
export interface TargetResult {
	readonly target: Model;
	/** Where the first of the rays met it. */
	readonly position: Vector3;
	readonly verdict: Verdict;
	readonly damage: number;
	readonly tagged: boolean;
	/** Whether the server took it for a head shot. One that it doubts is a body hit. */
	readonly headShot: boolean;
}

/** The server's answer to one of this player's shots. If that met several bodies, it tells of the one that fared worst. */
export interface ShotResult extends Omit<TargetResult, "target" | "position"> {
	readonly shot: FiredShot;
	readonly refused: boolean;
	/** Every living body that the server found the shot to meet. */
	readonly targets: readonly TargetResult[];
}
