import { Workspace } from "@rbxts/services";
import type { Hit } from "../../../blaster";
import { Competitor, competitorOf, livingCharacter, roster, shooterOf } from "../roster";

/** How long a hit keeps its claim on a life that ends in some other way. */
const CLAIM_SECONDS = 5;

/** A life that has ended, and who gets the tag for it. */
export interface Out {
	readonly tagger: Competitor;
	readonly tagged: Competitor;
	readonly headShot: boolean;
	readonly blaster?: string;
}

// Each of these closes the life that it gives an Out for, so that none counts twice.

export function outByHit({ shooter, target, tool, headShot, tagged: tookLastHealth }: Hit): Out | undefined {
	const [tagger, tagged] = [shooterOf(shooter), competitorOf(target)];
	const life = tagged?.life;
	if (!tagger || !tagged || !life) return undefined;
	life.lastHit = { by: tagger, blaster: tool.Name, at: Workspace.GetServerTimeNow() };
	if (!tookLastHealth) return undefined;
	tagged.life = undefined;
	return { tagger, tagged, headShot, blaster: tool.Name };
}

/** A reset, a fall out of the world, or a weapon of the game's own. */
export function outByOtherCause(competitor: Competitor): Out | undefined {
	return livingCharacter(competitor) ? undefined : outByClaim(competitor);
}

/** Ends a life here and now. Nobody cheats the last shooter of the point by ending it themselves, or by leaving. */
export function outByClaim(tagged: Competitor): Out | undefined {
	const { life } = tagged;
	if (!life) return undefined;
	tagged.life = undefined;
	const hit =
		life.lastHit && Workspace.GetServerTimeNow() - life.lastHit.at <= CLAIM_SECONDS ? life.lastHit : undefined;
	const tagger = creatorOf(tagged) ?? hit?.by;
	if (!tagger || !roster.includes(tagger)) return undefined;
	return { tagger, tagged, headShot: false, blaster: hit?.by === tagger ? hit.blaster : undefined };
}

/** By custom, any weapon leaves this value in a Humanoid that it hurts. It is lost with a body that falls or leaves. */
function creatorOf({ character }: Competitor): Competitor | undefined {
	const credit = character?.FindFirstChildOfClass("Humanoid")?.FindFirstChild("creator");
	return credit?.IsA("ObjectValue") && credit.Value ? competitorOf(credit.Value) : undefined;
}
