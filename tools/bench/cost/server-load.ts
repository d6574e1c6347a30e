import { median } from "../statistics";
import { type System, withGames } from "../systems";
import { bytesDownPerClient, type Crowd, expectFullLoad, readTotals, startCrowd } from "./crowd";
import { byTurns } from "./turns";

/** In a slice every player fires once. */
const SLICE_FRAMES = 18;
const SLICES = 31;
const GROWTH_SLICES = 21;

export interface Load {
	scriptMsPerFrame: number;
	/** Against the last of the systems. */
	scriptRatio: number;
	bytesDownPerSecond: number;
}

export interface Growth {
	judgeGrowth: number;
	serverFrameMs: { at12: number; at120: number };
}

/** What 50 firing players cost each system. */
export function measureLoad(systems: System[]): Promise<Load[]> {
	const crowdSizes = systems.map((system) => ({ system, count: 50 }));
	return withCrowds(crowdSizes, async (crowds) => {
		const bytesBefore = await Promise.all(crowds.map(bytesDownPerClient));
		const rounds = await byTurns(crowds, SLICES, timeSlice);
		const bytesAfter = await Promise.all(crowds.map(bytesDownPerClient));
		return systems.map((_, index) => ({
			scriptMsPerFrame: median(rounds.map((round) => round[index].msPerFrame)),
			scriptRatio: median(rounds.map((round) => round[index].msPerFrame / round[systems.length - 1].msPerFrame)),
			bytesDownPerSecond: (bytesAfter[index] - bytesBefore[index]) / ((SLICES * SLICE_FRAMES) / 60),
		}));
	});
}

/** How each system's costs change from 12 firing players to 120. */
export function measureGrowth(systems: System[]): Promise<Growth[]> {
	const crowdSizes = systems.flatMap((system) => [12, 120].map((count) => ({ system, count })));
	return withCrowds(crowdSizes, async (crowds) => {
		const rounds = await byTurns(crowds, GROWTH_SLICES, timeSlice);
		return systems.map((_, index) => {
			const pairs = rounds.map((round) => ({ small: round[2 * index], large: round[2 * index + 1] }));
			return {
				judgeGrowth: median(pairs.map(({ small, large }) => large.judgeSecondsPerShot / small.judgeSecondsPerShot)),
				serverFrameMs: {
					at12: median(pairs.map(({ small }) => small.msPerFrame)),
					at120: median(pairs.map(({ large }) => large.msPerFrame)),
				},
			};
		});
	});
}

function withCrowds<T>(sizes: { system: System; count: number }[], work: (crowds: Crowd[]) => Promise<T>): Promise<T> {
	const setups = sizes.map(({ system }) => ({ system }));
	return withGames(setups, async (games) => {
		const crowds: Crowd[] = [];
		for (const [index, { system, count }] of sizes.entries())
			crowds.push(await startCrowd(games[index], system, count));
		const result = await work(crowds);
		for (const crowd of crowds) await expectFullLoad(crowd);
		return result;
	});
}

async function timeSlice(crowd: Crowd): Promise<{ msPerFrame: number; judgeSecondsPerShot: number }> {
	const before = await readTotals(crowd);
	await crowd.game.step(SLICE_FRAMES / 60);
	const after = await readTotals(crowd);
	return {
		msPerFrame: ((after.scriptSeconds - before.scriptSeconds) * 1000) / SLICE_FRAMES,
		judgeSecondsPerShot: (after.judgeSeconds - before.judgeSeconds) / (after.shots - before.shots),
	};
}
