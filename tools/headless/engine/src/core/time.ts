export const FRAME_SECONDS = 1 / 60;

/** Unix time when a game starts, by default. Large, as in Roblox, so that storing it in 32 bits goes wrong here too. */
export const START_TIME = 1_800_000_000;
