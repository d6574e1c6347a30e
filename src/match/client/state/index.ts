import { Source, source } from "@rbxts/vide";
import type { Network } from "../../shared/network";
import { createLoadoutState, LoadoutState } from "./loadout-state";
import { createMatchState, MatchState } from "./match-state";
import { createRecordsState, RecordsState } from "./records-state";

export type MenuTab = "scores" | "loadout" | "records";

/** All that the match's screens are drawn from. */
export interface ClientState {
	readonly match: MatchState;
	readonly loadout: LoadoutState;
	readonly records: RecordsState;
	/** Nothing while the menu is shut. */
	readonly openTab: Source<MenuTab | undefined>;
}

/** Call it inside a Vide scope. */
export function createClientState(network: Network): ClientState {
	return {
		match: createMatchState(network),
		loadout: createLoadoutState(network),
		records: createRecordsState(network),
		openTab: source<MenuTab>(),
	};
}
