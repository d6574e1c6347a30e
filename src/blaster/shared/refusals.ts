import type { Refusal } from "./verdicts";

interface Rule {
	readonly reason: Refusal;
	/** What went wrong, with {measured} and {limit} where the rule has numbers. */
	readonly sentence: string;
}

function rule(reason: Refusal, sentence: string): Rule {
	return { reason, sentence };
}

/** Every rule that can refuse a shot, in the order in which the server applies them. */
const RULES = {
	MessageRate: rule("Flood", "sent more than {limit} messages a second"),
	MessageLayout: rule("Malformed", "sent a message that is neither a shot nor a reload"),

	Alive: rule("Dead", "fired while not alive"),
	BlasterOwned: rule("Unarmed", "fired a blaster that the player does not have, or that is not Enabled"),
	TimestampAhead: rule("Future", "the timestamp was {measured} s ahead of the server's clock; {limit} allowed"),
	TimestampOrder: rule("Replayed", "the timestamp was {measured} s after the last shot's; it must be over {limit}"),
	TimestampAge: rule("Stale", "the shot was {measured} s old; {limit} allowed at any ping"),
	TimestampLate: rule("Stale", "the shot took {measured} s to arrive; {limit} allowed at this ping"),
	Reload: rule("Reloading", "fired {measured} s before the reload was over; {limit} allowed"),
	Cooldown: rule("TooFast", "fired {measured} s before the cooldown was over; {limit} allowed"),

	MovementFault: rule(
		"IllegalPosition",
		"the movement guard put the shooter back {measured} s ago; shots count again after {limit}",
	),

	OwnBody: rule("OffTarget", "claimed a hit on the shooter's own body"),
	TargetParts: rule("OffTarget", "claimed a hit on a body that has no part to hit"),
	HitBox: rule("OffTarget", "missed the rewound body by {measured} studs; {limit} allowed"),
	Range: rule("OutOfRange", "the target was {measured} studs away; the blaster reaches {limit}"),
	LineOfSight: rule("Obstructed", "something stopped the ray after {measured} studs; the target was at {limit}"),
	OneMoment: rule("OffTarget", "the ray met the target at another moment than the rest of the shot"),
	PoseAge: rule("OffTarget", "the pose that was hit became {measured} s old while the shot waited; {limit} allowed"),

	BlasterInHand: rule("Unarmed", "the blaster was not in the shooter's hand"),
	Reach: rule("FalseOrigin", "the shot started {measured} studs from the shooter's path; {limit} allowed"),
	MuzzleClear: rule("MuzzleBlocked", "the shooter was inside scenery, or scenery lay between them and the muzzle"),
	DiedUnconfirmed: rule("Dead", "the shooter died before the server could confirm the shot"),

	Hovering: rule("IllegalPosition", "the shooter was in the air with nothing to hold them up"),
	BehindWall: rule("IllegalPosition", "no open way leads to where the shooter fired from"),
};

export type RuleName = keyof typeof RULES;

/** Which rule refused a shot. A rule that has numbers gives what it measured and its limit, in studs or seconds. */
export interface RefusalDetail {
	readonly rule: RuleName;
	readonly measured?: number;
	readonly limit?: number;
	/** For `DiedUnconfirmed`: the rule that the shot had yet to pass. The numbers are that rule's. */
	readonly cause?: RuleName;
}

export function reasonFor({ rule }: RefusalDetail): Refusal {
	return RULES[rule].reason;
}

/** Says it in English, for the debug overlay. */
export function describeRefusal({ rule, measured, limit, cause }: RefusalDetail): string {
	const numbers = { measured: rounded(measured), limit: rounded(limit) };
	const sentence = RULES[rule].sentence + (cause !== undefined ? `: ${RULES[cause].sentence}` : "");
	return sentence.gsub("{(%a+)}", numbers)[0];
}

/** Three significant digits are enough to tell a measure from its limit. */
function rounded(value: number | undefined): string {
	if (value === undefined) return "?";
	return (math.abs(value) < 1000 ? "%.3g" : "%.0f").format(value);
}
