import type { RefusalDetail } from "../../shared/refusals";
import { LONGEST_WAIT_SECONDS } from "../tolerances";

/** What is known about an admitted shot in one frame. A step is checked only once those before it have passed. */
export interface Evidence {
	readonly waitedSeconds: number;
	/** What the movement guard holds against the shooter, or that it has a suspicion to settle first. */
	readonly movement?: RefusalDetail | "Waiting";
	/** A ray did less than the client claimed, and the server's copy of the target may yet catch up with their screen. */
	readonly targetMayCatchUp?: boolean;
	/** Why no ray hit, though some claimed to. */
	readonly rays?: RefusalDetail;
	/** Why the server's copy of the shooter does not yet confirm the shot: its origin, or the blaster in hand. */
	readonly shooter?: RefusalDetail;
	/** Why the shot cannot wait another frame for that copy: it will never move again, or hits would leave the rewind. */
	readonly deadline?: "ShooterDied" | "SomeHitsExpire" | "AllHitsExpire";
	/** At a deadline: the copy could still get to the origin, and the shooter has not abused that trust. */
	readonly trustworthy?: boolean;
	/** What the movement guard holds against the place that the shot was fired from. */
	readonly position?: RefusalDetail;
}

/** A shot that is `Trusted` counts before the server's copy of its shooter has confirmed it. */
export type Decision =
	| { readonly state: "AwaitingGuard" | "AwaitingTarget" | "AwaitingShooter" | "Accepted" | "Trusted" }
	| { readonly state: "Refused"; readonly detail: RefusalDetail };

export function decide(evidence: Evidence): Decision {
	const { movement, rays, shooter, deadline, position } = evidence;
	if (movement === "Waiting") return { state: "AwaitingGuard" };
	if (movement) return refuse(movement);
	if (evidence.targetMayCatchUp) return { state: "AwaitingTarget" };
	// If the hits left the rewind while the shot waited for its shooter, the cause is what it waited for.
	if (rays) return refuse(shooter ?? rays);
	if (!shooter) return position ? refuse(position) : { state: "Accepted" };

	if (evidence.waitedSeconds >= LONGEST_WAIT_SECONDS) return refuse(shooter);
	if (deadline !== undefined && evidence.trustworthy) return position ? refuse(position) : { state: "Trusted" };
	if (deadline === "ShooterDied") return refuse({ ...shooter, rule: "DiedUnconfirmed", cause: shooter.rule });
	return deadline === "AllHitsExpire" ? refuse(shooter) : { state: "AwaitingShooter" };
}

function refuse(detail: RefusalDetail): Decision {
	return { state: "Refused", detail };
}
