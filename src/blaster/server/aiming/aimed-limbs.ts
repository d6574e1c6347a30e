import { Aim } from "../../shared/pose/aim";
import { isPinned } from "../../shared/pose/freedom";
import { measureStance, solvePose, UNTWISTED_YAW } from "../../shared/pose/pose";
import { findRig, partsBeyond } from "../../shared/pose/rig";
import type { Body } from "../rewind/body";
import type { AimRange } from "./aim-history";

// The server's own copy of a body is never posed. What screens show is worked out here, when a shot needs it.

/** A hand moves less between poses this far apart than the margins of its boxes cover. */
const STEP_RADIANS = 0.4;
const NEGLIGIBLE_RADIANS = 0.03;
/** An arm turns inward by its shoulder's distance from the middle of the body, times the aim's nearness. */
const SHOULDER_STUDS = 1.6;

/** For each part that aiming moves: the turns, in the root's space, that take it to where a screen may have shown it. */
export type AimedLimbs = ReadonlyMap<BasePart, readonly CFrame[]>;

export function aimedLimbs(body: Body, from: number): AimedLimbs | undefined {
	const range = body.aims?.since(from);
	const rig = range && findRig(body.model);
	if (!range || !rig) return undefined;
	const stance = measureStance(rig, rig.shoulder.instance.Transform);
	// A client's animation can put an arm at NaN, and no screen poses such a body.
	if (!math.isfinite(stance.barrel.Position.Magnitude)) return undefined;

	const pinned = isShownPinned(body);
	const armTurns = range.unposed ? [CFrame.identity] : [];
	const headTurns = [...armTurns];
	for (const aim of aimsAcross(range)) {
		const { arm, head, twist } = solvePose(stance, aim, pinned);
		armTurns.push(twist.mul(arm));
		if (aim.nearness === range.low.nearness) headTurns.push(twist.mul(head));
	}
	const limbs = new Map<BasePart, CFrame[]>();
	for (const part of partsBeyond(rig.shoulder)) limbs.set(part, armTurns);
	for (const part of rig.neck ? partsBeyond(rig.neck) : []) limbs.set(part, headTurns);
	return limbs;
}

/** Whether a screen may have turned the whole body to a shot, ahead of its root. */
export function isTwisted(body: Body, from: number): boolean {
	const range = body.aims?.since(from);
	return range !== undefined && math.max(range.high.yaw, -range.low.yaw) > UNTWISTED_YAW && !isShownPinned(body);
}

function isShownPinned({ aims, humanoid }: Body): boolean {
	return aims?.resting?.pinned ?? isPinned(humanoid);
}

function aimsAcross({ low, high }: AimRange): Aim[] {
	const aims = new Array<Aim>();
	for (const pitch of stepsAcross(low.pitch, high.pitch, 1)) {
		for (const yaw of stepsAcross(low.yaw, high.yaw, 1)) {
			for (const nearness of stepsAcross(low.nearness, high.nearness, SHOULDER_STUDS))
				aims.push({ pitch, yaw, nearness });
		}
	}
	return aims;
}

function stepsAcross(low: number, high: number, radiansPerUnit: number): number[] {
	const steps = math.ceil(((high - low) * radiansPerUnit - NEGLIGIBLE_RADIANS) / STEP_RADIANS);
	const values = [low];
	for (const step of $range(1, steps)) values.push(math.lerp(low, high, step / steps));
	return values;
}
