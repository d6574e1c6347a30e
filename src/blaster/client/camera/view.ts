import type { ClientState } from "../state";
import { followedHumanoid } from "./stock-camera";

/** Decides which view the camera gets in this frame. A game that locks first person overrules the Shoulder view. */
export function chooseView(state: ClientState, gameLocksFirstPerson: boolean): void {
	const character = state.held()?.character;
	state.cameraSubject = character && followedHumanoid()?.Parent === character ? character : undefined;
	const view = state.cameraSubject ? state.chosenView() : "Classic";
	state.activeView(view === "Shoulder" && gameLocksFirstPerson ? "FirstPerson" : view);
}
