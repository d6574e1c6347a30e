import { crossesThroughout, findCrossing, narrowestMiss } from "../../../../../src/blaster/server/history/crossing";
import { Track } from "../../../../../src/blaster/server/history/track";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { AHEAD } from "../stage";

const CUBE = [{ frame: CFrame.identity, halfSize: Vector3.one }];

/** Samples at the times 1, 2, 3 and so on. A number is a place along X, and a teleport is that number in a list. */
function trackThrough(...samples: (number | [number] | CFrame)[]) {
	const track = new Track();
	samples.forEach((sample, index) => {
		const frame = typeIs(sample, "CFrame") ? sample : new CFrame(typeIs(sample, "table") ? sample[0] : sample, 0, 0);
		track.record(index + 1, frame, !typeIs(sample, "table"));
	});
	return track;
}

function legsOf(track: Track, from: number) {
	const legs = new Array<string>();
	track.search(from, (newer, older, newerTime, olderTime) => {
		legs.push(`${older.X} to ${newer.X} from ${olderTime} until ${newerTime}`);
	});
	return legs;
}

const rayAt = (x: number) => ({ origin: v(x, 0, 20), direction: AHEAD });
const cross = (track: Track, ray = rayAt(0), from = 0, boxes = CUBE) =>
	findCrossing(ray, track, from, boxes, () => true);

test("a track glides between samples, stays at its ends, and jumps at a teleport", () => {
	expect([0, 1.25, 2.9, 3, 9].map((time) => trackThrough(10, 20, [90]).frameAt(time).X)).toEqual([
		10, 12.5, 20, 90, 90,
	]);
	expect(legsOf(trackThrough(10, [90]), 0)).toEqual(["90 to 90 from 2 until 2", "10 to 10 from 1 until 1"]);
	for (const turned of [CFrame.Angles(0, 1, 0), CFrame.Angles(0, 0, 1)]) {
		expect(trackThrough(0, 0, turned).frameAt(3)).toEqual(turned);
	}
});

test("a track holds still in two samples, and takes none that is out of order", () => {
	const track = trackThrough(10);
	for (const time of [2, 3, 4]) track.hold(time);
	for (const time of [5, 5, 1]) track.record(time, new CFrame(track.latest!.X + 10, 0, 0));
	expect([track.frameAt(4).X, track.frameAt(4.5).X, track.latest!.X, track.framesSince(0).size()]).toEqual([
		10, 15, 20, 3,
	]);
	const empty = new Track();
	empty.hold(1);
	expect(empty.reachesBackTo(5)).toBe(false);
});

test("a track is searched newest first and replayed oldest first, no further back than asked", () => {
	const [track, replayed] = [trackThrough(10, 20, 40), new Array<number>()];
	expect(legsOf(track, 1.75)).toEqual(["20 to 40 from 2 until 3", "17.5 to 20 from 1.75 until 2"]);
	expect(track.framesSince(1.75).map(({ X }) => X)).toEqual([40, 20, 17.5]);
	track.replay(1, ({ X }) => replayed.push(X));
	expect([replayed, legsOf(track, 3.1)]).toEqual([[20, 40], []]);
	expect([track.reachesBackTo(1), track.reachesBackTo(0.9)]).toEqual([true, false]);
});

test("a track keeps the longest rewind at any frame rate, and not much more", () => {
	const track = new Track();
	let time = 0;
	for (const [rate, longestKept] of [
		[30, 1.2],
		[240, 1.2],
		[60, 5],
		[30, 1.2],
	]) {
		for (const _ of $range(1, 6 * rate)) {
			time += 1 / rate;
			track.record(time, new CFrame(time, 0, 0));
			expect(
				time < 2 || (track.reachesBackTo(time - 1.05) && math.abs(track.frameAt(time - 1).X + 1 - time) < 0.001),
			).toBe(true);
		}
		expect(track.reachesBackTo(time - longestKept), `at ${rate} a second`).toBe(false);
	}
});

