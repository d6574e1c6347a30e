import { Cleanup } from "../../../blaster/util/cleanup";
import { createEvent } from "../../../blaster/util/event";
import { Mode, modeNamed, MODES } from "../../shared/modes";
import type { ScoredRound } from "../../shared/modes/mode";
import type { MatchBoard } from "../../shared/network/board";
import type { Side } from "../../shared/sides";
import { Competitor, RoundStats } from "../roster/competitor";
import { assignSides } from "../roster/lineup";
import type { Roster } from "../roster/roster";
import type { Tick } from "../setup/tick";
import type { Out } from "./outs";
import { decideResult, RoundResult } from "./result";

/** Plays one round after another, keeps the score, and tells of what happens through its events. */
export class Rounds implements ScoredRound {
	/** Gives the server time. Sides have been assigned, and the scores are at zero. */
	readonly started = createEvent<number>();
	/** Gives the server time, in every tick and in every phase of a round. */
	readonly ticked = createEvent<number>();
	readonly shotCounted = createEvent<{ readonly shooter: Competitor; readonly isHit: boolean }>();
	/** An out that a rival caused. It comes just before that out's `outCounted`. */
	readonly tagged = createEvent<Out>();
	readonly outCounted = createEvent<Out>();
	readonly ended = createEvent<RoundResult>();
	/** The last player has left, so there is no round and no result. */
	readonly stopped = createEvent<undefined>();

	phase: MatchBoard["Phase"] = "Waiting";
	/** The mode and the limit are fixed when a round starts. */
	mode: Mode = MODES[0];
	limit = 0;
	/** The server time at which this phase is over. */
	endsAt = 0;
	/** Kept apart from the competitors' points, so that a side keeps the points of those who leave. */
	sidePoints: Record<Side, number> = { Blue: 0, Orange: 0 };

	private resultSeconds = 0;
	private readonly untilRoundIsOver = new Cleanup();

	constructor(readonly roster: Roster) {}

	/** There is no lobby: a round starts as soon as a player is there. */
	step(tick: Tick): void {
		const { now, settings } = tick;
		this.resultSeconds = settings.ResultSeconds;
		this.ticked.emit(now);
		if (this.roster.humans().isEmpty()) {
			if (this.phase !== "Waiting") this.stop();
		} else if (this.phase === "Playing") {
			if (now >= this.endsAt || this.hasReachedLimit()) this.finish(now);
		} else if (this.phase === "Waiting" || now >= this.endsAt) {
			this.start(tick);
		}
	}

	countShot(character: Model, isHit: boolean): void {
		const shooter = this.roster.findShooter(character);
		if (!shooter || this.phase !== "Playing") return;
		shooter.stats.shots += 1;
		if (isHit) shooter.stats.hits += 1;
		this.shotCounted.emit({ shooter, isHit });
	}

	countOut(out: Out | undefined): void {
		if (!out || this.phase !== "Playing") return;
		out.tagged.stats.outs += 1;
		if (out.tagger.isRivalOf(out.tagged)) {
			out.tagger.stats.tags += 1;
			this.tagged.emit(out);
		}
		this.outCounted.emit(out);
		if (this.hasReachedLimit()) this.finish(out.at);
	}

	award(scorer: Competitor, points: number): void {
		const side = scorer.side();
		scorer.stats.points += points;
		if (side !== undefined) this.sidePoints[side] += points;
	}

	/** The most points that any one competitor has. */
	bestPoints(): number {
		return this.roster.competitors.reduce((best, { stats }) => math.max(best, stats.points), 0);
	}

	trailingSide(): Side {
		return this.sidePoints.Orange < this.sidePoints.Blue ? "Orange" : "Blue";
	}

	private hasReachedLimit(): boolean {
		const { Blue, Orange } = this.sidePoints;
		return (this.mode.hasTeams ? math.max(Blue, Orange) : this.bestPoints()) >= this.limit;
	}

	private start({ now, settings, rack }: Tick): void {
		this.phase = "Playing";
		this.mode = modeNamed(settings.Mode);
		this.limit = this.mode.limit(settings.ScoreLimit, rack);
		this.endsAt = now + settings.RoundSeconds;
		this.sidePoints = { Blue: 0, Orange: 0 };
		for (const competitor of this.roster.competitors) competitor.stats = new RoundStats();
		assignSides(this.roster, this.mode);
		this.untilRoundIsOver.add(this.mode.awardPoints(this));
		this.started.emit(now);
	}

	private finish(now: number): void {
		this.untilRoundIsOver.run();
		this.phase = "Result";
		this.endsAt = now + this.resultSeconds;
		this.ended.emit(decideResult(this.mode, this.roster.competitors, this.sidePoints));
	}

	private stop(): void {
		this.untilRoundIsOver.run();
		this.phase = "Waiting";
		this.stopped.emit(undefined);
	}
}
