import { Workspace } from "@rbxts/services";
import { SHOULDER_DISTANCE_STUDS } from "./distance";
import { advance, keepClear, roomFor } from "./obstacles";
import { isStockCamera, stockDistance } from "./stock-camera";
import { zoomProgress } from "./zoom";

const SIDE_STUDS = 2.6;
/** Enough to look over the head when a wall leaves no room at the side. */
const RISE_STUDS = 0.9;
/** A narrow lens this near leaves the player's own body out of the picture. */
const ZOOMED_DISTANCE_STUDS = 2;
const BLEND_SECONDS = 0.15;
/** A wall pushes the camera in at once, and it comes out again over this time. */
const RECOVERY_SECONDS = 0.3;

/** 0 where the stock camera put it, and 1 over the shoulder. */
let blend = 0;
let sideShare = 1;

/** Moves the camera from where the stock step put it. That step reads back only the direction, so nothing drifts. */
export function placeOverShoulder(wanted: boolean, seconds: number): void {
	if (!wanted && blend === 0) return;
	const camera = Workspace.CurrentCamera!;
	const subject = camera.CameraSubject;
	const root = isStockCamera() && subject?.IsA("Humanoid") ? subject.RootPart : undefined;
	blend = root ? math.clamp(blend + ((wanted ? 1 : -1) * seconds) / BLEND_SECONDS, 0, 1) : 0;
	if (!root || blend === 0) return;

	const { Rotation: view } = camera.CFrame;
	const focus = camera.Focus.Position;
	// From the root, since shift lock and CameraOffset can put the focus inside a wall.
	const overHead = new Vector3(0, focus.Y - root.Position.Y + RISE_STUDS, 0);
	const eye = advance(root.Position, focus.sub(root.Position).Lerp(overHead, blend));
	const longest = math.lerp(SHOULDER_DISTANCE_STUDS, ZOOMED_DISTANCE_STUDS, zoomProgress());
	const distance = math.lerp(stockDistance(), math.min(stockDistance(), longest), blend);
	const behind = advance(eye, view.LookVector.mul(-distance));

	const side = view.RightVector.mul(SIDE_STUDS * blend);
	sideShare = math.min(sideShare + seconds / RECOVERY_SECONDS, roomFor(eye, side), roomFor(behind, side));
	// A pillar can stand between the eye and a place that is free from both ends.
	const position = advance(eye, behind.add(side.mul(sideShare)).sub(eye));
	camera.CFrame = view.add(keepClear(keepClear(position, view.RightVector), view.UpVector));
}
