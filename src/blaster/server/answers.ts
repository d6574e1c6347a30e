import { Workspace } from "@rbxts/services";
import { mayDebug } from "../shared/debug-access";
import type { FiringState } from "../shared/firing";
import type { Refusal } from "../shared/verdicts";
import type { DebugReport, Remotes } from "../shared/wire/remotes";
import type { ShotMessage } from "../shared/wire/shot-message";
import { encodeVerdict } from "../shared/wire/verdict-message";
import type { AdmittedShot } from "./admitted-shot";
import { refusalEvent } from "./events";
import type { Judgement } from "./judge";
import type { Shooter } from "./shooters";

/** A flood is counted in full, but announced this seldom, so that a listener that logs is not flooded too. */
const FLOOD_REPORT_SECONDS = 1;

export function recordRefusal(shooter: Shooter, reason: Refusal, now: number): void {
	shooter.refusals.set(reason, (shooter.refusals.get(reason) ?? 0) + 1);
	if (reason === "Flood") {
		if (now - shooter.floodReportedAt < FLOOD_REPORT_SECONDS) return;
		shooter.floodReportedAt = now;
	}
	refusalEvent.emit({ player: shooter.player, reason });
}

export function sendVerdict(
	remotes: Remotes,
	shooter: Shooter,
	message: ShotMessage,
	{ result }: Judgement,
	state?: FiringState,
): void {
	const { sequence, time } = message;
	const correction = state && {
		rounds: state.rounds,
		readyAt: state.readyAt - time,
		loadedAt: state.loadedAt - time,
		age: Workspace.GetServerTimeNow() - time,
	};
	const verdict = typeIs(result, "string")
		? { sequence, verdict: result, damage: 0, tagged: false, correction }
		: { sequence, verdict: result.verdict, damage: result.damage, tagged: result.tagged };
	remotes.Shot.FireClient(shooter.player, encodeVerdict(verdict));
}

export function sendDebugReport(
	remotes: Remotes,
	shooter: Shooter,
	sequence: number,
	{ evidence }: Judgement,
	shot?: AdmittedShot,
): void {
	if (!shooter.watchesDebug || !mayDebug(shooter.player)) return;
	let report: DebugReport = { sequence, boxes: [], refusals: shooter.refusals };
	if (evidence && shot) {
		const { crossing, boxes } = evidence.check;
		// With no crossing to show, the two ends of the searched path show how far off the ray was.
		const path = evidence.target.history.path(shot.window.from, shot.window.to);
		const poses = crossing ? [crossing.pose] : path.filter((_, index) => index === 0 || index === path.size() - 1);
		for (const { frame } of poses) {
			for (const box of boxes) report.boxes.push({ frame: frame.mul(box.frame), halfSize: box.halfSize });
		}
		const rewindSeconds = crossing && shot.arrivedAt - crossing.pose.time;
		report = { ...report, rewindSeconds, windowSeconds: shot.arrivedAt - shot.window.from };
	}
	remotes.Debug.FireClient(shooter.player, report);
}
