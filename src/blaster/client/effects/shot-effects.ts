import { DEFAULT_BEAM_COLOR, handleOf, muzzlePosition, readStats } from "../../shared/blasters";
import { rootOf } from "../../shared/bodies";
import { drawBeam } from "./laser-renderer";
import { flashMuzzle, throwSparks } from "./particles";
import { playToolSound } from "./sounds";

export interface RayEnd {
	readonly endPoint: Vector3;
	readonly struck: boolean;
}

export interface ShotSight {
	readonly shooter?: Model;
	readonly tool?: Tool;
	/** Where the beam starts if this client has no part of the shooter. */
	readonly origin?: Vector3;
	readonly rays: readonly RayEnd[];
	readonly own: boolean;
}

/** Shows a shot from the muzzle as this client sees it, and gives that point. Without one it shows nothing. */
export function showShot({ shooter, tool, origin, rays, own }: ShotSight): Vector3 | undefined {
	// Another player's equip can arrive after their beam.
	const handle = tool && tool.Parent === shooter ? handleOf(tool) : undefined;
	const muzzle = handle ? muzzlePosition(handle) : ((shooter && rootOf(shooter))?.Position ?? origin);
	if (!muzzle || !math.isfinite(muzzle.Magnitude)) return undefined;

	const color = tool ? readStats(tool).BeamColor : DEFAULT_BEAM_COLOR;
	for (const { endPoint, struck } of rays) {
		drawBeam(muzzle, endPoint, color, own);
		if (struck) throwSparks(endPoint, color, own);
	}
	flashMuzzle(muzzle, color, own);
	if (tool) playToolSound(tool, "Activate", muzzle, own);
	return muzzle;
}
