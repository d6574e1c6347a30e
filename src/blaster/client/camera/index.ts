import { RunService } from "@rbxts/services";
import type { View } from "../../shared/preferences";
import { refreshHeld } from "../firing/held-blaster";
import { noteGamesMouseBehavior } from "../input/mouse-lock";
import { activeView, bodyFollowsCamera, zooming } from "../state";
import { stepViewModel } from "../view-model";
import { gameLocksFirstPerson, holdDistance, watchDistance } from "./distance";
import { stepFingerLook } from "./finger-look";
import { stepCameraLift } from "./lift";
import { startRecoil, stepRecoil } from "./recoil";
import { placeOverShoulder } from "./shoulder";
import { holdCameraStill, isInsideHead, swingsAfterBody } from "./stock-camera";
import { noteDirection, scaleTurn, turnScale } from "./turning";
import { getView, watchedShooter } from "./view";
import { stepZoom } from "./zoom";

/** Roblox's camera stays in charge. The blaster prepares its step, and adjusts the result. */
export function startCamera(): void {
	const { Value: stockStep } = Enum.RenderPriority.Camera;
	RunService.BindToRenderStep("LaserBlasterBeforeCamera", stockStep - 1, prepare);
	RunService.BindToRenderStep("LaserBlasterAfterCamera", stockStep + 1, adjust);
	startRecoil();
}

function prepare(seconds: number): void {
	refreshHeld();
	const shooter = watchedShooter();
	const view = shooter ? viewForShooter() : "Classic";
	if (view !== "Classic" && activeView() === "Classic") noteGamesMouseBehavior();
	activeView(view);
	bodyFollowsCamera(view !== "Classic");
	const takeover = stepFingerLook(shooter !== undefined);
	holdDistance(view, takeover.zoom);
	stepZoom(shooter !== undefined, seconds);
	const steers = shooter !== undefined && (view === "Shoulder" || turnScale() !== 1);
	holdCameraStill("View", steers && swingsAfterBody());
	stepRecoil(seconds);
	noteDirection(shooter, takeover.turn);
}

function adjust(seconds: number): void {
	watchDistance();
	scaleTurn();
	stepCameraLift(seconds);
	const firstPerson = activeView() !== "Shoulder" && watchedShooter() !== undefined && isInsideHead();
	// In Classic, a zoom would otherwise fill the screen with the player's own head.
	const zoomsPastHead = activeView() === "Classic" && zooming() && !firstPerson;
	placeOverShoulder(activeView() === "Shoulder" || zoomsPastHead, seconds);
	stepViewModel(firstPerson, seconds);
}

function viewForShooter(): View {
	const view = getView();
	return view === "Shoulder" && gameLocksFirstPerson() ? "FirstPerson" : view;
}
