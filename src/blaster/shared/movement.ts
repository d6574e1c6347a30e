/** While the movement guard is on, a client speaks this often, so that a stall can be told from standing still. */
export const PULSE_INTERVAL_SECONDS = 0.25;

export type FaultKind = "Speed" | "Teleport" | "Flight" | "Wall" | "NotFinite";
