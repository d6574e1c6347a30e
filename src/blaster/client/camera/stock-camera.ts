import { Players, UserInputService, Workspace } from "@rbxts/services";

/** Past the vertical, the stock camera would flip. */
const STEEPEST_PITCH = math.rad(80);
/** Nearer than this to its focus, the stock camera hides the body. */
const FIRST_PERSON_STUDS = 1;

/** Whether Roblox's own scripts move the camera with the character. */
export function isStockCamera(): boolean {
	const { Name } = Workspace.CurrentCamera!.CameraType;
	return Name === "Custom" || Name === "Track" || Name === "Follow";
}

export function followedHumanoid(): Humanoid | undefined {
	const subject = Workspace.CurrentCamera!.CameraSubject;
	return isStockCamera() && subject?.IsA("Humanoid") ? subject : undefined;
}

export function stockDistance(): number {
	const { CFrame: frame, Focus } = Workspace.CurrentCamera!;
	return frame.Position.sub(Focus.Position).Magnitude;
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

/** Stops that swing, which also undoes any turn that a script makes. The Track type is the same camera without it. */
export class FollowBlocker {
	private changed?: Camera;

	set(blocked: boolean): void {
		const { Custom, Track } = Enum.CameraType;
		const camera = Workspace.CurrentCamera!;
		if (blocked && camera.CameraType === Custom) {
			[camera.CameraType, this.changed] = [Track, camera];
		} else if (!blocked && this.changed) {
			if (this.changed.CameraType === Track) this.changed.CameraType = Custom;
			this.changed = undefined;
		}
	}
}

/** Swings the camera round its focus, and gives the pitch that it reached. The stock step keeps the direction. */
export function pointCamera(pitch: number, yaw: number): number {
	const camera = Workspace.CurrentCamera!;
	const reached = math.clamp(pitch, -STEEPEST_PITCH, STEEPEST_PITCH);
	const rotation = CFrame.fromOrientation(reached, yaw, 0);
	const focus = camera.Focus.Position;
	camera.CFrame = rotation.add(focus.add(rotation.VectorToWorldSpace(camera.CFrame.PointToObjectSpace(focus).mul(-1))));
	return reached;
}
