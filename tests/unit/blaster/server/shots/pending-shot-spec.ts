import type { AdmittedShot } from "../../../../../src/blaster/server/shots/admission";
import { MovementRules, PendingShot } from "../../../../../src/blaster/server/shots/pending-shot";
import { readStats } from "../../../../../src/blaster/shared/blasters";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { describe, expect, test } from "../../../support/spec";
import { v } from "../../../support/world";
import { AHEAD, blaster, FRAME, move, NO_GUARD, shooterWithPing, Stage } from "../stage";

const [RIGHT, UP] = [Vector3.xAxis, Vector3.yAxis];

/** The shooter stands at 0, 10, 0, and a target 20 studs ahead. The rewind is 0.51 s, and the target's lead 0.06 s. */
function scene(cleanup: Cleanup) {
	const stage = new Stage(cleanup);
	const [own, target] = [v(0, 10, 0), v(0, 10, -20)].map((at) => stage.addBody(at));
	const [shooter, tool] = [shooterWithPing(0.1), blaster(cleanup, undefined, { Range: 50 })];
	const inHand = { tool, heldUntil: math.huge };
	stage.run(1);

	/** Each ray is a direction, with the body that the client claims for it, if any. */
	const fire = (rays: [Vector3, typeof target?][], x = 0, guard = NO_GUARD, heldUpSeconds = 0) => {
		const claims = rays.map(([, claimed], ray) => ({ ray, targetId: claimed?.body.id, headShot: false }));
		const message = { ...claims.shift(), moreClaims: claims, origin: v(x, 10, 0), direction: AHEAD };
		const timing = { ...shooter.latency.timeShot(stage.now - 0.1, stage.now, 0.65), heldUpSeconds };
		const directions = rays.map(([direction]) => direction);
		const shot = { message, shooter, body: own.body, blaster: inHand, stats: readStats(tool), directions, timing };
		return new PendingShot(shot as unknown as AdmittedShot, stage.history, guard, stage.now);
	};
	/** Judges in every frame until the shot is decided. Gives the state or the rule, and the frames that it took. */
	const settle = (pending: PendingShot, eachFrame?: () => void) => {
		for (let frames = 0; ; frames++) {
			const decision = pending.judge(stage.now);
			if (decision.state === "Refused") return `${decision.detail.rule} after ${frames}`;
			if (decision.state === "Accepted" || decision.state === "Trusted") return `${decision.state} after ${frames}`;
			stage.run(FRAME, eachFrame);
		}
	};
	return { stage, own, target, shooter, inHand, fire, settle };
}

describe("its rays", () => {
	test("end at a body that they claim, at a wall, or at their range", (cleanup) => {
		const { stage, target, fire, settle } = scene(cleanup);
		const wall = stage.wall(v(10, 10, 0), v(2, 9, 9));
		const pending = fire([[AHEAD, target], [AHEAD], [RIGHT], [RIGHT, target]]);
		expect(settle(pending)).toBe("Accepted after 4");
		const { rays, shooterPosition } = pending.accepted(stage.now);
		expect(shooterPosition).toEqual(v(0, 10, 0));
		expect(rays.map(({ endPoint }) => endPoint)).toEqual([v(0, 10, -20), v(0, 10, -50), v(9, 10, 0), v(9, 10, 0)]);
		expect(rays.map((ray) => ray.target ?? ray.scenery?.part ?? ray.struck)).toEqual([target.model, false, wall, true]);
	});

	test("cannot hit their own shooter, and strike no scenery behind a target that is gone", (cleanup) => {
		const { stage, own, target, fire, settle } = scene(cleanup);
		expect(settle(fire([[AHEAD, own]]))).toBe("OwnBody after 4");
		stage.wall(v(0, 10, -40), v(9, 9, 2));
		target.humanoid.Health = 0;
		const [{ targetGone, struck, scenery }] = fire([[AHEAD, target]]).accepted(stage.now).rays;
		expect([targetGone, struck, scenery]).toEqual([true, true]);
	});

	test("are cast again while the target's copy may catch up, and then refused with the width of the miss", (cleanup) => {
		const { stage, target, fire, settle } = scene(cleanup);
		const wide = fire([[AHEAD, target]], 2.6);
		expect(settle(wide)).toBe("HitBox after 4");
		expect(wide.judge(stage.now)).toEqual({ state: "Refused", detail: { rule: "HitBox", measured: 1.6, limit: 0.5 } });
		expect(settle(fire([[AHEAD, target]], 2.6), () => move(target.root, 1))).toBe("Accepted after 2");
	});

	test("keep their first cause, though the pose that it came from has left the rewind since", (cleanup) => {
		const { stage, target, fire, settle } = scene(cleanup);
		stage.wall(v(0, 10, -10), v(9, 9, 1));
		move(target.root, 50);
		stage.run(0.48);
		expect(settle(fire([[AHEAD, target]]))).toBe("LineOfSight after 4");
	});

	test("strike only the scenery that the shooter could have reached", (cleanup) => {
		const { stage, fire } = scene(cleanup);
		stage.wall(v(2, 10, 0), v(0.2, 2, 1));
		stage.wall(v(4, 20, 0), v(3, 1, 3));
		stage.wall(v(14, 10, 0), v(1, 3, 3));
		const [, up, right] = fire([[AHEAD], [UP], [RIGHT]], 4).accepted(stage.now).rays;
		expect([up.scenery?.distance, right.endPoint, right.scenery]).toEqual([9.5, v(13.5, 10, 0)]);
	});
});

