import { heightsSince, readMovement, samplesSince } from "../../../../../src/blaster/server/guard/path";
import { Track } from "../../../../../src/blaster/server/history/track";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { along } from "./fixtures";

/** Its samples are a tenth of a second apart, from the time 0.1. */
function through(points: Vector3[]) {
	const path = new Track();
	points.forEach((point, index) => path.record((index + 1) / 10, new CFrame(point)));
	return path;
}

test("a movement is measured step by step, so going out and back costs both ways, and trembling costs nothing", () => {
	const read = (points: Vector3[], after = 0) => readMovement(through(points), Vector3.zero, after, 0);
	expect(read([v(3, 0, 4), v(3, 2, 4), v(0, -1, 0)])).toMatch({ across: 10, up: 2, down: 3, longestStep: 5.83 });
	expect(read(along([0, 1, 2, 2]))).toMatch({ startedAt: 0.2, endedAt: 0.3, to: v(2, 0, 0) });
	expect([read(along([0.01, 0])), read(along([50, 1]), 0.15)?.across]).toEqual([undefined, 1]);
	expect(read(along([1, 1.1, 1.2, 9, 10, 10.1]))).toMatch({ longestPause: 0.3, movedAt: 0.5 });
});

test("a path bounces only if it comes down and goes up again", () => {
	const heights = (...ys: number[]) => heightsSince(through(ys.map((y) => v(0, y, 0))), 0);
	expect(heights(5, 3, 4)).toEqual({ lowest: 3, highest: 5, bounces: true });
	expect([heights(3, 5, 4), heights(5, 4.9, 5.3), heights(5, 3, 3.1)].some(({ bounces }) => bounces)).toBe(false);
});

test("samples are thinned from the newest backward", () => {
	expect(samplesSince(through(along([0, 1, 2, 3])), 0, 1.5)).toMatch([{ time: 0.4 }, { position: v(1, 0, 0) }]);
});
