import { Players, Workspace } from "@rbxts/services";
import type { Verdict } from "../../shared/verdicts";
import { roundTime } from "../../shared/wire/shot-message";

/** Two shots that are late by amounts this close show a slow clock. A lag spike delays each by a different amount. */
const STEADY_SECONDS = 0.04;

/** GetServerTimeNow has no stated error bound and corrects itself slowly, so the server's refusals adjust it. */
let offset = 0;
let lastLateBy: number | undefined;

/** Server time, as shots are dated. */
export function now(): number {
	return roundTime(Workspace.GetServerTimeNow() + offset);
}

export function clockOffset(): number {
	return offset;
}

/** Learns from how old the server found a shot to be, given the offset that the shot was dated with. */
export function adjustClock(verdict: Verdict, age: number, offsetThen: number): void {
	const lateBy = offsetThen + age - Players.LocalPlayer.GetNetworkPing() / 2;
	const steadilyLate =
		verdict === "Stale" && lastLateBy !== undefined && math.abs(lateBy - lastLateBy) < STEADY_SECONDS;
	if (verdict === "Future" || steadilyLate) offset = lateBy;
	lastLateBy = verdict === "Stale" ? lateBy : undefined;
}
