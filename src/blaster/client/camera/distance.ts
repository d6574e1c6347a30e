import { Players, Workspace } from "@rbxts/services";
import type { View } from "../../shared/preferences";
import { distanceToWall } from "./obstacles";
import { createOverride } from "./override";
import { isStockCamera, stockDistance } from "./stock-camera";

export const SHOULDER_DISTANCE_STUDS = 7;
const STOCK_START_STUDS = 12.5;
/** The stock camera hears of a new limit through a signal, which may be deferred. */
const RESTORING_FRAMES = 2;
const SETTLED_STUDS = 0.002;
const NEW_CHOICE_STUDS = 0.05;
/** A wall this near behind the camera may be what holds it where it is. */
const PRESSED_STUDS = 3;

const player = (): Player => Players.LocalPlayer;
const mode = createOverride(
	() => player().CameraMode,
	(value) => (player().CameraMode = value),
);
const nearest = createOverride(
	() => player().CameraMinZoomDistance,
	(value) => (player().CameraMinZoomDistance = value),
);
const farthest = createOverride(
	() => player().CameraMaxZoomDistance,
	(value) => (player().CameraMaxZoomDistance = value),
);

/** How far out the player had scrolled. No property tells, so it is learnt by watching. */
let chosenDistance = STOCK_START_STUDS;
let lastDistance = 0;
let framesToRestore = 0;

export function gameLocksFirstPerson(): boolean {
	return mode.original() === Enum.CameraMode.LockFirstPerson;
}

/** Has the stock camera keep a view's distance, and afterwards go back to the player's own, which `frozen` holds too. */
export function holdDistance(view: View, frozen: boolean): void {
	if (view === "FirstPerson") mode.set(Enum.CameraMode.LockFirstPerson);
	else mode.release();
	if (view !== "Classic" || frozen) framesToRestore = RESTORING_FRAMES;

	if (view === "Shoulder") {
		pin(SHOULDER_DISTANCE_STUDS);
	} else if (view === "Classic" && framesToRestore > 0 && isStockCamera()) {
		framesToRestore -= 1;
		pin(chosenDistance);
	} else {
		unpin();
	}
}

/** Runs after the stock camera's step. */
export function watchDistance(): void {
	// Until it has somebody to follow, the stock camera is wherever the place left it.
	const subject = Workspace.CurrentCamera!.CameraSubject;
	if (framesToRestore > 0 || !isStockCamera() || !subject?.IsA("Humanoid") || !subject.RootPart) return;
	const distance = stockDistance();
	const settled = math.abs(distance - lastDistance) < SETTLED_STUDS;
	lastDistance = distance;
	if (!settled || !(math.abs(distance - chosenDistance) > NEW_CHOICE_STUDS)) return;
	const { CFrame: view, Focus } = Workspace.CurrentCamera!;
	const reach = distance + PRESSED_STUDS;
	if (distanceToWall(Focus.Position, view.LookVector.mul(-1), reach) === reach) chosenDistance = distance;
}

/** Within the game's own limits, so that neither of them ever crosses the other. */
function pin(studs: number): void {
	const distance = math.min(math.max(studs, nearest.original()), farthest.original());
	if (player().CameraMinZoomDistance === distance && player().CameraMaxZoomDistance === distance) return;
	unpin();
	nearest.set(distance);
	farthest.set(distance);
}

function unpin(): void {
	nearest.release();
	farthest.release();
}
