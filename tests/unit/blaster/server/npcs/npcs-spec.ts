import { Workspace } from "@rbxts/services";
import { Server } from "../../../../../src/blaster";
import { NpcAiming } from "../../../../../src/blaster/server/npcs/aiming";
import { NpcFiring } from "../../../../../src/blaster/server/npcs/firing";
import { AimRelay } from "../../../../../src/blaster/server/outcome/aim-relay";
import type { AcceptedShot, Outcomes } from "../../../../../src/blaster/server/outcome/outcomes";
import { readStats } from "../../../../../src/blaster/shared/blasters";
import { rayDirections } from "../../../../../src/blaster/shared/spread";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { describe, expect, test } from "../../../support/spec";
import { create, v } from "../../../support/world";
import { AHEAD, blaster, FRAME, move, Stage } from "../stage";

describe("aiming", () => {
	/** A loose NPC at the origin. Its aims are measured from 1.25 studs above that. */
	function scene(cleanup: Cleanup) {
		const [stage, relay] = [new Stage(cleanup), new AimRelay()];
		const [npc, aiming] = [stage.addBody(Vector3.zero), new NpcAiming(relay)];
		npc.root.Anchored = false;
		const shown = () => {
			stage.run(0.1);
			aiming.step(stage.now);
			relay.relay(stage.now, () => {});
			const aim = npc.body.aims?.resting;
			return aim
				? `${math.round(math.deg(aim.pitch))} up${aim.pinned ? `, ${math.round(math.deg(aim.yaw)) + 0} left` : ""}`
				: "none";
		};
		const aligner = () => npc.root.FindFirstChildWhichIsA("AlignOrientation", true);
		const turnsTo = () => aligner()?.CFrame.LookVector ?? "nowhere";
		return { ...npc, stage, shown, aligner, turnsTo, aim: (point?: Vector3) => aiming.aim(npc.body, point) };
	}

	test("turns a free NPC by physics, and gives its Humanoid the turning back when it stops", (cleanup) => {
		const { root, humanoid, body, aim, shown, aligner, turnsTo } = scene(cleanup);
		aim();
		expect([shown(), body.aims]).toEqual(["none"]);
		root.CFrame = CFrame.Angles(0, math.pi / 2, 0);
		aim(v(0, 90, 0.4));
		expect(turnsTo(), "with its point overhead").toEqual(v(-1, 0, 0));
		aim(v(30, 31.25, 0));
		expect([turnsTo(), humanoid.AutoRotate, shown()]).toEqual([Vector3.xAxis, false, "45 up"]);
		const { Attachment0, Parent, Mode, MaxTorque } = aligner()!;
		expect([Attachment0 === Parent, Mode.Name, MaxTorque]).toEqual([true, "OneAttachment", math.huge]);
		const told = body.aims!.resting;
		shown();
		expect(body.aims!.resting, "an aim that has not changed").toBe(told);
		aim();
		expect([turnsTo(), humanoid.AutoRotate, shown()]).toEqual(["nowhere", true, "none"]);
	});

	test("only moves the arm of one that is anchored, welded, seated or turned by the game", (cleanup) => {
		const holds: ((npc: ReturnType<typeof scene>) => unknown)[] = [
			({ root }) => (root.Anchored = true),
			({ root, stage }) => create(cleanup, "Weld", root, { Part0: stage.wall(Vector3.zero, Vector3.one), Part1: root }),
			({ humanoid }) => create(cleanup, "Seat", Workspace, { Anchored: true }).Sit(humanoid),
			({ humanoid }) => (humanoid.AutoRotate = false),
		];
		for (const hold of holds) {
			const npc = scene(cleanup);
			hold(npc);
			const { AutoRotate } = npc.humanoid;
			npc.aim(npc.root.CFrame.mul(v(-30, 1.25, 0)));
			expect([npc.turnsTo(), npc.shown()]).toEqual(["nowhere", "0 up, 60 left"]);
			npc.aim();
			expect(npc.humanoid.AutoRotate).toBe(AutoRotate);
		}
	});

	test("keeps an NPC on its point as it is moved, held and freed, until it dies", (cleanup) => {
		const { root, humanoid, aim, shown, turnsTo } = scene(cleanup);
		aim(v(0, 1.25, -30));
		root.Anchored = true;
		move(root, 0, 30);
		expect([shown(), turnsTo(), humanoid.AutoRotate]).toEqual(["-45 up, 0 left", "nowhere", true]);
		root.Anchored = false;
		expect([shown(), turnsTo()]).toEqual(["-45 up", AHEAD]);
		humanoid.Health = 0;
		expect([shown(), turnsTo()]).toEqual(["none", "nowhere"]);
		aim(v(30, 0, 0));
		expect(turnsTo()).toBe("nowhere");
	});
});

