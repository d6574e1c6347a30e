import { Throttle } from "../../../blaster/util/throttle";
import type { Network } from "../../shared/network";
import { FeedEntry, ScoreRow, writeBoard } from "../../shared/network/board";
import type { Competitor } from "../roster/competitor";
import type { Out } from "./outs";
import type { Rounds } from "./rounds";

/** Accuracy changes with every shot, so it is published only this often. */
const REFRESH_SECONDS = 1;
const NAMED_IN_STANDINGS = 3;

/** Keeps MatchBoard, the feed and each player's leaderstats in step with the rounds. */
export function publishRounds({ board, scoreRows, feed }: Network, rounds: Rounds): void {
	const { roster } = rounds;
	const publishScores = (): void => {
		const { Blue, Orange } = rounds.sidePoints;
		writeBoard(board, { BlueScore: Blue, OrangeScore: Orange, BestScore: rounds.bestPoints() });
		scoreRows.publish(roster.ranking(), describeRow, ({ character }) => character);
		roster.competitors.forEach(writeLeaderstats);
	};
	const publishRound = (): void => {
		publishScores();
		writeBoard(board, { Mode: rounds.mode.name, ScoreLimit: rounds.limit, EndsAt: rounds.endsAt });
		// Last, so that a script that waits for the phase to change finds the rest already there.
		writeBoard(board, { Phase: rounds.phase });
	};

	for (const event of [roster.joined, roster.left, roster.spawned]) event.subscribe(publishScores);
	const refreshes = new Throttle(REFRESH_SECONDS);
	rounds.ticked.subscribe((now) => refreshes.take(now) && publishScores());
	rounds.outCounted.subscribe((out) => {
		feed.FireAllClients(describeOut(out));
		publishScores();
	});
	rounds.started.subscribe(publishRound);
	rounds.stopped.subscribe(publishRound);
	rounds.ended.subscribe(({ winnerName, headline }) => {
		const best = roster.ranking().filter(({ stats }, place) => stats.tags > 0 && place < NAMED_IN_STANDINGS);
		const Standings = best.map(({ name, stats }) => `${name} ${stats.tags}`).join(", ");
		writeBoard(board, { Winner: winnerName ?? "", Headline: headline, Standings });
		publishRound();
	});
}

function describeRow(competitor: Competitor): ScoreRow {
	const { tags, outs, shots, hits } = competitor.stats;
	return {
		Name: competitor.name,
		UserId: competitor.player?.UserId,
		Side: competitor.side(),
		Tags: tags,
		Outs: outs,
		Accuracy: shots > 0 ? math.round((100 * hits) / shots) : undefined,
	};
}

function describeOut({ tagger, tagged, headShot, blaster }: Out): FeedEntry {
	const humanoid = tagger.livingCharacter()?.FindFirstChildOfClass("Humanoid");
	return {
		tagger: tagger.name,
		tagged: tagged.name,
		taggerId: tagger.player?.UserId,
		taggedId: tagged.player?.UserId,
		side: tagger.side(),
		headShot,
		blaster,
		health: math.ceil(humanoid?.Health ?? 0),
		maxHealth: humanoid?.MaxHealth ?? 1,
	};
}

function writeLeaderstats({ player, stats }: Competitor): void {
	if (!player) return;
	const folder = ensureChild(player, "leaderstats", "Folder");
	ensureChild(folder, "Tags", "IntValue").Value = stats.tags;
	ensureChild(folder, "Outs", "IntValue").Value = stats.outs;
}

function ensureChild<K extends "Folder" | "IntValue">(
	parent: Instance,
	name: string,
	className: K,
): CreatableInstances[K] {
	const found = parent.FindFirstChild(name);
	if (found?.IsA(className)) return found as CreatableInstances[K];
	const created = new Instance(className);
	created.Name = name;
	created.Parent = parent;
	return created;
}
