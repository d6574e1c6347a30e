import { Workspace } from "@rbxts/services";
import type { View } from "../../shared/preferences";
import { readSetting } from "../../shared/settings";
import { held, preferences } from "../state";
import { isStockCamera } from "./stock-camera";

/** The view that this player gets with a blaster in hand. */
export function getView(): View {
	const { view } = preferences();
	return view !== "Default" && readSetting("LetPlayersChooseView") ? view : readSetting("View");
}

/** The armed character, if the stock camera is on it. A cutscene, a vehicle or a spectator's camera is the game's. */
export function watchedShooter(): Model | undefined {
	const character = held()?.character;
	const subject = Workspace.CurrentCamera!.CameraSubject;
	return isStockCamera() && subject?.IsA("Humanoid") && subject.Parent === character ? character : undefined;
}
