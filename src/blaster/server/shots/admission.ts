import type { BlasterStats } from "../../shared/blasters";
import { afterReload, afterShot, FiringState, checkRate } from "../../shared/firing";
import type { RefusalDetail } from "../../shared/refusals";
import { readSetting } from "../../shared/settings";
import { rayDirections } from "../../shared/spread";
import type { ReloadMessage, ShotMessage } from "../../shared/wire/shot-message";
import type { Body } from "../history/body";
import type { ShotTiming } from "../latency/latency";
import { OwnedBlaster, statsOf } from "../players/inventory";
import type { Shooter } from "../players/shooter";
import { CLOCK_SLACK_SECONDS, OLDEST_SHOT_SECONDS } from "../tolerances";

/** A shot that has passed every rule that needs no ray, and has used up its round. */
export interface AdmittedShot {
	readonly message: ShotMessage;
	readonly shooter: Shooter;
	readonly body: Body;
	readonly blaster: OwnedBlaster;
	readonly stats: BlasterStats;
	/** The blaster's state after the shot. */
	readonly state: FiringState;
	/** The directions of its rays, by the server's own stats and count. */
	readonly directions: readonly Vector3[];
	readonly timing: ShotTiming;
}

/** A refused shot comes with the blaster's state, if that is known, so that the client can correct its own. */
export function admitShot(
	shooter: Shooter,
	message: ShotMessage,
	now: number,
): AdmittedShot | { readonly refusal: RefusalDetail; readonly state?: FiringState } {
	const { arsenal, latency } = shooter;
	const timing = latency.timeShot(message.time, now, readSetting("MaxRewind"));
	const body = shooter.bodyAliveAt(timing.firedAt);
	if (!body) return { refusal: { rule: "Alive" } };
	const blaster = shooter.inventory.find(message.toolKey, timing.firedAt - CLOCK_SLACK_SECONDS);
	if (!blaster) return { refusal: { rule: "BlasterOwned" } };
	const stats = statsOf(blaster);
	const before = arsenal.get(blaster.tool, stats);
	const refusal = timing.refusal ?? checkRate(before, stats, message.time);
	if (refusal) return { refusal, state: before };

	const state = afterShot(before, stats, message.time);
	arsenal.set(blaster.tool, state);
	latency.timestamps.last = message.time;
	const directions = rayDirections(message.direction, stats, before.strayCount);
	return { message, shooter, body, blaster, stats, state, directions, timing };
}

/** A late reload is not refused, but it cannot start before the last shot, or long ago. */
export function admitReload({ inventory, arsenal, latency }: Shooter, message: ReloadMessage, now: number): void {
	const blaster = inventory.find(message.toolKey, now);
	if (!blaster) return;
	const { tool } = blaster;
	const stats = statsOf(blaster);
	const believed = math.clamp(message.time, now - OLDEST_SHOT_SECONDS, now + CLOCK_SLACK_SECONDS);
	arsenal.set(tool, afterReload(arsenal.get(tool, stats), stats, math.max(believed, latency.timestamps.last)));
}