describe("firing", () => {
	const AIM = v(0, 20, -50);

	/** A turret at 0, 20, 0, whose shots are collected and do nothing. */
	function scene(cleanup: Cleanup, attributes: Record<string, number> = {}) {
		const [stage, shots] = [new Stage(cleanup), new Array<AcceptedShot & { time: number }>()];
		const npc = stage.addBody(v(0, 20, 0));
		const tool = Server.giveBlaster(npc.model, blaster(cleanup, undefined, attributes));
		const outcomes = {
			carryOut(shot: AcceptedShot, time: number) {
				shots.push({ ...shot, time });
				return [{ verdict: "Miss" }];
			},
		};
		const firing = new NpcFiring(stage.history.bodies, outcomes as unknown as Outcomes);
		const fire = () => firing.fire(npc.model, AIM, stage.now);
		const run = (seconds: number) => stage.run(seconds, () => firing.continueBursts(stage.now + FRAME));
		return { ...npc, stage, tool, shots, fire, run };
	}

	test("runs a burst once, and ends it at a reload, a death or a change of blaster", (cleanup) => {
		const burst = (during: (npc: ReturnType<typeof scene>) => unknown, MagazineSize = 0) => {
			const npc = scene(cleanup, { BurstCount: 3, BurstInterval: 0.06, Cooldown: 0.1, ReloadTime: 0.1, MagazineSize });
			npc.fire();
			during(npc);
			npc.run(0.35);
			return `${npc.shots.size()}, then ${npc.fire()}`;
		};
		expect([burst(() => {}), burst(() => {}, 2)]).toEqual(["3, then Miss", "2, then Miss"]);
		expect(burst(({ humanoid }) => (humanoid.Health = 0))).toBe("1, then Dead");
		expect(burst(({ model }) => Server.giveBlaster(model))).toBe("1, then Miss");
	});

	test("keeps a burst's pace though its interval is no whole number of frames", (cleanup) => {
		const { fire, run } = scene(cleanup, { BurstCount: 5, BurstInterval: 0.055 });
		fire();
		run(0.5);
		expect(fire()).toBe("TooFast");
		run(2 * FRAME);
		expect(fire()).toBe("Miss");
	});

	test("needs a Tool that is switched on and has a Handle", (cleanup) => {
		const { tool, fire, shots } = scene(cleanup);
		tool.Enabled = false;
		expect(fire()).toBe("Unarmed");
		tool.Enabled = true;
		tool.ClearAllChildren();
		expect([fire(), shots]).toEqual(["Unarmed", []]);
	});

	test("tells what each ray met: a head, scenery or nothing", (cleanup) => {
		const { stage, fire, run, shots } = scene(cleanup);
		const [target, wall] = [stage.addBody(v(0, 15, -10), { Head: v(0, 5, 0) }), stage.wall(v(0, 20, -20), v(9, 9, 2))];
		for (const gone of [target.model, wall, wall]) {
			fire();
			gone.Destroy();
			run(0.35);
		}
		expect(shots[0]).toMatch({ origin: v(0, 20, -1), shooterPosition: v(0, 20, 0) });
		expect(
			shots.map(({ rays: [ray] }) => `${ray.struck} ${ray.headShot} ${ray.target} ${ray.scenery?.position.Z}`),
		).toEqual(["true true Dummy nil", "true false nil -19", "false false nil nil"]);
	});

	test("strays as a player's first shot does", (cleanup) => {
		const { tool, fire, shots } = scene(cleanup, { Spread: 20 });
		fire();
		expect(shots[0].rays[0].endPoint.sub(shots[0].origin).Unit).toEqual(rayDirections(AHEAD, readStats(tool), 0)[0]);
	});
});
