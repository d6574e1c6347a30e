import { Players, UserInputService, Workspace } from "@rbxts/services";

/** Past the vertical, the stock camera would flip. */
const STEEPEST_PITCH = math.rad(80);
/** Nearer than this to its focus, the stock camera hides the body. */
const FIRST_PERSON_STUDS = 1;

const reasonsToHold = new Set<"Finger" | "View">();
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

export function stockDistance(): number {
	const { CFrame: view, Focus } = Workspace.CurrentCamera!;
	return view.Position.sub(Focus.Position).Magnitude;
}

export function isInsideHead(): boolean {
	return stockDistance() < FIRST_PERSON_STUDS;
}

/** Whether the stock camera is set to swing after the walking body, as it is by default on touch. */
export function swingsAfterBody(): boolean {
	const { DevTouchCameraMode, DevComputerCameraMode } = Players.LocalPlayer;
	const settings = UserSettings().GetService("UserGameSettings");
	const byTouch = UserInputService.PreferredInput === Enum.PreferredInput.Touch;
	const forced = byTouch ? DevTouchCameraMode : DevComputerCameraMode;
	const chosen = byTouch ? settings.TouchCameraMovementMode : settings.ComputerCameraMovementMode;
	const { Name } = forced.Name === "UserChoice" ? chosen : forced;
	return Name === "Follow" || (Name === "Default" && byTouch);
}

/** That swing also undoes any turn that a script makes. The Track type is the same camera without it. */
export function holdCameraStill(reason: "Finger" | "View", wanted: boolean): void {
	if (wanted) reasonsToHold.add(reason);
	else reasonsToHold.delete(reason);
	const camera = Workspace.CurrentCamera!;
	if (wanted && camera.CameraType === Enum.CameraType.Custom) {
		camera.CameraType = Enum.CameraType.Track;
		heldStill = camera;
	} else if (heldStill && reasonsToHold.isEmpty()) {
		if (heldStill.CameraType === Enum.CameraType.Track) heldStill.CameraType = Enum.CameraType.Custom;
		heldStill = undefined;
	}
}

/** Swings the camera round its focus, and gives the pitch that it reached. The stock step keeps the direction. */
export function pointCamera(pitch: number, yaw: number): number {
	const camera = Workspace.CurrentCamera!;
	const reached = math.clamp(pitch, -STEEPEST_PITCH, STEEPEST_PITCH);
	const view = CFrame.fromOrientation(reached, yaw, 0);
	const focus = camera.Focus.Position;
	camera.CFrame = view.add(focus.add(view.VectorToWorldSpace(camera.CFrame.PointToObjectSpace(focus).mul(-1))));
	return reached;
}
