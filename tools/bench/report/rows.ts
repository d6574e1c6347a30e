import { PAIRINGS, TAGS_TO_WIN } from "../bots/skills";
import type { Tally } from "../rough/duel";
import { highest, sum } from "../statistics";
import type { Figures } from "./figures";

export interface Row {
	/** The row is shown for a system that has this figure. */
	key: keyof Figures;
	label: string;
	show: (figures: Figures) => string;
	/** What stands in the tutorial's column if it has no such figure. */
	otherwise?: string;
	/** The target cannot be met without losing honest hits, so missing it is reported and fails nothing. */
	outOfReach?: boolean;
	target?: [text: string, isMet: (figures: Figures) => boolean];
}

type NumberKey = { [K in keyof Figures]: Figures[K] extends number ? K : never }[keyof Figures];

const MOST_HISTORY_BYTES = 16 * 1024;
/** The heap is weighed to a kilobyte, which four players share. */
const FLAT_BYTES = 256;

export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
export const counted = ({ accepted, claimed }: Tally): string =>
	`${percent(accepted / claimed)} (${accepted} of ${claimed})`;
const worst = (tallies: Tally[]): string => counted(highest(tallies, ({ accepted, claimed }) => -accepted / claimed));
const all = (tallies: Tally[]): string =>
	counted({
		accepted: sum(tallies.map(({ accepted }) => accepted)),
		claimed: sum(tallies.map(({ claimed }) => claimed)),
	});

const waits = ({ median, p99, longest, verdicts }: Figures["verdictWaitMs"]): string =>
	`${median}, ${p99}, ${longest} ms (of ${verdicts})`;

/** A row that shows one number, which may have a most that it is allowed. */
function amount(key: NumberKey, label: string, unit: string, most?: number): Row {
	const target: Row["target"] = most === undefined ? undefined : [`<= ${most}${unit}`, (f) => f[key] <= most];
	return { key, label, show: (f) => `${f[key].toFixed(2)}${unit}`, target };
}

const GUARD_ROWS: Row[] = [
	{
		key: "falseAlarms",
		label: "Movement guard: false alarms",
		show: (f) => `${f.falseAlarms} in ${f.honestPlay.playerSeconds / 3600} player-hours`,
		target: ["0", (f) => f.falseAlarms === 0],
	},
	{
		key: "movementCheatsAccepted",
		label: "  cheats from which a shot deals damage",
		show: (f) => `${f.movementCheatsAccepted} of ${f.movementCheatsTried} (guard off: ${f.unguardedCheatsAccepted})`,
		target: ["0", (f) => f.movementCheatsAccepted === 0],
	},
	amount("speedCheatSeconds", "  longest time until 1.5x speed is stopped", " s", 4),
	{ key: "unnoticed", label: "  steady speed gain that goes unnoticed", show: (f) => percent(f.unnoticed.speedGain) },
	{
		key: "unnoticed",
		label: "  unnoticed jump, faked stall of 0, 1.5 and 10 s",
		show: (f) => `${f.unnoticed.jumps.join(", ")} studs`,
	},
	amount("guardRatio", "  server script time, on over off, 50 running", "x", 1.25),
	amount("guardGrowth", "  server script time, 120 running over 12", "x", 11),
];

const BOT_ROWS = PAIRINGS.map(([first, second], index): Row => ({
	key: "botSkills",
	label: `Rounds to ${TAGS_TO_WIN} that ${first} bots win against ${second}`,
	show: ({ botSkills }) => {
		const { wins, rounds, tags } = botSkills[index];
		return `${wins[0]} of ${rounds} (tags ${tags.join(":")})`;
	},
	otherwise: "no bots",
}));

