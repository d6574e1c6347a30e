import { Workspace } from "@rbxts/services";
import type { Hit } from "../../blaster";
import { Board, writeBoard } from "../shared/board";
import { dealSides, humans } from "./lineup";
import { Competitor, competitorOf, roster, shooterOf } from "./roster";
import { describeResult, leadingScore, resetScores, scoreTag } from "./scoring";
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

export function countTag({ shooter, target, headShot }: Hit): void {
	countOut(shooterOf(shooter), competitorOf(target), headShot);
}

/** A player who resets just after being hit does not cheat the shooter of the point. */
export function countUnclaimedOut(competitor: Competitor): void {
	const humanoid = competitor.character?.FindFirstChildOfClass("Humanoid");
	const credit = humanoid && humanoid.Health <= 0 ? humanoid.FindFirstChild("creator") : undefined;
	const creator = credit?.IsA("ObjectValue") ? credit.Value : undefined;
	if (creator)
		countOut(
			roster.find(({ player, character }) => player === creator || character === creator),
			competitor,
			false,
		);
}

function countOut(tagger: Competitor | undefined, tagged: Competitor | undefined, headShot: boolean): void {
	if (!tagged || tagged.scoredCharacter === tagged.character) return;
	tagged.scoredCharacter = tagged.character;
	if (!isPlaying() || !tagger) return;
	scoreTag(tagger, tagged, headShot);
	if (leadingScore(isTeamRound()) >= round.ScoreLimit) endRound();
}

function startRound({ Mode, ScoreLimit, RoundSeconds }: MatchSettings, now: number): void {
	change({ Phase: "Playing", Mode, ScoreLimit, EndsAt: now + RoundSeconds });
	dealSides(isTeamRound());
	resetScores();
	for (const competitor of roster) competitor.respawnAt = now;
}

function endRound(): void {
	writeBoard(describeResult(isTeamRound()));
	change({ Phase: "Result", EndsAt: Workspace.GetServerTimeNow() + readMatchSettings().ResultSeconds });
}

function change(changes: Partial<typeof round>): void {
	round = { ...round, ...changes };
	writeBoard(round);
}
