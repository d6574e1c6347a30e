//!native
import { extentOf } from "../../shared/geometry";
import type { Body, BodyShape, Limb } from "./body";
import { fitEnvelope, isFiniteFrame, poseOf } from "./shape";
import { Track } from "./track";

/** An idle animation moves a limb by less than this. */
const IDLE_STUDS = 0.35;
/** A limb that has strayed from the envelope is likely to again, so it is followed for this long. */
const FOLLOW_SECONDS = 5;
const MANY_LIMBS = 4;

/**
 * Looks at the limbs that are not being followed, to see whether each has moved, and whether it has to be followed.
 * A swing takes several parts along, so a `quick` poll of many limbs looks at half of them, and at the rest next time.
 */
export function pollLimbs(body: Body, shape: BodyShape, root: CFrame, now: number, quick: boolean): void {
	const stride = quick && shape.limbs.size() > MANY_LIMBS ? 2 : 1;
	const { recording } = body;
	recording.polls += 1;
	const poll = body.movedAt > shape.seenAt ? pollRunning : pollStanding;
	poll(body, shape, root, now, recording.polls % stride, stride);
	shape.seenAt = now;
	if (stride === 1) recording.allLimbsSeenAt = now;
}

/** Adds a sample to each followed limb's track, and lets go of those that have settled. */
export function recordFollowedLimbs(body: Body, shape: BodyShape, root: CFrame, now: number): void {
	const toRootSpace = root.Inverse();
	for (const [limb, swing] of shape.followed) {
		const pose = toRootSpace.mul(limb.part.CFrame);
		if (isFiniteFrame(pose)) {
			swing.track.record(now, pose);
			if (hasMoved(limb, pose) && takePose(body, shape, limb, pose, now)) swing.strayedAt = now;
		}
		if (now - swing.strayedAt < FOLLOW_SECONDS) continue;
		shape.followed.delete(limb);
		if (!fitsEnvelope(shape, limb, poseOf(limb))) shape.envelope = fitEnvelope(shape.limbs, shape.followed);
	}
}

/** The envelope stands for a running body's limbs, so it is enough to know that each is in it however it is turned. */
function pollRunning(body: Body, shape: BodyShape, root: CFrame, now: number, first: number, stride: number): void {
	const { limbs, head, followed } = shape;
	const { frame, halfSize } = shape.envelope;
	const middle = frame.Position;
	const toRootSpace = root.Inverse();
	shape.seenFrames = undefined;
	if (head && !followed.has(head)) examine(body, shape, head, toRootSpace.mul(head.part.CFrame), now);
	for (const index of $range(first, limbs.size() - 1, stride)) {
		const limb = limbs[index];
		const { part } = limb;
		if (limb === head || part === shape.root || followed.has(limb)) continue;
		const seen = part.CFrame;
		const centre = toRootSpace.mul(seen.Position);
		const { X, Y, Z } = halfSize.sub(vector.abs(centre.sub(middle)));
		if (math.min(X, Y, Z) * 2 >= vector.magnitude(part.Size)) limb.centre = centre;
		else examine(body, shape, limb, toRootSpace.mul(seen), now);
	}
}

function pollStanding(body: Body, shape: BodyShape, root: CFrame, now: number, first: number, stride: number): void {
	const { limbs, followed } = shape;
	const seenFrames = (shape.seenFrames ??= []);
	for (const index of $range(first, limbs.size() - 1, stride)) {
		const limb = limbs[index];
		const seen = limb.part.CFrame;
		if (seen === seenFrames[index]) continue;
		seenFrames[index] = seen;
		if (!followed.has(limb)) examine(body, shape, limb, root.ToObjectSpace(seen), now);
	}
}

/** Notes a limb's new pose, and starts to follow it if it has strayed. */
function examine(body: Body, shape: BodyShape, limb: Limb, pose: CFrame, now: number): void {
	if (!isFiniteFrame(pose) || !hasMoved(limb, pose)) return;
	// No signal tells of a part that is taken off a body. It is noticed here, when it is left behind.
	if (!limb.part.IsDescendantOf(body.model)) body.recording.outdated = true;
	const before = poseOf(limb);
	if (!takePose(body, shape, limb, pose, now)) return;
	const track = new Track();
	track.record(shape.seenAt - FOLLOW_SECONDS, before);
	track.hold(shape.seenAt);
	track.record(now, pose);
	shape.followed.set(limb, { track, strayedAt: now });
}

function hasMoved({ part, centre, look, up }: Limb, pose: CFrame): boolean {
	const size = part.Size;
	// Turning a ball moves none of it, and turning a rod moves its ends by its whole half length.
	const lever = (vector.magnitude(size) - math.min(size.X, size.Y, size.Z)) / 2;
	const turn = math.max(vector.magnitude(pose.LookVector.sub(look)), vector.magnitude(pose.UpVector.sub(up)));
	return vector.magnitude(pose.Position.sub(centre)) + turn * lever >= IDLE_STUDS;
}

/** Gives whether the limb has strayed: it is the head, or it is out of the envelope. */
function takePose(body: Body, shape: BodyShape, limb: Limb, pose: CFrame, now: number): boolean {
	limb.centre = pose.Position;
	limb.look = pose.LookVector;
	limb.up = pose.UpVector;
	body.movedAt = now;
	return limb === shape.head || !fitsEnvelope(shape, limb, pose);
}

/** A limb can move by IDLE_STUDS unnoticed, so it has to fit with that much to spare. */
function fitsEnvelope({ envelope }: BodyShape, { part }: Limb, pose: CFrame): boolean {
	const extent = extentOf({ frame: pose, halfSize: part.Size.div(2) });
	const { X, Y, Z } = envelope.halfSize.sub(extent).sub(vector.abs(pose.Position.sub(envelope.frame.Position)));
	return math.min(X, Y, Z) >= IDLE_STUDS;
}