export const ROWS: Row[] = [
	{
		key: "honestAccepted",
		label: "Honest hits accepted, worst cell",
		show: (f) => worst(f.cells),
		target: [">= 99.5%", (f) => f.honestAccepted >= 0.995],
	},
	{ key: "honestAcceptedMedian", label: "  median cell", show: (f) => percent(f.honestAcceptedMedian) },
	{ key: "cells", label: "  all cells", show: (f) => all(f.cells) },
	{
		key: "studioAccepted",
		label: "Honest hits accepted, worst cell with Studio's delays",
		show: (f) => worst(f.studioCells),
		target: [">= 99.5%", (f) => f.studioAccepted >= 0.995],
	},
	{ key: "studioCells", label: "  all those cells", show: (f) => all(f.studioCells) },
	{
		key: "roughAccepted",
		label: "Honest hits accepted, worst rough scenario",
		show: (f) => worst(f.rough),
		target: [">= 99%", (f) => f.roughAccepted >= 0.99],
	},
	{ key: "roughAcceptedMedian", label: "  median scenario", show: (f) => percent(f.roughAcceptedMedian) },
	{ key: "rough", label: "  all scenarios", show: (f) => all(f.rough) },
	{
		key: "forgedAccepted",
		label: "Forged shots that deal damage",
		show: (f) => `${f.forgedAccepted} of ${f.forgedTried} (${f.attacksTried} kinds)`,
		target: ["0", (f) => f.forgedAccepted === 0],
	},
	amount("missTolerance", "Widest miss passed off as a hit, standing target", " studs", 1),
	{
		...amount("movingMissTolerance", "Widest miss passed off as a hit, running target", " studs", 6.5),
		outOfReach: true,
	},
	amount("steadyMovingMissTolerance", "  without a faked stall", " studs", 6.5),
	{ ...amount("shortRewindMissTolerance", "  at MaxRewind 0.3", " studs", 6.5), otherwise: "no rewind" },
	{ ...amount("coverSeconds", "Latest hit after the target is behind cover", " s", 0.6), outOfReach: true },
	amount("steadyCoverSeconds", "  without a faked stall", " s", 0.6),
	{
		key: "originTolerance",
		label: "Farthest false origin of a first shot",
		show: (f) => `${f.originTolerance} studs`,
		otherwise: "sends no origin",
	},
	{
		key: "upRatio",
		label: "Bytes up per hit",
		show: (f) => `${f.bytesUpPerHit} (${f.upRatio.toFixed(2)}x)`,
		target: ["<= 0.7x", (f) => f.upRatio <= 0.7],
	},
	{ key: "missUpRatio", label: "Bytes up per miss", show: (f) => `${f.bytesUpPerMiss} (${f.missUpRatio.toFixed(2)}x)` },
	{
		key: "downRatio",
		label: "Bytes down per client a second, 50 firing",
		show: (f) => `${Math.round(f.bytesDownPerSecond)} (${f.downRatio.toFixed(2)}x)`,
		target: ["<= 0.4x", (f) => f.downRatio <= 0.4],
	},
	{
		key: "aimBytes",
		label: "Aim bytes a second: up; down for 1, for 50; at rest",
		show: ({ aimBytes: bytes }) => `${bytes.up}; ${bytes.downForOne}, ${bytes.downForCrowd}; ${bytes.atRest}`,
		otherwise: "no aiming",
		target: ["0 at rest", (f) => f.aimBytes.atRest === 0],
	},
	{
		key: "aimBytes",
		label: "  down for 50 spread over 1,000 studs",
		show: ({ aimBytes: bytes }) =>
			`${bytes.downForSpreadCrowd} (${(bytes.downForSpreadCrowd / bytes.downForCrowd).toFixed(2)}x all)`,
		otherwise: "no aiming",
		target: ["<= 1/3 of all", ({ aimBytes: bytes }) => 3 * bytes.downForSpreadCrowd <= bytes.downForCrowd],
	},
	amount("castsPerShot", "Server casts per accepted hit", "", 3),
	{
		key: "foliageCasts",
		label: "Server casts for a hit through 1,000 leaves",
		show: (f) => `${f.foliageCasts}${f.foliageHits ? "" : ", and no hit"}`,
		target: ["<= 8", (f) => f.foliageCasts <= 8 && f.foliageHits],
	},
	{
		key: "scriptRatio",
		label: "Server script time per frame, 50 firing",
		show: (f) => `${f.scriptMsPerFrame.toFixed(2)} ms (${f.scriptRatio.toFixed(2)}x)`,
		target: ["<= 2x", (f) => f.scriptRatio <= 2],
	},
	{
		key: "serverFrameMs",
		label: "Server script time per frame, 12 and 120 firing",
		show: ({ serverFrameMs: { at12, at120 } }) => `${at12.toFixed(2)} and ${at120.toFixed(2)} ms`,
	},
	amount("judgeGrowth", "Time to judge a shot, 120 players over 12", "x", 1.5),
	{
		...amount("idleRatio", "Server time for an idle NPC, over a walking one", "x", 0.25),
		otherwise: "none for either",
	},
	amount("beamGrowth", "Client time for a beam, 2,000 bodies over 20", "x", 1.5),
	{
		...amount("clientFrameMs", "Client script time per frame, 16 bodies fighting", " ms"),
		otherwise: "poses no bodies",
	},
	{ ...amount("clientFrameGrowth", "  with 160 bodies, over that", "x", 10), otherwise: "poses no bodies" },
	{
		key: "historyBytes",
		label: "Bytes kept per character, minute 10",
		show: (f) => String(f.historyBytes),
		target: [
			`<= ${MOST_HISTORY_BYTES}, flat`,
			(f) => f.historyBytes <= Math.min(MOST_HISTORY_BYTES, f.historyBytesAtFirstMinute + FLAT_BYTES),
		],
	},
	{
		key: "historyBytesAtFirstMinute",
		label: "  minute 1",
		show: (f) => String(f.historyBytesAtFirstMinute),
		otherwise: "0",
	},
	{
		key: "verdictWaitMs",
		label: "A verdict's wait: median, 99th percentile, longest",
		show: (f) => waits(f.verdictWaitMs),
		otherwise: "no verdicts",
	},
	{
		key: "studioVerdictWaitMs",
		label: "  with Studio's delays",
		show: (f) => waits(f.studioVerdictWaitMs),
		otherwise: "no verdicts",
	},
	{
		key: "touchHitRate",
		label: "Of 400 taps, hits with and without aim assist",
		show: ({ touchHitRate: rate }) => `${percent(rate.assisted)} and ${percent(rate.unassisted)}`,
		otherwise: "no touch",
		target: [">= 85% with", (f) => f.touchHitRate.assisted >= 0.85],
	},
	...BOT_ROWS,
	...GUARD_ROWS.map((row) => ({ ...row, otherwise: "no guard" })),
];
