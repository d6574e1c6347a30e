import { createEvent } from "../../util/event";
import type { FaultKind } from "../../shared/movement";

/** A player's character moved as it cannot, and has been put back. */
export interface MovementFault {
	readonly player: Player;
	readonly kind: FaultKind;
	/** How far beyond what is allowed. For a wall, how far past the last place in the open. Infinite for `NotFinite`. */
	readonly studs: number;
	/** Where the character was seen, and where it was put. */
	readonly position: Vector3;
	readonly returnedTo: Vector3;
}

/** What a check found. It becomes a fault unless something explains it in time. */
export type Violation = Pick<MovementFault, "kind" | "studs" | "position">;

export const movementFaultEvent = createEvent<MovementFault>();
