import { RunService } from "@rbxts/services";
import { awaitRemotes } from "../shared/wire/remotes";
import { aimBodies } from "./body";
import { startCamera } from "./camera";
import { offerDebugOverlay } from "./debug/overlay";
import { playFeedback, stepReloadSounds } from "./effects/feedback";
import { stepBeams } from "./effects/laser-renderer";
import { preloadSounds } from "./effects/sounds";
import { refreshHeld } from "./firing/held-blaster";
import { mountHud } from "./hud/hud";
import { listenToInput } from "./input";
import { stepAutoFire } from "./input/auto-fire";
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
	preloadSounds();
	const remotes = awaitRemotes();
	if (!remotes) return;
	connectShotSender(remotes);
	indexBodies();
	listenForBeams(remotes);
	aimBodies(remotes);
	task.spawn(sendPulses, remotes);
	listenToInput();
	playFeedback();
	startCamera();
	RunService.PreRender.Connect(() => {
		refreshHeld();
		stepMouseLock();
		stepTouch();
		stepAutoFire();
		stepTrigger();
		stepReloadSounds();
		stepBeams();
	});
	mountHud();
	offerDebugOverlay(remotes);
}
