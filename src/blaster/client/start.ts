import { RunService } from "@rbxts/services";
import { awaitRemotes } from "../shared/wire/remotes";
import { aimBodies } from "./body";
import { stepCameraLift } from "./camera/lift";
import { offerDebugOverlay } from "./debug/overlay";
import { playFeedback } from "./effects/feedback";
import { refreshHeld } from "./firing/held-blaster";
import { mountHud } from "./hud/hud";
import { listenToInput } from "./input";
import { stepMouseLock } from "./input/mouse-lock";
import { stepTouch } from "./input/touch";
import { indexBodies } from "./network/body-index";
import { sendPulses } from "./network/pulse";
import { listenForBeams } from "./network/remote-beams";
import { connectShotSender } from "./network/shot-sender";
import { stepTrigger } from "./firing/tool-controller";

let started = false;

/** Starts the client's half. The model calls this itself; a game that uses the package calls it once. */
export function start(): void {
	assert(RunService.IsClient(), "Client.start must be called from a client script");
	if (started) return;
	started = true;
	task.spawn(run);
}

function run(): void {
	const remotes = awaitRemotes();
	if (!remotes) return;
	connectShotSender(remotes);
	indexBodies();
	listenForBeams(remotes);
	aimBodies(remotes);
	task.spawn(sendPulses, remotes);
	listenToInput();
	playFeedback();
	RunService.PreRender.Connect((seconds) => {
		refreshHeld();
		stepCameraLift(seconds);
		stepMouseLock();
		stepTouch();
		stepTrigger();
	});
	mountHud();
	offerDebugOverlay(remotes);
}
