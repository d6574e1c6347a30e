import { Players } from "@rbxts/services";
import { DEFAULT_BEAM_COLOR, handleOf, readStats } from "../../shared/blasters";
import { rootOf } from "../../shared/bodies";
import type { BeamEnd } from "../../shared/wire/beam-batch";
import { shownMuzzle } from "../view-model";
import { drawBeam } from "./laser-renderer";
import { flashMuzzle, throwSparks } from "./particles";
import { playToolSound } from "./sounds";

export interface ShotSight {
	readonly shooter?: Model;
	readonly tool?: Tool;
	/** Where the beam starts if this client has no part of the shooter. */
	readonly origin?: Vector3;
	readonly rays: readonly BeamEnd[];
	readonly own: boolean;
}

/** Shows a shot from the muzzle as this client sees it, and gives that point. Without one it shows nothing. */
export function showShot({ shooter, tool, origin, rays, own }: ShotSight): Vector3 | undefined {
	const handle = shooter && tool && handleInHand(shooter, tool);
	const position = handle ? undefined : ((shooter && rootOf(shooter))?.Position ?? origin);
	const muzzle = handle ? shownMuzzle(handle) : position && { position };
	if (!muzzle || !math.isfinite(muzzle.position.Magnitude)) return undefined;

	const color = tool ? readStats(tool).BeamColor : DEFAULT_BEAM_COLOR;
	flashMuzzle(muzzle, color, own);
	for (const { endPoint, struck } of rays) {
		drawBeam({ from: handle ?? muzzle.position, to: endPoint, color, own });
		if (struck) throwSparks(endPoint, color, own);
	}
	if (tool) playToolSound(tool, "Activate", muzzle.position, own);
	return muzzle.position;
}

/** Another player's equip can arrive after their beam, and the weld that brings the Handle to their hand later still. */
function handleInHand(shooter: Model, tool: Tool): BasePart | undefined {
	const handle = tool.Parent === shooter ? handleOf(tool) : undefined;
	const isLoose = handle?.AssemblyRootPart?.IsDescendantOf(tool) && Players.GetPlayerFromCharacter(shooter);
	return isLoose ? undefined : handle;
}
