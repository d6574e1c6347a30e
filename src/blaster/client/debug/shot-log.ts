import { Players } from "@rbxts/services";
import { describeRefusal } from "../../shared/refusals";
import { EXPLANATIONS } from "../../shared/verdicts";
import type { DebugReport, FaultReport } from "../../shared/wire/remotes";
import type { FiredShot, ShotResult } from "../state/shots";

export interface LogEntry {
	readonly shot: FiredShot;
	result?: ShotResult;
	report?: DebugReport;
}

/** The newest shot in full, then the earlier ones a line each, then ping and refusal counts. */
export function describeLog(entries: readonly LogEntry[], refusals: DebugReport["refusals"]): string[] {
	const lines = entries.map(summarise);
	if (entries.isEmpty()) lines.push("Fire to see how the server judges the shot.");
	else lines.insert(1, describeAim(entries[0].shot));

	const counts = [...refusals].map(([reason, count]) => `${reason} ${count}`).sort();
	const ping = milliseconds(Players.LocalPlayer.GetNetworkPing());
	return [...lines, `ping ${ping}, refused: ${counts.isEmpty() ? "none" : counts.join(", ")}`];
}

export function describeFault({ name, kind, studs }: FaultReport): string {
	return `PUT BACK ${name}: ${kind}${kind === "NotFinite" ? "" : ", %.1f studs too far".format(studs)}`;
}

function summarise({ shot, result, report }: LogEntry): string {
	if (!result) return `#${shot.sequence} waiting for the server`;
	let timing = "";
	if (report?.rewindSeconds !== undefined) timing = ` (rewound ${milliseconds(report.rewindSeconds)})`;
	else if (report?.windowSeconds !== undefined) timing = ` (searched ${milliseconds(report.windowSeconds)})`;
	const sentence = report?.detail ? describeRefusal(report.detail) : EXPLANATIONS[result.verdict];
	return `#${shot.sequence} ${result.refused ? "REFUSED " : ""}${result.verdict}: ${sentence}${timing}`;
}

function describeAim({ screenPoint, aimPoint, hit }: FiredShot): string {
	const screen = "%.0f, %.0f".format(screenPoint.X, screenPoint.Y);
	const world = "%.1f, %.1f, %.1f".format(aimPoint.X, aimPoint.Y, aimPoint.Z);
	return `  screen ${screen}, world ${world}, ray met ${hit?.part.Name ?? "nothing"}`;
}

function milliseconds(seconds: number): string {
	return `${math.round(seconds * 1000)} ms`;
}
