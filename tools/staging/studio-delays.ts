/** How late a body is in Studio, with no ping, by the probes that docs/internals/engine.md credits. */
export const STUDIO_DELAYS = { serverDelay: 0.28, viewDelay: 0.15 };

/** Nobody has found out which of the two Roblox uses. */
export const RELAYS = ["Server", "Direct"] as const;
