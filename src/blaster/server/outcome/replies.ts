import { Workspace } from "@rbxts/services";
import type { FiringState } from "../../shared/firing";
import type { Refusal } from "../../shared/verdicts";
import type { Remotes } from "../../shared/wire/remotes";
import type { ShotMessage } from "../../shared/wire/shot-message";
import { encodeVerdict } from "../../shared/wire/verdict-message";
import type { Shooter } from "../intake/shooters";
import { refusalEvent, Shot } from "./events";

/** A flood is counted in full, but announced this seldom, so that a listener that logs is not flooded too. */
const FLOOD_REPORT_SECONDS = 1;

export function sendOutcome(remotes: Remotes, { player }: Shooter, { sequence }: ShotMessage, shot: Shot): void {
	const { verdict, damage, tagged, headShot } = shot;
	remotes.Shot.FireClient(player, encodeVerdict({ sequence, verdict, damage, tagged, headShot }));
}

/** Records the refusal too. `state` is the server's, for the client to correct its own by. */
export function sendRefusal(
	remotes: Remotes,
	shooter: Shooter,
	{ sequence, time }: ShotMessage,
	verdict: Refusal,
	state?: FiringState,
): void {
	const now = Workspace.GetServerTimeNow();
	recordRefusal(shooter, verdict, now);
	const correction = state && {
		rounds: state.rounds,
		readyAt: state.readyAt - time,
		loadedAt: state.loadedAt - time,
		age: now - time,
	};
	const reply = encodeVerdict({ sequence, verdict, damage: 0, tagged: false, headShot: false, correction });
	remotes.Shot.FireClient(shooter.player, reply);
}

export function recordRefusal(shooter: Shooter, reason: Refusal, now: number): void {
	shooter.refusals.set(reason, (shooter.refusals.get(reason) ?? 0) + 1);
	if (reason === "Flood") {
		if (now - shooter.floodReportedAt < FLOOD_REPORT_SECONDS) return;
		shooter.floodReportedAt = now;
	}
	refusalEvent.emit({ player: shooter.player, reason });
}
