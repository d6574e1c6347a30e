import { FREE_FOR_ALL } from "./free-for-all";
import { LADDER } from "./ladder";
import { TEAMS } from "./teams";

/** The first is the default. */
export const MODES = [TEAMS, FREE_FOR_ALL, LADDER] as const;

export type Mode = (typeof MODES)[number];

export function modeNamed(name: Mode["name"]): Mode {
	return MODES.find((mode) => mode.name === name) ?? MODES[0];
}
