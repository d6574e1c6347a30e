import { GuiService, Workspace } from "@rbxts/services";
import type { ClientState } from "../state";
import { Override } from "./override";

const ZOOM_SECONDS = 0.12;

/** Narrows the field of view while the player asks the held blaster to zoom. */
export class Zoom {
	/** From 0 to 1. */
	progress = 0;
	private readonly fieldOfView = new Override(() => Workspace.CurrentCamera!, "FieldOfView");
	private tool?: Tool;

	constructor(private readonly state: ClientState) {}

	/** How many times the picture is enlarged just now. */
	magnification(): number {
		return (this.state.held()?.stats.Zoom ?? 1) ** this.progress;
	}

	step(seconds: number): void {
		const { state } = this;
		// A zoom ends at once, without easing, when its blaster or the camera is taken away.
		const tool = state.cameraSubject && state.canZoom() ? state.held()?.tool : undefined;
		if (tool !== this.tool) [this.tool, this.progress] = [tool, 0];
		if (tool !== state.zoomedTool()) state.setZooming(false);

		const step = GuiService.ReducedMotionEnabled ? 1 : seconds / ZOOM_SECONDS;
		this.progress = math.clamp(this.progress + (state.zoomedTool() ? step : -step), 0, 1);
		if (this.progress === 0) return this.fieldOfView.release();
		const halfHeight = math.tan(math.rad(this.fieldOfView.original()) / 2);
		this.fieldOfView.set(2 * math.deg(math.atan(halfHeight / this.magnification())));
	}
}
