import { PAIRINGS } from "../bots/skills";
import { type CellResult, CELLS, JITTER_SECONDS, STUDIO_CELLS } from "../honest";
import type { Figures, Report, SystemFigures } from "../report/figures";
import { SCENARIOS } from "../rough";
import { median, percentile, sum } from "../statistics";
import type { SystemName } from "../systems";
import { GUARD_MEASUREMENTS } from "./guard-measurements";
import type { Measurement } from "./pool";

const SHORT_REWIND_SECONDS = 0.3;

/** The longest jobs come first, so that no process is left with one at the end. */
export const MEASUREMENTS: Measurement[] = [
	...GUARD_MEASUREMENTS,
	{
		keys: ["historyBytes"],
		async measure(pool) {
			const [growth, bytes] = await Promise.all([pool.run("growthPerBody", "ours"), pool.run("bytesPerBody", "ours")]);
			return { historyBytes: bytes + growth, historyBytesAtFirstMinute: bytes, baseline: { historyBytes: 0 } };
		},
	},
	{
		keys: ["coverSeconds"],
		measure: (pool, seed) =>
			ofBoth(async (system) => {
				const { worst, steady, byTrick } = await pool.run("cover", system, seed);
				return { coverSeconds: worst, steadyCoverSeconds: steady, coverByTrick: byTrick };
			}),
	},
	{
		keys: ["movingMissTolerance"],
		async measure(pool, seed) {
			const [short, report] = await Promise.all([
				pool.run("movingMiss", "ours", seed, SHORT_REWIND_SECONDS),
				ofBoth(async (system) => {
					const { worst, steady, byTrick } = await pool.run("movingMiss", system, seed);
					return { movingMissTolerance: worst, steadyMovingMissTolerance: steady, movingMissByTrick: byTrick };
				}),
			]);
			return { ...report, shortRewindMissTolerance: short.worst };
		},
	},
	{
		keys: ["botSkills"],
		measure: async (pool, seed) => ({
			botSkills: await Promise.all(PAIRINGS.map((_, index) => pool.run("botSkills", "ours", index, seed))),
			baseline: {},
		}),
	},
	{
		keys: ["touchHitRate"],
		async measure(pool, seed) {
			const [assisted, unassisted] = await Promise.all([true, false].map((on) => pool.run("taps", "ours", on, seed)));
			return { touchHitRate: { assisted, unassisted }, baseline: {} };
		},
	},
	{
		keys: ["missTolerance"],
		measure: (pool) =>
			ofBoth(async (system) => {
				const widest = await Promise.all((["R15", "R6"] as const).map((rig) => pool.run("standingMiss", system, rig)));
				return { missTolerance: Math.max(...widest) };
			}),
	},
	{ keys: ["forgedAccepted"], measure: (pool) => ofBoth((system) => pool.run("forgeries", system)) },
	{
		keys: ["roughAccepted"],
		measure: (pool, seed) =>
			ofBoth(async (system) => {
				const rough = await Promise.all(SCENARIOS.map((_, index) => pool.run("rough", system, index, seed)));
				const shares = rough.map(({ accepted, claimed }) => accepted / claimed);
				return { roughAccepted: Math.min(...shares), roughAcceptedMedian: median(shares), rough };
			}),
	},
	{
		keys: ["honestAccepted", "castsPerShot", "verdictWaitMs"],
		async measure(pool, seed) {
			const measureCells = (system: SystemName): Promise<CellResult[]> =>
				Promise.all(CELLS.map((_, index) => pool.run("cell", system, index, seed)));
			const [ours, baseline] = await Promise.all([measureCells("ours"), measureCells("baseline")]);
			return { ...sumUpCells(ours), verdictWaitMs: sumUpWaits(ours), baseline: sumUpCells(baseline) };
		},
	},
	{
		keys: ["studioAccepted", "studioVerdictWaitMs"],
		async measure(pool, seed) {
			const indices = [...STUDIO_CELLS.keys()];
			const measureCells = (system: SystemName, among: number[]): Promise<CellResult[]> =>
				Promise.all(among.map((index) => pool.run("studioCell", system, index, seed)));
			const unguarded = indices.filter((index) => !STUDIO_CELLS[index].guarded);
			const [ours, baseline] = await Promise.all([measureCells("ours", indices), measureCells("baseline", unguarded)]);
			return { ...sumUpStudioCells(ours), studioVerdictWaitMs: sumUpWaits(ours), baseline: sumUpStudioCells(baseline) };
		},
	},
	{
		keys: ["originTolerance"],
		measure: async (pool) => ({ originTolerance: await pool.run("origin", "ours"), baseline: {} }),
	},
	{
		keys: ["aimBytes"],
		measure: async (pool) => ({ aimBytes: await pool.run("aimTraffic", "ours"), baseline: {} }),
	},
	{ keys: ["foliageCasts"], measure: (pool) => ofBoth((system) => pool.run("foliage", system)) },
	{
		keys: ["upRatio", "missUpRatio"],
		measure: (pool) =>
			ofBoth(async (system) => {
				const [bytesUpPerHit, bytesUpPerMiss, baseHit, baseMiss] = await Promise.all(
					[system, "baseline" as const].flatMap((name) => [true, false].map((hits) => pool.run("bytesUp", name, hits))),
				);
				return {
					bytesUpPerHit,
					upRatio: bytesUpPerHit / baseHit,
					bytesUpPerMiss,
					missUpRatio: bytesUpPerMiss / baseMiss,
				};
			}),
	},
	{
		keys: ["scriptRatio", "scriptMsPerFrame", "downRatio"],
		timed: true,
		async measure(pool) {
			const [ours, baseline] = await pool.run("load", "ours");
			const downRatio = ours.bytesDownPerSecond / baseline.bytesDownPerSecond;
			return { ...ours, downRatio, baseline: { ...baseline, downRatio: 1 } };
		},
	},
	{
		keys: ["judgeGrowth", "serverFrameMs"],
		timed: true,
		measure: (pool) => pool.run("growth", "ours").then(([ours, baseline]) => ({ ...ours, baseline })),
	},
	{
		keys: ["idleRatio"],
		timed: true,
		measure: async (pool) => ({ idleRatio: await pool.run("idle", "ours"), baseline: {} }),
	},
	{
		keys: ["beamGrowth"],
		timed: true,
		measure: (pool) => ofBoth(async (system) => ({ beamGrowth: await pool.run("beams", system) })),
	},
	{
		keys: ["clientFrameMs", "clientFrameGrowth"],
		timed: true,
		async measure(pool) {
			const { at16, at160 } = await pool.run("clientFrame", "ours");
			return { clientFrameMs: at16, clientFrameGrowth: at160 / at16, baseline: {} };
		},
	},
];

