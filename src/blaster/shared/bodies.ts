import { CollectionService, Workspace } from "@rbxts/services";

/** The server tags and numbers everything that can be hit. A new life gets a new number. */
export const BODY_TAG = "LaserBody";
export const BODY_ID_ATTRIBUTE = "LaserBodyId";

/** What to leave out of a cast so that it misses a body and all it carries, but not a living body within it. */
export function ownPartsOf(body: Model): Instance[] {
	const descendants = body.GetDescendants();
	const within = descendants.mapFiltered((instance) =>
		instance.IsA("Humanoid") && instance.Parent !== body && instance.Health > 0 ? instance.Parent : undefined,
	);
	if (within.isEmpty()) return [body];
	return descendants.filter((part) => part.IsA("BasePart") && !within.some((inner) => part.IsDescendantOf(inner)));
}

export function isAlive(body: Model): boolean {
	const humanoid = body.FindFirstChildOfClass("Humanoid");
	return humanoid !== undefined && humanoid.Health > 0 && body.IsDescendantOf(Workspace);
}

export function rootOf(body: Model): BasePart | undefined {
	const root = body.FindFirstChildOfClass("Humanoid")?.RootPart ?? body.PrimaryPart;
	if (root?.IsDescendantOf(body)) return root;
	const first = ownPartsOf(body)[0];
	return first === body ? body.FindFirstChildWhichIsA("BasePart", true) : (first as BasePart | undefined);
}

export function headOf(body: Model): BasePart | undefined {
	const head = body.FindFirstChild("Head");
	return head?.IsA("BasePart") ? head : undefined;
}

/** Roblox does not say what a WalkSpeed below 0 does. In case it walks a body backward, only its size counts. */
export function walkSpeedOf(humanoid: Humanoid): number {
	return math.abs(humanoid.WalkSpeed);
}

export function bodyIdOf(body: Instance): number | undefined {
	const id = body.GetAttribute(BODY_ID_ATTRIBUTE);
	return typeIs(id, "number") ? id : undefined;
}

export function knownBodies(): Model[] {
	return CollectionService.GetTagged(BODY_TAG).filter((instance): instance is Model => instance.IsA("Model"));
}
