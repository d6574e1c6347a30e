import { Stalls } from "../../../../../src/blaster/server/latency/stalls";
import { expect, test } from "../../../support/spec";

/** A client that has stood still since the time 0, and was heard at these times. */
function heardAt(...times: number[]) {
	const stalls = new Stalls(0);
	for (const time of times) stalls.noteMessage(time);
	return stalls;
}
const pulses = (from: number, count: number) => table.create(count, 0).map((_, index) => from + index / 4);

test("a stall takes both silence and a character that stands still, and counts for 3 seconds at most", () => {
	expect([0.4, 0.5, 4].map((now) => heardAt().secondsSince(0, now))).toEqual([0, 0.5, 3]);
	expect(heardAt(...pulses(0, 9)).secondsSince(0, 2)).toEqual(0);
	const moving = heardAt();
	moving.noteMovement(2, 0.03, 2);
	expect([moving.secondsSince(0, 2.2), moving.secondsSince(0, 2.25)]).toEqual([0, 0.25]);
});

test("movement that arrives within a second of a silence makes a stall of the shorter of that and the pause", () => {
	const stalled = (stalls: Stalls, now: number, pause: number, since = 0) => {
		stalls.noteMovement(now, pause, now);
		return stalls.secondsSince(since, now);
	};
	expect([stalled(heardAt(1), 1.1, 1.1), stalled(heardAt(1), 1.1, 0.5)]).toEqual([1, 0.5]);
	expect([stalled(heardAt(1, 1.75), 1.8, 1.8), stalled(heardAt(1), 1.1, 1.1, 1.15)]).toEqual([1.75, 0]);
	expect([1.95, 2.05].map((now) => stalled(heardAt(...pulses(1, 4)), now, 2))).toEqual([1, 0]);
});

test("silence has a budget of 5 seconds, which only being heard earns back, and a restart fills", () => {
	expect([4.9, 5.1].map((now) => heardAt(...pulses(0, 1)).secondsSince(0, now))).toEqual([3, 0]);
	expect([4.9, 5.1].map((now) => heardAt(3).secondsSince(0, now))).toEqual([3, 0]);
	expect([8.9, 9.1].map((now) => heardAt(...pulses(7, 5)).secondsSince(0, now))).toEqual([0.9, 0]);
	expect(heardAt(...pulses(0, 41)).secondsSince(0, 15.1)).toEqual(0);
	const stalls = heardAt(4);
	stalls.restart(4);
	expect([stalls.secondsSince(0, 4.4), stalls.secondsSince(0, 6)]).toEqual([0, 2]);
});
