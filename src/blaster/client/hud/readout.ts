import { Workspace } from "@rbxts/services";
import { source } from "@rbxts/vide";
import { Throttle } from "../../util/throttle";
import { centrePointer, mousePointer, Pointer, viewportPointer } from "../aiming/pointer";
import type { Target, Targeting } from "../aiming/targeting";
import type { Trigger } from "../firing/trigger";
import type { ClientState } from "../state";

const COVER_CHECK_SECONDS = 0.1;
/** A shot that ends this far short of the aim point was stopped by something else. */
const SHORTFALL_STUDS = 2;
/** When pointing by touch, the crosshair stays this long where the last shot went. */
const LINGER_SECONDS = 0.6;

/** What the HUD shows of the held blaster. */
export class Readout {
	/** Where the crosshair is, in viewport space, if it shows. */
	readonly point = source<Vector2>();
	/** How far from it a ray can stray, in pixels. */
	readonly spread = source(0);
	readonly blocked = source(false);
	readonly readiness = source(1);
	readonly reloading = source(false);
	readonly rounds = source(0);
	private readonly coverChecks = new Throttle(COVER_CHECK_SECONDS);
	private lastShot?: { readonly point: Vector2; readonly at: number };

	constructor(
		private readonly state: ClientState,
		private readonly trigger: Trigger,
		private readonly targeting: Targeting,
	) {
		state.fired.subscribe(({ screenPoint }) => (this.lastShot = { point: screenPoint, at: os.clock() }));
	}

	step(now: number): void {
		const status = this.state.hudVisible() ? this.state.status() : undefined;
		const pointer = status && this.pointer(now);
		this.point(pointer?.point);
		if (!status) return;
		this.spread(pixelsFor(this.state.held()!.stats.Spread));
		this.readiness(status.readiness);
		this.reloading(status.reloading);
		this.rounds(status.rounds);
		if (!pointer || !this.coverChecks.take(now)) return;
		this.blocked(isBehindCover(this.targeting.poll({ ...pointer, assisted: false }, now)));
	}

	private pointer(now: number): Pointer | undefined {
		const { state, lastShot } = this;
		if (state.isMenuOpen()) return undefined;
		if (state.device() === "Mouse") return mousePointer(state);
		if (state.aimsAtCentre()) return centrePointer(state);
		const lingers = lastShot && (now - lastShot.at < LINGER_SECONDS || this.readiness() < 1);
		return this.trigger.pointer() ?? (lingers ? viewportPointer(lastShot.point, false) : undefined);
	}
}

/** Scenery near the aim point is what the player is aiming at, and not cover, unless they see a body behind it. */
export function isBehindCover(target: Target | undefined): boolean {
	if (!target?.trace.hit || target.trace.hit.body) return false;
	const { origin, hit } = target.trace;
	return target.body !== undefined || hit.distance < target.point.sub(origin).Magnitude - SHORTFALL_STUDS;
}

function pixelsFor(degrees: number): number {
	const { ViewportSize, FieldOfView } = Workspace.CurrentCamera!;
	return ((ViewportSize.Y / 2) * math.tan(math.rad(degrees))) / math.tan(math.rad(FieldOfView / 2));
}
