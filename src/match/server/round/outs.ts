// Who gets the tag for a life that has ended. Each function closes the life that it judges, so none counts twice.
import type { Hit, PendingHit } from "../../../blaster";
import type { Competitor } from "../roster/competitor";
import type { Roster } from "../roster/roster";

/** For this long after a hit, its shooter gets the tag if the life ends in some other way. */
const CREDIT_SECONDS = 5;

export interface Out {
	readonly tagger: Competitor;
	readonly tagged: Competitor;
	/** Server time. */
	readonly at: number;
	readonly headShot: boolean;
	readonly blaster?: string;
	/** Whether the tagged player left the server, or lost their character as they would just before leaving. */
	readonly byLeaving: boolean;
}

export function outByHit(
	roster: Roster,
	hit: Pick<Hit, "shooter" | "target" | "tool" | "headShot" | "tagged">,
	now: number,
): Out | undefined {
	const [tagger, tagged, blaster] = [roster.findShooter(hit.shooter), roster.find(hit.target), hit.tool.Name];
	if (!tagger || !tagged?.life) return undefined;
	tagged.life.lastHit = { by: tagger, blaster, at: now };
	if (!hit.tagged) return undefined;
	tagged.life = undefined;
	return { tagger, tagged, at: now, headShot: hit.headShot, blaster, byLeaving: false };
}

/** For a reset, a fall out of the world, or a weapon of the game's own. */
export function outByOtherCause(roster: Roster, tagged: Competitor, now: number): Out | undefined {
	if (tagged.livingCharacter()) return undefined;
	return creditedOut(roster, tagged, now, tagged.player !== undefined && !tagged.character?.Parent);
}

export function outByLeaving(roster: Roster, tagged: Competitor, now: number): Out | undefined {
	return creditedOut(roster, tagged, now, true);
}

/** Such a hit has nobody to score for. One by a game's own NPC has nobody either, but is meant to hurt. */
export function isFromDepartedPlayer(roster: Roster, hit: Pick<PendingHit, "player" | "shooter">): boolean {
	return hit.player !== undefined && !roster.findShooter(hit.shooter);
}

/** Credits the last shooter, so that nobody can deny them a tag by resetting or leaving. */
function creditedOut(roster: Roster, tagged: Competitor, now: number, byLeaving: boolean): Out | undefined {
	const { life } = tagged;
	if (!life) return undefined;
	tagged.life = undefined;
	const hit = life.lastHit && now - life.lastHit.at <= CREDIT_SECONDS ? life.lastHit : undefined;
	const tagger = creatorOf(roster, tagged) ?? hit?.by;
	if (!tagger || !roster.competitors.includes(tagger)) return undefined;
	const blaster = hit?.by === tagger ? hit.blaster : undefined;
	return { tagger, tagged, at: now, headShot: false, blaster, byLeaving };
}

/** By Roblox custom, a weapon names its user in an ObjectValue called creator, inside the Humanoid that it hurts. */
function creatorOf(roster: Roster, { character }: Competitor): Competitor | undefined {
	const credit = character?.FindFirstChildOfClass("Humanoid")?.FindFirstChild("creator");
	return credit?.IsA("ObjectValue") && credit.Value ? roster.find(credit.Value) : undefined;
}
