import { ownedBlasters, readStats } from "../shared/blasters";
import { isAlive } from "../shared/bodies";
import { afterReload, afterShot, FiringState, reasonToWait } from "../shared/firing";
import type { Refusal } from "../shared/verdicts";
import { ReloadMessage, ShotMessage, toolKeyOf } from "../shared/wire/shot-message";
import type { AdmittedShot } from "./admitted-shot";
import { bodyOf } from "./body-registry";
import { checkTime } from "./message-rules";
import { rewindWindow } from "./rewind";
import type { Shooter } from "./shooters";
import { CLOCK_SLACK_SECONDS, OLDEST_SHOT_SECONDS } from "./tolerances";

export interface Rejection {
	readonly refusal: Refusal;
	readonly state?: FiringState;
}

export function admitShot(shooter: Shooter, message: ShotMessage, now: number): AdmittedShot | Rejection {
	const { player, arsenal } = shooter;
	const firedAt = message.time;
	const body = player.Character && bodyOf(player.Character);
	if (!body || !isAlive(body.model)) return { refusal: "Dead" };
	const tool = findTool(body.model, message.toolKey);
	if (!tool) return { refusal: "Unarmed" };

	const stats = readStats(tool);
	const before = arsenal.get(tool, stats);
	const ping = math.max(player.GetNetworkPing(), 0);
	const refusal = checkTime(firedAt, now, ping, shooter.lastFiredAt) ?? reasonToWait(before, firedAt);
	if (refusal !== undefined) return { refusal, state: before };
	if (firedAt < body.bornAt - CLOCK_SLACK_SECONDS) return { refusal: "Dead" };

	const state = afterShot(before, stats, firedAt);
	arsenal.set(tool, stats, state);
	shooter.lastFiredAt = firedAt;
	const window = rewindWindow(firedAt, now, ping);
	return {
		message,
		origin: message.origin,
		firedAt,
		arrivedAt: now,
		blockedFrom: [],
		window,
		body,
		tool,
		stats,
		state,
	};
}

/** A late reload is not refused, but it cannot start before the last shot, or long ago. */
export function admitReload({ player, arsenal, lastFiredAt }: Shooter, message: ReloadMessage, now: number): void {
	const tool = player.Character && findTool(player.Character, message.toolKey);
	if (!tool) return;
	const stats = readStats(tool);
	const startedAt = math.max(
		math.clamp(message.time, now - OLDEST_SHOT_SECONDS, now + CLOCK_SLACK_SECONDS),
		lastFiredAt,
	);
	arsenal.set(tool, stats, afterReload(arsenal.get(tool, stats), stats, startedAt));
}

/** An equip and a shot travel separately, so either may arrive first. So may a shot and the unequip after it. */
export function wasHolding({ putAwayAt }: Shooter, { tool, body, firedAt }: AdmittedShot): boolean {
	return tool.Parent === body.model || (putAwayAt.get(tool) ?? -math.huge) >= firedAt - CLOCK_SLACK_SECONDS;
}

function findTool(character: Model, key: number): Tool | undefined {
	return ownedBlasters(character).find((tool) => tool.Enabled && toolKeyOf(tool) === key);
}
