import type { Allowance } from "../../../../../src/blaster/server/guard/allowance";
import type { Movement } from "../../../../../src/blaster/server/guard/path";
import { SpeedCheck } from "../../../../../src/blaster/server/guard/speed-check";
import { expect, test } from "../../../support/spec";
import { ABILITIES, allowing, moving } from "./fixtures";

function after(...movements: Movement[]) {
	const check = new SpeedCheck();
	for (const movement of movements) check.pay(check.balanceAfter(movement, allowing()));
	return check;
}

/** How far a check lets a character go in one direction. */
function most(way: "across" | "up" | "down", check = after(), more: Partial<Allowance> = {}, at = 100, seconds = 0) {
	return 1000 - check.balanceAfter(moving({ [way]: 1000 }, at, seconds), allowing(more)).violation!.studs;
}
const kindOf = (way: Partial<Movement>, check = after(), at = 100) =>
	check.balanceAfter(moving(way, at), allowing()).violation?.kind ?? "paid";

test("a character saves 0.6 seconds and 3 studs, a stall's worth more after one, and earns at 1.15 times WalkSpeed", () => {
	expect([most("across"), most("across", after(), {}, 100, 2)]).toEqual([16.8, 62.8]);
	expect([100.5, 160].map((at) => most("across", after(moving({ across: 16 })), {}, at))).toEqual([12.3, 16.8]);
	expect(most("across", after(), { stallSeconds: 1 })).toEqual(39.8);
});

test("a step of over 10 studs is a teleport, and rising too fast is a flight", () => {
	const ways = [{ across: 16.7 }, { across: 17, longestStep: 9.9 }, { across: 17, longestStep: 10.1 }, { up: 19 }];
	expect(ways.map((way) => kindOf(way))).toEqual(["paid", "Speed", "Teleport", "Flight"]);
});

test("savings are low once half of them are gone, or a limit is broken", () => {
	const ways = [{ across: 8, up: 9 }, { across: 9 }, { up: 10 }, { down: 60 }];
	expect(ways.map((way) => after(moving(way)).isLow())).toEqual([false, true, true, true]);
});

test("a push or its momentum adds speed, and pays back a second when it is found late", () => {
	expect([most("across", after(), { push: 10 }), most("across", after(), { momentum: 10 })]).toEqual([22.8, 22.8]);
	expect(most("across", after(moving({ across: 16 })), { push: 10 })).toEqual(10.8);
	expect(most("up", after(moving({ up: 18 })), { push: 10 })).toEqual(10.45);
});

test("a character may rise by a jump at once, and then as fast as from ledge to ledge", () => {
	expect([most("up"), most("up", after(), {}, 100, 1)]).toEqual([18.45, 71.45]);
	expect(most("up", after(moving({ up: 18 })), {}, 100.2)).toEqual(11.05);
});

test("a fall gathers speed, through a restart too, until the character lands or rises", () => {
	const fall = moving({ down: 90 }, 100, 1);
	expect([101, 103].map((at) => most("down", after(fall), {}, at))).toEqual([241.8, 49.8]);
	expect(most("down", after(fall, moving({ up: 1 }, 101)), {}, 101)).toEqual(49.8);
	const moved = after(fall);
	moved.restart(101.5);
	expect(most("down", moved, {}, 101.5)).toEqual(301.8);
});

test("extra studs go in any direction, and are spent before the savings", () => {
	const extra = (way: "across" | "up" | "down") => most(way, after(), { extraStuds: 20 });
	expect([extra("across"), extra("up"), extra("down")]).toEqual([36.8, 38.45, 69.8]);
	const dash = after().balanceAfter(moving({ across: 38 }, 100, 1), allowing({ extraStuds: 20 }));
	expect(dash).toMatch({ extraStuds: 15, across: 16.8 });
});

test("savings are full after a restart, and after a fault half full, with half of the unread time earned", () => {
	const check = after(moving({ across: 16, up: 18 }));
	check.restart(100);
	expect([most("across", check), most("up", check)]).toEqual([16.8, 18.45]);
	check.restartAfterFault(ABILITIES, 100, 102);
	expect([most("across", check, {}, 102), most("across", check, {}, 105)]).toEqual([31.4, 16.8]);
	const kinds = [101, 103].map((studs) => kindOf({ across: studs, longestStep: studs }, check, 102));
	expect(kinds).toEqual(["Speed", "Teleport"]);
});
