import { RunService } from "@rbxts/services";
import type { Remotes } from "../../shared/wire/remotes";
import { takingAimEvent } from "../firing/fired-shot";
import { held } from "../state";
import { AimSender } from "./aim-sender";
import { noteOwnShot, ownAim, ownAimAt } from "./own-aim";
import { poseBodies, receiveAims, showAimAt } from "./shown-aims";
import { stepTurning, turnToShot } from "./turning";

/** Has the player's body, and everyone else's on this screen, follow its aim from now on. */
export function aimBodies(remotes: Remotes): void {
	remotes.Aim.OnClientEvent.Connect(receiveAims);
	const sender = new AimSender(remotes.Aim);

	takingAimEvent.subscribe((point) => {
		const blaster = held();
		if (!blaster) return;
		turnToShot(blaster.character, point);
		showAimAt(blaster.character, point);
		noteOwnShot(point);
		sender.noteShot(ownAimAt(blaster, point));
	});
	RunService.PreRender.Connect(stepTurning);
	RunService.PreSimulation.Connect((seconds) => {
		const aim = ownAim();
		poseBodies(seconds, aim);
		sender.step(aim);
	});
	RunService.PostSimulation.Connect(stepTurning);
}
