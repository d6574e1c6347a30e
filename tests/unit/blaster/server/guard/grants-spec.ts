import { Excuses, Grants } from "../../../../../src/blaster/server/guard/grants";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { ABILITIES, allowing, along, connect, moving } from "./fixtures";

function granted(given: Partial<Excuses> = {}, isPaused = false) {
	const { latency } = connect(0);
	const excuses = { freeUntil: -math.huge, bounded: [], ...given };
	const grants = new Grants(() => isPaused, latency, excuses, ABILITIES, v(0, 0, 0), 0);
	/** The allowance once the path has been reviewed up to a time. Unless it is `silent`, the client has no stall. */
	const at = (time: number, silent = false, position = v(9, 0, 0)) => {
		if (!silent) latency.stalls.restart(time);
		grants.noteReview(0, time);
		return grants.allowanceAt(position, 7, time);
	};
	return { grants, at };
}

test("with nothing granted, a character has its own abilities, and may hang only while paused or where it began", () => {
	const { at } = granted();
	expect(at(1)).toEqual(allowing({ momentum: 7 }));
	expect([at(2, false, v(0, 0, 0)).mayHang, granted({}, true).at(1).mayHang]).toEqual([true, true]);
});

test("a lost ability outlasts its loss by the echo, and a jump or a push by its time in the air too", () => {
	const { grants, at } = granted();
	grants.setAbilities({ ...ABILITIES, walkSpeed: 5 }, 0);
	grants.push(150, 0);
	grants.setAbilities({ walkSpeed: 4, jumpSpeed: 0, gravity: 400, push: 0 }, 0);
	expect([at(0.65).walkSpeed, at(0.75).walkSpeed, at(1.15).jumpSpeed, at(1.15).gravity]).toEqual([20, 4, 50, 200]);
	expect([at(2.65).push, at(2.75)]).toMatch([150, { jumpSpeed: 0, gravity: 400, push: 0 }]);
	grants.push(9000, 3);
	expect(at(3).push).toEqual(500);
});

test("an excuse lasts for the echo and any stall, is not cut by a shorter one, and does not come back", () => {
	const [{ grants, at }, stalled] = [granted({ freeUntil: 5 }), granted({ freeUntil: 0 })];
	grants.excuse(1);
	const studs = [at(5.65), at(5.75), at(7, true), stalled.at(2, true)].map(({ extraStuds }) => extraStuds);
	expect(studs).toEqual([math.huge, 0, 0, math.huge]);
	expect([6.6, 6.7].map((time) => grants.explains(v(99, 0, 0), ABILITIES, time))).toEqual([true, false]);
});

test("bounded excuses add up, are spent oldest first, and let a character hang and pass walls until they lapse", () => {
	const { grants, at } = granted({ bounded: [1, 2].map((endsAt) => ({ endsAt, studs: 20 })) });
	expect(at(0)).toMatch({ extraStuds: 40, gapsUntil: 0, mayHang: true, mayFireHanging: true });
	grants.noteReview(25, 0.5);
	expect([at(1).extraStuds, at(2.65).extraStuds]).toEqual([15, 15]);
	expect(at(2.75)).toMatch({ extraStuds: 0, gapsUntil: 2.65, mayHang: false });
	expect(grants.explains(v(99, 0, 0), ABILITIES, 2)).toBe(false);
});

test("a path has gaps where it catches up after a stall, and while a change of collisions is on its way", () => {
	const gapsAfter = (now: number, longestStep: number, across: number) => {
		const { grants, at } = granted();
		grants.noteMovement(moving({ longestStep, across, longestPause: now }, now - 0.1, 0.1), now);
		return at(now, true).gapsUntil === now;
	};
	expect([gapsAfter(1, 3.1, 4), gapsAfter(1, 2, 5.4)]).toEqual([true, true]);
	expect([gapsAfter(1, 2.9, 5.2), gapsAfter(0.4, 9, 9)]).toEqual([false, false]);
	const { grants, at } = granted();
	grants.noteMovement(moving({ longestPause: 1 }, 1), 1);
	grants.changeCollisions(1);
	expect([at(2.05), at(2.15)]).toMatch([{ stallSeconds: 1, gapsUntil: 2.7 }, { stallSeconds: 0 }]);
});

test("after a move by the server, a client may go on from the old place as far as it can, for the echo", () => {
	const { grants, at } = granted();
	grants.place(v(0, 0, 0), v(500, 0, 0), 0);
	const near = (x: number, y: number, time = 0, push = 0) => grants.explains(v(x, y, 0), { ...ABILITIES, push }, time);
	expect([near(16, 0), near(17.5, 0), near(28, 0, 0.5), near(29, 0, 0.5)]).toEqual([true, false, true, false]);
	expect([near(0, 14), near(0, 15), near(0, -90), near(46, 48, 0, 50)]).toEqual([true, false, true, true]);
	const flickers = (...xs: number[]) => grants.isFlicker(along(xs), ABILITIES, 0);
	expect([flickers(501, 2), flickers(501, 2, 250), flickers(501)]).toEqual([true, false, false]);
	grants.place(v(500, 0, 0), v(900, 0, 0), 0);
	expect([flickers(0, 500, 900), at(0.65).mayFireHanging, at(0.75).mayFireHanging]).toEqual([true, true, false]);
});
