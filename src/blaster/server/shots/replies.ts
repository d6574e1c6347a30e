import { mayDebug } from "../../shared/debug-access";
import type { FiringState } from "../../shared/firing";
import { reasonFor, RefusalDetail } from "../../shared/refusals";
import type { DebugReport, FaultReport, Remotes } from "../../shared/wire/remotes";
import type { ShotMessage } from "../../shared/wire/shot-message";
import { encodeVerdict, Strike } from "../../shared/wire/verdict-message";
import { refusalEvent } from "../outcome/events";
import type { Shooter } from "../players/shooter";
import { describeRewind } from "./debug-report";
import type { PendingShot } from "./pending-shot";

/** Answers the shooter. With the blaster's `state`, their client corrects its own by it. */
export function sendVerdict(
	remotes: Remotes,
	{ player }: Shooter,
	{ sequence, time }: ShotMessage,
	strikes: readonly Strike[],
	now: number,
	state?: FiringState,
): void {
	const correction = state && {
		...state,
		readyAt: state.readyAt - time,
		loadedAt: state.loadedAt - time,
		age: now - time,
	};
	remotes.Shot.FireClient(player, encodeVerdict({ sequence, strikes, correction }));
}

/** Counts a refusal and tells the game of it. Gives it as an answer for the shooter. */
export function recordRefusal(shooter: Shooter, detail: RefusalDetail, now: number): Strike[] {
	const reason = reasonFor(detail);
	shooter.refusals.set(reason, (shooter.refusals.get(reason) ?? 0) + 1);
	if (reason !== "Flood" || shooter.floodReports.take(now)) {
		refusalEvent.emit({ player: shooter.player, reason, detail: table.clone(detail) });
	}
	return [{ ray: 0, verdict: reason, damage: 0, tagged: false, headShot: false }];
}

/** Tells a player who has the overlay open how their shot was judged. */
export function sendDebugReport(
	remotes: Remotes,
	shooter: Shooter,
	{ sequence }: ShotMessage,
	now: number,
	detail?: RefusalDetail,
	pending?: PendingShot,
): void {
	if (!hasOverlayOpen(shooter)) return;
	const rewound = pending ? describeRewind(pending.rays, pending.rewind.from, now) : { boxes: [] };
	const report: DebugReport = { ...rewound, sequence, detail, refusals: shooter.refusals };
	remotes.Debug.FireClient(shooter.player, report);
}

/** Tells everyone who has the overlay open of anyone's movement fault. */
export function sendFaultReport(remotes: Remotes, shooters: ReadonlyMap<Player, Shooter>, report: FaultReport): void {
	for (const [player, shooter] of shooters) if (hasOverlayOpen(shooter)) remotes.Debug.FireClient(player, report);
}

function hasOverlayOpen({ watchesDebug, player }: Shooter): boolean {
	return watchesDebug && mayDebug(player);
}
