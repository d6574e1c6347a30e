import { defineClass, nodeOf } from "../../core/class-registry";
import type { Node } from "../../core/model";
import { fail } from "../../datatypes/kinds";
import { placePart } from "./parts";

/** For parts whose true shape is not in the file, or is not worked out. */
function listAsBox({ peer, info, inWorkspace }: Node): void {
	if (inWorkspace) peer.world.unsimulated.add(`${info.name} shape`);
}

/** Nobody sits down by touching a seat, or gets up by jumping. The documented weld is all that there is to it. */
function sit(seat: Node<BasePart>, humanoid: Humanoid): void {
	const root = humanoid.RootPart ?? fail("Sit needs a Humanoid with a RootPart");
	const C0 = new CFrame(0, seat.api.Size.Y / 2 + SEATED_STUDS, 0);
	placePart(nodeOf(root), seat.api.CFrame.mul(C0));
	seat.peer.create("Weld", seat, { Name: "SeatWeld", C0, Part0: seat.api, Part1: root });
}

const SEATED_STUDS = 1.5;
const SEAT = { role: "creatable", properties: { Disabled: false }, methods: { Sit: sit } } as const;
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
defineClass("Seat", { base: "Part", ...SEAT });
defineClass("VehicleSeat", { base: "BasePart", ...SEAT });
defineClass("SpawnLocation", {
	base: "Part",
	role: "creatable",
	properties: { Duration: 10, Enabled: true, Neutral: true, TeamColor: new BrickColor("Medium stone grey") },
});
