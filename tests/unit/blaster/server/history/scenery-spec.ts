import { Workspace } from "@rbxts/services";
import { findObstacle, sceneryAlong, sceneryBetween } from "../../../../../src/blaster/server/history/obstacles";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { describe, expect, test } from "../../../support/spec";
import { create, v } from "../../../support/world";
import { AHEAD, FRAME, move, Stage } from "../stage";

function scene(cleanup: Cleanup, properties: { Anchored?: false; CanCollide?: false } = {}) {
	const stage = new Stage(cleanup);
	const part = create(cleanup, "Part", Workspace, {
		Anchored: true,
		Size: v(2, 2, 2),
		Position: v(0, 50, 0),
		...properties,
	});
	const { scenery } = stage.history;
	stage.run(0.1);
	const motion = (seconds: number) => {
		const found = scenery.motionOf(part, stage.now - seconds);
		return typeIs(found, "string") ? found : "Track";
	};
	return {
		stage,
		part,
		motion,
		slide: (seconds: number) => stage.run(seconds, () => move(part, 0.5)),
		noticesMove: () => {
			stage.run(0.1);
			move(part, 1);
			return motion(0.03) !== "Still";
		},
		velocity: () => {
			let found: Vector3 | undefined;
			scenery.visitMoving((moved, speed, heading) => {
				if (moved === part) found = heading.Magnitude > 0 ? heading.Unit.mul(speed) : v(0, speed, 0);
			});
			return found;
		},
	};
}

describe("an anchored part", () => {
	test("is still, on a track, or unknown, by what it has done in the time asked about", (cleanup) => {
		const { stage, part, motion, slide, velocity } = scene(cleanup);
		part.Color = new Color3();
		expect(motion(1)).toBe("Still");
		slide(0.4);
		expect([motion(0.2), motion(0.6), math.floor(velocity()!.X / 10 + 0.01)]).toEqual(["Track", "Unknown", 3]);
		stage.run(0.3);
		expect(motion(0.2)).toBe("Still");
		stage.run(2);
		expect(velocity()).toBe(undefined);
	});

	test("has no track back past a change of shape, and gains speed from a spin but not from such a change", (cleanup) => {
		const { stage, part, motion, slide, velocity } = scene(cleanup);
		part.CollisionGroup = "Other";
		stage.run(0.25);
		expect([motion(0.3), velocity()]).toEqual(["Unknown"]);
		stage.run(0.3, () => (part.CFrame = part.CFrame.mul(CFrame.Angles(0, 0.1, 0))));
		expect(math.abs(velocity()!.Magnitude - 11) < 2).toBe(true);
		slide(0.4);
		part.Size = part.Size.mul(2);
		expect(motion(0.2)).toBe("Unknown");
	});

	test("is watched only while it stops lasers, is in Workspace, and is no part of a body", (cleanup) => {
		const { part, motion, noticesMove } = scene(cleanup, { CanCollide: false });
		expect(noticesMove()).toBe(false);
		const holder = create(cleanup, "Model", Workspace);
		part.Parent = holder;
		holder.AddTag("LaserBlock");
		expect(noticesMove()).toBe(true);
		const humanoid = create(cleanup, "Humanoid", holder);
		expect(noticesMove()).toBe(false);
		humanoid.Destroy();
		motion(0);
		expect(noticesMove()).toBe(true);
		part.Parent = undefined;
		expect(noticesMove()).toBe(false);
	});

	test("is not still just after it has become solid", (cleanup) => {
		const { part, motion } = scene(cleanup, { CanCollide: false });
		part.CanCollide = true;
		expect(motion(0.03)).toBe("Unknown");
	});
});

describe("a loose part", () => {
	test("is still only while it neither moves nor has speed", (cleanup) => {
		const { part, motion, stage } = scene(cleanup, { Anchored: false });
		expect(motion(0.05)).toBe("Still");
		move(part, 0.01);
		stage.run(0.2);
		expect([motion(0.1), motion(0.3)]).toEqual(["Still", "Unknown"]);
		part.AssemblyLinearVelocity = v(2, 0, 0);
		expect(motion(0.1)).toBe("Unknown");
	});

	test("is polled unasked, keeps most of its speed as it slows, and is dropped when it leaves", (cleanup) => {
		const { part, stage, velocity } = scene(cleanup, { Anchored: false });
		for (const [studs, speed] of [
			[10, 50],
			[1, 45],
		]) {
			move(part, studs);
			stage.run(0.2 + FRAME);
			expect(velocity()).toEqual(v(speed, 0, 0));
		}
		part.Parent = undefined;
		expect(velocity()).toBe(undefined);
	});
});

describe("an obstacle", () => {
	const RAY = { origin: v(0, 50, 0), direction: AHEAD };
	const moving = (stage: Stage, step: CFrame, className: "Part" | "TrussPart" = "Part") => {
		const part = create(stage.cleanup, className, Workspace, {
			Anchored: true,
			Size: v(60, 60, 2),
			Position: v(0, 50, -20),
		});
		stage.run(0.4, () => (part.CFrame = part.CFrame.mul(step)));
		return part;
	};

	test("that moves obstructs at the farthest that it has been, unless it may have shown a gap", (cleanup) => {
		const stage = new Stage(cleanup);
		const distanceOf = (step: CFrame, className?: "TrussPart", nearerThan = 100) => {
			const part = moving(stage, step, className);
			const found = findObstacle(RAY, 100, nearerThan, [], stage.rewind(0.2));
			part.Destroy();
			return found && !found.atRest ? math.round(found.distance) : "none";
		};
		const nearing = new CFrame(0, 0, 0.25);
		expect([distanceOf(nearing), distanceOf(nearing, undefined, 15)]).toEqual([16, "none"]);
		expect([0.02, 0.1].map((turn) => distanceOf(CFrame.Angles(0, 0, turn)))).toEqual([19, "none"]);
		expect([0.05, 0.5].map((x) => distanceOf(new CFrame(x, 0, 0), "TrussPart"))).toEqual([19, "none"]);
	});

	test("that moves is what a miss strikes, while its beam goes on to what every screen had", (cleanup) => {
		const stage = new Stage(cleanup);
		stage.addBody(v(0, 50, -5));
		stage.wall(v(0, 50, -40), v(9, 9, 2));
		const door = moving(stage, CFrame.Angles(0, 0, 0.1));
		expect(sceneryAlong(RAY, 100, [], stage.rewind(0.2))).toMatch({ first: { part: door }, wall: { distance: 39 } });
	});

	test("is scenery at rest at any distance, and never a part in flight or a body that has only just appeared", (cleanup) => {
		const stage = new Stage(cleanup);
		stage.addBody(v(0, 50, -5));
		const [thrown] = [-10, -20].map((z) => stage.wall(v(0, 50, z), v(9, 9, 2)));
		[thrown.Anchored, thrown.AssemblyLinearVelocity] = [false, v(0, 50, 0)];
		stage.run(0.1);
		expect(sceneryBetween(RAY.origin, v(0, 50, -50), [], stage.rewind(0))?.distance).toEqual(19);
		expect(findObstacle(RAY, 50, 5, [], stage.rewind(0.5))).toEqual({ distance: 19, atRest: true });
	});
});
