import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { Navigator } from "../../../../../src/match/server/bots/navigator";
import { Routes } from "../../../../../src/match/server/bots/routes";
import { expect, test } from "../../../support/spec";
import { solid, v } from "../../../support/world";
import { stage, times } from "../support";

const FAR = v(99, 3, 0);

/** Waypoints along the X axis. */
function course(cleanup: Cleanup, ...xs: number[]) {
	const { marker, body } = stage(cleanup);
	const waypoint = (x: number, y = 2, z = 0) => marker("BotWaypoint", v(x, y, z));
	const [parts, routes] = [xs.map((x) => waypoint(x)), new Routes()];
	const nearest = (x = 0, y = 3, z = 0) => routes.reachableWaypoint(v(x, y, z));
	const navigator = new Navigator(routes);
	const steer = (x: number, now: number, goal?: Vector3, y = 3) => navigator.steer(v(x, y, 0), goal, now);
	return { body, waypoint, parts, routes, nearest, steer };
}

test("a route starts on the floor under the nearest waypoint within 36 studs, and follows changes", (cleanup) => {
	const { waypoint, routes, nearest } = course(cleanup, 35);
	expect([nearest()?.position, nearest(-2)]).toEqual([v(35, 0, 0), undefined]);
	const added = waypoint(0, 9, 10);
	expect([nearest()?.position, routes.reachableWaypoint(v(0, 3, 0), nearest())?.position]).toEqual([
		v(0, 0, 10),
		v(35, 0, 0),
	]);
	added.Destroy();
	const replacement = waypoint(20);
	expect(nearest()?.position).toEqual(v(20, 0, 0));
	replacement.Destroy();
	expect(nearest()?.position).toEqual(v(35, 0, 0));
});

test("a link needs room for a whole body and floor all the way, but passes people and low steps", (cleanup) => {
	const { body, waypoint, nearest } = course(cleanup, 20);
	body(v(5, 1.5, 0));
	solid(cleanup, v(10, 0.5, 0), v(1, 1, 9));
	const post = solid(cleanup, Vector3.zero, v(1, 2, 1));
	const passes = [0, 1.4, -1.4, 2.5].map((z) => {
		post.Position = v(10, 1, z);
		return nearest() !== undefined;
	});
	expect(passes).toEqual([false, false, false, true]);

	for (const x of [96, 124]) solid(cleanup, v(x, 9.5, 0), v(22, 1, 9));
	waypoint(120, 12);
	expect(nearest(100, 13)).toBe(undefined);
	solid(cleanup, v(110, 9.5, 0), v(6, 1, 9));
	expect(nearest(100, 13)?.position).toEqual(v(120, 10, 0));
});

test("a route leads link by link to the reachable waypoint nearest the goal's feet", (cleanup) => {
	const { waypoint, routes, nearest } = course(cleanup, -30, 0, 30, 60, 90, 200);
	const steps = [90, -40, 200, 5].map((x) => `${routes.stepToward(nearest()!, v(x, 3, 0))?.position.X}`);
	expect(steps).toEqual(["30", "-30", "30", "nil"]);
	// A platform beside the goal is nearer to its root than the floor under it is.
	solid(cleanup, v(30, 4.5, 5), v(4, 1, 4));
	waypoint(30, 7, 4);
	nearest()!.links = [nearest(29)!, nearest(31, 8, 4)!];
	expect(routes.stepToward(nearest()!, v(30, 3, 2))?.position).toEqual(v(30, 0, 0));
});

test("without waypoints a bot goes straight at its goal, and rests without that too", (cleanup) => {
	const { steer } = course(cleanup);
	expect([steer(0, 0, FAR), steer(0, 9)]).toEqual([{ moveTo: FAR }, {}]);
});

test("a bot keeps to a waypoint until within 3 studs of it, and leaves one that has no links", (cleanup) => {
	const { steer } = course(cleanup, 10, -27);
	expect([0, 6.5, 7.5].map((x) => steer(x, 0).moveTo!.X)).toEqual([10, 10, -27]);
});

test("at a waypoint it mostly heads for its goal, and without one takes any link", (cleanup) => {
	const { routes } = course(cleanup, -30, 0, 30);
	const [hunting, roaming] = [true, false].map((hunts) => {
		const navigators = times(200, () => new Navigator(routes));
		for (const navigator of navigators) navigator.steer(v(0, 3, 0), undefined, 0);
		return navigators.filter((one) => one.steer(v(0, 3, 0), hunts ? FAR : undefined, 0).moveTo!.X > 0).size() / 200;
	});
	expect([hunting > 0.88, hunting < 1, math.abs(roaming - 0.5) < 0.15]).toEqual([true, true, true]);
});

test("it jumps and takes another way after 1.5 s without covering 4 studs of floor", (cleanup) => {
	const { steer } = course(cleanup, 20, -25);
	steer(0, 7);
	expect(steer(0, 8.4)).toEqual({ moveTo: v(20, 0, 0) });
	expect(steer(3.5, 8.6, undefined, 9)).toEqual({ moveTo: v(-25, 0, 0), recovery: "Jump" });
	expect(steer(-1, 11)).toEqual({ moveTo: v(-25, 0, 0) });
});

test("it gives up after five tries in a row", (cleanup) => {
	const { steer } = course(cleanup);
	const tries = times(12, (turn) => steer(turn < 5 ? 0 : 9, 2 * turn, FAR).recovery ?? "-");
	expect(tries.join(" ")).toBe("- Jump Jump Jump Jump - Jump Jump Jump Jump Jump Respawn");
});
