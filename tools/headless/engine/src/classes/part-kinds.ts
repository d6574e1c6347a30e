import { defineClass } from "../core/class-registry";
import type { Node } from "../core/model";

/** For parts whose true shape is not in the file, or is not worked out. */
function listAsBox({ peer, info, inWorkspace }: Node): void {
	if (inWorkspace) peer.world.unsimulated.add(`${info.name} shape`);
}

const CUBE = new Vector3(2, 2, 2);
const SMOOTH = { TopSurface: Enum.SurfaceType.Smooth, BottomSurface: Enum.SurfaceType.Smooth };

defineClass("Part", { base: "BasePart", role: "creatable", properties: { Shape: Enum.PartType.Block } });
defineClass("WedgePart", { base: "BasePart", role: "creatable", properties: { TopSurface: Enum.SurfaceType.Smooth } });
defineClass("CornerWedgePart", { base: "BasePart", role: "creatable", properties: { ...SMOOTH, Size: CUBE } });
defineClass("TrussPart", {
	base: "BasePart",
	role: "creatable",
	properties: { Size: CUBE, TopSurface: Enum.SurfaceType.Universal, BottomSurface: Enum.SurfaceType.Universal },
	onAncestry: listAsBox,
});
defineClass("TriangleMeshPart", { base: "BasePart", properties: SMOOTH, onAncestry: listAsBox });
defineClass("MeshPart", { base: "TriangleMeshPart", role: "creatable" });
defineClass("PartOperation", { base: "TriangleMeshPart", role: "creatable" });
defineClass("UnionOperation", { base: "PartOperation", role: "creatable" });
defineClass("IntersectOperation", { base: "PartOperation", role: "creatable" });
defineClass("Seat", { base: "Part", role: "creatable", properties: { Disabled: false } });
defineClass("VehicleSeat", { base: "BasePart", role: "creatable", properties: { Disabled: false } });
defineClass("Terrain", {
	base: "BasePart",
	properties: { Anchored: true, Locked: true, Size: new Vector3(2044, 252, 2044) },
});
defineClass("SpawnLocation", {
	base: "Part",
	role: "creatable",
	properties: { Duration: 10, Enabled: true, Neutral: true, TeamColor: new BrickColor("Medium stone grey") },
});
