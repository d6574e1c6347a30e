/** How an accepted shot ended. */
const OUTCOMES = {
	Hit: "the target took damage",
	Miss: "the shot met no body",
	Shielded: "the target has a ForceField",
	Friendly: "the shooter may not damage this target",
	Vetoed: "the game's own code cancelled the damage",
	TargetGone: "the target died or left before the shot arrived",
};

/** Why a shot was not accepted. */
const REFUSALS = {
	Flood: "too many messages at once",
	Malformed: "the message is not a shot",
	Stale: "the shot is older than this player's ping explains",
	Future: "the shot's timestamp is ahead of the server's clock",
	Replayed: "the shot is no newer than the last one",
	Dead: "the shooter was not alive when they fired",
	Unarmed: "the shooter was not holding that blaster",
	TooFast: "the cooldown was not over",
	Reloading: "the reload was not over",
	IllegalPosition: "the shooter had moved as their character cannot",
	FalseOrigin: "the shot started out of the shooter's reach",
	MuzzleBlocked: "the shooter is inside scenery, or it lies between them and the muzzle",
	OffTarget: "the ray crosses no recent pose of the target",
	FalseHeadShot: "never given, since a head shot that the server doubts is a body hit",
	OutOfRange: "the target is beyond the blaster's range",
	Obstructed: "scenery or another body is in the way",
};

export type Outcome = keyof typeof OUTCOMES;
export type Refusal = keyof typeof REFUSALS;
export type Verdict = Outcome | Refusal;

export const EXPLANATIONS: Readonly<Record<Verdict, string>> = { ...OUTCOMES, ...REFUSALS };

/** Every verdict, in alphabetical order. Its place here is its number on the wire. */
export const VERDICTS: readonly Verdict[] = [...(EXPLANATIONS as unknown as Map<Verdict, string>)]
	.map(([name]) => name)
	.sort();

export function isRefusal(verdict: Verdict): verdict is Refusal {
	return verdict in REFUSALS;
}
