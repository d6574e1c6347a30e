import { Players, RunService, Workspace } from "@rbxts/services";
import Vide from "@rbxts/vide";
import { Throttle } from "../../blaster/util/throttle";
import { findNetwork } from "../shared/network";
import { translateNameTags } from "./character/name-tags";
import { faceTheArena } from "./character/spawn-view";
import { stayArmed } from "./character/stay-armed";
import { translateToolTips } from "./character/tool-tips";
import { Hud } from "./hud";
import { controlMenu } from "./menu/controls";
import { hangWallBoards } from "./records/wall-boards";
import { createClientState } from "./state";
import { syncPreferences } from "./state/preferences";

const TICK_SECONDS = 0.1;

export function start(): void {
	const player = Players.LocalPlayer;
	const playerGui = player.WaitForChild("PlayerGui");
	const network = findNetwork();
	syncPreferences(network.preferences);

	Vide.mount(() => {
		const state = createClientState(network);
		controlMenu(state);
		translateNameTags(state.match);
		translateToolTips();
		hangWallBoards(state.records, playerGui);

		// The client's tick has one phase. All else that it shows follows from events.
		const ticks = new Throttle(TICK_SECONDS);
		RunService.Heartbeat.Connect(() => {
			const now = Workspace.GetServerTimeNow();
			if (ticks.take(now)) state.match.refresh(now);
		});
		return Hud(state);
	}, playerGui);

	for (const beginLife of [faceTheArena, stayArmed]) {
		player.CharacterAdded.Connect(beginLife);
		if (player.Character) beginLife(player.Character);
	}
	network.ready.FireServer();
}