describe("its shooter", () => {
	test("is waited for, up to 0.45 s, to get to the origin or to take the blaster in hand", (cleanup) => {
		const { stage, own, inHand, fire, settle } = scene(cleanup);
		expect(settle(fire([[AHEAD]], 9)).split(" ")[0]).toBe("Reach");
		expect(settle(fire([[AHEAD]], 9), () => move(own.root, 1))).toBe("Accepted after 3");
		// The shot was fired 0.1 s ago, and the clock may be off by 0.1 s.
		inHand.heldUntil = stage.now - 0.19;
		expect(settle(fire([[AHEAD]], 3))).toBe("Accepted after 0");
		inHand.heldUntil = stage.now - 0.21;
		expect(settle(fire([[AHEAD]], 3)).split(" ")[0]).toBe("BlasterInHand");
	});

	// Half of the stall's 0.5 s at 16 studs a second is 4 studs more.
	test("may have gone out and back in a stall, whichever way their WalkSpeed goes", (cleanup) => {
		const { stage, own, fire } = scene(cleanup);
		own.humanoid.WalkSpeed = -16;
		const states = [9.2, 9.3].map((x) => fire([[AHEAD]], x, NO_GUARD, 0.5).judge(stage.now).state);
		expect(states).toEqual(["Accepted", "AwaitingShooter"]);
	});

	test("has to pass for every body that is hit", (cleanup) => {
		const { stage, fire } = scene(cleanup);
		const [front, right] = [v(4, 10, -20), v(24, 10, 0)].map((at) => stage.addBody(at));
		stage.wall(v(2, 10, 0), v(0.2, 2, 1));
		stage.run(1);
		expect(fire([[AHEAD, front]], 4).judge(stage.now).state).toBe("Accepted");
		for (const rays of [
			fire(
				[
					[AHEAD, front],
					[RIGHT, right],
				],
				4,
			),
			fire(
				[
					[RIGHT, right],
					[AHEAD, front],
				],
				4,
			),
		]) {
			expect(rays.judge(stage.now).state).toBe("AwaitingShooter");
		}
	});

	test("is asked about at the place on their path that they fired from", (cleanup) => {
		const { fire, settle } = scene(cleanup);
		const guard: MovementRules = {
			...NO_GUARD,
			checkPosition(_, point) {
				return point === v(0, 10, 0) ? { rule: "Hovering" } : undefined;
			},
		};
		expect(settle(fire([[AHEAD]], 3, guard))).toBe("Hovering after 0");
	});
});

describe("trust", () => {
	/** A shot from `x` at a target that left the ray 0.3 s ago, so that the hit leaves the rewind in 0.21 s. */
	const fireAtOldPose = ({ stage, fire }: ReturnType<typeof scene>, x: number) => {
		const runner = stage.addBody(v(x, 10, -30));
		stage.run(0.1);
		move(runner.root, 50);
		stage.run(0.3);
		return fire([[AHEAD, runner]], x);
	};

	test("is given in a hit's last frame, if the origin is near enough and the shooter has not lost it", (cleanup) => {
		const made = scene(cleanup);
		expect([12, 16].map((x) => made.settle(fireAtOldPose(made, x)))).toEqual(["Trusted after 12", "Reach after 12"]);
		made.shooter.distrustedUntil = math.huge;
		expect(made.settle(fireAtOldPose(made, 8))).toBe("Reach after 12");
	});

	test("is given at once to a shooter who has died, and needs no audit", (cleanup) => {
		const { stage, own, fire, settle } = scene(cleanup);
		own.humanoid.Health = 0;
		const near = fire([[AHEAD]], 20);
		expect([settle(near), settle(fire([[AHEAD]], 25))]).toEqual(["Trusted after 0", "DiedUnconfirmed after 0"]);
		expect(near.audit(stage.now)).toBe(true);
	});

	test("is suspended after 0.45 s without proof, and lost for 30 s after 1 s", (cleanup) => {
		const { stage, own, shooter, fire } = scene(cleanup);
		const [pending, start] = [fire([[AHEAD]], 9), stage.now];
		const audit = (seconds: number) => [pending.audit(start + seconds), math.max(shooter.distrustedUntil - start, 0)];
		expect([audit(0.4), audit(0.5), audit(1.01), audit(0.5)]).toEqual([
			[false, 0],
			[false, 0.6],
			[true, 31.01],
			[false, 31.01],
		]);
		stage.run(0.1, () => move(own.root, 1));
		expect(pending.audit(stage.now)).toBe(true);
	});

	test("is not at stake once the target has died, so the shot goes on waiting for its shooter", (cleanup) => {
		const made = scene(cleanup);
		const pending = fireAtOldPose(made, 16);
		pending.rays[0].claimed!.humanoid.Health = 0;
		expect(made.settle(pending, () => move(made.own.root, 0.6))).toBe("Accepted after 17");
		expect(pending.rays[0].targetGone).toBe(true);
	});

	test("is not needed while the target stays on the ray, and a hit that has left the rewind never counts", (cleanup) => {
		const made = scene(cleanup);
		const [gone, standing] = [fireAtOldPose(made, 3), made.fire([[AHEAD, made.target]])];
		made.stage.run(0.6);
		expect([made.settle(standing), made.settle(gone)]).toEqual(["Accepted after 0", "PoseAge after 0"]);
	});
});
