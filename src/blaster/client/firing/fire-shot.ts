import { traceRays, traceShot } from "../../shared/trace";
import { aimWith } from "../aiming/aim";
import type { Pointer } from "../aiming/pointer";
import { aimedMuzzleOf } from "../body/shown-aims";
import { showShot } from "../effects/shot-effects";
import { nextSequence, sendShot } from "../network/shot-sender";
import { arsenal, Held } from "../state";
import { firedEvent, takingAimEvent } from "./fired-shot";

/** Aims, traces, sends and shows one shot. Gives false if the character or the tool is not whole. */
export function fireShot(blaster: Held, pointer: Pointer, time: number): boolean {
	const { character, tool, stats } = blaster;
	const aim = aimWith(blaster, pointer);
	if (!aim) return false;

	takingAimEvent.emit(aim.point);
	const aimed = traceShot(character, tool, aim.point, stats.Range, aimedMuzzleOf(character)) ?? aim.trace;
	const rays = traceRays(character, aimed, stats, arsenal.get(tool, stats).strayCount);
	const shot = table.freeze({
		...rays[0],
		rays: table.freeze(rays),
		sequence: nextSequence(),
		tool,
		time,
		screenPoint: pointer.point,
		aimPoint: aim.point,
	});
	sendShot(blaster, shot, aimed.direction);
	const ends = rays.map(({ endPoint, hit }) => ({ endPoint, struck: hit !== undefined }));
	showShot({ shooter: character, tool, rays: ends, own: true });
	firedEvent.emit(shot);
	return true;
}
