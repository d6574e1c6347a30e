import { GuiService, Workspace } from "@rbxts/services";
import { held, zooming } from "../state";
import { createOverride } from "./override";

const ZOOM_SECONDS = 0.12;

const fieldOfView = createOverride(
	() => Workspace.CurrentCamera!.FieldOfView,
	(degrees) => (Workspace.CurrentCamera!.FieldOfView = degrees),
);

let progress = 0;
let zoomedTool: Tool | undefined;

export function canZoom(): boolean {
	return (held()?.stats.Zoom ?? 1) > 1;
}

export function setZooming(on: boolean): void {
	zoomedTool = held()?.tool;
	zooming(on && canZoom());
}

/** From 0 to 1. */
export function zoomProgress(): number {
	return progress;
}

/** How many times the picture is enlarged just now. */
export function magnification(): number {
	return (held()?.stats.Zoom ?? 1) ** progress;
}

/** `allowed` is false while the camera is the game's. */
export function stepZoom(allowed: boolean, seconds: number): void {
	if (!allowed || held()?.tool !== zoomedTool || !canZoom()) {
		zooming(false);
		progress = 0;
	}
	const step = GuiService.ReducedMotionEnabled ? 1 : seconds / ZOOM_SECONDS;
	progress = math.clamp(progress + (zooming() ? step : -step), 0, 1);
	if (progress === 0) return fieldOfView.release();
	const halfHeight = math.tan(math.rad(fieldOfView.original()) / 2);
	fieldOfView.set(2 * math.deg(math.atan(halfHeight / magnification())));
}
