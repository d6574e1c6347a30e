import type { MatchSettings } from "./settings";

/** What each phase of the server's tick is given. It is read once, so that all phases agree. */
export interface Tick {
	/** Server time. */
	readonly now: number;
	readonly settings: MatchSettings;
	readonly rack: readonly Tool[];
}
