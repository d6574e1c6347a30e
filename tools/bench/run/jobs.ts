import { measureTouchHitRate } from "../aim-assist";
import { PAIRINGS, playSkills } from "../bots/skills";
import { measureCover } from "../cheats/cover";
import { measureOriginTolerance } from "../cheats/false-origin";
import { measureMovingMiss } from "../cheats/moving-miss";
import { measureAimTraffic } from "../cost/aim-traffic";
import { measureBeamGrowth } from "../cost/beam-growth";
import { measureClientFrame } from "../cost/client-frame";
import { measureFoliage } from "../cost/foliage";
import { measureBytesPerBody, measureGrowthPerBody } from "../cost/history-memory";
import { measureIdleRatio } from "../cost/idle-bodies";
import { measureGrowth, measureLoad } from "../cost/server-load";
import { countForgeries } from "../forgeries";
import { CELLS, measureCell, STUDIO_CELLS } from "../honest";
import { measureBytesUp } from "../cost/bytes-up";
import { measureMissTolerance } from "../miss-tolerance";
import { CHEATS, tryCheat } from "../movement/cheats";
import { measureGuardGrowth, measureGuardRatio } from "../movement/cost";
import { playHonestly } from "../movement/false-alarms";
import { measureUnnoticed, timeSpeedCheat } from "../movement/limits";
import { measureRough, SCENARIOS } from "../rough";
import { BASELINE, type System } from "../systems";

const HITS_PER_CELL = 200;
const HITS_PER_SCENARIO = 100;
const TAPS = 400;
const BOT_ROUNDS = 30;

/** The pieces of work that a worker process can be given. Their arguments and results are plain data. */
export const JOBS = {
	cell: (system: System, index: number, seed: number) =>
		measureCell(system, CELLS[index], { hits: HITS_PER_CELL, seed: seed + index }),
	studioCell: (system: System, index: number, seed: number) =>
		measureCell(system, STUDIO_CELLS[index], { hits: HITS_PER_CELL, seed: seed + index }),
	rough: (system: System, index: number, seed: number) =>
		measureRough(system, SCENARIOS[index], { hits: HITS_PER_SCENARIO, seed: seed + index }),
	forgeries: countForgeries,
	standingMiss: measureMissTolerance,
	movingMiss: measureMovingMiss,
	origin: measureOriginTolerance,
	cover: measureCover,
	bytesUp: measureBytesUp,
	aimTraffic: measureAimTraffic,
	foliage: measureFoliage,
	bytesPerBody: measureBytesPerBody,
	growthPerBody: measureGrowthPerBody,
	taps: (_: System, aimAssist: boolean, seed: number) => measureTouchHitRate(aimAssist, TAPS, seed),
	botSkills: (_: System, index: number, seed: number) => playSkills(PAIRINGS[index], BOT_ROUNDS, seed + index),
	honestPlay: (_: System, seed: number, seconds: number) => playHonestly(seed, seconds),
	movementCheat: (_: System, index: number, ping: number, guarded: boolean) => tryCheat(CHEATS[index], ping, guarded),
	speedCheat: (_: System, ping: number) => timeSpeedCheat(ping),
	unnoticed: measureUnnoticed,
	guardRatio: measureGuardRatio,
	guardGrowth: measureGuardGrowth,
	// The first two take turns with the tutorial's method, and give its figures second.
	load: (system: System) => measureLoad([system, BASELINE]),
	growth: (system: System) => measureGrowth([system, BASELINE]),
	idle: measureIdleRatio,
	beams: measureBeamGrowth,
	clientFrame: measureClientFrame,
};

export type Jobs = typeof JOBS;

/** These weigh the heap, which shrinks for long after a large game has closed, so each needs a new process. */
export const WEIGHING_JOBS: (keyof Jobs)[] = ["bytesPerBody", "growthPerBody"];
