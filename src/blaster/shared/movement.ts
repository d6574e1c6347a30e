import { readSetting } from "./settings";

/** While the movement guard is on, a client speaks this often, so that a stall can be told from standing still. */
export const PULSE_INTERVAL_SECONDS = 0.25;

export type FaultKind = "Speed" | "Teleport" | "Flight" | "Wall" | "NotFinite";

/** Under server authority a client cannot move its own character, so there is nothing to guard against. */
export function isGuardOn(): boolean {
	return readSetting("MovementGuard") && !readSetting("ServerAuthority");
}
