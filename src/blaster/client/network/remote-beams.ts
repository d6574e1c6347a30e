import { RunService, Workspace } from "@rbxts/services";
import { ownedBlasters } from "../../shared/blasters";
import { decodeBeams } from "../../shared/wire/beam-batch";
import type { Remotes } from "../../shared/wire/remotes";
import { encodeGreeting } from "../../shared/wire/shot-message";
import { showAimAt } from "../body/shown-aims";
import { showShot } from "../effects/shot-effects";
import { incomingFireEvent } from "../state";
import { bodyWithId } from "./body-index";

/** Shows other people's shots from now on. */
export function listenForBeams(remotes: Remotes): void {
	remotes.Beams.OnClientEvent.Connect(showBeams);
	remotes.Shot.FireServer(encodeGreeting());
}

function showBeams(batch: buffer): void {
	const beams = decodeBeams(batch, Workspace.CurrentCamera!.CFrame.Position) ?? [];
	for (const { shooterId, rays } of beams) {
		const shooter = bodyWithId(shooterId);
		if (shooter) showAimAt(shooter, rays[0].endPoint);
	}
	// The barrels come round in the next physics step, and a beam that did not wait for it would leave from the side.
	RunService.PreSimulation.Wait();
	RunService.PostSimulation.Wait();
	for (const { shooterId, rays, hurtFrom } of beams) {
		const shooter = bodyWithId(shooterId);
		const tool = shooter && ownedBlasters(shooter)[0];
		const muzzle = showShot({ shooter, tool, origin: hurtFrom, rays, own: false });
		if (hurtFrom) incomingFireEvent.emit(muzzle ?? hurtFrom);
	}
}
