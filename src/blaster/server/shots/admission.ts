import type { BlasterStats } from "../../shared/blasters";
import { afterReload, afterShot, FiringState, reasonToWait } from "../../shared/firing";
import { readSetting } from "../../shared/settings";
import { rayDirections } from "../../shared/spread";
import type { Refusal } from "../../shared/verdicts";
import type { ReloadMessage, ShotMessage } from "../../shared/wire/shot-message";
import type { Body } from "../history/body";
import {
	CLOCK_SLACK_SECONDS,
	LONGEST_LEAD_SECONDS,
	LONGEST_VIEW_DELAY_SECONDS,
	OLDEST_SHOT_SECONDS,
	PROMPT_SLACK_SECONDS,
	SHORTEST_ROUND_TRIP_SECONDS,
} from "../tolerances";
import { OwnedBlaster, statsOf } from "../players/loadout";
import type { Shooter } from "../players/shooters";

/** A shot's date is rounded to this. */
const DATE_STEP_SECONDS = 0.001;

/** A shot that has passed every check that needs no ray, and has been paid for. */
export interface AdmittedShot {
	readonly shooter: Shooter;
	readonly body: Body;
	readonly blaster: OwnedBlaster;
	readonly stats: BlasterStats;
	readonly state: FiringState;
	readonly message: ShotMessage;
	/** Of its rays, by the server's own stats and count. */
	readonly directions: readonly Vector3[];
	readonly arrivedAt: number;
	/** Its date, as far back as its shooter's ping, and any stall, can explain. */
	readonly firedAt: number;
	readonly stallSeconds: number;
	/** How far behind the server the shooter's screen can have been, up to `maxRewind`. */
	readonly rewindSeconds: number;
	readonly maxRewind: number;
	/** How far ahead of the server their screen can have been. What it showed is older by their ping. */
	readonly leadSeconds: number;
}

export interface Rejection {
	readonly refusal: Refusal;
	readonly state?: FiringState;
}

export function admitShot(shooter: Shooter, message: ShotMessage, now: number): AdmittedShot | Rejection {
	const { player, arsenal, dates } = shooter;
	const ping = math.max(player.GetNetworkPing(), 0);
	const dating = dates.check(message.time, now, ping);
	const stallSeconds = typeIs(dating, "number") ? dating : 0;
	const maxRewind = readSetting("MaxRewind");
	const firedAt = math.max(message.time, now - math.min(ping + PROMPT_SLACK_SECONDS + stallSeconds, maxRewind));

	const body = bodyAliveAt(shooter, firedAt);
	if (!body) return { refusal: "Dead" };
	const blaster = shooter.loadout.find(message.toolKey, firedAt - CLOCK_SLACK_SECONDS);
	if (!blaster) return { refusal: "Unarmed" };
	const stats = statsOf(blaster);
	const before = arsenal.get(blaster.tool, stats);
	const refusal = typeIs(dating, "string") ? dating : reasonToWait(before, stats, message.time);
	if (refusal !== undefined) return { refusal, state: before };

	const state = afterShot(before, stats, message.time);
	arsenal.set(blaster.tool, state);
	dates.lastFiredAt = message.time;
	// The date has no part in this, so back-dating buys nothing. Twice the ping covers the round trip whether
	// GetNetworkPing is that, as documented, or one way, as often reported.
	const roundTrip = math.max(2 * ping, SHORTEST_ROUND_TRIP_SECONDS);
	const rewindSeconds = math.min(roundTrip + LONGEST_VIEW_DELAY_SECONDS + stallSeconds, maxRewind);
	return {
		shooter,
		body,
		blaster,
		stats,
		state,
		message,
		directions: rayDirections(message.direction, stats, before.strayCount),
		arrivedAt: now,
		firedAt,
		stallSeconds,
		rewindSeconds,
		maxRewind,
		leadSeconds: math.max(LONGEST_LEAD_SECONDS - ping, 0),
	};
}

/** A late reload is not refused, but it cannot start before the last shot, or long ago. */
export function admitReload({ loadout, arsenal, dates }: Shooter, message: ReloadMessage, now: number): void {
	const blaster = loadout.find(message.toolKey, now);
	if (!blaster) return;
	const { tool } = blaster;
	const stats = statsOf(blaster);
	const startedAt = math.max(
		math.clamp(message.time, now - OLDEST_SHOT_SECONDS, now + CLOCK_SLACK_SECONDS),
		dates.lastFiredAt,
	);
	arsenal.set(tool, afterReload(arsenal.get(tool, stats), stats, startedAt));
}

/** A body that has died since still fires its shot, even if the player has a new one by now. */
function bodyAliveAt({ player, body, lastBody }: Shooter, time: number): Body | undefined {
	if (lastBody && diedAfter(lastBody, time)) return lastBody;
	if (!body || time < body.bornAt - CLOCK_SLACK_SECONDS) return undefined;
	if (body.diedAt !== undefined) return diedAfter(body, time) ? body : undefined;
	return body.present && body.model === player.Character ? body : undefined;
}

function diedAfter({ diedAt }: Body, time: number): boolean {
	return diedAt !== undefined && time + DATE_STEP_SECONDS < diedAt;
}
