import type { BlasterStats } from "../../shared/blasters";
import type { Strike } from "../../shared/wire/verdict-message";
import type { Body } from "../history/body";
import type { AimRelay } from "./aim-relay";
import type { BeamRelay } from "./beam-relay";
import type { Credits } from "./credits";
import { Damage, dealDamage, harmless } from "./damage";
import { Hit, hitEvent, sceneryHitEvent, Shot, shotEvent, tagEvent } from "./events";
import { impactsOf, RayEnd } from "./impacts";

export interface AcceptedShot extends Pick<Shot, "player" | "tool" | "origin"> {
	/** The shooter's. */
	readonly body: Body;
	readonly stats: BlasterStats;
	/** Where the shooter's root was. */
	readonly shooterPosition: Vector3;
	readonly rays: readonly RayEnd[];
}

/** Carries out accepted shots, a player's or an NPC's alike: damage, beams and events. */
export class Outcomes {
	constructor(
		private readonly credits: Credits,
		private readonly beams: BeamRelay,
		private readonly aims: AimRelay,
	) {}

	/** Gives how the shot ended for each body that it met. The body that fared worst comes first. */
	carryOut({ body, player, tool, origin, rays, stats, shooterPosition }: AcceptedShot, now: number): Strike[] {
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

		const impacts = impactsOf(rays, stats, shooterPosition);
		for (const { ray, index, headShot, damage } of impacts) {
			const { target } = ray;
			if (!target) continue;
			record(index, headShot, dealDamage({ shooter, player, tool, target, headShot, damage }, this.credits, now));
		}
		if (shots.isEmpty())
			record(0, false, harmless(rays.some((ray) => ray.targetGone === true) ? "TargetGone" : "Miss"));

		this.beams.queue(body.id, rays, shots);
		this.aims.noteShot(body, rays[0].endPoint, now);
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
}

function isWorse(shot: Shot, other: Shot): boolean {
	if (shot.tagged !== other.tagged) return shot.tagged;
	return shot.damage > other.damage || (shot.verdict === "Hit" && other.verdict !== "Hit");
}
