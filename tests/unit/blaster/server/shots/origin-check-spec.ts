import { Track } from "../../../../../src/blaster/server/history/track";
import { OriginCheck } from "../../../../../src/blaster/server/shots/origin-check";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { AHEAD, Stage } from "../stage";

/** The shooter's root is at 0, 10, 0, with a head 2 studs above. Places are from there, and the shot flies 30 studs ahead. */
function scene(cleanup: Cleanup) {
	const stage = new Stage(cleanup);
	const shooter = stage.addBody(v(0, 10, 0), { Head: v(0, 2, 0) });
	stage.run(0.1);
	const path = new Track();
	const body = { ...shooter.body, path };
	const rewind = stage.rewind(stage.now);
	const stand = (time: number, x = 0) => path.record(time, new CFrame(x, 10, 0));
	const from = (x: number, y = 0, z = 0) =>
		new OriginCheck(body, { origin: v(x, 10 + y, z), direction: AHEAD }, v(x, 10 + y, -30), [shooter.model], 0.75);
	const ruleOf = (check: OriginCheck) => check.run(rewind)?.rule ?? "passes";
	const wall = (x: number, y: number, z: number, size: Vector3) => stage.wall(v(x, 10 + y, z), size);
	const isAhead = (check: OriginCheck, waited = 0) => check.couldBeAhead(rewind, 2, waited);
	return { ...shooter, rewind, stand, from, ruleOf, wall, isAhead };
}

test("an origin may be 5.25 studs from the path and 2.5 above or below, and more for a tall or fast body", (cleanup) => {
	const { humanoid, rewind, stand, from, ruleOf } = scene(cleanup);
	stand(1);
	expect([from(5.2), from(0, 2.4)].map(ruleOf)).toEqual(["passes", "passes"]);
	expect(from(5.3).run(rewind)).toEqual({ rule: "Reach", measured: 5.3, limit: 5.25 });
	for (const y of [2.6, -2.6]) expect(from(0, y).run(rewind)).toEqual({ rule: "Reach", measured: 2.6, limit: 2.5 });
	humanoid.HipHeight = 4;
	expect([from(9.7), from(9.8), from(0, 4.2)].map(ruleOf)).toEqual(["passes", "Reach", "passes"]);
	humanoid.HipHeight = 0;
	stand(1.1, -8);
	expect([from(7.2), from(7.3)].map(ruleOf)).toEqual(["passes", "Reach"]);
});

test("it passes from the nearest place on the path, as soon as the path gets there, and then for good", (cleanup) => {
	const { stand, from, ruleOf, wall, isAhead } = scene(cleanup);
	wall(2, 0, -20, v(0.2, 9, 60));
	const check = from(4);
	stand(1);
	expect([ruleOf(check), check.firedFrom]).toEqual(["MuzzleClear"]);
	[3, 5, 7].forEach((x) => stand(x, x));
	expect([ruleOf(check), check.firedFrom]).toEqual(["passes", v(4, 10, 0)]);
	wall(4, 0, -5, v(9, 9, 1));
	expect([ruleOf(check), isAhead(check)]).toEqual(["passes", true]);
});

test("a blocked way is cast again only from a quarter of a stud on, and never from an origin inside scenery", (cleanup) => {
	const { stand, from, ruleOf, wall, isAhead } = scene(cleanup);
	stand(1);
	const [beside, inside] = [from(4), from(-4)];
	const walls = [wall(2, 0, -20, v(0.2, 9, 60)), wall(-3, 0, 0, v(8, 12, 3))];
	expect([beside, inside].map(ruleOf)).toEqual(["MuzzleClear", "MuzzleClear"]);
	for (const part of walls) part.Destroy();
	stand(2, 0.2);
	expect(ruleOf(beside)).toBe("MuzzleClear");
	stand(3, 0.3);
	expect([ruleOf(beside), ruleOf(inside), isAhead(inside)]).toEqual(["passes", "MuzzleClear", false]);
});

test("it may be past a post if the shooter can be seen from where the shot went, but not past cover", (cleanup) => {
	const { stand, from, ruleOf, wall } = scene(cleanup);
	stand(1);
	const ruleWith = (cover: Part, check: OriginCheck) => [ruleOf(check), cover.Destroy()][0];
	expect(ruleWith(wall(2, 0, 0, v(0.2, 9, 1)), from(4))).toBe("passes");
	expect(ruleWith(wall(0, 0, -2, v(40, 9, 1)), from(0, 0, -2.5)), "on a wall's far face").toBe("MuzzleClear");
	expect(ruleWith(wall(0, 0, -2, v(40, 1, 1)), from(0, 0, -4)), "past a rail").toBe("MuzzleClear");
	expect(ruleWith(wall(0, 0, 0, v(3, 2, 3)), from(0, 0, -1)), "in a car, head out").toBe("passes");
	expect(ruleWith(wall(0, 0, 0, v(3, 6, 3)), from(0, 0, -1)), "in a block").toBe("MuzzleClear");
});

// An unseen 50 studs a second for 0.35 s is 17.5 studs, beyond the reach of 5.25.
test("it can be ahead of the server's copy by what is left of that copy's delay", (cleanup) => {
	const { stand, from, isAhead } = scene(cleanup);
	expect(isAhead(from(0)), "with no path").toBe(false);
	stand(1, -20);
	stand(2);
	expect([isAhead(from(29.7)), isAhead(from(29.8))]).toEqual([true, false]);
	expect([isAhead(from(15.7), 0.2), isAhead(from(15.8), 0.2), isAhead(from(5.2), 9)]).toEqual([true, false, true]);
});

test("it can be ahead round either side of a wall, up onto a ledge or off one, but not through a wall", (cleanup) => {
	const { stand, from, wall, isAhead } = scene(cleanup);
	stand(1);
	const isAheadWith = (part: Part, check: OriginCheck) => [isAhead(check), part.Destroy()][0];
	for (const z of [20, -20]) expect(isAheadWith(wall(8, 0, z, v(1, 90, 42)), from(16))).toBe(true);
	expect(isAheadWith(wall(46, 0, 0, v(91, 14, 90)), from(6, 8))).toBe(true);
	expect(isAheadWith(wall(-39.5, -5, 0, v(90, 8, 90)), from(6, -8))).toBe(true);
	expect(isAheadWith(wall(8, 0, 0, v(1, 90, 90)), from(16))).toBe(false);
});
