import { LOADOUT_TEXTS, nearestPlayerOrBot, pointForEachTag } from "./common";
import type { ModeDefinition } from "./mode";

/** The first competitor with ScoreLimit tags wins. */
export const FREE_FOR_ALL = {
	name: "FreeForAll",
	aliases: ["FFA"],
	hasTeams: false,
	limit: (scoreLimit) => scoreLimit,
	blasters: ({ loadout }) => loadout,
	awardPoints: pointForEachTag,
	botGoal: nearestPlayerOrBot,
	texts: { ...LOADOUT_TEXTS, goal: "goal.FreeForAll" },
} as const satisfies ModeDefinition;