async function ofBoth(measure: (system: SystemName) => Promise<Partial<SystemFigures>>): Promise<Report> {
	const [ours, baseline] = await Promise.all([measure("ours"), measure("baseline")]);
	return { ...ours, baseline };
}

function sumUpCells(cells: CellResult[]): Partial<SystemFigures> {
	const shares = cells.map(({ accepted, claimed }) => accepted / claimed);
	return {
		honestAccepted: Math.min(...shares),
		honestAcceptedMedian: median(shares),
		// Every cast is charged to the hits that counted, those for misses and refusals too.
		castsPerShot: sum(cells.map(({ raycasts }) => raycasts)) / sum(cells.map(({ accepted }) => accepted)),
		cells: cells.map(({ answers: _, ...counts }) => counts),
	};
}

function sumUpStudioCells(results: CellResult[]): Partial<SystemFigures> {
	const { honestAccepted, cells } = sumUpCells(results);
	return { studioAccepted: honestAccepted, studioCells: cells };
}

function sumUpWaits(cells: CellResult[]): Figures["verdictWaitMs"] {
	const waits = cells.flatMap(({ answers, ping, jitter = JITTER_SECONDS }) =>
		answers.map(({ seconds }) => Math.round(Math.max(seconds - ping - jitter, 0) * 1000)),
	);
	return {
		median: percentile(waits, 0.5),
		p99: percentile(waits, 0.99),
		longest: percentile(waits, 1),
		verdicts: waits.length,
	};
}
