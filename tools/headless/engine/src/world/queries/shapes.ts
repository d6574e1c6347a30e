import { rotate, unrotate } from "../../datatypes/cframe";
import { cframeOf, PartNode } from "../parts/assembly";
import { BALL, BLOCK, CORNER_WEDGE, CYLINDER, Form, WEDGE } from "./forms";

const FORMS = new Map<Enum.PartType, Form>([
	[Enum.PartType.Block, BLOCK],
	[Enum.PartType.Ball, BALL],
	[Enum.PartType.Cylinder, CYLINDER],
	[Enum.PartType.Wedge, WEDGE],
	[Enum.PartType.CornerWedge, CORNER_WEDGE],
]);
const CLASS_SHAPES = new Map<string, Enum.PartType>([
	["WedgePart", Enum.PartType.Wedge],
	["CornerWedgePart", Enum.PartType.CornerWedge],
]);

/** Meshes, unions and trusses count as blocks. */
export function shapeOf(part: PartNode): Enum.PartType {
	const shape = rawget(part.values, "Shape") as Enum.PartType | undefined;
	return shape ?? CLASS_SHAPES.get(part.info.name) ?? Enum.PartType.Block;
}

function formOf(part: PartNode): Form {
	return FORMS.get(shapeOf(part))!;
}

/** How far along a unit ray it enters the part. A ray that starts inside a part, or on its face, does not hit it. */
export function entryDistance(part: PartNode, origin: Vector3, direction: Vector3): number | undefined {
	const frame = cframeOf(part);
	const start = unrotate(frame, origin.sub(frame.Position));
	const entry = formOf(part).entry(part.api.Size.mul(0.5), start, unrotate(frame, direction));
	return entry !== undefined && entry > 0 ? entry : undefined;
}

export function normalAt(part: PartNode, point: Vector3): Vector3 {
	const frame = cframeOf(part);
	return rotate(frame, formOf(part).normal(part.api.Size.mul(0.5), unrotate(frame, point.sub(frame.Position))));
}

/** The shortest way from the part to a point; zero when the point is inside. */
export function offsetFromPart(part: PartNode, point: Vector3): Vector3 {
	const frame = cframeOf(part);
	const inside = unrotate(frame, point.sub(frame.Position));
	return rotate(frame, inside.sub(formOf(part).nearest(part.api.Size.mul(0.5), inside)));
}

export function distanceFromBounds(part: PartNode, point: Vector3): number {
	const frame = cframeOf(part);
	return unrotate(frame, point.sub(frame.Position)).Abs().sub(part.api.Size.mul(0.5)).Max(Vector3.zero).Magnitude;
}

/** Half the size of the upright box around a box that is turned. */
export function uprightExtent(frame: CFrame, size: Vector3): Vector3 {
	return frame.RightVector.Abs()
		.mul(size.X / 2)
		.add(frame.UpVector.Abs().mul(size.Y / 2))
		.add(frame.LookVector.Abs().mul(size.Z / 2));
}
