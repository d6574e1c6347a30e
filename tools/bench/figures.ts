import { measureTouchHitRate } from "./aim-assist";
import { measureCells } from "./cells";
import { ATTACKS, CONTROL, runAttack } from "./forgeries";
import { measureHistoryBytes } from "./history-memory";
import { type CellResult, JITTER_SECONDS } from "./honest";
import { sum } from "./statistics";
import { measureBytesUp, measureCrowd, measureJudgeGrowth } from "./load";
import { measureMissTolerance } from "./miss-tolerance";
import { BASELINE, OURS, type System } from "./systems";

const TOUCH_SHOTS = 400;

export interface SystemFigures {
	honestAccepted: number;
	forgedAccepted: number;
	attacksTried: number;
	missTolerance: number;
	bytesUpPerHit: number;
	bytesDownPerSecond: number;
	upRatio: number;
	downRatio: number;
	castsPerShot: number;
	judgeGrowth: number;
	historyBytes: number;
	scriptMsPerFrame: number;
	cells: Omit<CellResult, "answers">[];
}

export interface Figures extends SystemFigures {
	historyBytesAtFirstMinute: number;
	/** Beyond the round trip. */
	verdictWaitMs: { median: number; p99: number; longest: number };
	touchHitRate: { assisted: number; unassisted: number };
	baseline: SystemFigures;
}

export async function measureAll(seed: number, progress: (step: string) => void): Promise<Figures> {
	progress("the tutorial's method");
	const { figures: baseline } = await measureSystem(BASELINE, seed);
	progress("Laser Blaster");
	const { figures, cells } = await measureSystem(OURS, seed, baseline);
	progress("history memory and aim assist");
	const history = await measureHistoryBytes();

	const waits = cells
		.flatMap(({ answers, ping }) => answers.map(({ seconds }) => Math.max(seconds - ping - JITTER_SECONDS, 0) * 1000))
		.sort((a, b) => a - b);
	const percentile = (share: number): number => Math.round(waits[Math.floor((waits.length - 1) * share)]);
	return {
		...figures,
		historyBytes: history.tenthMinute,
		historyBytesAtFirstMinute: history.firstMinute,
		verdictWaitMs: { median: percentile(0.5), p99: percentile(0.99), longest: percentile(1) },
		touchHitRate: {
			assisted: await measureTouchHitRate(true, TOUCH_SHOTS, seed),
			unassisted: await measureTouchHitRate(false, TOUCH_SHOTS, seed),
		},
		baseline,
	};
}

async function measureSystem(
	system: System,
	seed: number,
	baseline?: SystemFigures,
): Promise<{ figures: SystemFigures; cells: CellResult[] }> {
	const cells = await measureCells(system, seed);
	if ((await runAttack(system, CONTROL)) === 0)
		throw new Error("An honest shot did no damage, so forgeries cannot be tested.");
	const forged: number[] = [];
	for (const attack of ATTACKS) if (system.richMessages || !attack.rich) forged.push(await runAttack(system, attack));

	const bytesUpPerHit = await measureBytesUp(system);
	const crowd = await measureCrowd(system);
	const figures = {
		honestAccepted: Math.min(...cells.map(({ accepted, claimed }) => accepted / claimed)),
		forgedAccepted: sum(forged),
		attacksTried: forged.length,
		missTolerance: Math.max(await measureMissTolerance(system, "R15"), await measureMissTolerance(system, "R6")),
		bytesUpPerHit,
		...crowd,
		upRatio: bytesUpPerHit / (baseline?.bytesUpPerHit ?? bytesUpPerHit),
		downRatio: crowd.bytesDownPerSecond / (baseline ?? crowd).bytesDownPerSecond,
		// Every cast is charged to the hits that counted, those for misses and refusals too.
		castsPerShot: sum(cells.map(({ raycasts }) => raycasts)) / sum(cells.map(({ accepted }) => accepted)),
		judgeGrowth: await measureJudgeGrowth(system),
		historyBytes: 0,
		cells: cells.map(({ ping, viewDelay, speed, shots, claimed, accepted, raycasts }) => ({
			ping,
			viewDelay,
			speed,
			shots,
			claimed,
			accepted,
			raycasts,
		})),
	};
	return { figures, cells };
}