test("a ray meets a body between samples, at the last moment that it did", () => {
	expect(cross(trackThrough(0, 100), rayAt(30))).toMatch({
		time: 1.31,
		frame: new CFrame(30, 0, 0),
		entry: 19,
		depth: 20,
	});
	expect(cross(trackThrough(0, 100, 0), rayAt(30))?.time).toEqual(2.71);
	expect(findCrossing(rayAt(30), trackThrough(0, 100, 0), 0, CUBE, ({ time }) => time < 2)?.time).toEqual(1.31);
	expect(cross(trackThrough(0, 100), rayAt(30), 1.32), "one from before the rewind").toBe(undefined);
	expect(cross(trackThrough(0, 100), rayAt(101.1)), "one past the end").toBe(undefined);
	expect(cross(trackThrough(0, [100]), rayAt(30)), "one in a teleport's gap").toBe(undefined);
	expect(cross(trackThrough(new CFrame(0, 0, 30))), "one behind the origin").toBe(undefined);
});

test("a crossing says where the ray enters, where it passes the box's upright axis, and where the box is", () => {
	const track = trackThrough(0);
	expect(cross(track, { origin: v(0, 6.5, 8), direction: v(0, -0.6, -0.8) })).toMatch({ entry: 9.167, depth: 10 });
	expect(cross(track, { origin: v(0, 20, 0), direction: v(0, -1, 0) })?.depth).toEqual(19);
	// This ray leaves by the top after 8.33 studs, and is level with the centre after 8.4.
	expect(cross(track, { origin: v(0, -4, 7.5), direction: v(0, 0.6, -0.8) })?.depth).toEqual(8.4);
	const arm = [{ frame: new CFrame(8, 0, 0), halfSize: Vector3.one }];
	expect(cross(trackThrough(5), rayAt(13), 0, arm)?.centre).toEqual(v(13, 0, 0));
	const turning = trackThrough(CFrame.Angles(0, 0, -0.4), CFrame.Angles(0, 0, 1.2));
	expect([8, -8].map((x) => cross(turning, rayAt(x), 0, arm) !== undefined)).toEqual([true, false]);
});

test("a turn is tried in 24 steps at most, and no new leg is begun after 5,000 boxes", () => {
	const tries = (boxCount: number, legs: number) => {
		let count = 0;
		const track = trackThrough(...new Array<number>(legs + 1, 0).map((_, index) => CFrame.Angles(0, index, 0)));
		const boxes = new Array<(typeof CUBE)[0]>(boxCount, { frame: CFrame.identity, halfSize: v(50, 50, 50) });
		findCrossing({ origin: v(0, 0, 200), direction: AHEAD }, track, 0, boxes, () => ++count < 0);
		return count;
	};
	expect([tries(1, 1), tries(100, 9)]).toEqual([25, 72]);
});

test("a bystander blocks a ray only if they covered it throughout, at their farthest", () => {
	expect(crossesThroughout(rayAt(0), trackThrough(new CFrame(0, 0, -5), 0.5), 1, CUBE)).toEqual(24);
	expect(crossesThroughout(rayAt(0), trackThrough(0, 5, 0), 1, CUBE)).toBe(undefined);
	expect(crossesThroughout(rayAt(0), trackThrough(0, 0), 0.5, CUBE)).toBe(undefined);
});

test("a miss is as wide as the boxes would have to grow for the ray to meet them", () => {
	const random = new Random(1);
	for (const _ of $range(1, 200)) {
		const track = trackThrough(CFrame.lookAlong(random.NextUnitVector().mul(9), random.NextUnitVector()));
		const ray = { origin: random.NextUnitVector().mul(4), direction: random.NextUnitVector() };
		const studs = narrowestMiss(ray, track, 0, CUBE);
		const meets = (growth: number) =>
			crossesThroughout(ray, track, 1, [{ frame: CFrame.identity, halfSize: Vector3.one.mul(1 + growth) }]) !==
			undefined;
		expect([meets(studs + 0.01), studs > 0.01 && meets(studs - 0.01)]).toEqual([true, false]);
	}
	expect(narrowestMiss(rayAt(30), trackThrough(0, 25, 10), 0, CUBE)).toEqual(4);
});
