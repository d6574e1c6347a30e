// How much room the movement guard leaves. docs/movement-guard.md gives the reasons.

/** A character is also reviewed for each of its shots. */
export const REVIEW_INTERVAL_SECONDS = 0.5;
/** The checks that cast rays run at the first review after this long, and whenever there is a reason. */
export const SURVEY_INTERVAL_SECONDS = 0.6;
/** A suspicion waits this long for a script's signal, or a call to excuse it, that is on its way. */
export const SUSPICION_SECONDS = 0.15;

/** A character may go this much faster than its WalkSpeed, for ever. */
export const SPEED_MARGIN = 1.15;
/** This much of its movement may reach the server at once, with no stall to explain it. */
export const BUNCHING_SECONDS = 0.6;
export const SLACK_STUDS = 3;

/** Scenery that has moved or changed within this long may be elsewhere on a client. */
export const UNSETTLED_SECONDS = 2;
/** Nothing that moves a character lends it more speed than this, in studs a second. */
export const FASTEST_PUSH = 500;
/** The most speed that is carried on from an excused movement or a vehicle. */
export const FASTEST_MOMENTUM = 200;
