import type { Check } from "../common/checks";
import { input, players, runService, world } from "../common/services";
import { waitUntil } from "../common/waiting";

const SETTLE_SECONDS = 0.8;
const BINDING = "SelfCheckCamera";

function cameraDistance(): number {
	const { CFrame: view, Focus } = world.CurrentCamera!;
	return view.Position.sub(Focus.Position).Magnitude;
}

/** Holds both zoom limits at one distance for two frames, and gives where the camera then settles. */
function distanceAfterPinning(studs: number): number {
	const player = players.LocalPlayer;
	const { CameraMinZoomDistance, CameraMaxZoomDistance } = player;
	player.CameraMinZoomDistance = studs;
	player.CameraMaxZoomDistance = studs;
	for (const _ of $range(1, 2)) runService.PreRender.Wait();
	player.CameraMinZoomDistance = CameraMinZoomDistance;
	player.CameraMaxZoomDistance = CameraMaxZoomDistance;
	task.wait(SETTLE_SECONDS);
	return cameraDistance();
}

/** Does something just after the stock camera's step, for a while. */
function afterStockStep(work: () => void): void {
	runService.BindToRenderStep(BINDING, Enum.RenderPriority.Camera.Value + 1, work);
	task.wait(SETTLE_SECONDS / 2);
	runService.UnbindFromRenderStep(BINDING);
}

/** What the views rely on. They need the mouse and the camera to be left alone while they run. */
export const CAMERA_CHECKS: Check[] = [
	[
		"camera: it goes to zoom limits that were held for two frames, and stays there",
		() => math.abs(distanceAfterPinning(7) - 7) < 0.2,
	],
	[
		"camera: LockFirstPerson brings it within a stud, and a raised limit brings it out again",
		() => {
			players.LocalPlayer.CameraMode = Enum.CameraMode.LockFirstPerson;
			const wentIn = waitUntil(() => cameraDistance() < 1, SETTLE_SECONDS);
			players.LocalPlayer.CameraMode = Enum.CameraMode.Classic;
			return math.abs(distanceAfterPinning(12.5) - 12.5) < 0.2 && wentIn;
		},
	],
	[
		"camera: a move after the stock step neither piles up nor turns the view",
		() => {
			const camera = world.CurrentCamera!;
			const before = camera.CFrame;
			afterStockStep(() => (camera.CFrame = camera.CFrame.mul(new CFrame(2, 1, 0))));
			task.wait(0.1);
			return (
				camera.CFrame.LookVector.FuzzyEq(before.LookVector, 0.01) &&
				camera.CFrame.Position.sub(before.Position).Magnitude < 0.5
			);
		},
	],
	[
		"camera: the stock step keeps a pitch that a script gave it",
		() => {
			const camera = world.CurrentCamera!;
			const [pitch] = camera.CFrame.ToOrientation();
			camera.CFrame = camera.CFrame.mul(CFrame.Angles(0.1, 0, 0));
			task.wait(0.2);
			return math.abs(camera.CFrame.ToOrientation()[0] - pitch - 0.1) < 0.01;
		},
	],
	[
		"camera: the stock step leaves a script's LockCenter as it is",
		() => {
			let kept = true;
			input.MouseBehavior = Enum.MouseBehavior.LockCenter;
			afterStockStep(() => (kept &&= input.MouseBehavior === Enum.MouseBehavior.LockCenter));
			input.MouseBehavior = Enum.MouseBehavior.Default;
			return kept;
		},
	],
	[
		"camera: a held tool stays hidden by its LocalTransparencyModifier",
		() => {
			const tool = new Instance("Tool");
			const handle = new Instance("Part");
			handle.Name = "Handle";
			handle.CanCollide = false;
			handle.Parent = tool;
			tool.Parent = players.LocalPlayer.Character;
			task.wait(0.2);
			handle.LocalTransparencyModifier = 1;
			task.wait(0.2);
			const hidden = handle.LocalTransparencyModifier === 1;
			tool.Destroy();
			return hidden;
		},
	],
];
