/** A part that is only there to be seen. It has no parent yet. */
export function createInertPart(name: string, color: Color3, material: Enum.Material): Part {
	const part = new Instance("Part");
	part.Name = name;
	part.Color = color;
	part.Material = material;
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
