import { Players } from "@rbxts/services";
import { DEFAULT_BEAM_COLOR, handleOf, readStats } from "../../shared/blasters";
import { rootOf } from "../../shared/bodies";
import type { BeamEnd } from "../../shared/wire/beam-batch";
import type { ClientState } from "../state";
import type { LaserRenderer } from "./laser-renderer";
import { findMuzzle } from "./muzzle";
import { emitParticles } from "./particles";
import type { Sounds } from "./sounds";

/** Gives a shot its flash, beams, sparks and sound. */
export class ShotEffects {
	constructor(
		private readonly state: ClientState,
		private readonly lasers: LaserRenderer,
		private readonly sounds: Sounds,
	) {}

	/**
	 * Shows a shot from the muzzle, or else from the shooter's root, or else from `origin`, and gives that point. With
	 * none of them it shows nothing.
	 */
	show(rays: readonly BeamEnd[], own: boolean, shooter?: Model, tool?: Tool, origin?: Vector3): Vector3 | undefined {
		const { lasers } = this;
		const handle = shooter && tool && handleInHand(shooter, tool);
		const position = handle ? undefined : ((shooter && rootOf(shooter))?.Position ?? origin);
		const muzzle = handle ? findMuzzle(this.state, handle) : position && { position };
		if (!muzzle || !math.isfinite(muzzle.position.Magnitude)) return undefined;

		const color = tool ? beamColorOf(tool) : DEFAULT_BEAM_COLOR;
		emitParticles(lasers.budget, "Flash", muzzle, color, own);
		for (const { endPoint, struck } of rays) {
			lasers.draw(muzzle, endPoint, color, own);
			if (struck) emitParticles(lasers.budget, "Sparks", { position: endPoint }, color, own);
		}
		if (tool) this.sounds.playFromTool(tool, "Activate", muzzle.position, own);
		return muzzle.position;
	}
}

/** Another player's equip can arrive after their beam, and the weld that brings the Handle to their hand later still. */
function handleInHand(shooter: Model, tool: Tool): BasePart | undefined {
	const handle = tool.Parent === shooter ? handleOf(tool) : undefined;
	const isLoose = handle?.AssemblyRootPart?.IsDescendantOf(tool) && Players.GetPlayerFromCharacter(shooter);
	return isLoose ? undefined : handle;
}

/** Reading every attribute is slow, and is needed only to make sense of a mistyped one. */
function beamColorOf(tool: Tool): Color3 {
	const color = tool.GetAttribute("BeamColor");
	return typeIs(color, "Color3") ? color : readStats(tool).BeamColor;
}
