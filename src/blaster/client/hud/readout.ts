import { RunService, Workspace } from "@rbxts/services";
import { cleanup, source } from "@rbxts/vide";
import { aimAlong } from "../aiming/aim";
import { centrePointer, mousePointer, Pointer, viewportPointer } from "../aiming/pointer";
import { firedEvent } from "../firing/fired-shot";
import { aimsAtCentre, device, held, hudVisible, openMenus, settingsOpen } from "../state";
import { getStatus } from "../firing/status";
import { activePointer } from "../firing/tool-controller";

const COVER_CHECK_SECONDS = 0.1;
/** A shot that ends this far short of the aim point was stopped by something else. */
const SHORTFALL_STUDS = 2;
/** When pointing by touch, the crosshair stays this long where the last shot went. */
const LINGER_SECONDS = 0.6;

export interface Readout {
	/** Where the crosshair is, in viewport space, if it shows. */
	readonly point: () => Vector2 | undefined;
	/** How far from it a ray can stray, in pixels. */
	readonly spread: () => number;
	readonly blocked: () => boolean;
	readonly readiness: () => number;
	readonly reloading: () => boolean;
	readonly rounds: () => number;
}

/** What the HUD shows of the held blaster, refreshed each frame. */
export function useReadout(): Readout {
	const readout = {
		point: source<Vector2>(),
		spread: source(0),
		blocked: source(false),
		readiness: source(1),
		reloading: source(false),
		rounds: source(0),
	};
	let lastShot: { point: Vector2; at: number } | undefined;
	let checkedAt = 0;
	cleanup(firedEvent.subscribe(({ screenPoint }) => (lastShot = { point: screenPoint, at: os.clock() })));

	const currentPointer = (): Pointer | undefined => {
		if (settingsOpen() || openMenus() > 0) return undefined;
		if (device() === "Mouse") return mousePointer();
		if (aimsAtCentre()) return centrePointer();
		const lingers = lastShot !== undefined && (os.clock() - lastShot.at < LINGER_SECONDS || readout.readiness() < 1);
		return activePointer() ?? (lingers ? viewportPointer(lastShot!.point, false) : undefined);
	};

	cleanup(
		RunService.PreRender.Connect(() => {
			const status = hudVisible() ? getStatus() : undefined;
			const pointer = status && currentPointer();
			if (pointer?.point !== readout.point()) readout.point(pointer?.point);
			if (!status) return;
			readout.spread(pixelsFor(held()!.stats.Spread));
			readout.readiness(status.readiness);
			readout.reloading(status.reloading);
			readout.rounds(status.rounds);
			if (!pointer || os.clock() - checkedAt < COVER_CHECK_SECONDS) return;
			checkedAt = os.clock();
			readout.blocked(isCoverInTheWay(pointer));
		}),
	);
	return readout;
}

function pixelsFor(degrees: number): number {
	const { ViewportSize, FieldOfView } = Workspace.CurrentCamera!;
	return ((ViewportSize.Y / 2) * math.tan(math.rad(degrees))) / math.tan(math.rad(FieldOfView / 2));
}

function isCoverInTheWay(pointer: Pointer): boolean {
	const aim = aimAlong(held()!, pointer.ray);
	if (!aim?.trace.hit || aim.trace.hit.body) return false;
	// Scenery near the aim point is what is being aimed at, unless that is a body behind it.
	const { origin, hit } = aim.trace;
	return aim.seen !== undefined || hit.distance < aim.point.sub(origin).Magnitude - SHORTFALL_STUDS;
}
