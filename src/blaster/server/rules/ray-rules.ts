import { pointAlong } from "../../shared/geometry";
import type { AdmittedShot } from "../intake/admission";
import type { Body } from "../rewind/body";
import { bodyWithId } from "../rewind/body-registry";
import { checkHit, HitCheck } from "./hit-rules";
import { sceneryBetween } from "./obstacles";

/** What a shot's ray met, if it really left its origin. */
export interface Finding {
	readonly refusal?: HitCheck["refusal"];
	/** How far it flew. */
	readonly distance: number;
	/** Whether it ends on something. */
	readonly struck: boolean;
	readonly headShot: boolean;
	/** For a claimed hit that got as far as being checked. */
	readonly claim?: { readonly target: Body; readonly from: number; readonly check: HitCheck };
	/** When the pose that it rests on becomes too old to be rewound to. */
	readonly expiresAt: number;
}

export function followRay({ body, message, stats, rewindSeconds }: AdmittedShot, from: number): Finding {
	const ignored = body.figure?.ownParts ?? [body.model];
	const range = stats.Range;
	const target = message.targetId !== undefined ? bodyWithId(message.targetId) : undefined;
	if (target === body) return refused("OffTarget");
	if (!target || target.humanoid.Health <= 0) {
		const wall = sceneryBetween(message.origin, pointAlong(message, range), ignored, from);
		return { distance: wall?.distance ?? range, struck: wall !== undefined, headShot: false, expiresAt: math.huge };
	}

	const check = checkHit({ ray: message, range, ignored, target, headShot: message.headShot, from });
	const claim = { target, from, check };
	if (check.refusal !== undefined) return refused(check.refusal, claim);
	const { distance, headShot, seenAt } = check;
	return { distance, struck: true, headShot, claim, expiresAt: seenAt + rewindSeconds };
}

function refused(refusal: Finding["refusal"], claim?: Finding["claim"]): Finding {
	return { refusal, distance: 0, struck: false, headShot: false, claim, expiresAt: math.huge };
}
