import { expect, test } from "../../../support/spec";
import { shooterWithPing } from "../stage";

/** Gives a way to have shots arrive at a time, after a trip of some seconds. */
function connection(ping = 0.1, maxRewind = 0.65) {
	const { latency } = shooterWithPing(ping);
	const arrive = (now: number, trip: number) => latency.timeShot(now - trip, now, maxRewind);
	const heldUp = (...arrivals: [number, number][]) => arrivals.map(([now, trip]) => arrive(now, trip).heldUpSeconds);
	return { latency, arrive, heldUp };
}

test("a timestamp may be 0.1 s ahead, or the ping and 0.4 s behind, but never 0.65 s behind, nor a repeat", () => {
	for (const [ping, allowed, refused, rule, limit] of [
		[0.1, -0.09, -0.11, "TimestampAhead", 0.1],
		[0.1, 0.49, 0.51, "TimestampLate", 0.5],
		[0.6, 0.64, 0.66, "TimestampAge", 0.65],
	] as const) {
		expect(connection(ping).arrive(100, allowed).refusal).toBe(undefined);
		expect(connection(ping).arrive(100, refused).refusal).toEqual({ rule, measured: math.abs(refused), limit });
	}
	const { latency, arrive } = connection();
	latency.timestamps.last = 100;
	expect(arrive(100, 0.02).refusal).toEqual({ rule: "TimestampOrder", measured: -0.02, limit: 0 });
	expect([arrive(100, 0).refusal?.rule, arrive(100, -0.01).refusal?.rule]).toEqual(["TimestampOrder", undefined]);
});

test("a late shot after one on time shows a stall, for those that arrive with it too", () => {
	expect(connection().heldUp([100, 0.1], [101, 0.6], [101.05, 0.4], [101.1, 0.4])).toEqual([0, 0.5, 0.3, 0]);
	expect(connection().heldUp([100, 0.1], [101, 0.17], [102, 0.19])).toEqual([0, 0, 0.02]);
	expect(connection().heldUp([100, 0.1], [101, 0.6], [101, 0.05])).toEqual([0, 0.5, 0]);
	expect(connection().heldUp([100, -0.09], [101, 0.4])).toEqual([0, 0.4]);
	expect(connection().heldUp([100, 0.3], [101, 0.45])).toEqual([0, 0]);
});

test("two stalls are believed at once, and then one a second", () => {
	const { heldUp } = connection();
	expect([100, 100.2, 100.4, 101.1].map((now) => heldUp([now, 0.1], [now, 0.4])[1])).toEqual([0.3, 0.3, 0, 0.3]);
});

test("the rewind is twice the ping, 0.31 s and any stall, up to MaxRewind, whatever the timestamp", () => {
	expect([0.1, 0.45].map((trip) => connection().arrive(100, trip).rewindSeconds)).toEqual([0.51, 0.51]);
	expect([0, 0.4].map((ping) => connection(ping).arrive(100, ping).rewindSeconds)).toEqual([0.35, 0.65]);
	const { arrive } = connection(0.02);
	arrive(99, 0);
	expect(arrive(100, 0.2)).toMatch({ rewindSeconds: 0.55, firedAt: 99.8, arrivedAt: 100, leadSeconds: 0.14 });
	expect(connection(0.2).arrive(100, 0.2).leadSeconds).toBe(0);
});

test("a timestamp is believed only as far back as the ping explains, and MaxRewind allows", () => {
	expect([0.1, 0.4].map((trip) => connection().arrive(100, trip).firedAt)).toEqual([99.9, 99.82]);
	expect(connection(-5).arrive(100, 0.3).firedAt).toEqual(99.92);
	expect(connection(0.1, 0.1).arrive(100, 0.15).firedAt).toEqual(99.9);
});

test("a change by the server echoes after the round trip and 0.5 s, at a ping of 1 s at most", () => {
	expect([0.1, 9].map((ping) => connection(ping).latency.echoSeconds())).toEqual([0.7, 2.5]);
});
