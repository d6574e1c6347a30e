import { createEvent } from "../../shared/event";
import type { Outcome, Refusal } from "../../shared/verdicts";

/** A shot that the server accepted, from a player or an NPC. */
export interface Shot {
	readonly shooter: Model;
	/** Absent for an NPC. */
	readonly player?: Player;
	readonly tool: Tool;
	readonly origin: Vector3;
	readonly endPoint: Vector3;
	readonly verdict: Outcome;
	readonly target?: Model;
	readonly headShot: boolean;
	/** The health that the target lost. */
	readonly damage: number;
	/** Whether this shot took the target's last health. */
	readonly tagged: boolean;
}

export interface Hit extends Shot {
	readonly target: Model;
}

export interface RefusedShot {
	readonly player: Player;
	readonly reason: Refusal;
}

export const shotEvent = createEvent<Shot>();
export const hitEvent = createEvent<Hit>();
export const tagEvent = createEvent<Hit>();
export const refusalEvent = createEvent<RefusedShot>();
