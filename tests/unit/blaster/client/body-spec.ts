import { centrePointer, Pointer } from "../../../../src/blaster/client/aiming/pointer";
import { Targeting } from "../../../../src/blaster/client/aiming/targeting";
import { AimAnimator } from "../../../../src/blaster/client/body/aim-animator";
import { AimSender } from "../../../../src/blaster/client/body/aim-sender";
import { OwnAim } from "../../../../src/blaster/client/body/own-aim";
import { PosedRig } from "../../../../src/blaster/client/body/posed-rig";
import { BodyPoses } from "../../../../src/blaster/client/body/poses";
import { isUpright } from "../../../../src/blaster/client/body/turning";
import { BodyIndex } from "../../../../src/blaster/client/network/body-index";
import { findRig } from "../../../../src/blaster/shared/pose/rig";
import { decodeAim, encodeAimBatch } from "../../../../src/blaster/shared/wire/aim-message";
import { describe, expect, test } from "../../support/spec";
import { v } from "../../support/world";
import { armed, rigged } from "../fixtures";

const aim = (pitch: number, yaw = 0, pinned = false) => ({ pitch, yaw, nearness: 0, pinned });
const isPosed = (joint: Motor6D) => joint.Transform !== CFrame.identity;
const RAISED = { ...aim(1, 0.5, true), nearness: 0.2 };
/** Up at 45 degrees from the sight of a rigged body. */
const ABOVE = v(100, 61.25, -10);

test("a body turns to its shot on its feet or in the air, and in no other state", () => {
	const upright = Enum.HumanoidStateType.GetEnumItems().filter(isUpright);
	expect(upright.map(({ Name }) => Name).sort()).toEqual(["Freefall", "Jumping", "Landed", "Running"]);
});

describe("a pose", () => {
	test("lies over the animation without piling up, twists only as needed, and gives the animation back", (cleanup) => {
		const { model, shoulder, neck, spine } = rigged(cleanup);
		const posed = new PosedRig(findRig(model)!);
		neck.Transform = new CFrame(5, 0, 0);
		posed.pose(aim(0.5), false, 0, 0);
		const once = [shoulder.Transform, neck.Transform];
		posed.pose(aim(0.5), false, 0, 0);
		expect([shoulder.Transform, neck.Transform]).toEqual(once);
		expect([neck.Transform.X, isPosed(shoulder), isPosed(spine)]).toEqual([5, true, false]);
		const twistsAt = (yaw: number) => {
			posed.pose(aim(0, yaw), false, 0, 0);
			return isPosed(spine);
		};
		expect([twistsAt(2), twistsAt(0), twistsAt(2)]).toEqual([true, false, true]);
		posed.release();
		expect([isPosed(shoulder), isPosed(spine), neck.Transform]).toEqual([false, false, new CFrame(5, 0, 0)]);
	});

	test("is written again unsolved only while its aim, its age and the arm's animation allow", (cleanup) => {
		const isSolvedAgain = (pitch: number, now: number, animation = CFrame.identity) => {
			const { model, shoulder, neck } = rigged(cleanup);
			const posed = new PosedRig(findRig(model)!);
			posed.pose(aim(1), false, 0, 0.05);
			const before = neck.Transform;
			[neck.Transform, shoulder.Transform] = [CFrame.identity, animation];
			posed.pose(aim(pitch), false, now, 0.05);
			expect(isPosed(neck)).toBe(true);
			return neck.Transform !== before;
		};
		expect([isSolvedAgain(1.04, 0), isSolvedAgain(1.06, 0)]).toEqual([false, true]);
		expect([isSolvedAgain(1.01, 0.07), isSolvedAgain(1.01, 0.09)]).toEqual([false, true]);
		expect(isSolvedAgain(1.01, 0, new CFrame(0, 1, 0))).toBe(true);
	});

	test("may lag by one pixel at the muzzle, and by 3 degrees at most", (cleanup) => {
		const lags = (studs: number, degrees: number) => {
			const { model, humanoid, neck } = rigged(cleanup);
			const [animator, screen] = [new AimAnimator(model, humanoid), { camera: v(100, 50, studs), pixelRadians: 0.001 }];
			animator.step(0, 1, aim(1), screen);
			const before = neck.Transform;
			animator.step(0, 1, aim(1 + math.rad(degrees)), screen);
			return neck.Transform === before;
		};
		expect([lags(60, 1.1), lags(60, 1.2), lags(900, 2.9), lags(900, 3.1)]).toEqual([true, false, true, false]);
	});

	test("ends when its body dies, leaves or loses a piece, and an aim then waits for it to be whole", (cleanup) => {
		for (const loss of ["life", "model", "tool", "grip", "root", "shoulder"] as const) {
			const body = rigged(cleanup);
			const animator = new AimAnimator(body.model, body.humanoid);
			animator.step(0, 1, RAISED);
			if (loss === "life") body.humanoid.Health = 0;
			else body[loss].Parent = undefined;
			const waits = animator.step(0, 1, RAISED);
			// Without its root, a body is rigged again from another part.
			if (loss !== "root") expect([waits, isPosed(body.neck)], loss).toEqual([true, false]);
			expect(animator.step(0, 1, undefined), loss).toBe(false);
		}
	});
});

