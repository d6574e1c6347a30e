import { Workspace } from "@rbxts/services";
import { createInertPart, makeInert } from "../effects/inert-part";

/** A copy is at most half the size of its tool, and this long, so that it rarely reaches into a wall. */
const LARGEST_SCALE = 0.5;
const LONGEST_STUDS = 1.8;
const ARM_SIZE = new Vector3(0.3, 0.3, 1.6);

/** A small copy of a tool, with nothing in it that runs, sounds, collides or joins. */
export interface ToolCopy {
	readonly model: Model;
	readonly scale: number;
	/** By the part that each one copies. */
	readonly parts: ReadonlyMap<BasePart, BasePart>;
	readonly arm: Part;
}

export function copyTool(tool: Tool, handle: BasePart): ToolCopy {
	const originals = tool.GetDescendants().filter((part) => part.IsA("BasePart"));
	const reach = originals.reduce(
		(most, part) => math.max(most, part.Position.sub(handle.Position).Magnitude + part.Size.Magnitude / 2),
		0,
	);
	const scale = math.min(LARGEST_SCALE, LONGEST_STUDS / reach);
	const model = new Instance("Model");
	model.Name = "LaserViewModel";
	const parts = new Map(originals.map((part) => [part, copyPart(part, scale)]));
	for (const [, copy] of parts) copy.Parent = model;
	const arm = createArm(tool.Parent!);
	arm.Parent = model;
	model.Parent = Workspace.CurrentCamera;
	return { model, scale, parts, arm };
}

function copyPart(original: BasePart, scale: number): BasePart {
	const { Archivable } = original;
	original.Archivable = true;
	const copy = original.Clone();
	original.Archivable = Archivable;

	for (const child of copy.GetChildren()) {
		if (child.IsA("DataModelMesh")) shrinkMesh(child, scale);
		else if (!child.IsA("Decal") && !child.IsA("SurfaceAppearance")) child.Destroy();
	}
	for (const instance of [copy, ...copy.GetDescendants()]) {
		if (instance.IsA("LuaSourceContainer")) instance.Destroy();
		// The game's own code may be watching for its tags.
		else for (const tag of instance.GetTags()) instance.RemoveTag(tag);
	}
	copy.Size = copy.Size.mul(scale);
	makeInert(copy);
	return copy;
}

/** An uploaded mesh has a size of its own, and the other kinds take their part's. */
function shrinkMesh(mesh: DataModelMesh, scale: number): void {
	mesh.Offset = mesh.Offset.mul(scale);
	const uploaded = mesh.IsA("SpecialMesh") ? mesh.MeshType === Enum.MeshType.FileMesh : mesh.IsA("FileMesh");
	if (uploaded) mesh.Scale = mesh.Scale.mul(scale);
}

function createArm(character: Instance): Part {
	const real = character.FindFirstChild("RightLowerArm") ?? character.FindFirstChild("Right Arm");
	const color = real?.IsA("BasePart") ? real.Color : BrickColor.Gray().Color;
	const arm = createInertPart("Arm", color, Enum.Material.SmoothPlastic);
	arm.Size = ARM_SIZE;
	arm.TopSurface = arm.BottomSurface = Enum.SurfaceType.Smooth;
	return arm;
}
