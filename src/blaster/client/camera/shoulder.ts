import { Workspace } from "@rbxts/services";
import type { ClientState } from "../state";
import { SHOULDER_DISTANCE_STUDS } from "./distance";
import { advance, keepClear, roomFor } from "./obstacles";
import { followedHumanoid, stockDistance } from "./stock-camera";
import type { Zoom } from "./zoom";

const SIDE_STUDS = 2.6;
/** Enough to look over the head when a wall leaves no room at the side. */
const RISE_STUDS = 0.9;
/** While zoomed the camera comes this near, so that the player's own body is out of the picture. */
const ZOOMED_DISTANCE_STUDS = 2;
const BLEND_SECONDS = 0.15;
/** A wall pushes the camera in at once, and it comes out again over this time. */
const RECOVERY_SECONDS = 0.3;

/** Moves the camera from where the stock step put it. That step reads back only the direction, so nothing drifts. */
export class ShoulderCamera {
	/** 0 where the stock camera put it, and 1 over the shoulder. */
	private blend = 0;
	private sideShare = 1;

	constructor(
		private readonly state: ClientState,
		private readonly zoom: Zoom,
	) {}

	step(firstPerson: boolean, seconds: number): void {
		const view = this.state.activeView();
		// In Classic, a zoom would otherwise fill the screen with the player's own head.
		const wanted = view === "Shoulder" || (view === "Classic" && !firstPerson && this.state.zoomedTool() !== undefined);
		if (!wanted && this.blend === 0) return;
		const root = followedHumanoid()?.RootPart?.Position;
		const blend = (this.blend = root
			? math.clamp(this.blend + ((wanted ? 1 : -1) * seconds) / BLEND_SECONDS, 0, 1)
			: 0);
		if (!root || blend === 0) return;

		const camera = Workspace.CurrentCamera!;
		const [rotation, focus, stock] = [camera.CFrame.Rotation, camera.Focus.Position, stockDistance()];
		// The moves start from the root, since shift lock and CameraOffset can put the focus inside a wall.
		const eye = advance(root, focus.sub(root).Lerp(new Vector3(0, focus.Y - root.Y + RISE_STUDS, 0), blend));
		const longest = math.lerp(SHOULDER_DISTANCE_STUDS, ZOOMED_DISTANCE_STUDS, this.zoom.progress);
		const behind = advance(eye, rotation.LookVector.mul(-math.lerp(stock, math.min(stock, longest), blend)));

		const side = rotation.RightVector.mul(SIDE_STUDS * blend);
		this.sideShare = math.min(this.sideShare + seconds / RECOVERY_SECONDS, roomFor(eye, side), roomFor(behind, side));
		// Even with room at both ends, a pillar can stand between the eye and the camera's place.
		const position = advance(eye, behind.add(side.mul(this.sideShare)).sub(eye));
		camera.CFrame = rotation.add(keepClear(keepClear(position, rotation.RightVector), rotation.UpVector));
	}
}