describe("a body's shown aim", () => {
	test("eases to its resting aim, and is let go only once it has come level both ways", (cleanup) => {
		const { model, humanoid } = rigged(cleanup);
		const animator = new AimAnimator(model, humanoid);
		animator.step(0, math.log(2) / 20, RAISED);
		expect(animator.aim).toEqual({ pitch: 0.5, yaw: 0.25, nearness: 0.1 });
		for (const resting of [aim(1), aim(0, 1)]) {
			const steps = [animator.step(0, 1, resting), animator.step(0, 0.01, undefined), animator.step(0, 1, undefined)];
			expect(steps).toEqual([true, true, false]);
		}
	});

	test("follows a shot's point while locked, and keeps its pitch until a newer aim comes or it lapses", (cleanup) => {
		const { model, root, humanoid } = rigged(cleanup);
		const animator = new AimAnimator(model, humanoid);
		const pitchAt = (now: number, resting?: typeof RAISED) => {
			animator.step(now, 1, resting);
			return animator.aim.pitch;
		};
		animator.lockOn(ABOVE, 0, 0.5);
		animator.lockOn(v(0 / 0, 0, 0), 0, 9);
		root.CFrame = new CFrame(100, 40, 0);
		expect([pitchAt(0.4), animator.aim.nearness]).toEqual([math.atan(2), 1 / math.sqrt(500)]);
		root.CFrame = new CFrame(100, 50, 0);
		expect([pitchAt(1), animator.aim.nearness, pitchAt(1.2)]).toEqual([math.atan(2), 0, 0]);
		animator.lockOn(ABOVE, 2, 0);
		expect(pitchAt(2, RAISED)).toEqual(1);
		animator.lockOn(ABOVE, 2, 0);
		expect(pitchAt(2, RAISED)).toEqual(math.pi / 4);
	});

	test("comes from the server until it is withdrawn, but for the player's own, whose lock is shorter", (cleanup) => {
		const [me, other] = [armed(cleanup), rigged(cleanup)];
		[me, other].forEach(({ model }, index) => [
			model.SetAttribute("LaserBodyId", index + 1),
			model.AddTag("LaserBody"),
		]);
		const poses = new BodyPoses(new BodyIndex());
		const posed = (own?: typeof RAISED) => {
			poses.step(0, 1, own);
			return [isPosed(me.neck), isPosed(other.neck)];
		};
		poses.receiveAims(encodeAimBatch([1, 2, 3].map((bodyId) => ({ bodyId, aim: aim(1) }))));
		expect(posed()).toEqual([false, true]);
		poses.receiveAims(encodeAimBatch([{ bodyId: 2 }]));
		expect(posed(RAISED)).toEqual([true, false]);

		const animators = [me, other].map(({ model }) => poses.showShot(model, ABOVE, 0)!);
		const locks = [0.14, 0.16, 0.54, 0.56].map((now) => {
			poses.step(now, 1, undefined);
			return animators.filter(({ aim }) => aim.nearness > 0.01).size();
		});
		expect(locks).toEqual([2, 1, 1, 0]);
	});
});

test("an aim is sent again in a new life and once a shot's aim has lapsed, but not just after a shot", () => {
	const sent = new Array<number>();
	let life = new Instance("Model");
	const sender = new AimSender((message) => sent.push(decodeAim(message)!.aim?.pitch ?? -1), 0);
	const sends = (now: number, pitch: number) => {
		sent.clear();
		sender.step(now, aim(pitch), life);
		return !sent.isEmpty();
	};
	expect([sent[0], sends(0.09, 1), sends(0.1, 1), sends(1, 1)]).toEqual([-1, false, true, false]);
	life = new Instance("Model");
	expect(sends(1, 1)).toBe(true);
	sender.noteShot(2, aim(0));
	expect([sends(2.24, 0.5), sends(2.26, 0.5), sends(2.5, 0.5)]).toEqual([false, true, false]);
	sender.noteShot(3, aim(0));
	expect([sends(3.79, 0), sends(3.81, 0)]).toEqual([false, true]);
});

test("the player's aim is cast only after a move and a rest, and follows a finger's shot for a while", (cleanup) => {
	const { state, camera, humanoid } = armed(cleanup);
	const casts = new Array<number>();
	class CountedTargeting extends Targeting {
		poll(pointer: Pointer, now: number) {
			casts.push(now);
			return super.poll(pointer, now);
		}
	}
	const own = new OwnAim(state, new CountedTargeting(state));
	own.noteShot(ABOVE, 0);
	expect(own.current(1)?.pitch).toEqual(math.pi / 4);
	const moves = [v(1, 0, 0), v(1, 0, 0), Vector3.zero, Vector3.zero];
	[2, 2.06, 2.07, 3].forEach((now, index) => [(camera.CFrame = camera.CFrame.add(moves[index])), own.current(now)]);
	camera.CFrame = CFrame.lookAlong(centrePointer(state).ray.Origin, Vector3.xAxis);
	expect([own.current(4)?.pitch, casts]).toEqual([0, [2, 2.07, 4]]);

	state.device("Touch");
	expect([own.current(0.79)?.pitch, own.current(0.81)]).toEqual([math.pi / 4, undefined]);
	humanoid.AutoRotate = false;
	expect(own.current(1)).toEqual(aim(0, 0, true));
	state.arsenal.set(state.held()!.tool, { readyAt: 0, rounds: 1, loadedAt: math.huge, burstLeft: 0, strayCount: 0 });
	expect(own.current(1)).toEqual(aim(math.rad(-50), 0, true));
});
