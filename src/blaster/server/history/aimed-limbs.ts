import { Aim, ARM_YAW } from "../../shared/pose/aim";
import { isPinned } from "../../shared/pose/freedom";
import { measureStance, solvePose, UNTWISTED_YAW } from "../../shared/pose/pose";
import { findRig, partsBeyond } from "../../shared/pose/rig";
import type { Body } from "./body";
import type { AimRange } from "./aim-history";

// The server's own copy of a body is never posed. What screens show is worked out here, when a shot needs it.

/** Poses are tried this far apart, which is close enough for the margins of a hand's boxes to meet. */
const STEP_RADIANS = 0.4;
/** Bounds the work for a body that throws its aim about. Its poses are then farther apart, and their boxes still meet. */
const MOST_POSES = 80;
const COARSER = 1.2;
const NEGLIGIBLE_RADIANS = 0.03;
/** An arm turns inward by its shoulder's distance from the middle of the body, times the aim's nearness. */
const SHOULDER_STUDS = 1.6;

/** For each part that aiming moves: the turns, in the root's space, that take it to where a screen may have shown it. */
export type AimedLimbs = ReadonlyMap<BasePart, readonly CFrame[]>;

/** Whether a screen may have turned the whole body to a shot, ahead of its root. */
export function isTwisted(body: Body, range: AimRange | undefined): boolean {
	return range !== undefined && math.max(range.high.yaw, -range.low.yaw) > UNTWISTED_YAW && !isShownPinned(body);
}

export function findAimedLimbs(body: Body, range: AimRange): AimedLimbs | undefined {
	const rig = findRig(body.model);
	if (!rig) return undefined;
	const stance = measureStance(rig, rig.shoulder.instance.Transform);
	// A client's animation can put an arm at NaN, and no screen poses such a body.
	if (!math.isfinite(stance.barrel.Position.Magnitude)) return undefined;

	const pinned = isShownPinned(body);
	const armTurns = range.unposed ? [CFrame.identity] : [];
	const headTurns = [...armTurns];
	for (const aim of aimsAcross(range, pinned)) {
		const { arm, head, twist } = solvePose(stance, aim, pinned);
		armTurns.push(twist.mul(arm));
		if (aim.nearness === range.low.nearness) headTurns.push(twist.mul(head));
	}
	const limbs = new Map<BasePart, CFrame[]>();
	for (const part of partsBeyond(rig.shoulder)) limbs.set(part, armTurns);
	for (const part of rig.neck ? partsBeyond(rig.neck) : []) limbs.set(part, headTurns);
	return limbs;
}

function isShownPinned({ aims, humanoid }: Body): boolean {
	return aims?.resting?.pinned ?? isPinned(humanoid);
}

function aimsAcross(range: AimRange, pinned: boolean, step = STEP_RADIANS): Aim[] {
	const { low, high } = range;
	const reach = (yaw: number): number => (pinned ? math.clamp(yaw, ARM_YAW.Min, ARM_YAW.Max) : yaw);
	const pitches = stepsAcross(low.pitch, high.pitch, step, 1);
	const yaws = stepsAcross(reach(low.yaw), reach(high.yaw), step, 1);
	const nearnesses = stepsAcross(low.nearness, high.nearness, step, SHOULDER_STUDS);
	if (pitches.size() * yaws.size() * nearnesses.size() > MOST_POSES) return aimsAcross(range, pinned, step * COARSER);

	const aims = new Array<Aim>();
	for (const pitch of pitches)
		for (const yaw of yaws) for (const nearness of nearnesses) aims.push({ pitch, yaw, nearness });
	return aims;
}

function stepsAcross(low: number, high: number, step: number, radiansPerUnit: number): number[] {
	const steps = math.ceil(((high - low) * radiansPerUnit - NEGLIGIBLE_RADIANS) / step);
	const values = [low];
	for (const index of $range(1, steps)) values.push(math.lerp(low, high, index / steps));
	return values;
}
