import { Workspace } from "@rbxts/services";
import type { Box } from "../../shared/geometry";
import { createInertPart } from "../effects/inert-part";
import type { FiredShot } from "../state/shots";

const RAY_COLOR = Color3.fromRGB(255, 255, 0);
const BOX_COLOR = Color3.fromRGB(0, 255, 170);
const RAY_WIDTH_STUDS = 0.08;
const AIM_POINT_STUDS = 0.5;

/** The parts that show the latest shot in the world. */
export class Markers {
	private readonly folder = new Instance("Folder");

	constructor() {
		this.folder.Name = "LaserDebug";
		this.folder.Parent = Workspace;
	}

	show({ origin, direction, endPoint, aimPoint }: FiredShot, boxes: readonly Box[]): void {
		this.folder.ClearAllChildren();
		const size = new Vector3(RAY_WIDTH_STUDS, RAY_WIDTH_STUDS, endPoint.sub(origin).Magnitude);
		this.add("ClientRay", CFrame.lookAlong(origin.Lerp(endPoint, 0.5), direction), size, RAY_COLOR, 0);
		this.add("AimPoint", new CFrame(aimPoint), Vector3.one.mul(AIM_POINT_STUDS), RAY_COLOR, 0);
		for (const { frame, halfSize } of boxes) this.add("HitBox", frame, halfSize.mul(2), BOX_COLOR, 0.8);
	}

	destroy(): void {
		this.folder.Destroy();
	}

	private add(name: string, frame: CFrame, size: Vector3, color: Color3, transparency: number): void {
		const part = createInertPart(name, color, Enum.Material.SmoothPlastic);
		[part.CFrame, part.Size, part.Transparency] = [frame, size, transparency];
		part.Parent = this.folder;
	}
}
