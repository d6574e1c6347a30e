// The allowances that the server makes for lag. docs/protocol.md gives the reasons.

/** How far a client's idea of server time may be off. */
export const CLOCK_SLACK_SECONDS = 0.1;
/** A shot that takes no more than this beyond its shooter's ping to arrive is prompt. */
export const PROMPT_SLACK_SECONDS = 0.08;
/** A shot may take this much longer than its shooter's ping to arrive, or in a stall any time, up to the limit. */
export const LATE_SLACK_SECONDS = 0.4;
export const OLDEST_SHOT_SECONDS = 0.65;
/** How many stalls of a connection the rewind makes up for. */
export const STALLS = { perSecond: 1, burst: 2 };
export const MESSAGES = { perSecond: 40, burst: 30 };

/** A round trip takes a frame each way, however low the ping. */
export const SHORTEST_ROUND_TRIP_SECONDS = 0.04;
/** A client can make its ping as long as it likes, so no more than this is believed. */
export const LONGEST_PING_SECONDS = 1;
/** What the server changes takes a round trip to show in a player's path, and up to this much longer. */
export const ECHO_SECONDS = 0.5;
/** A bound on Roblox's view delay plus jitter, not a guess at it: every pose within it is tried. */
export const LONGEST_VIEW_DELAY_SECONDS = 0.31;
/** A bound on how late the server's copy of a player is, beyond their ping. In Studio it was measured at 0.28 s. */
export const LONGEST_SERVER_DELAY_SECONDS = 0.35;
/** How far ahead of the server's copy a screen with no ping may show a player, if Roblox relays their own updates. */
export const LONGEST_LEAD_SECONDS = 0.16;
/** How long a shot may wait for the server's copy of its shooter, or for the equip, with room for jitter. */
export const LONGEST_WAIT_SECONDS = LONGEST_SERVER_DELAY_SECONDS + 0.1;
/** A shooter may have outrun the server's copy by this much, in studs a second: a jump, or a dash just begun. */
export const UNSEEN_SPEED = 50;
/** A shot taken on trust has this long to be borne out. If it is not, no other is trusted for that long. */
export const AUDIT_SECONDS = 1;
export const DISTRUST_SECONDS = 30;

/** Movement reaches the server in updates this far apart. */
export const UPDATE_INTERVAL_SECONDS = 1 / 20;
export const SAMPLE_INTERVAL_SECONDS = 1 / 30;
/** What is not known to be moving is only glanced at, this often. */
export const GLANCE_INTERVAL_SECONDS = 0.2;
/** A step between samples that exceeds the body's speed by this much is a teleport. A shorter one may be shown gliding. */
export const TELEPORT_STUDS = 10;

export const ORIGIN_SLACK_STUDS = 0.75;
/** Each part of a target is grown by this, and each part of a bystander shrunk by that. */
export const TARGET_MARGIN_STUDS = 0.5;
export const BYSTANDER_MARGIN_STUDS = 0.25;
export const STILL_HEAD_MARGIN = new Vector3(0.25, 0.25, 0.25);
export const MOVING_HEAD_MARGIN = new Vector3(0.75, 0.5, 0.75);
/** How far a moving body's limbs may swing sideways, above its top, and forward or back, as shares of its height. */
export const LIMB_SWING = new Vector3(0.5, 0.1, 0.4);
/** Limbs may go on swinging for this long after a body stops. */
export const SETTLE_SECONDS = 0.3;
