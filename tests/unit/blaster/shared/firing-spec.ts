import type { BlasterStats } from "../../../../src/blaster/shared/blasters";
import { afterReload, afterShot, Arsenal, dueAt, reasonToWait } from "../../../../src/blaster/shared/firing";
import { rayDirections } from "../../../../src/blaster/shared/spread";
import { expect, test } from "../../support/spec";
import { v } from "../../support/world";
import { statsWith } from "../fixtures";

/** Fires a blaster with bursts of three at each of these times. */
function fired(changes: Partial<BlasterStats>, ...times: number[]) {
	const [arsenal, tool] = [new Arsenal(), new Instance("Tool")];
	const stats = statsWith({ Cooldown: 1, BurstCount: 3, BurstInterval: 0.1, ...changes });
	const fire = (time: number, which = tool) => {
		arsenal.set(which, afterShot(arsenal.get(which, stats), stats, time));
		return dueAt(arsenal.get(which, stats), stats);
	};
	const dues = times.map((time) => fire(time));
	return { arsenal, tool, stats, fire, dues, state: arsenal.get(tool, stats) };
}

test("a burst goes by its interval, or the cooldown if that is shorter, and starts afresh after a pause", () => {
	expect(fired({}, 100, 100.1, 100.2).dues).toEqual([100.1, 100.2, 101.2]);
	expect([fired({ Cooldown: 0.05 }, 100).dues[0], fired({}, 100, 102).state.burstLeft]).toEqual([100.05, 2]);
	const { arsenal, tool, stats, fire } = fired({}, 100);
	expect(arsenal.get(tool, { ...stats, BurstCount: 2 }).burstLeft).toBe(1);
	fire(101, new Instance("Tool"));
	expect(arsenal.get(tool, stats).burstLeft).toBe(0);
});

test("the last round starts a reload, which ends a burst and is named before the cooldown", () => {
	const { state, stats } = fired({ MagazineSize: 2 }, 100, 100.1);
	expect(state).toMatch({ rounds: 2, loadedAt: 101.6, burstLeft: 0 });
	expect([100.5, 101.59, 101.598].mapFiltered((time) => reasonToWait(state, stats, time))).toEqual([
		"Reloading",
		"Reloading",
	]);
	expect(fired({ MagazineSize: 2 }, 100, 102, 104).state).toMatch({ rounds: 1, loadedAt: 103.5 });
});

test("early shots and idle reloads gain nothing, and the rounds follow a magazine that changes", () => {
	const { state, stats } = fired({ BurstCount: 1 }, ...new Array<number>(100, 0).map((_, shot) => 100 + shot * 0.998));
	expect([state.readyAt, reasonToWait(state, stats, 199.99), reasonToWait(state, stats, 199.998)]).toEqual([
		200,
		"TooFast",
		undefined,
	]);
	const resized = (from: number, MagazineSize: number) => {
		const { arsenal, tool, stats } = fired({ MagazineSize: from }, 100);
		return arsenal.get(tool, { ...stats, MagazineSize });
	};
	expect([resized(0, 5), resized(9, 5), resized(5, 9)]).toMatch([
		{ rounds: 5, loadedAt: 0 },
		{ rounds: 5 },
		{ rounds: 4 },
	]);
	expect(afterReload(resized(0, 5), statsWith({ MagazineSize: 5 }), 100).loadedAt).toBe(0);
});

test("an arsenal counts lone stray shots round to 0, and keeps the cooldown through a refill", () => {
	const times = new Array<number>(256, 0).map((_, index) => 2 * index);
	expect(fired({ Spread: 5 }, ...times).state.strayCount).toBe(0);
	expect([1, 2].map((RaysPerShot) => fired({ Spread: 5, RaysPerShot }, 100).state.strayCount)).toEqual([1, 0]);
	const { arsenal, tool, stats } = fired({ MagazineSize: 5 }, 100);
	arsenal.refill();
	expect(arsenal.get(tool, stats)).toMatch({ rounds: 5, readyAt: 101 });
});

test("spread gives each ray an equal area, all round the aim, even straight up", () => {
	const rays = (aim: Vector3, RaysPerShot: number, Spread = 20, strayCount = 0) =>
		rayDirections(aim, statsWith({ RaysPerShot, Spread }), strayCount);
	const angles = (aim: Vector3, directions: Vector3[]) =>
		directions.map((ray) => math.round(math.deg(ray.Angle(aim)) * 10) / 10);
	const [slant, up, level] = [v(0.6, 0.8, 0), Vector3.yAxis, Vector3.xAxis];
	expect(angles(slant, rays(slant, 5))).toEqual([0, 10, 14.1, 17.3, 20]);
	expect([...angles(up, rays(up, 2)), ...angles(level, rays(level, 1, 0))]).toEqual([0, 20, 0]);
	for (const directions of [
		rays(level, 16),
		new Array<number>(256, 0).map((_, count) => rays(level, 1, 20, count)[0]),
	]) {
		const inner = angles(level, directions).filter((degrees) => degrees < 10);
		expect(angles(level, [directions.reduce((sum, ray) => sum.add(ray))])[0] < 2).toBe(true);
		expect(math.round((inner.size() / directions.size()) * 20) / 20).toBe(0.25);
	}
});
