import { Workspace } from "@rbxts/services";
import type { FiringState } from "../../shared/firing";
import { strays } from "../../shared/spread";
import type { Refusal } from "../../shared/verdicts";
import type { Remotes } from "../../shared/wire/remotes";
import type { ShotMessage } from "../../shared/wire/shot-message";
import { Correction, encodeVerdict, Strike } from "../../shared/wire/verdict-message";
import type { AdmittedShot } from "../shots/admission";
import type { Shooter } from "../players/shooters";
import { refusalEvent } from "./events";

/** A flood is counted in full, but announced this seldom, so that a listener that logs is not flooded too. */
const FLOOD_REPORT_SECONDS = 1;

export function sendOutcome(remotes: Remotes, shot: AdmittedShot, strikes: readonly Strike[]): void {
	const { shooter, message, stats, state } = shot;
	// A client that has lost count of its stray shots would draw every one where it does not go.
	const correction = strays(stats) ? correctionOf(state, message.time, Workspace.GetServerTimeNow()) : undefined;
	remotes.Shot.FireClient(shooter.player, encodeVerdict({ sequence: message.sequence, strikes, correction }));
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
	const strikes = [{ ray: 0, verdict, damage: 0, tagged: false, headShot: false }];
	const correction = state && correctionOf(state, time, now);
	remotes.Shot.FireClient(shooter.player, encodeVerdict({ sequence, strikes, correction }));
}

function correctionOf(state: FiringState, time: number, now: number): Correction {
	return { ...state, readyAt: state.readyAt - time, loadedAt: state.loadedAt - time, age: now - time };
}

export function recordRefusal(shooter: Shooter, reason: Refusal, now: number): void {
	shooter.refusals.set(reason, (shooter.refusals.get(reason) ?? 0) + 1);
	if (reason === "Flood") {
		if (now - shooter.floodReportedAt < FLOOD_REPORT_SECONDS) return;
		shooter.floodReportedAt = now;
	}
	refusalEvent.emit({ player: shooter.player, reason });
}
