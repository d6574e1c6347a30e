import { Box, travelBetween } from "../../shared/geometry";
import { TARGET_MARGIN_STUDS } from "../tolerances";
import { AimedLimbs, isTwisted } from "./aimed-limbs";
import type { Body, BodyShape, Limb } from "./body";
import { isFiniteFrame, poseOf } from "./shape";
import type { Rewind } from "./rewind";

// Every box here is in the root's space, and holds for the whole rewind. A client can show a pose and a
// root of different moments, so any of the poses may go with any point of the path.

const TARGET_MARGIN = Vector3.one.mul(TARGET_MARGIN_STUDS);
const STILL_HEAD_MARGIN = Vector3.one.mul(0.25);
const MOVING_HEAD_MARGIN = new Vector3(0.75, 0.5, 0.75);
/** A bystander's parts are shrunk, so that a shot which grazes one still counts. */
const BYSTANDER_MARGIN = Vector3.one.mul(-0.25);
/** Limbs may go on swinging for this long after a body stops. */
const SETTLE_SECONDS = 0.3;
/** The boxes along a limb's swing are this far apart, so that their margins close the gaps. */
const SWING_STEP_STUDS = 2 * TARGET_MARGIN_STUDS * 0.8;
const MOST_STEPS_PER_SAMPLE = 12;

/** Whether its limbs have kept one pose throughout, but for aiming, so that every machine shows the same. */
export function isStill(body: Body, rewind: Rewind): boolean {
	return body.movedAt < rewind.from - SETTLE_SECONDS && !isTwisted(body, rewind.aimsOf(body));
}

/** Wherever a client may honestly have seen the body, but for limbs that have left the envelope. */
export function bodyBoxes(body: Body, shape: BodyShape, rewind: Rewind): Box[] {
	if (!isStill(body, rewind) && !shape.limbs.isEmpty()) return [shape.envelope];
	return presentBoxes(shape, shape.limbs, TARGET_MARGIN, rewind.aimedLimbsOf(body));
}

/** Every limb as it is now, which takes in one that has grown, and all along its swing if it is followed. */
export function limbBoxes(body: Body, shape: BodyShape, rewind: Rewind): Box[] {
	const boxes = presentBoxes(shape, shape.limbs, TARGET_MARGIN, rewind.aimedLimbsOf(body));
	for (const limb of shape.limbs) addSwing(boxes, shape, limb, TARGET_MARGIN, rewind.from);
	return boxes;
}

export function headBoxes(body: Body, shape: BodyShape, rewind: Rewind): Box[] {
	const { head } = shape;
	if (!head) return [];
	const still = isStill(body, rewind);
	const boxes = presentBoxes(shape, [head], still ? STILL_HEAD_MARGIN : MOVING_HEAD_MARGIN, rewind.aimedLimbsOf(body));
	if (!still) addSwing(boxes, shape, head, MOVING_HEAD_MARGIN, rewind.from);
	return boxes;
}

/** Where every client must have seen the body. An arm or a head that has had several aims was in no one place. */
export function coreBoxes(body: Body, shape: BodyShape, rewind: Rewind): Box[] {
	const { limbs, root } = shape;
	const still = isStill(body, rewind);
	const aimed = still ? rewind.aimedLimbsOf(body) : undefined;
	const steady = limbs.filter(({ part }) => (still ? (aimed?.get(part)?.size() ?? 1) === 1 : part === root));
	return presentBoxes(shape, steady, BYSTANDER_MARGIN, aimed);
}

function presentBoxes({ root }: BodyShape, limbs: readonly Limb[], margin: Vector3, aimed?: AimedLimbs): Box[] {
	const toRootSpace = root.CFrame.Inverse();
	const boxes = new Array<Box>();
	for (const limb of limbs) {
		if (!limb.part.Parent) continue;
		const pose = toRootSpace.mul(limb.part.CFrame);
		const frame = isFiniteFrame(pose) ? pose : poseOf(limb);
		const halfSize = vector.max(limb.part.Size.div(2).add(margin), Vector3.zero);
		const turns = aimed?.get(limb.part);
		if (turns) for (const turn of turns) boxes.push({ frame: turn.mul(frame), halfSize });
		else boxes.push({ frame, halfSize });
	}
	return boxes;
}

function addSwing(boxes: Box[], { followed }: BodyShape, limb: Limb, margin: Vector3, from: number): void {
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
