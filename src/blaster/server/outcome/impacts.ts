import type { BlasterStats } from "../../shared/blasters";
import type { LaserHit } from "../../shared/laser";
import type { BeamEnd } from "../../shared/wire/beam-batch";

/** Where one of a shot's rays ended, and what it met there. */
export interface RayEnd extends BeamEnd {
	readonly target?: Model;
	readonly headShot: boolean;
	/** Whether it was fired at a body that has died or left since. */
	readonly targetGone?: boolean;
	readonly scenery?: LaserHit;
}

/** All of a shot's rays that met one body, or one part of the scenery. */
export interface Impact {
	readonly subject: Instance;
	/** The first of them, and its number. */
	readonly ray: RayEnd;
	readonly index: number;
	headShot: boolean;
	damage: number;
}

/** Distance is measured from where the server has seen the shooter, since a client chooses its own origin. */
export function impactsOf(rays: readonly RayEnd[], stats: BlasterStats, shooterPosition: Vector3): Impact[] {
	const impacts = new Array<Impact>();
	rays.forEach((ray, index) => {
		const subject = ray.target ?? ray.scenery?.part;
		if (!subject) return;
		const { headShot } = ray;
		const distance = vector.magnitude((ray.scenery?.position ?? ray.endPoint).sub(shooterPosition));
		const damage = stats.Damage * (headShot ? stats.HeadShotMultiplier : 1) * falloffAt(distance, stats);
		const earlier = impacts.find((impact) => impact.subject === subject);
		if (earlier) {
			earlier.damage += damage;
			earlier.headShot ||= headShot;
		} else {
			impacts.push({ subject, ray, index, headShot, damage });
		}
	});
	return impacts;
}

function falloffAt(distance: number, { FalloffStart, FalloffEnd, FalloffMultiplier, Range }: BlasterStats): number {
	if (distance <= FalloffStart || Range <= FalloffStart) return 1;
	const farEnd = math.min(FalloffEnd, Range);
	if (distance >= farEnd) return FalloffMultiplier;
	return math.lerp(1, FalloffMultiplier, (distance - FalloffStart) / (farEnd - FalloffStart));
}
