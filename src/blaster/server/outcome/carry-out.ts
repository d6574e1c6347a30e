import type { BlasterStats } from "../../shared/blasters";
import type { Strike } from "../../shared/wire/verdict-message";
import { noteShotAim } from "./aim-relay";
import type { Body } from "../history/body";
import { queueBeams } from "./beam-relay";
import { Damage, dealDamage, harmless } from "./damage";
import { Hit, hitEvent, sceneryHitEvent, Shot, shotEvent, tagEvent } from "./events";
import { AcceptedRay, impactsOf } from "./impacts";

export interface AcceptedShot extends Pick<Shot, "player" | "tool" | "origin"> {
	/** The shooter's. */
	readonly body: Body;
	readonly stats: BlasterStats;
	/** Where the shooter's root was. */
	readonly stance: Vector3;
	readonly rays: readonly AcceptedRay[];
}

/** Carries out an accepted shot, a player's or an NPC's: damage, beams, events. The body that fared worst comes first. */
export function carryOut(accepted: AcceptedShot): Strike[] {
	const { body, player, tool, origin, rays } = accepted;
	const shooter = body.model;
	const shots = new Array<Shot>();
	const strikes = new Array<Strike>();
	const record = (ray: number, headShot: boolean, { verdict, damage, tagged }: Damage): void => {
		const { endPoint, target } = rays[ray];
		const shot = table.freeze({ shooter, player, tool, origin, endPoint, target, headShot, verdict, damage, tagged });
		const place = shots.isEmpty() || isWorse(shot, shots[0]) ? 0 : shots.size();
		shots.insert(place, shot);
		strikes.insert(place, { ray, verdict, damage, tagged, headShot });
	};

	const impacts = impactsOf(rays, accepted.stats, accepted.stance);
	for (const { ray, index, headShot, damage } of impacts) {
		const { target } = ray;
		if (target) record(index, headShot, dealDamage({ shooter, player, tool, target, headShot, damage }));
	}
	if (shots.isEmpty()) record(0, false, harmless(rays.some((ray) => ray.targetGone === true) ? "TargetGone" : "Miss"));

	queueBeams(body.id, rays, shots);
	noteShotAim(body, rays[0].endPoint);
	shotEvent.emit(shots[0]);
	for (const shot of shots) {
		if (shot.verdict !== "Hit") continue;
		const hit = table.clone(shot) as Hit;
		hitEvent.emit(hit);
		if (hit.tagged) tagEvent.emit(hit);
	}
	for (const { ray, damage } of impacts) {
		if (!ray.scenery) continue;
		const { part, position, normal } = ray.scenery;
		sceneryHitEvent.emit(table.freeze({ shooter, player, tool, origin, part, position, normal, damage }));
	}
	return strikes;
}

function isWorse(shot: Shot, other: Shot): boolean {
	if (shot.tagged !== other.tagged) return shot.tagged;
	return shot.damage > other.damage || (shot.verdict === "Hit" && other.verdict !== "Hit");
}
