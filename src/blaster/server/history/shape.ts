import { headOf, ownPartsOf, rootOf } from "../../shared/bodies";
import { Box, extentOf } from "../../shared/geometry";
import { roleOf } from "../../shared/part-roles";
import { Cleanup } from "../../util/cleanup";
import { LIMB_SWING, TARGET_MARGIN_STUDS } from "../tolerances";
import type { BodyShape, Limb, Swing } from "./body";

const POSING_PROPERTIES = new Set<string>(["CFrame", "C0", "C1"]);

/** Lists a body's parts as they are now. What is known of the parts that an earlier shape had carries over. */
export function measureShape(model: Model, earlier: BodyShape | undefined, now: number): BodyShape | undefined {
	const root = rootOf(model);
	if (!root) return undefined;
	const kept = earlier?.root === root ? earlier : undefined;
	const known = new Map(kept?.limbs.map((limb) => [limb.part, limb] as const) ?? []);
	const limbs = new Array<Limb>();
	const followed = new Map<Limb, Swing>();
	let changed = false;
	for (const part of model.GetDescendants()) {
		if (!part.IsA("BasePart") || !(part.CanQuery || part.CanCollide)) continue;
		const { kind, owner } = roleOf(part);
		if (kind !== "Limb" || owner !== model) continue;
		changed ||= !known.has(part);
		const limb = known.get(part) ?? createLimb(part, root);
		limbs.push(limb);
		const swing = kept?.followed.get(limb);
		if (swing) followed.set(limb, swing);
	}

	const headPart = headOf(model);
	return {
		root,
		limbs,
		head: limbs.find(({ part }) => part === headPart),
		ownParts: ownPartsOf(model),
		envelope: kept && !changed && limbs.size() === known.size() ? kept.envelope : fitEnvelope(limbs, followed),
		followed,
		seenAt: kept?.seenAt ?? now,
	};
}

/** Makes the envelope for limbs as they are posed. One in mid-swing is left out. */
export function fitEnvelope(limbs: readonly Limb[], followed: BodyShape["followed"]): Box {
	let low = Vector3.zero;
	let high = Vector3.zero;
	for (const limb of limbs) {
		if (followed.has(limb)) continue;
		const extent = extentOf({ frame: poseOf(limb), halfSize: limb.part.Size.div(2) });
		low = low.Min(limb.centre.sub(extent));
		high = high.Max(limb.centre.add(extent));
	}
	const swing = LIMB_SWING.mul(high.Y - low.Y);
	// A stride lifts both feet, so the floor may be lower than any part is now.
	low = low.Min(new Vector3(-swing.X, low.Y - swing.Y, -swing.Z));
	high = high.Max(new Vector3(swing.X, high.Y + swing.Y, swing.Z));
	const halfSize = high.sub(low).div(2).add(Vector3.one.mul(TARGET_MARGIN_STUDS));
	return { frame: new CFrame(low.Lerp(high, 0.5)), halfSize };
}

/**
 * Tells when a script moves a body's root, or poses it by a joint or an anchored part, so that no such move is missed
 * between polls. Physics and animations signal nothing.
 */
export function watchScriptMoves(model: Model, root: BasePart, onMove: () => void, onPose: () => void): Cleanup {
	const watches = new Cleanup();
	watches.add(root.GetPropertyChangedSignal("CFrame").Connect(onMove));
	const noteChange = (property: string): void => {
		if (POSING_PROPERTIES.has(property)) onPose();
	};
	for (const instance of model.GetDescendants()) {
		const poser = poserIn(instance);
		if (poser && poser !== root) watches.add((poser as Instance & ChangedSignal).Changed.Connect(noteChange));
	}
	return watches;
}

/** What a script would change to pose a body by this instance. An AnimationConstraint's C0 is its attachment's CFrame. */
function poserIn(instance: Instance): Instance | undefined {
	if (instance.IsA("AnimationConstraint")) return instance.Attachment0;
	return instance.IsA("JointInstance") || (instance.IsA("BasePart") && instance.Anchored) ? instance : undefined;
}

export function poseOf({ centre, look, up }: Limb): CFrame {
	return CFrame.lookAlong(centre, look, up);
}

/** A client can give its own character, or by an animation any part of it, a NaN or infinite frame. */
export function isFiniteFrame(frame: CFrame): boolean {
	return math.isfinite(vector.magnitude(frame.Position.add(frame.LookVector)));
}

function createLimb(part: BasePart, root: BasePart): Limb {
	const pose = root.CFrame.ToObjectSpace(part.CFrame);
	const { Position, LookVector, UpVector } = isFiniteFrame(pose) ? pose : CFrame.identity;
	return { part, centre: Position, look: LookVector, up: UpVector };
}
