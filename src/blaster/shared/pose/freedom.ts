/** Whether a body has to keep its facing on every screen, and aims with arm and head alone. */
export function isPinned(humanoid: Humanoid): boolean {
	return isSeated(humanoid) || !humanoid.AutoRotate;
}

export function isSeated(humanoid: Humanoid): boolean {
	return humanoid.Sit || humanoid.SeatPart !== undefined;
}

/** Whether a root is anchored, or welded to something such as a vehicle, which turning it would turn too. */
export function isHeldFast(root: BasePart, body: Model): boolean {
	const carrier = root.AssemblyRootPart;
	return !carrier || carrier.Anchored || !carrier.IsDescendantOf(body);
}
