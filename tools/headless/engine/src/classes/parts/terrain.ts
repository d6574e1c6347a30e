import { defineClass } from "../../core/class-registry";
import type { Node, World } from "../../core/model";
import { defineSlot } from "../../core/slots";
import { fail } from "../../datatypes/kinds";
import { vec } from "../../datatypes/vector3";

const VOXEL_STUDS = 4;
const MOST_VOXELS = 4_194_304;

/** Water is the one material, since nothing else about terrain is simulated. It neither floats nor stops anything. */
const fillsOf = defineSlot((_: World) => new Array<{ frame: CFrame; size: Vector3; material: Enum.Material }>());

function fillBlock({ peer }: Node, frame: CFrame, size: Vector3, material: Enum.Material): void {
	peer.requireServer("Terrain:FillBlock");
	if (material !== Enum.Material.Water && material !== Enum.Material.Air) fail("Solid terrain is not simulated");
	peer.world.unsimulated.add("Swimming");
	fillsOf(peer.world).unshift({ frame, size, material });
}

function readVoxels({ peer }: Node, region: Region3, resolution: number): LuaTuple<[unknown, unknown]> {
	const low = region.CFrame.Position.sub(region.Size.div(2)).div(VOXEL_STUDS);
	const counts = region.Size.div(VOXEL_STUDS);
	if (resolution !== VOXEL_STUDS) fail("Resolution has to be 4");
	if (low !== low.Floor() || counts !== counts.Floor()) fail("Region has to be aligned to the grid");
	if (counts.X * counts.Y * counts.Z > MOST_VOXELS) fail("Region is too large");
	const materialAt = (voxel: Vector3): Enum.Material => {
		const centre = low.add(voxel).add(Vector3.one.div(2)).mul(VOXEL_STUDS);
		const fill = fillsOf(peer.world).find(({ frame, size }) => {
			const inside = frame.PointToObjectSpace(centre).Abs();
			return inside.Min(size.div(2)) === inside;
		});
		return fill?.material ?? Enum.Material.Air;
	};
	const occupancyAt = (voxel: Vector3): number => (materialAt(voxel) === Enum.Material.Air ? 0 : 1);
	return $tuple(tabulate(counts, materialAt), tabulate(counts, occupancyAt));
}

function tabulate(counts: Vector3, valueAt: (voxel: Vector3) => defined): unknown {
	const list = (count: number, make: (index: number) => defined): defined[] =>
		new Array<number>(count, 0).map((_, index) => make(index));
	const grid = list(counts.X, (x) => list(counts.Y, (y) => list(counts.Z, (z) => valueAt(vec(x, y, z)))));
	rawset(grid, "Size", counts);
	return grid;
}

defineClass("Terrain", {
	base: "BasePart",
	properties: { Anchored: true, Locked: true, Size: new Vector3(2044, 252, 2044) },
	methods: { FillBlock: fillBlock, ReadVoxels: readVoxels },
});
