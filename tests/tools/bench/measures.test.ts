import { expect, test } from "vitest";
import { measureCover } from "../../../tools/bench/cheats/cover";
import { measureMovingMiss } from "../../../tools/bench/cheats/moving-miss";
import { NO_TRICK, type Trick } from "../../../tools/bench/cheats/tricks";
import { measureAimTraffic } from "../../../tools/bench/cost/aim-traffic";
import { formatTable, missedTargets } from "../../../tools/bench/report/table";
import { BENCH } from "../../../tools/bench/command";
import { measureRough, SCENARIOS } from "../../../tools/bench/rough";
import { measure } from "../../../tools/bench/run";
import { BASELINE, OURS } from "../../../tools/bench/systems";
import { parseFlags } from "../../../tools/cli";

test("a rough scenario can fail: the tutorial's method loses hits on a target that hops", async () => {
	const hop = SCENARIOS.find(({ name }) => name === "hop");
	const { accepted, claimed } = await measureRough(BASELINE, hop, { hits: 12, seed: 7 });
	expect(accepted).toBeLessThan(claimed);
});

test("the search finds the tutorial's 10 studs of slack", async () => {
	// Ahead of a runner, the server's copy adds its lead over the screen, and the body takes away its own depth.
	const { worst } = await measureMovingMiss(BASELINE, 1);
	expect(worst).toBeGreaterThan(9);
	expect(worst).toBeLessThan(11.5);
});

test("steady back-dating and held shots gain at most 0.1 s of cover, and a faked stall stops at the cap", async () => {
	const tricks: Trick[] = [
		NO_TRICK,
		{ leadUp: "steady", backdate: 0.25 },
		{ leadUp: "steady", backdate: 0, hold: "queued" },
		{ leadUp: "steady", backdate: 0, hold: "lateEquip", late: 0.2 },
		{ leadUp: "stall", backdate: 0.4 },
	];
	const { worst, steady, byTrick } = await measureCover(OURS, 1, tricks);
	expect(steady - Object.values(byTrick)[0]).toBeLessThanOrEqual(0.1 + 1e-6);
	// The server's copy of the target is 0.13 s behind at most, and its hit box trails by about as much again.
	expect(worst).toBeLessThanOrEqual(0.65 + 0.3);
});

test("aim traffic is counted while aims move, grows by three bytes a record, and stops at rest", async () => {
	const { up, downForOne, downForCrowd, atRest } = await measureAimTraffic(OURS, 3, 1);
	expect(up).toBeLessThanOrEqual(18 * 11);
	expect(downForCrowd - downForOne).toBeGreaterThanOrEqual(2 * 3 * 9);
	expect(atRest).toBe(0);
});

test("chosen figures are measured alone, shown beside the tutorial's, and held to their targets", async () => {
	const { only } = parseFlags(BENCH, ["--only", "upRatio"]);
	const report = await measure(only, 1, () => {});
	expect(Object.keys(report)).toEqual(["bytesUpPerHit", "upRatio", "bytesUpPerMiss", "missUpRatio", "baseline"]);
	expect(formatTable(report)).toMatch(/^Bytes up per hit +\d+ \(0\.\d\dx\) +59 \(1\.00x\) +<= 0\.7x$/m);
	expect(missedTargets(report)).toEqual([]);
	const missed = missedTargets({
		...report,
		upRatio: 0.71,
		coverSeconds: 0.8,
		steadyCoverSeconds: 0.7,
		idleRatio: NaN,
	});
	expect(missed.map(({ key, outOfReach }) => [key, outOfReach ?? false])).toEqual([
		["coverSeconds", true],
		["steadyCoverSeconds", false],
		["upRatio", false],
		["idleRatio", false],
	]);
	expect(() => parseFlags(BENCH, ["--only", "speed"])).toThrow('not "speed"');
});
