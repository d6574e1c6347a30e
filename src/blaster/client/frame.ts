// All that the client does in a frame, in order. `now` is os.clock, and `seconds` is how long the frame lasts.
import { RunService } from "@rbxts/services";
import { isInsideHead } from "./camera/stock-camera";
import { chooseView } from "./camera/view";
import { stepAutoFire } from "./input/auto-fire";
import type { Systems } from "./systems";

export function runFrames(systems: Systems): void {
	const run = (phase: (systems: Systems, now: number, seconds: number) => void) => (seconds: number) =>
		phase(systems, os.clock(), seconds);
	const stockCamera = Enum.RenderPriority.Camera.Value;
	RunService.BindToRenderStep("LaserBlasterBeforeCamera", stockCamera - 1, run(beforeCamera));
	RunService.BindToRenderStep("LaserBlasterAfterCamera", stockCamera + 1, run(afterCamera));
	RunService.PreRender.Connect(run(beforeDrawing));
	RunService.PreSimulation.Connect(run(beforePhysics));
	RunService.PostSimulation.Connect(run(afterPhysics));
}

/** Roblox's camera stays in charge, and this sets the limits and the direction that its step starts from. */
function beforeCamera(systems: Systems, now: number, seconds: number): void {
	const { state, equipment, mouseLock, look, distance, zoom, recoil } = systems;
	equipment.refresh();
	chooseView(state, distance.gameLocksFirstPerson());
	mouseLock.noteGamesBehavior();
	zoom.step(seconds);
	look.turnForFingers();
	distance.hold(look.blocksPinch);
	recoil.step(now, seconds);
	// Last, since any turn that comes after this is taken for the player's and scaled by their sensitivity.
	look.noteDirection(now);
}

/** Adjusts where the stock camera has put the picture. */
function afterCamera({ state, distance, look, lift, shoulder, viewModel }: Systems, _: number, seconds: number): void {
	// These read or correct the stock camera's own result, so they come before the move to the shoulder.
	distance.noteChoice();
	lift.step(seconds);
	const firstPerson = state.cameraSubject !== undefined && state.activeView() !== "Shoulder" && isInsideHead();
	look.scaleTurn();
	shoulder.step(firstPerson, seconds);
	viewModel.step(firstPerson, seconds);
}

/** The camera is final by now, so a shot goes where the player sees it go. What shows a shot comes after the trigger. */
function beforeDrawing(systems: Systems, now: number): void {
	const { state, equipment, turning, mouseLock, touch, targeting, trigger, feedback, lasers, readout, marks } = systems;
	// A game's own render step may have changed what is in hand.
	equipment.refresh();
	turning.step(now);
	mouseLock.step(now);
	touch.step(now);
	stepAutoFire(state, targeting, trigger, now);
	trigger.step();
	feedback.playReloadSounds();
	lasers.step(now);
	readout.step(now);
	marks.step(now);
}

/** Animators have written their joints by now, and what is added to those takes effect in this physics step. */
function beforePhysics({ remoteShots, ownAim, poses, aimSender }: Systems, now: number, seconds: number): void {
	remoteShots.aimShooters(now);
	const aim = ownAim.current(now);
	poses.step(now, seconds, aim);
	aimSender.step(now, aim);
}

/** Physics has turned a walking body the way that it walks, and has brought each shooter's barrel round to its shot. */
function afterPhysics({ turning, remoteShots }: Systems, now: number): void {
	turning.step(now);
	remoteShots.show();
}
