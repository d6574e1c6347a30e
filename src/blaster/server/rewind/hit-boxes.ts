import { Box, travelBetween } from "../../shared/geometry";
import {
	BYSTANDER_MARGIN_STUDS,
	MOVING_HEAD_MARGIN,
	SETTLE_SECONDS,
	STILL_HEAD_MARGIN,
	TARGET_MARGIN_STUDS,
} from "../tolerances";
import type { Body, Figure, Limb } from "./body";
import { isSound, poseOf } from "./figure";

// Every box here is in the root's space, and holds for the whole time since `from`. A client can show a pose and a
// root of different moments, so any of the poses may go with any point of the path.

const TARGET_MARGIN = Vector3.one.mul(TARGET_MARGIN_STUDS);
const BYSTANDER_MARGIN = Vector3.one.mul(-BYSTANDER_MARGIN_STUDS);
/** The boxes along a limb's swing are this far apart, so that their margins close the gaps. */
const SWING_STEP_STUDS = 2 * TARGET_MARGIN_STUDS * 0.8;
const MOST_STEPS_PER_SAMPLE = 12;

/** Whether its limbs have kept one pose throughout, so that every machine shows the same. */
export function isStill({ stirredAt }: Body, from: number): boolean {
	return stirredAt < from - SETTLE_SECONDS;
}

/** Wherever a client may honestly have seen the body, but for limbs that have left the envelope. */
export function bodyBoxes(figure: Figure, still: boolean): Box[] {
	return still || figure.limbs.isEmpty() ? presentBoxes(figure, figure.limbs, TARGET_MARGIN) : [figure.envelope];
}

/** Every limb as it is now, which takes in one that has grown, and all along its swing if it is followed. */
export function limbBoxes(figure: Figure, from: number): Box[] {
	const boxes = presentBoxes(figure, figure.limbs, TARGET_MARGIN);
	for (const limb of figure.limbs) addSwing(boxes, figure, limb, TARGET_MARGIN, from);
	return boxes;
}

export function headBoxes(figure: Figure, still: boolean, from: number): Box[] {
	const { head } = figure;
	if (!head) return [];
	const boxes = presentBoxes(figure, [head], still ? STILL_HEAD_MARGIN : MOVING_HEAD_MARGIN);
	if (!still) addSwing(boxes, figure, head, MOVING_HEAD_MARGIN, from);
	return boxes;
}

/** Where every client must have seen the body. */
export function coreBoxes(figure: Figure, still: boolean): Box[] {
	const { limbs, root } = figure;
	return presentBoxes(figure, still ? limbs : limbs.filter(({ part }) => part === root), BYSTANDER_MARGIN);
}

function presentBoxes({ root }: Figure, limbs: readonly Limb[], margin: Vector3): Box[] {
	const toRootSpace = root.CFrame.Inverse();
	return limbs.mapFiltered((limb) => {
		if (!limb.part.Parent) return undefined;
		const pose = toRootSpace.mul(limb.part.CFrame);
		const halfSize = vector.max(limb.part.Size.div(2).add(margin), Vector3.zero);
		return { frame: isSound(pose) ? pose : poseOf(limb), halfSize };
	});
}

function addSwing(boxes: Box[], { followed }: Figure, limb: Limb, margin: Vector3, from: number): void {
	const track = followed.get(limb)?.track;
	if (!track) return;
	const halfSize = limb.part.Size.div(2);
	const grown = halfSize.add(margin);
	const radius = vector.magnitude(halfSize);
	let newer: CFrame | undefined;
	let placed: CFrame | undefined;
	for (const older of track.framesSince(from)) {
		newer ??= older;
		const steps = math.clamp(
			math.ceil(travelBetween(newer, older, radius) / SWING_STEP_STUDS),
			1,
			MOST_STEPS_PER_SAMPLE,
		);
		for (const step of $range(1, steps)) {
			const frame = step === steps ? older : newer.Lerp(older, step / steps);
			if (placed && travelBetween(placed, frame, radius) < SWING_STEP_STUDS / 4) continue;
			boxes.push({ frame, halfSize: grown });
			placed = frame;
		}
		newer = older;
	}
}
