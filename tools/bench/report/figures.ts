import type { SkillResult } from "../bots/skills";
import type { AimTraffic } from "../cost/aim-traffic";
import type { CellResult } from "../honest";
import type { HonestPlay } from "../movement/false-alarms";
import type { Unnoticed } from "../movement/limits";
import type { RoughResult } from "../rough";

/** What is measured of both systems. These names are the JSON's keys; docs/internals/figures.md says what each means. */
export interface SystemFigures {
	honestAccepted: number;
	honestAcceptedMedian: number;
	cells: Omit<CellResult, "answers">[];
	studioAccepted: number;
	studioCells: Omit<CellResult, "answers">[];
	castsPerShot: number;
	roughAccepted: number;
	roughAcceptedMedian: number;
	rough: RoughResult[];

	forgedAccepted: number;
	forgedTried: number;
	attacksTried: number;
	missTolerance: number;
	movingMissTolerance: number;
	steadyMovingMissTolerance: number;
	movingMissByTrick: Record<string, number>;
	coverSeconds: number;
	steadyCoverSeconds: number;
	coverByTrick: Record<string, number>;

	bytesUpPerHit: number;
	upRatio: number;
	bytesUpPerMiss: number;
	missUpRatio: number;
	bytesDownPerSecond: number;
	downRatio: number;
	foliageCasts: number;
	foliageHits: boolean;
	historyBytes: number;

	scriptMsPerFrame: number;
	scriptRatio: number;
	judgeGrowth: number;
	serverFrameMs: { at12: number; at120: number };
	beamGrowth: number;
}

/** What the tutorial's method has no counterpart of. */
export interface OwnFigures {
	/** With MaxRewind at 0.3 s. */
	shortRewindMissTolerance: number;
	originTolerance: number;
	historyBytesAtFirstMinute: number;
	idleRatio: number;
	clientFrameMs: number;
	clientFrameGrowth: number;
	aimBytes: AimTraffic;
	/** Beyond the round trip. */
	verdictWaitMs: { median: number; p99: number; longest: number; verdicts: number };
	studioVerdictWaitMs: OwnFigures["verdictWaitMs"];
	touchHitRate: { assisted: number; unassisted: number };
	botSkills: SkillResult[];

	falseAlarms: number;
	honestPlay: HonestPlay;
	movementCheatsAccepted: number;
	movementCheatsTried: number;
	/** The same cheats, with the guard off. */
	unguardedCheatsAccepted: number;
	speedCheatSeconds: number;
	unnoticed: Unnoticed;
	guardRatio: number;
	guardGrowth: number;
}

export type Figures = SystemFigures & OwnFigures;

/** The figures that were asked for. */
export type Report = Partial<Figures> & { baseline: Partial<SystemFigures> };
