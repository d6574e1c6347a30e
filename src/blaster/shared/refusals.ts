import type { Refusal } from "./verdicts";

interface Rule {
	readonly reason: Refusal;
	/** What went wrong, with {measured} and {limit} where the rule has numbers. */
	readonly sentence: string;
}

/** Every rule that can refuse a shot, in the order in which the server applies them. */
export const RULES = {
	MovementFault: {
		reason: "IllegalPosition",
		sentence: "the movement guard put the shooter back {measured} s ago; shots count again after {limit}",
	},
	Hovering: { reason: "IllegalPosition", sentence: "the shooter was in the air with nothing to hold them up" },
	BehindWall: { reason: "IllegalPosition", sentence: "no open way leads to where the shooter fired from" },
} as const satisfies Record<string, Rule>;

export type RuleName = keyof typeof RULES;

/** Which rule refused a shot. One that has numbers gives what it measured and its limit, in studs or seconds. */
export interface RefusalDetail {
	readonly rule: RuleName;
	readonly measured?: number;
	readonly limit?: number;
}
