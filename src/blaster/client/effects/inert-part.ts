/** A part that is only there to be seen. It has no parent yet. */
export function createInertPart(name: string, frame: CFrame, size: Vector3, color: Color3): Part {
	const part = new Instance("Part");
	part.Name = name;
	part.Size = size;
	part.CFrame = frame;
	part.Color = color;
	makeInert(part);
	return part;
}

/** Nothing will collide with it, touch it or hit it. */
export function makeInert(part: BasePart): void {
	part.Anchored = true;
	part.CanCollide = false;
	part.CanTouch = false;
	part.CanQuery = false;
	part.CastShadow = false;
}
