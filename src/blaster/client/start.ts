import { Players } from "@rbxts/services";
import Vide from "@rbxts/vide";
import { awaitRemotes } from "../shared/wire/remotes";
import { encodeGreeting } from "../shared/wire/shot-message";
import { offerDebugOverlay } from "./debug/overlay";
import type { LaserRenderer } from "./effects/laser-renderer";
import { Sounds } from "./effects/sounds";
import { runFrames } from "./frame";
import { Hud } from "./hud/hud";
import { listenToInput } from "./input";
import { sendPulses } from "./network/pulse";
import type { ClientState } from "./state";
import { createSystems, Systems } from "./systems";

/** Waits for the server, and then makes and runs everything. Gives nothing if another copy of the blaster is running. */
export function startSystems(state: ClientState, lasers: LaserRenderer): Systems | undefined {
	const sounds = new Sounds(lasers.budget);
	sounds.preloadAll();
	const remotes = awaitRemotes();
	if (!remotes) return undefined;

	const systems = createSystems(state, lasers, sounds, remotes);
	const { sender, remoteShots, poses, equipment, trigger, touch, readout, marks } = systems;
	remotes.Shot.OnClientEvent.Connect((message) => sender.receiveVerdict(message));
	remotes.Beams.OnClientEvent.Connect((batch) => remoteShots.receive(batch));
	remotes.Aim.OnClientEvent.Connect((batch) => poses.receiveAims(batch));
	remotes.Shot.FireServer(encodeGreeting());
	task.spawn(sendPulses, remotes);
	const reload = (): void => equipment.reload();
	listenToInput(state, trigger, touch, reload);
	runFrames(systems);

	// Nothing may yield inside a Vide scope, so the wait for the HUD's parent comes first.
	Players.LocalPlayer.WaitForChild("PlayerGui");
	Vide.mount(() => Hud(state, readout, marks, reload));
	offerDebugOverlay(state, remotes.Debug);
	return systems;
}
