import { AimHistory } from "../../../../../src/blaster/server/history/aim-history";
import { findAimedLimbs, isTwisted } from "../../../../../src/blaster/server/history/aimed-limbs";
import { findRig, partsBeyond } from "../../../../../src/blaster/shared/pose/rig";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { blaster, playerNamed, Stage } from "../stage";

const aim = (pitch: number, yaw = 0, nearness = 0) => ({ pitch, yaw, nearness, pinned: false });

function pitchesSince(history: AimHistory, from: number, studs = 0) {
	const { low, high, unposed } = history.since(from, studs);
	return `${low.pitch} to ${high.pitch}${unposed ? ", or none" : ""}`;
}

function armedBody(cleanup: Cleanup) {
	const stage = new Stage(cleanup);
	playerNamed("A").LoadCharacterAsync();
	const model = cleanup.add(playerNamed("A").Character!);
	const tool = blaster(cleanup, model);
	task.wait(0.2);
	stage.run(0.1);
	const body = stage.history.bodies.of(model)!;
	return { stage, model, tool, body, part: (name: string) => model.FindFirstChild(name, true) as BasePart };
}

test("a screen may show a former aim while it eases out of it, and a shot's aim for 1.1 s more", () => {
	const history = new AimHistory();
	const around = (time: number) => [time - 0.05, time + 0.05].map((from) => pitchesSince(history, from));
	history.rest(aim(1), 100);
	expect(around(100.2)).toEqual(["0 to 1, or none", "1 to 1"]);
	history.rest(aim(-1), 110);
	expect(around(110.2)).toEqual(["-1 to 1", "-1 to -1"]);
	history.rest(undefined, 120);
	expect(around(120.2)).toEqual(["-1 to 0, or none", "0 to 0, or none"]);
	history.noteShot(aim(1), 130);
	expect(around(131.3)).toEqual(["0 to 1, or none", "0 to 0, or none"]);
});

test("a farther screen may show an older aim, and one out of range none at all", () => {
	const history = new AimHistory();
	history.rest(aim(1), 90);
	history.rest(aim(2), 100);
	expect([40, 41].map((studs) => pitchesSince(history, 100.25, studs))).toEqual(["2 to 2", "1 to 2"]);
	expect([100.65, 100.7].map((from) => pitchesSince(history, from, 290))).toEqual(["1 to 2", "2 to 2"]);
	expect([100.65, 100.7].map((from) => pitchesSince(history, from, 291))).toEqual([
		"1 to 2, or none",
		"2 to 2, or none",
	]);
});

test("a history is spent once no rewind can reach it, unless the body still aims", () => {
	const history = new AimHistory();
	history.noteShot(aim(1), 100);
	expect([history.isSpent(102.9), history.isSpent(103)]).toEqual([false, true]);
	history.rest(aim(1), 100);
	expect(history.isSpent(900)).toBe(false);
});

test("a body that shoots over 25 degrees aside is twisted, unless it is pinned", (cleanup) => {
	const { body, humanoid } = new Stage(cleanup).addBody(v(0, 10, 0));
	const twists = (degrees: number) => {
		const yaw = math.rad(degrees);
		return isTwisted(body, { low: aim(0, math.min(yaw, 0)), high: aim(0, math.max(yaw, 0)), unposed: false });
	};
	expect([24, 26, -24, -26].map(twists)).toEqual([false, true, false, true]);
	humanoid.AutoRotate = false;
	expect(twists(90)).toBe(false);
	body.aims = new AimHistory();
	body.aims.rest(aim(0), 0);
	expect(twists(90), "where screens have been told that it is free").toBe(true);
});

test("an arm and a head are tried every 0.4 radians between their aims, in 80 poses at most", (cleanup) => {
	const { stage, body, part } = armedBody(cleanup);
	const poses = (low: ReturnType<typeof aim>, high: typeof low, unposed = false) => {
		const limbs = findAimedLimbs(body, { low, high, unposed })!;
		return ["RightHand", "Head", "LeftHand"].map((name) => limbs.get(part(name))?.size() ?? 0).join(" ");
	};
	expect([poses(aim(0), aim(0.02)), poses(aim(0), aim(0), true)]).toEqual(["1 1 0", "2 2 0"]);
	expect([poses(aim(0), aim(1.2)), poses(aim(0, -0.4), aim(0.4, 0.4))]).toEqual(["4 4 0", "6 6 0"]);
	expect([poses(aim(0), aim(0, 0, 0.5)), poses(aim(-1.5, -3), aim(1.5, 3, 0.4))]).toEqual(["3 1 0", "56 28 0"]);
	body.humanoid.AutoRotate = false;
	expect(poses(aim(0), aim(0, 3))).toBe("4 4 0");

	body.aims = new AimHistory();
	const rewind = stage.rewind(0.3);
	expect(rewind.aimedLimbsOf(body)!, "the poses for a second ray").toBe(rewind.aimedLimbsOf(body)!);
});

test("a rig's joints take the arm with its blaster, and the head, and nothing that is switched off", (cleanup) => {
	const { model, tool, part } = armedBody(cleanup);
	const { shoulder, neck, spine } = findRig(model)!;
	expect(["Handle", "UpperTorso"].map((name) => partsBeyond(shoulder).includes(part(name)))).toEqual([true, false]);
	expect([neck?.child, spine?.child]).toEqual([part("Head"), part("LowerTorso")]);
	(spine!.instance as AnimationConstraint).Attachment0 = (neck!.instance as AnimationConstraint).Attachment0;
	expect(findRig(model)?.spine).toBe(undefined);
	shoulder.instance.Enabled = false;
	expect(findRig(model)).toBe(undefined);
	[shoulder.instance.Enabled, tool.Parent] = [true, undefined];
	task.wait(0.2);
	expect(findRig(model)).toBe(undefined);
});
