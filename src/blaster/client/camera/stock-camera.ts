import { Workspace } from "@rbxts/services";

/** As the stock camera turns for a finger: radians a pixel, sideways and up. */
const TOUCH_TURN = new Vector2(math.rad(1), math.rad(0.66));
/** Past the vertical, the stock camera would flip. */
const STEEPEST_PITCH = math.rad(80);

let heldStill: Camera | undefined;

/** Whether Roblox's own scripts move the camera with the character. */
export function isStockCamera(): boolean {
	const { CameraType } = Workspace.CurrentCamera!;
	return (
		CameraType === Enum.CameraType.Custom ||
		CameraType === Enum.CameraType.Track ||
		CameraType === Enum.CameraType.Follow
	);
}

/**
 * On touch, the stock camera by default swings after the walking body and undoes any turn that a script makes.
 * The Track type is the same camera without that.
 */
export function holdCameraStill(still: boolean): void {
	const camera = Workspace.CurrentCamera!;
	if (still && camera.CameraType === Enum.CameraType.Custom) {
		camera.CameraType = Enum.CameraType.Track;
		heldStill = camera;
	} else if (!still && heldStill) {
		if (heldStill.CameraType === Enum.CameraType.Track) heldStill.CameraType = Enum.CameraType.Custom;
		heldStill = undefined;
	}
}

/** Turns the view for a finger that the stock camera does not see. It keeps the direction that it finds. */
export function turnCamera(pixels: Vector2): void {
	if (!isStockCamera()) return;
	const camera = Workspace.CurrentCamera!;
	const [pitch, yaw] = camera.CFrame.ToOrientation();
	const turn = pixels.mul(TOUCH_TURN);
	const down = turn.Y * UserSettings().GetService("UserGameSettings").GetCameraYInvertValue();
	const view = CFrame.fromOrientation(math.clamp(pitch - down, -STEEPEST_PITCH, STEEPEST_PITCH), yaw - turn.X, 0);
	const focus = camera.Focus.Position;
	camera.CFrame = view.add(focus.sub(view.LookVector.mul(camera.CFrame.Position.sub(focus).Magnitude)));
}
