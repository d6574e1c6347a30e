import { walkSpeedOf } from "../../shared/bodies";
import { pointAlong } from "../../shared/geometry";
import type { RefusalDetail } from "../../shared/refusals";
import type { History } from "../history/history";
import { Rewind } from "../history/rewind";
import { CLOCK_SLACK_SECONDS } from "../tolerances";
import type { AdmittedShot } from "./admission";
import { RayResult, SURFACE_GAP_STUDS } from "./hit-check";
import { OriginCheck } from "./origin-check";
import { shooterPartsOf } from "./rays";

/** Added to the reach of a shooter's arm, for what the samples of their path leave out. */
const ORIGIN_SLACK_STUDS = 0.75;

/**
 * Whether the server's copy of a shooter confirms their shot: the blaster in hand, and the origin within reach. The
 * copy is behind the shot, so this is asked again in each frame.
 */
export class ShooterCheck {
	/** An origin can pass for one ray and not for another, so there is a check for each thing that the shot met. */
	private readonly origins = new Map<Instance | "Nothing", OriginCheck>();

	constructor(
		private readonly shot: AdmittedShot,
		rays: readonly RayResult[],
		private readonly history: History,
	) {
		const { origins } = this;
		for (const ray of rays) if (ray.target && !origins.has(ray.target)) origins.set(ray.target, this.checkFor(ray));
		if (origins.isEmpty()) origins.set(rays[0].scenery?.part ?? "Nothing", this.checkFor(rays[0]));
	}

	/** Gives the rule that the shot breaks, by the path that has been recorded so far. */
	run(now: number): RefusalDetail | undefined {
		const { blaster, timing } = this.shot;
		const rewind = this.rewindAt(now);
		let refusal: RefusalDetail | undefined;
		for (const [, origin] of this.origins) refusal = origin.run(rewind) ?? refusal;
		// An equip and a shot travel separately, so either may arrive first. So may a shot and the unequip after it.
		return blaster.heldUntil >= timing.firedAt - CLOCK_SLACK_SECONDS ? refusal : { rule: "BlasterInHand" };
	}

	/** Whether the copy could yet get to the origin. */
	couldBeAhead(now: number): boolean {
		const rewind = this.rewindAt(now);
		return [...this.origins].every(([, origin]) => origin.couldBeAhead(rewind, now, now - this.shot.timing.arrivedAt));
	}

	/** The place on the shooter's path from which the shot was fired, once that is known. */
	firedFrom(): Vector3 | undefined {
		for (const [, origin] of this.origins) if (origin.firedFrom) return origin.firedFrom;
	}

	/** Gives the rays without any scenery that they could have struck only from a false origin. */
	withProvenScenery(rays: readonly RayResult[], now: number): RayResult[] {
		return rays.map((ray) => {
			const isProven =
				!ray.scenery || this.origins.has(ray.scenery.part) || !this.checkFor(ray).run(this.rewindAt(now));
			return isProven ? ray : { ...ray, scenery: undefined };
		});
	}

	private checkFor({ line, distance, scenery, claimed }: RayResult): OriginCheck {
		const { body, message, timing } = this.shot;
		const rayEnd = pointAlong(line, math.max((scenery?.distance ?? distance) - SURFACE_GAP_STUDS, 0));
		const ignored = [...shooterPartsOf(this.shot), ...(claimed?.shape?.ownParts ?? [])];
		// A stall leaves a straight line in the path, where the shooter may have gone out and come back.
		const detourStuds = timing.heldUpSeconds > 0 ? (timing.heldUpSeconds * walkSpeedOf(body.humanoid)) / 2 : 0;
		return new OriginCheck(body, message, rayEnd, ignored, ORIGIN_SLACK_STUDS + detourStuds);
	}

	/** The search of the shooter's path starts where it did when the shot arrived, but never beyond MaxRewind. */
	private rewindAt(now: number): Rewind {
		const { arrivedAt, rewindSeconds, maxRewind } = this.shot.timing;
		return new Rewind(this.history, math.max(arrivedAt - rewindSeconds, now - maxRewind), this.shot.message.origin);
	}
}
