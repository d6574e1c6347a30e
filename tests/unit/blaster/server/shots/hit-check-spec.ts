import { describeRewind } from "../../../../../src/blaster/server/shots/debug-report";
import { checkHit, HitClaim } from "../../../../../src/blaster/server/shots/hit-check";
import { hitsAtOtherMoments } from "../../../../../src/blaster/server/shots/one-moment";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { AHEAD, FRAME, move, Stage } from "../stage";

/** A still target 20 studs ahead: a cube of 2 studs, with a head of 1 on top. */
function scene(cleanup: Cleanup) {
	const stage = new Stage(cleanup);
	const target = stage.addBody(v(0, 10, -20), { Head: v(0, 1.5, 0) });
	stage.run(1);
	const check = (x: number, y: number, changes: Partial<HitClaim> = {}) => {
		const line = { origin: v(x, y, 0), direction: AHEAD };
		return checkHit(
			{ line, range: 100, ignored: [], target: target.body, headShot: false, ...changes },
			stage.rewind(0.5),
		);
	};
	const outcome = (x: number, y: number, changes?: Partial<HitClaim>) => {
		const { refusal, headShot, distance } = check(x, y, changes);
		return refusal?.rule ?? `${headShot ? "head" : "body"} at ${"%.1f".format(distance)}`;
	};
	/** The outcome of a shot with this in the world. */
	const outcomeWith = (thing: Instance, x = 0) => {
		stage.run(1);
		const found = outcome(x, 10);
		thing.Destroy();
		return found;
	};
	const step = (x: number) => [target.root, target.parts.Head].forEach((part) => move(part, x));
	return { stage, ...target, check, outcome, outcomeWith, step };
}

test("a hit may be half a stud wide of a still body, and a head shot a quarter wide of its head", (cleanup) => {
	const { check, outcome } = scene(cleanup);
	expect([outcome(1.45, 10), outcome(1.55, 10), outcome(0, 11.5)]).toEqual(["body at 20.0", "HitBox", "body at 20.0"]);
	expect(check(0.7, 11.5, { headShot: true })).toMatch({
		headShot: true,
		missedHead: false,
		endPoint: v(0.7, 11.5, -20),
	});
	expect(check(0.8, 11.5, { headShot: true })).toMatch({ headShot: false, missedHead: true, struck: true });
	expect(outcome(0, 10, { line: { origin: v(0, 10, 0), direction: v(0, 0, 1) } })).toBe("HitBox");
});

test("a ray must reach the body's box within range, and ends no farther", (cleanup) => {
	const { check, outcome } = scene(cleanup);
	expect(check(0, 10, { range: 18.4 }).refusal).toEqual({ rule: "Range", measured: 18.5, limit: 18.4 });
	expect(outcome(0, 10, { range: 18.6 })).toBe("body at 18.6");
});

test("scenery stops it in front, even inside the box, but not behind, beside, or if it is the shooter's own", (cleanup) => {
	const { stage, check, outcome, outcomeWith } = scene(cleanup);
	expect([-18.8, -21.3].map((z) => outcomeWith(stage.wall(v(0, 10, z), v(9, 9, 0.1))))).toEqual([
		"LineOfSight",
		"body at 20.0",
	]);
	expect(outcomeWith(stage.wall(v(2.25, 10, -24.5), v(2, 9, 10)), 1.3)).toBe("body at 19.5");
	const wall = stage.wall(v(0, 10, -5), v(9, 9, 1));
	expect(check(0, 10).refusal).toEqual({ rule: "LineOfSight", measured: 4.5, limit: 20 });
	expect(outcome(0, 10, { ignored: [wall] })).toBe("body at 20.0");
});

test("a bystander stops it with their middle, and not with their edge, nor from behind the box's face", (cleanup) => {
	const { stage, outcomeWith } = scene(cleanup);
	const outcomes = [v(0.7, 10, -10), v(0.8, 10, -10), v(0, 10, -19.4)].map((at) =>
		outcomeWith(stage.addBody(at).model),
	);
	expect(outcomes).toEqual(["LineOfSight", "body at 20.0", "body at 20.0"]);
});

test("a part that has grown since it was measured can be hit, and a body needs parts though not a head", (cleanup) => {
	const { stage, root, parts, step, outcome } = scene(cleanup);
	stage.run(0.2, () => step(0.1));
	parts.Head.Size = v(20, 1, 1);
	expect(outcome(9, 11.5)).toBe("body at 20.0");
	parts.Head.Destroy();
	stage.run(0.1);
	expect(outcome(1, 10, { headShot: true })).toBe("body at 20.0");
	root.Destroy();
	stage.run(0.1);
	expect(outcome(1, 10)).toBe("TargetParts");
});

// A thin post within the target's box hides the struck spot from the target, except from 1.4 studs aside.
test("scenery inside the box is looked past from the three newest crossings, and no more", (cleanup) => {
	const { stage, body, check } = scene(cleanup);
	stage.wall(v(0, 10, -19.025), v(0.1, 9, 0.05));
	const appear = (x: number, after: number) => body.path.record(stage.now + after, new CFrame(x, 10, -20), false);
	[1.4, 0.01, 0.02].forEach((x, index) => appear(x, index + 1));
	expect(check(0, 10)).toMatch({ distance: 19, seenAt: stage.now + 1 });
	appear(0.03, 4);
	expect(check(0, 10).refusal?.rule).toBe("LineOfSight");
});

test("the rays that hit one body count only at the one moment that suits most of them", (cleanup) => {
	const { stage, step, check } = scene(cleanup);
	stage.run(0.5, () => step(60 * FRAME));
	const leftOut = (...places: number[]) =>
		[
			...hitsAtOtherMoments(
				places.map((x) => check(x, 10)),
				stage.rewind(0.5),
			),
		].map(({ line }) => line.origin.X);
	expect([leftOut(3, 4, 18), leftOut(3, 17, 18), leftOut(10, 14), leftOut(10, 17).size()]).toEqual([[18], [3], [], 1]);
});

test("the overlay shows a target where the ray met it most centrally, or else at both ends of its path", (cleanup) => {
	const { stage, step, check } = scene(cleanup);
	stage.run(1, () => step(30 * FRAME));
	const report = (x: number) => describeRewind([check(x, 10)], stage.now - 0.5, stage.now);
	const { boxes, rewindSeconds, windowSeconds } = report(22.5);
	expect([boxes.size(), boxes[0].frame.Position.Floor(), windowSeconds]).toEqual([1, v(22, 10, -20), 0.5]);
	expect(math.round(rewindSeconds! * 20) / 20).toEqual(0.25);
	const missed = report(90);
	expect([missed.boxes[0].frame.X, missed.boxes[missed.boxes.size() - 1].frame.X, missed.rewindSeconds]).toEqual([
		30, 15,
	]);
	expect(describeRewind([], 0, 1)).toEqual({ boxes: [] });
});
