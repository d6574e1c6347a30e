import { LOADOUT_TEXTS, nearestPlayerOrBot, pointForEachTag } from "./common";
import type { ModeDefinition } from "./mode";

/** The first team with ScoreLimit tags wins. */
export const TEAMS = {
	name: "Teams",
	aliases: ["Team", "TDM"],
	hasTeams: true,
	limit: (scoreLimit) => scoreLimit,
	blasters: ({ loadout }) => loadout,
	awardPoints: pointForEachTag,
	botGoal: nearestPlayerOrBot,
	texts: { ...LOADOUT_TEXTS, goal: "goal.Teams" },
} as const satisfies ModeDefinition;
