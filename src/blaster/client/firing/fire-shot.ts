import { traceRays, traceShot } from "../../shared/trace";
import type { Pointer } from "../aiming/pointer";
import type { Targeting } from "../aiming/targeting";
import type { AimSender } from "../body/aim-sender";
import type { OwnAim } from "../body/own-aim";
import type { BodyPoses } from "../body/poses";
import type { BodyTurning } from "../body/turning";
import type { ShotEffects } from "../effects/shot-effects";
import type { ShotSender } from "../network/shot-sender";
import type { ClientState, HeldBlaster } from "../state";

/** All that one of the player's own shots passes through. */
export interface ShotPath {
	readonly state: ClientState;
	readonly targeting: Targeting;
	readonly turning: BodyTurning;
	readonly poses: BodyPoses;
	readonly ownAim: OwnAim;
	readonly aimSender: AimSender;
	readonly sender: ShotSender;
	readonly effects: ShotEffects;
}

/** Aims, traces, sends and shows one shot. Gives false if the character or the tool lacks a part that it needs. */
export function fireShot(path: ShotPath, blaster: HeldBlaster, pointer: Pointer, timestamp: number): boolean {
	const { state, targeting, turning, poses, ownAim, aimSender, sender, effects } = path;
	const { character, tool, stats } = blaster;
	const target = targeting.find(pointer);
	if (!target) return false;

	// The body turns first, so that the shot leaves from where the muzzle is about to be.
	const [point, now] = [target.point, os.clock()];
	turning.turnToShot(character, point, now);
	const muzzle = poses.showShot(character, point, now)?.aimedMuzzle();
	aimSender.noteShot(now, ownAim.noteShot(point, now));

	const aimed = traceShot(character, tool, point, stats.Range, muzzle) ?? target.trace;
	const rays = table.freeze(traceRays(character, aimed, stats, state.arsenal.get(tool, stats).strayCount));
	const fields = { ...rays[0], rays, tool, time: timestamp, screenPoint: pointer.point, aimPoint: point };
	const shot = sender.sendShot(blaster, fields, aimed.direction);
	const ends = rays.map(({ endPoint, hit }) => ({ endPoint, struck: hit !== undefined }));
	effects.show(ends, true, character, tool);
	state.fired.emit(shot);
	return true;
}
