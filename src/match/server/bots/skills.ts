import type { MatchSettings } from "../setup/settings";

export interface Skill {
	/** From first seeing a rival to the first shot. */
	readonly reactionSeconds: NumberRange;
	/** The aim strays by up to the first, plus the second for each stud of distance. */
	readonly aimErrorStuds: number;
	readonly aimErrorPerStud: number;
}

export const SKILLS: Record<MatchSettings["BotSkill"], Skill> = {
	Easy: { reactionSeconds: new NumberRange(0.8, 1.3), aimErrorStuds: 5, aimErrorPerStud: 0.1 },
	Normal: { reactionSeconds: new NumberRange(0.4, 0.7), aimErrorStuds: 3, aimErrorPerStud: 0.06 },
	Hard: { reactionSeconds: new NumberRange(0.2, 0.4), aimErrorStuds: 1.8, aimErrorPerStud: 0.035 },
};
