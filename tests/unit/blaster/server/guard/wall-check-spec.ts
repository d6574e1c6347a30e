import type { Allowance } from "../../../../../src/blaster/server/guard/allowance";
import { WallCheck, Walls } from "../../../../../src/blaster/server/guard/wall-check";
import { Track } from "../../../../../src/blaster/server/history/track";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { allowing } from "./fixtures";

/** Starts at the origin. A wall stands from X = 3 to 3.5, except where `isHole` says. */
function walker(isHole = (point: Vector3) => point.Z > 20) {
	const cost = { rays: 0 };
	const walls: Walls = {
		isInWall({ X }) {
			return X >= 3 && X < 3.5;
		},
		isOpen(from, to, now) {
			cost.rays += 1;
			if (this.isInWall(from, now) || (from.X < 3 ? to.X < 3 : to.X >= 3.5)) return true;
			return isHole(from.Lerp(to, (3 - from.X) / (to.X - from.X)));
		},
	};
	const path = new Track();
	const check = new WallCheck(path, walls);
	const go = (time: number, x: number, z = 0) => path.record(time, new CFrame(x, 0, z));
	check.restart(Vector3.zero, 0);
	return {
		cost,
		go,
		goRound: () => [go(0.1, 0, 25), go(0.2, 6, 25)],
		look: (time: number, x: number, more: Partial<Allowance> = {}) => {
			go(time, x);
			return check.check(v(x, 0, 0), allowing(more), time)?.studs ?? (check.isBlocked() ? "blocked" : "open");
		},
		reached: (time: number, x: number, gapsUntil = -9) => check.wasReached(v(x, 0, 0), allowing({ gapsUntil }), time),
	};
}

test("a character has 0.4 seconds, and any stall, to come out of a corner", () => {
	const [{ look }, stalled] = [walker(), walker()];
	expect([look(0.1, 6), look(0.2, 1), look(0.7, 6)]).toEqual(["blocked", "open", "blocked"]);
	expect([look(1.05, 6), look(1.15, 7)]).toEqual(["blocked", 6]);
	stalled.go(0.1, 6);
	expect([1.45, 1.55].map((time) => stalled.look(time, 7, { stallSeconds: 1 }))).toEqual(["blocked", 7]);
});

test("a path is followed round a wall, and over a gap to anywhere but inside one", () => {
	const [round, { look }] = [walker(), walker()];
	round.goRound();
	expect([round.look(0.3, 6), look(0.1, 3.2, { gapsUntil: 0.1 })]).toEqual(["open", "blocked"]);
	expect([look(0.2, 6, { gapsUntil: 0.1 }), look(0.3, 8, { gapsUntil: 0.3 })]).toEqual(["blocked", "open"]);
});

test("a way round is found in each of eight directions, up to 3 studs aside, with one bend or two", () => {
	const through = (hole: Vector3) => walker((point) => point.sub(hole).Magnitude < 0.1).look(0.1, 4);
	for (const turn of $range(0, 7)) {
		const side = CFrame.Angles((turn * math.pi) / 4, 0, 0).UpVector;
		const found = [0.75, 1.5, 3, 4].map((studs) => through(v(3, 0, 0).add(side.mul(studs))));
		expect(found).toEqual(["open", "open", "open", "blocked"]);
	}
});

test("a check makes three searches for a way round and one to the newest place, and none into a wall", () => {
	const [far, inside, late] = [walker(), walker(), walker((point) => point.Z > 2)];
	for (const step of $range(1, 9)) far.go(step / 100, 4 + 2 * step);
	far.look(0.1, 30);
	inside.look(0.1, 3.2);
	// A search that fails here casts 48 rays.
	expect([math.floor(far.cost.rays / 48), inside.cost.rays]).toEqual([4, 4]);
	for (const step of $range(1, 5)) late.go(step / 100, 6, 2 * step - 30);
	expect(late.look(0.1, 6)).toBe("open");
});

test("a shot is believed from a place that the last second's path led to, before or after the last check", () => {
	const [dash, ahead, behind] = [walker(), walker(), walker()];
	dash.go(0.1, 6);
	expect([dash.reached(0.2, 6), dash.reached(0.2, 1)]).toEqual([false, true]);
	expect([1.1, 1.3].map((time) => dash.reached(time, 6, 0.2))).toEqual([true, false]);
	for (const { goRound } of [ahead, behind]) goRound();
	behind.look(0.3, 6);
	expect([ahead.reached(0.4, 6), ahead.reached(1.4, 6)]).toEqual([true, false]);
	expect([behind.reached(0.3, 0), behind.reached(1.3, 0)]).toEqual([true, false]);
});
