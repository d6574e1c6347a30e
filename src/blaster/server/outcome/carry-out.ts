import type { BlasterStats } from "../../shared/blasters";
import type { Outcome } from "../../shared/verdicts";
import type { Body } from "../rewind/body";
import { queueBeam } from "./beam-relay";
import { dealDamage, harmless } from "./damage";
import { Hit, hitEvent, Shot, shotEvent, tagEvent } from "./events";

export interface AcceptedShot extends Omit<Shot, "shooter" | "verdict" | "damage" | "tagged"> {
	/** The shooter's. */
	readonly body: Body;
	readonly stats: BlasterStats;
	/** Whether the beam ends on something. */
	readonly struck: boolean;
	readonly withoutTarget: Outcome;
}

/** Carries out an accepted shot, a player's or an NPC's: damage, beam, events. */
export function carryOut(accepted: AcceptedShot): Shot {
	const { body, player, tool, stats, origin, endPoint, target, headShot } = accepted;
	const shooter = body.model;
	const amount = stats.Damage * (headShot ? stats.HeadShotMultiplier : 1);
	const { verdict, damage, tagged } = target
		? dealDamage({ shooter, player, tool, target, headShot, damage: amount })
		: harmless(accepted.withoutTarget);
	const shot = table.freeze({ shooter, player, tool, origin, endPoint, target, headShot, verdict, damage, tagged });

	queueBeam(shot, body.id, accepted.struck);
	shotEvent.emit(shot);
	if (verdict === "Hit") {
		const hit = table.clone(shot) as Hit;
		hitEvent.emit(hit);
		if (tagged) tagEvent.emit(hit);
	}
	return shot;
}
