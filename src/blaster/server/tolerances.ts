// The room that the server leaves for lag. docs/internals/protocol.md gives the reasons.

/** How far a client's idea of server time may be off. */
export const CLOCK_SLACK_SECONDS = 0.1;
/** A shot is on time if it takes no more than its shooter's ping and this to arrive. */
export const ON_TIME_SLACK_SECONDS = 0.08;
/** A late shot is refused if it takes more than its shooter's ping and this, unless a stall held it up. */
export const LATE_SLACK_SECONDS = 0.4;
/** No older shot counts, whatever the ping or the stall. */
export const OLDEST_SHOT_SECONDS = 0.65;

/** Roblox's view delay plus jitter is taken to be no longer than this. The rewind tries every pose within it. */
export const LONGEST_VIEW_DELAY_SECONDS = 0.31;
/** The server's copy of a player is taken to be no later than their ping and this. In Studio it was measured at 0.28 s. */
export const LONGEST_SERVER_DELAY_SECONDS = 0.35;
/** How far ahead of the server's copy a screen with no ping may show a player, if Roblox relays their own updates. */
export const LONGEST_LEAD_SECONDS = 0.16;
/** How long a shot may wait for the server's copy of its shooter, or for the equip, with room for jitter. */
export const LONGEST_WAIT_SECONDS = LONGEST_SERVER_DELAY_SECONDS + 0.1;
/** What the server changes takes a round trip to show in a player's path, and up to this much longer. */
export const ECHO_SECONDS = 0.5;

/** Roblox sends a character's movement to the server this often. */
export const UPDATE_INTERVAL_SECONDS = 1 / 20;
/** The server records where each body is this often. */
export const SAMPLE_INTERVAL_SECONDS = 1 / 30;
/** What is not known to be moving is only polled, this often. */
export const POLL_INTERVAL_SECONDS = 0.2;
/** A step that is this much longer than the body's speed explains is a teleport. Screens may show a shorter one as a glide. */
export const TELEPORT_STUDS = 10;

/** A target's hit boxes are this much larger than its parts on every side. */
export const TARGET_MARGIN_STUDS = 0.5;
/** How far a moving body's limbs may swing sideways, above its top, and forward or back, as shares of its height. */
export const LIMB_SWING = new Vector3(0.5, 0.1, 0.4);
