import { Players } from "@rbxts/services";
import type { Unsubscribe } from "../../../blaster/util/event";
import type { ScoredRound } from "./mode";

/** For a mode in which players carry their loadout. */
export const LOADOUT_TEXTS = {
	loadout: "loadout.advice",
	swapKeys: "hint.swapKeys",
	swapButtons: "hint.swapButtons",
} as const;

export function pointForEachTag(round: ScoredRound): Unsubscribe {
	return round.tagged.subscribe(({ tagger }) => round.award(tagger, 1));
}

/** Bots seek out players and only shoot each other in passing, so that no player waits long for a fight. */
export function nearestPlayerOrBot(rivals: readonly Model[]): Model | undefined {
	return rivals.find((rival) => Players.GetPlayerFromCharacter(rival) !== undefined) ?? rivals[0];
}
