import { createEvent } from "../../util/event";
import type { RefusalDetail } from "../../shared/refusals";
import type { Outcome, Refusal } from "../../shared/verdicts";

/** A shot that the server accepted, from a player or an NPC. Of several bodies, it tells of the one that fared worst. */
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

/** A part that is no body's, struck by one or more of a shot's rays in the server's own cast. */
export interface SceneryHit {
	readonly shooter: Model;
	readonly player?: Player;
	readonly tool: Tool;
	readonly origin: Vector3;
	readonly part: BasePart;
	/** Where the first of the rays met it, and the direction straight out of the surface there. */
	readonly position: Vector3;
	readonly normal: Vector3;
	/** What those rays would have done to a body. The blaster does nothing to the part. */
	readonly damage: number;
}

export interface RefusedShot {
	readonly player: Player;
	readonly reason: Refusal;
}

/** What `onRefusal` tells. */
export interface ExplainedRefusal extends RefusedShot {
	readonly detail: RefusalDetail;
}

export const shotEvent = createEvent<Shot>();
export const hitEvent = createEvent<Hit>();
export const tagEvent = createEvent<Hit>();
export const sceneryHitEvent = createEvent<SceneryHit>();
export const refusalEvent = createEvent<ExplainedRefusal>();
