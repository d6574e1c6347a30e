import { Workspace } from "@rbxts/services";
import { Board, writeBoard } from "../shared/board";
import { ladderLength } from "./arms/ladder";
import { dealSides, humans } from "./lineup";
import { roster } from "./roster";
import type { Out } from "./scores/outs";
import { announceResult } from "./scores/result";
import { leadingScore, resetScores, scoreTag } from "./scores/scoring";
import { MatchSettings, readMatchSettings } from "./settings";

/** The mode and the limits are fixed when a round starts. */
let round: Pick<Board, "Phase" | "Mode" | "EndsAt" | "ScoreLimit"> = {
	Phase: "Waiting",
	Mode: "Teams",
	EndsAt: 0,
	ScoreLimit: 0,
};

export function isPlaying(): boolean {
	return round.Phase === "Playing";
}

export function isTeamRound(): boolean {
	return round.Mode === "Teams";
}

export function isLadderRound(): boolean {
	return round.Mode === "Ladder";
}

/** There is no lobby: a round starts as soon as anyone is there. */
export function stepRound(settings: MatchSettings, now: number): void {
	if (humans().isEmpty()) {
		if (round.Phase !== "Waiting") change({ Phase: "Waiting" });
	} else if (round.Phase === "Waiting" || (round.Phase === "Result" && now >= round.EndsAt)) {
		startRound(settings, now);
	} else if (isPlaying() && now >= round.EndsAt) {
		endRound();
	}
}

export function countOut(out: Out | undefined): void {
	if (!out || !isPlaying()) return;
	scoreTag(out);
	if (leadingScore(isTeamRound()) >= round.ScoreLimit) endRound();
}

function startRound({ Mode, ScoreLimit, RoundSeconds }: MatchSettings, now: number): void {
	const limit = Mode === "Ladder" ? ladderLength() : ScoreLimit;
	change({ Phase: "Playing", Mode, ScoreLimit: limit, EndsAt: now + RoundSeconds });
	dealSides(isTeamRound());
	resetScores();
	for (const competitor of roster) competitor.respawnAt = now;
}

function endRound(): void {
	announceResult(isTeamRound());
	change({ Phase: "Result", EndsAt: Workspace.GetServerTimeNow() + readMatchSettings().ResultSeconds });
}

function change(changes: Partial<typeof round>): void {
	round = { ...round, ...changes };
	writeBoard(round);
}
