import { Players, Workspace } from "@rbxts/services";
import type { ClientState } from "../state";
import { distanceToWall } from "./obstacles";
import { Override } from "./override";
import { followedHumanoid, isStockCamera, stockDistance } from "./stock-camera";

export const SHOULDER_DISTANCE_STUDS = 7;
const STOCK_START_STUDS = 12.5;
/** The stock camera hears of a new limit through a signal, which may be deferred. */
const RESTORING_FRAMES = 2;
const SETTLED_STUDS = 0.002;
const NEW_CHOICE_STUDS = 0.05;
/** With a wall this near behind it, the camera may have been pushed in and not scrolled in. */
const PRESSED_STUDS = 3;

/** Has the stock camera keep a view's distance, and afterwards go back to the one that the player chose. */
export class CameraDistance {
	private readonly mode = new Override(() => Players.LocalPlayer, "CameraMode");
	private readonly nearest = new Override(() => Players.LocalPlayer, "CameraMinZoomDistance");
	private readonly farthest = new Override(() => Players.LocalPlayer, "CameraMaxZoomDistance");
	/** How far out the player has scrolled. No property tells, so it is learnt by watching the camera. */
	private chosen = STOCK_START_STUDS;
	private lastSeen = 0;
	private framesToRestore = 0;

	constructor(private readonly state: ClientState) {}

	gameLocksFirstPerson(): boolean {
		return this.mode.original() === Enum.CameraMode.LockFirstPerson;
	}

	/** `frozen` holds the player's own distance in the Classic view too. */
	hold(frozen: boolean): void {
		const view = this.state.activeView();
		if (view === "FirstPerson") this.mode.set(Enum.CameraMode.LockFirstPerson);
		else this.mode.release();
		if (view !== "Classic" || frozen) this.framesToRestore = RESTORING_FRAMES;

		if (view === "Shoulder") return this.pin(SHOULDER_DISTANCE_STUDS);
		if (view === "FirstPerson" || this.framesToRestore === 0 || !isStockCamera()) return this.unpin();
		this.framesToRestore -= 1;
		this.pin(this.chosen);
	}

	noteChoice(): void {
		// Until it has a body to follow, the stock camera is wherever the place left it.
		if (this.framesToRestore > 0 || !followedHumanoid()?.RootPart) return;
		const distance = stockDistance();
		const settled = math.abs(distance - this.lastSeen) < SETTLED_STUDS;
		this.lastSeen = distance;
		if (!settled || !(math.abs(distance - this.chosen) > NEW_CHOICE_STUDS)) return;
		const { CFrame: frame, Focus } = Workspace.CurrentCamera!;
		const reach = distance + PRESSED_STUDS;
		if (distanceToWall(Focus.Position, frame.LookVector.mul(-1), reach) === reach) this.chosen = distance;
	}

	/** It stays within the game's own limits, so that the minimum never passes the maximum. */
	private pin(studs: number): void {
		const distance = math.min(math.max(studs, this.nearest.original()), this.farthest.original());
		const { CameraMinZoomDistance, CameraMaxZoomDistance } = Players.LocalPlayer;
		if (CameraMinZoomDistance === distance && CameraMaxZoomDistance === distance) return;
		this.unpin();
		this.nearest.set(distance);
		this.farthest.set(distance);
	}

	private unpin(): void {
		this.nearest.release();
		this.farthest.release();
	}
}
