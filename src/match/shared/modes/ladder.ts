import { nearestPlayerOrBot, pointForEachTag } from "./common";
import type { ModeDefinition } from "./mode";

/** Each tag gives the rack's next blaster, and the default comes last. The first to tag with them all wins. */
export const LADDER = {
	name: "Ladder",
	aliases: [],
	hasTeams: false,
	limit: (_, rack) => rack.size() + 1,
	blasters: ({ rack, points }) => [rack[points] ?? "Default"],
	awardPoints: pointForEachTag,
	botGoal: nearestPlayerOrBot,
	texts: { goal: "goal.Ladder", loadout: "loadout.ladder", swapKeys: "hint.ladder", swapButtons: "hint.ladder" },
} as const satisfies ModeDefinition;
