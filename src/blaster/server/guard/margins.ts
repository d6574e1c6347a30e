// How much room the movement guard leaves. Putting an honest player back is worse than letting a cheat gain a little.
import { KEPT_SECONDS } from "../history/track";

/** How much of a character's recent path the checks search. They cannot search more than is kept. */
export const LOOKBACK_SECONDS = math.min(1, KEPT_SECONDS);
/** Every second review casts rays, and needs the path since the last one that did. Each shot is reviewed too. */
export const REVIEW_INTERVAL_SECONDS = LOOKBACK_SECONDS / 2;
/** A violation waits this long to become a fault, since a signal or an excuse that explains it may be on its way. */
export const SUSPICION_SECONDS = 0.15;

/** A character may go this many times its WalkSpeed, for ever. */
export const SPEED_MARGIN = 1.15;
/** This much of its movement may reach the server at once, with no stall to explain it. */
export const BUNCHING_SECONDS = 0.6;
/** Is added to every distance and height that a character is allowed. */
export const SLACK_STUDS = 3;

/** A part that has appeared, moved or changed within this long may be elsewhere on a client, so it is no wall. */
export const UNSETTLED_SECONDS = 2;
