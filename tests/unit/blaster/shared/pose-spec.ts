import { aimAt, isFiniteAim, looksTheSame, restingAim } from "../../../../src/blaster/shared/pose/aim";
import { isHeldFast, isPinned } from "../../../../src/blaster/shared/pose/freedom";
import { measureStance, solvePose, Stance } from "../../../../src/blaster/shared/pose/pose";
import { findRig, partsBeyond } from "../../../../src/blaster/shared/pose/rig";
import { expect, test } from "../../support/spec";
import { create, v } from "../../support/world";
import { rigged } from "../fixtures";

const aim = (pitch: number, yaw: number, pinned = false) => ({
	pitch: math.rad(pitch),
	yaw: math.rad(yaw),
	nearness: 0,
	pinned,
});
const [SHOULDER, QUARTER] = [new CFrame(1.5, 1, 0), math.pi / 2];
const STANCE = { shoulder: SHOULDER, neck: new CFrame(0, 1, 0), barrel: SHOULDER.add(v(0, 0.25, -2)), canTwist: true };

test("an aim is measured from the sight, with pitch upward and yaw to the left, and rests within the arm's reach", () => {
	expect(aimAt(new CFrame(5, 0, 0), v(-5, 1.25, 0))).toEqual({ pitch: 0, yaw: QUARTER, nearness: 0.1 });
	expect(aimAt(CFrame.identity, v(0, 1.75, 0))).toEqual({ pitch: QUARTER, yaw: 0, nearness: 0.4 });
	expect([-120, 120].map((yaw) => restingAim(aim(10, yaw), true))).toEqual([aim(10, -90, true), aim(10, 60, true)]);
	expect(restingAim(aim(10, 40), false)).toEqual(aim(10, 0));
	expect([aim(0 / 0, 0), aim(0, 0 / 0), { ...aim(0, 0), nearness: math.huge }].filter(isFiniteAim)).toEqual([]);
});

test("an aim is worth a message once it has changed by 2 degrees, been pinned, or ended", () => {
	const others = [aim(1.9, -1.9), aim(2.1, 0), aim(0, 2.1), aim(0, 0, true)];
	expect(others.map((other) => looksTheSame(aim(0, 0), other))).toEqual([true, false, false, false]);
	expect([looksTheSame(aim(0, 0), undefined), looksTheSame(undefined, undefined)]).toEqual([false, true]);
});

test("a pose shares an aim between the arm, the head and a twist of the body", () => {
	const shares = (pitch: number, yaw: number, pinned = false, stance: Stance = STANCE) => {
		const { arm, head, twist } = solvePose(stance, aim(pitch, yaw), pinned);
		const degrees = (turn: CFrame) => [...turn.ToOrientation()].map((angle) => math.round(math.deg(angle)));
		return [degrees(arm)[0], degrees(arm)[1], degrees(head)[0], degrees(head)[1], degrees(twist)[1]];
	};
	expect(shares(50, 0)).toEqual([50, 0, 30, 0, 0]);
	expect(shares(0, 100)).toEqual([0, 25, 0, 25, 75]);
	expect(shares(0, -100, true)).toEqual([0, -90, 0, -60, 0]);
	expect(shares(0, 100, false, { ...STANCE, canTwist: false, neck: undefined })).toEqual([0, 60, 0, 0, 0]);
});

test("a pose turns the arm about its shoulder until the barrel is on a near point, and the head about its neck", () => {
	const stance = { ...STANCE, barrel: new CFrame(1.5, 1.5, -2) };
	const { arm, head } = solvePose(stance, { pitch: math.asin(0.6), yaw: 0, nearness: 0.2 }, false);
	expect(arm.mul(stance.barrel).PointToObjectSpace(v(0, 4.25, -4)).Unit).toEqual(v(0, 0, -1));
	expect([arm.mul(SHOULDER.Position), head.mul(v(0, 1, 0))]).toEqual([SHOULDER.Position, v(0, 1, 0)]);
});

test("a rig takes its barrel from the muzzle's side, or from the Grip if the muzzle is at the middle", (cleanup) => {
	const { model, tool, handle } = rigged(cleanup);
	const muzzle = create(cleanup, "Attachment", handle, { Name: "Muzzle" });
	const barrel = (position: Vector3) => (muzzle.Position = position) && findRig(model)!.barrel.LookVector;
	expect([v(0, 0, 2), v(0, -2, 0), v(2, 0, 0), v(0.2, 0, 0)].map(barrel)).toEqual([
		v(0, 0, 1),
		v(0, -1, 0),
		v(1, 0, 0),
		v(0, 0, -1),
	]);
	tool.Grip = CFrame.Angles(0, QUARTER, 0);
	expect(barrel(Vector3.zero)).toEqual(v(-1, 0, 0));
});

test("a rig needs the blaster in the right hand, moves what is welded to the arm, and is measured from its root", (cleanup) => {
	const { model, root, arm, grip } = rigged(cleanup);
	const rig = findRig(model)!;
	const { shoulder, neck, barrel } = measureStance(rig, CFrame.Angles(QUARTER, 0, 0));
	expect([shoulder.Position, neck?.Position, barrel.Position]).toEqual([v(1, 1, 0), v(0, 1, 0), v(1, 1, -2)]);
	expect(measureStance(rig, CFrame.identity, CFrame.Angles(0, QUARTER, 0)).shoulder.Position).toEqual(v(0, 1, 1));
	expect(measureStance({ ...rig, spine: undefined }, CFrame.identity).canTwist).toBe(false);
	const weld = create(cleanup, "WeldConstraint", arm, { Part0: arm, Part1: create(cleanup, "Part", model) });
	expect([partsBeyond(rig.shoulder).size(), (weld.Enabled = false) || partsBeyond(rig.shoulder).size()]).toEqual([
		3, 2,
	]);
	grip.Part0 = root;
	expect(findRig(model)).toBe(undefined);
});

test("a body may not turn while it sits, has AutoRotate off, or has a root that is anchored or carried", (cleanup) => {
	const humanoids = [{}, { Sit: true }, { SeatPart: {} }, { AutoRotate: false }];
	expect(humanoids.map((fields) => isPinned({ AutoRotate: true, ...fields } as Humanoid))).toEqual([
		false,
		true,
		true,
		true,
	]);
	const { model, root } = rigged(cleanup);
	expect([isHeldFast(new Instance("Part"), model), isHeldFast(root, model)]).toEqual([true, true]);
	root.Anchored = false;
	expect([isHeldFast(root, model), isHeldFast(root, new Instance("Model"))]).toEqual([false, true]);
});
