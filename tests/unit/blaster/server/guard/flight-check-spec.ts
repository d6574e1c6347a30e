import type { Allowance } from "../../../../../src/blaster/server/guard/allowance";
import { FlightCheck, Support } from "../../../../../src/blaster/server/guard/flight-check";
import { Track } from "../../../../../src/blaster/server/history/track";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { allowing } from "./fixtures";

/** Over ground at level 0, with a ledge where X is under 0. An arc tops out at 9.25, and falls 4 studs by 1.35 s. */
function jumper(ledge = 20, from = v(1, 0, 0)) {
	const support: Support = {
		floorLevel({ X, Y }, depth) {
			const level = X < 0 ? ledge : 0;
			return Y - level <= depth ? level : undefined;
		},
		supportLevel(point, depth) {
			return this.floorLevel(point, depth);
		},
	};
	const path = new Track();
	const flight = new FlightCheck(path, support);
	const go = (time: number, y: number, x = 1) => {
		path.record(time, new CFrame(x, y, 0));
		return v(x, y, 0);
	};
	flight.restart(go(0, from.Y, from.X), 0);
	return {
		flight,
		go,
		/** Gives by how much it is too high. */
		over: (time: number, y: number, more: Partial<Allowance> = {}, x = 1) =>
			flight.check(go(time, y, x), allowing(more), time)?.studs ?? 0,
		hovers: (time: number, y: number, more: Partial<Allowance> = {}, x = 1) =>
			flight.isHovering(go(time, y, x), allowing(more), time),
	};
}

test("a character is held under the arc of the most that it was allowed in its flight", () => {
	const arc = (more: Partial<Allowance>, y: number, late: number) => {
		const { over } = jumper();
		return [over(0.1, 9, more), over(0.2, y), over(late, y)];
	};
	expect(arc({}, 10.25, 1.45)).toEqual([0, 1, 5]);
	expect(arc({ push: 50 }, 29, 1.7)).toEqual([0, 1, 5]);
	expect(arc({ walkSpeed: 100 / 1.15 }, 29, 1.7)).toEqual([0, 1, 5]);
	expect(arc({ extraStuds: 20 }, 30.25, 1.45)).toEqual([0, 1, 5]);
	expect(arc({ stallSeconds: 1 }, 63.25, 2.45)).toEqual([0, 1, 5]);
});

test("an arc does not fall while the character may hang, and gets no higher", () => {
	const { over } = jumper();
	expect([over(1, 9), over(5, 10.25, { mayHang: true }), over(5.9, 9), over(6.35, 9)]).toEqual([0, 1, 0, 3.75]);
});

test("an arc starts from the last support, even between two checks, or else from when the floor is missed", () => {
	const { go, over } = jumper();
	go(0.1, 20, -1);
	go(0.15, 27);
	expect([over(0.2, 30.25, {}, 9), over(1.45, 29.25, {}, 9)]).toEqual([1, 4]);
	const dropped = jumper(20, v(1, 50, 0));
	expect([dropped.over(3, 50), dropped.over(4.75, 50)]).toEqual([0, 6.75]);
});

test("a jump off a ledge is measured from the ledge, and not from a lower floor that it passes over", () => {
	for (const isCheckedOverFloor of [false, true]) {
		const { go, over } = jumper(2, v(-1, 2, 0));
		go(0.05, 2, -4);
		if (isCheckedOverFloor) over(0.1, 6);
		else go(0.1, 6);
		expect(over(0.2, 12.25, {}, 5)).toEqual(1);
	}
});

test("neither a jump nor a bounce is a flight, and it is known where they will land", () => {
	const [jump, hang, bounce] = [jumper(), jumper(), jumper()];
	const isAirborne = ({ flight }: typeof jump, y: number) => flight.isAirborne(v(1, y, 0), allowing());
	jump.over(0.3, 6);
	expect([jump.flight.footing, isAirborne(jump, 7.2), isAirborne(jump, 7.3)]).toEqual([v(1, 0, 0), false, true]);
	bounce.go(0.7, 6);
	bounce.go(0.8, 4);
	for (const { over } of [hang, bounce]) over(0.9, 6);
	expect([isAirborne(hang, 6), isAirborne(bounce, 6)]).toEqual([true, false]);
	hang.flight.restart(v(1, 50, 0), 1);
	expect([hang.flight.footing, isAirborne(hang, 57)]).toEqual([undefined, false]);
});

test("a push leaves momentum until 0.6 seconds after landing", () => {
	const { flight, over } = jumper();
	over(0.1, 17, { push: 50 });
	expect(flight.momentum(9)).toEqual(50);
	over(0.3, 0);
	expect([flight.momentum(0.85), flight.momentum(0.95)]).toEqual([50, 0]);
});

test("it is a hover when half a second changes the height by under 2.5 studs, with no support and no bounce", () => {
	const { hovers } = jumper();
	expect([hovers(1, 17), hovers(1.2, 19.4), hovers(1.3, 19.6), hovers(1.75, 19.6)]).toEqual([true, true, false, true]);
	expect([hovers(3, 20, {}, -1), hovers(3.1, 20, { mayFireHanging: true })]).toEqual([false, false]);
	expect([hovers(3.2, 19), hovers(3.3, 20)]).toEqual([true, false]);
});

test("a stall explains a hover for a moment, once in a flight, and not long after its movement has arrived", () => {
	const [stalled, { over, hovers }] = [{ stallSeconds: 1 }, jumper()];
	expect([1, 1.65, 1.75].map((time) => hovers(time, 9, stalled))).toEqual([false, false, true]);
	over(2, 0);
	expect(hovers(4, 9, stalled)).toBe(false);
	over(5, 0);
	over(7, 9, { gapsUntil: 7 });
	expect(hovers(7.75, 9, stalled)).toBe(true);
});

test("a character whose floor has gone has its lag in which to start falling, unless it is known to hang", () => {
	const { over, hovers } = jumper(20, v(1, 50, 0));
	expect([hovers(1, 50), over(1.1, 50), hovers(1.2, 50, { mayHang: true })]).toEqual([false, 0, true]);
	expect([hovers(1.75, 50), hovers(1.85, 50)]).toEqual([false, true]);
});
