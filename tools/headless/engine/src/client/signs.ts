import { nodeOf } from "../core/class-registry";
import type { Node } from "../core/model";
import { ClientState } from "./client-state";

/** Where a SurfaceGui or a BillboardGui is in the world. The frame's Z axis points at its reader. */
export interface SignPlacement {
	readonly frame: CFrame;
	readonly studs: Vector2;
	readonly pixels: Vector2;
	readonly distance: number;
}

export type Sign = Node<SurfaceGui | BillboardGui>;

export function isSign(node: Node): node is Sign {
	return node.info.name === "SurfaceGui" || node.info.name === "BillboardGui";
}

export function signPlacementOf(client: ClientState, sign: Sign): SignPlacement | undefined {
	const adornee = sign.api.Adornee ? nodeOf(sign.api.Adornee) : sign.parent;
	const camera = client.player.peer.workspace.api.CurrentCamera;
	if (!adornee?.inWorkspace || !camera) return;
	const [gui, holder] = [sign.api, adornee.api];
	if (gui.IsA("SurfaceGui")) return holder.IsA("BasePart") ? onSurface(gui, holder, camera) : undefined;
	if (holder.IsA("Attachment")) return facingCamera(gui, holder.WorldCFrame, camera, client.screen.height);
	if (holder.IsA("PVInstance")) return facingCamera(gui, holder.GetPivot(), camera, client.screen.height);
}

function onSurface(gui: SurfaceGui, part: BasePart, camera: Camera): SignPlacement {
	const normal = Vector3.FromNormalId(gui.Face);
	const up = normal.Y === 0 ? Vector3.yAxis : Vector3.xAxis.mul(-normal.Y);
	const right = up.Cross(normal);
	const frame = part.CFrame.mul(CFrame.fromMatrix(normal.mul(part.Size).div(2), right, up));
	const studs = new Vector2(math.abs(part.Size.Dot(right)), math.abs(part.Size.Dot(up)));
	const pixels = gui.SizingMode === Enum.SurfaceGuiSizingMode.FixedSize ? gui.CanvasSize : studs.mul(gui.PixelsPerStud);
	return { frame, studs, pixels, distance: frame.Position.sub(camera.CFrame.Position).Magnitude };
}

function facingCamera(
	gui: BillboardGui,
	holder: CFrame,
	camera: Camera,
	screenHeight: number,
): SignPlacement | undefined {
	const anchor = camera.CFrame.PointToObjectSpace(holder.Position.add(gui.StudsOffsetWorldSpace)).add(gui.StudsOffset);
	if (anchor.Z >= 0) return;
	const pixelsPerStud = screenHeight / (2 * -anchor.Z * math.tan(math.rad(camera.FieldOfView) / 2));
	const { X, Y } = gui.Size;
	const studs = new Vector2(X.Scale + X.Offset / pixelsPerStud, Y.Scale + Y.Offset / pixelsPerStud);
	const shift = gui.SizeOffset.mul(studs);
	const frame = camera.CFrame.mul(new CFrame(anchor.add(new Vector3(shift.X, shift.Y, 0))));
	return { frame, studs, pixels: studs.mul(pixelsPerStud), distance: anchor.Magnitude };
}
