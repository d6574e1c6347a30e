import { PhysicsService, Workspace } from "@rbxts/services";
import { Scenery } from "../../../../../src/blaster/server/guard/scenery";
import type { Cleanup } from "../../../../../src/blaster/util/cleanup";
import { expect, test } from "../../../support/spec";
import { create, dummy, solid, v } from "../../../support/world";

/** For a character whose root stands 3 studs above its floor. A part named New is not settled. */
function sceneryOf(cleanup: Cleanup) {
	const body = dummy(cleanup, v(-10, 50, 0));
	body.humanoid.HipHeight = 2;
	const scenery = new Scenery(body, body.root, (part) => part.Name !== "New");
	const wall = (x = 0) => solid(cleanup, v(x, 50, 0), v(1, 9, 9));
	const isOpen = (from = -20, to = 20) => scenery.isOpen(v(from, 50, 0), v(to, 50, 0), 0);
	const holds = (x: number, y: number) => scenery.handholdLevel(v(x, y, 0), 3) ?? "falls";
	return { ...body, scenery, wall, isOpen, holds };
}

test("a wall is a settled, anchored part that the character collides with, and no part of a body", (cleanup) => {
	const { scenery, root, wall, isOpen } = sceneryOf(cleanup);
	PhysicsService.RegisterCollisionGroup("Ghost");
	PhysicsService.CollisionGroupSetCollidable("Ghost", "Default", false);
	const changes: ((part: Part) => unknown)[] = [
		() => {},
		(part) => (part.Name = "New"),
		(part) => (part.Anchored = false),
		(part) => (part.CanCollide = false),
		(part) => (part.Parent = dummy(cleanup, v(5, 50, 0)).model),
		() => (root.CollisionGroup = "Ghost"),
	];
	changes.forEach((change, index) => {
		const part = wall();
		change(part);
		scenery.remeasure();
		expect([isOpen(), scenery.isInWall(v(0.4, 50, 0), 0)], `change ${index}`).toEqual([index > 0, index === 0]);
		part.Destroy();
	});
});

test("a way is blocked from a wall's face or to it, however short, but not behind four things or over 2000 studs", (cleanup) => {
	const { wall, isOpen } = sceneryOf(cleanup);
	wall();
	expect([isOpen(-9, -0.5) || isOpen(-0.5, 9) || isOpen(-0.504, -0.498), isOpen(-9, -0.52)]).toEqual([false, true]);
	for (const x of [-2, -4, -6]) wall(x).Anchored = false;
	expect([isOpen(-20, 1979), isOpen(-20, 1981)]).toEqual([false, true]);
	wall(-8).Anchored = false;
	expect(isOpen()).toBe(true);
});

test("a floor within reach holds a body up, as does the highest edge beside it, but not the side of a wall", (cleanup) => {
	const { scenery, wall, holds } = sceneryOf(cleanup);
	wall().Anchored = false;
	expect([59.4, 59.6].map((y) => scenery.floorLevel(v(0, y, 0), 2) ?? "falls")).toEqual([57.5, "falls"]);
	wall().CFrame = CFrame.Angles(math.pi / 2, 0, 0).add(v(0, 49, 0));
	expect([holds(3.4, 58.5), holds(3.6, 58.5), holds(0, 61)]).toEqual([57.5, "falls", "falls"]);
	expect([holds(2, 52), holds(2, 50)]).toEqual([52, "falls"]);
});

test("a floor that was stood on holds nobody up beyond its edge, or once it is open, moved or gone", (cleanup) => {
	const { scenery, wall } = sceneryOf(cleanup);
	const changes: ((part: Part) => unknown)[] = [(it) => (it.CanCollide = false), (it) => (it.Position = v(0, 9, 0))];
	for (const change of [...changes, (it: Part) => it.Destroy()]) {
		const floor = wall();
		expect([0, 0.4, 0.6].map((x) => scenery.floorLevel(v(x, 57.5, 0), 1) ?? "falls")).toEqual([57.5, 57.5, "falls"]);
		change(floor);
		expect(scenery.floorLevel(v(0, 57.5, 0), 1)).toBe(undefined);
	}
});

test("water holds a body up, as does anything near that is no upright block, which also is never sure to hold a point", (cleanup) => {
	const { scenery, wall, holds } = sceneryOf(cleanup);
	wall().CFrame = CFrame.Angles(0.3, 0, 0).add(v(0, 50, 0));
	create(cleanup, "WedgePart", Workspace, { Anchored: true, Size: v(2, 2, 2), CFrame: new CFrame(30, 50, 0) });
	expect([holds(3.4, 48), holds(3.6, 48), holds(30, 56.9), holds(30, 57.1)]).toEqual([48, "falls", 56.9, "falls"]);
	expect(scenery.isInWall(v(30, 50, 0), 0)).toBe(false);
	for (const x of [502, 130002]) Workspace.Terrain.FillBlock(new CFrame(x, 502, 2), v(4, 4, 4), Enum.Material.Water);
	expect([holds(506, 502), holds(512, 502), holds(130006, 502)]).toEqual([502, "falls", "falls"]);
});

test("a body stands on its hips as they are now, and in R6 on its legs too", (cleanup) => {
	const { scenery, model, humanoid, holds } = sceneryOf(cleanup);
	create(cleanup, "Part", model, { Name: "Left Leg", Size: v(1, 4, 1) });
	const heights = [Enum.HumanoidRigType.R6, Enum.HumanoidRigType.R15].map((rig) => {
		[humanoid.RigType, humanoid.HipHeight] = [rig, 5];
		holds(0, 0);
		return scenery.standingHeight;
	});
	expect(heights).toEqual([10, 6]);
});
