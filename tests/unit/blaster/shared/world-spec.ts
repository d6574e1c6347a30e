import { ServerStorage, Workspace } from "@rbxts/services";
import { handleOf, heldBlaster, isBlaster, muzzleOf } from "../../../../src/blaster/shared/blasters";
import { bodyIdOf, headOf, isAlive, knownBodies, ownPartsOf, rootOf } from "../../../../src/blaster/shared/bodies";
import { roundDirection } from "../../../../src/blaster/shared/direction";
import * as geometry from "../../../../src/blaster/shared/geometry";
import { castLaser } from "../../../../src/blaster/shared/laser";
import { roleOf } from "../../../../src/blaster/shared/part-roles";
import { shareWithinReach } from "../../../../src/blaster/shared/reach";
import { traceShot } from "../../../../src/blaster/shared/trace";
import { describe, expect, test } from "../../support/spec";
import { create, dummy, solid, v } from "../../support/world";

const ZERO = Vector3.zero;

test("a turned box has an extent, a depth, a nearest point and a passage", () => {
	// In the world it reaches 3 along X, 2 along Y and 1 along Z.
	const box = { frame: CFrame.Angles(0, math.pi / 2, 0).add(v(10, 0, 0)), halfSize: v(1, 2, 3) };
	const far = { frame: new CFrame(50, 0, 0), halfSize: Vector3.one };
	const passage = (origin: Vector3, ...boxes: geometry.Box[]) =>
		geometry.firstPassage({ origin, direction: Vector3.xAxis }, boxes);
	expect(geometry.extentOf(box)).toEqual(v(3, 2, 1));
	expect([v(12.5, 0, 0), v(10, -5, 0), v(10, 0, 0)].map((at) => geometry.depthInBox(at, box))).toEqual([0.5, -3, 1]);
	expect([v(0, 9, 0.5), v(20, -9, -9)].map((at) => geometry.nearestInBox(at, box))).toEqual([
		v(7, 2, 0.5),
		v(13, -2, -1),
	]);
	expect([passage(ZERO, far, box, far), passage(v(9, 0, 0), box)]).toMatch([
		{ entry: 7, exit: 13 },
		{ entry: 0, exit: 4 },
	]);
	expect([v(14, 0, 0), v(0, 0, 1.1)].mapFiltered((origin) => passage(origin, box))).toEqual([]);
});

test("a sliding box meets a line just where trying it at every step does", () => {
	const random = new Random(20261220);
	const within = (studs: number) => random.NextUnitVector().mul(random.NextNumber(0, studs));
	let met = 0;
	for (const _ of $range(1, 100)) {
		const [direction, travel] = [random.NextUnitVector(), within(20)];
		const line = { origin: within(5).sub(direction.mul(100)), direction };
		const box = { frame: CFrame.lookAlong(Vector3.zero, within(1)), halfSize: within(3).Abs().add(Vector3.one) };
		const shares = new Array<number>(251, 0)
			.map((_, step) => step / 250 - 0.5)
			.filter(
				(share) => geometry.firstPassage(line, [{ ...box, frame: box.frame.add(travel.mul(share)) }]) !== undefined,
			);
		const range = geometry.slideOnto(line, box, travel);
		if (shares.isEmpty()) expect(range ? range.high - range.low : 0).toEqual(0);
		else expect(range).toEqual({ low: shares[0], high: shares[shares.size() - 1] });
		if (range) met += 1;
	}
	expect(met > 30).toBe(true);
});

test("segments have nearest points, and turns have sizes", () => {
	const [{ identity }, { nearestOnSegment, distanceToSegment, turnBetween }, tip] = [CFrame, geometry, v(10, 0, 0)];
	expect([3, 30].map((x) => nearestOnSegment(v(x, 4, 0), ZERO, tip))).toEqual([v(3, 0, 0), tip]);
	expect([distanceToSegment(v(-3, 4, 0), ZERO, tip), distanceToSegment(v(3, 4, 0), ZERO, ZERO)]).toEqual([5, 5]);
	const [yaw, roll] = [CFrame.Angles(0, 0.1, 0), CFrame.Angles(0, 0, 0.1)];
	expect([turnBetween(identity, yaw), turnBetween(identity, roll)]).toEqual([0.1, 0.1]);
	expect(geometry.travelBetween(identity, yaw.add(v(3, 4, 0)), 10)).toEqual(6);
});

test("a trace starts as near the muzzle as the server allows, or at the chest if that touches something", (cleanup) => {
	const [{ model, humanoid }, tool] = [dummy(cleanup, v(0, 10, 0)), create(cleanup, "Tool")];
	const handle = create(cleanup, "Part", tool, { Name: "Handle" });
	humanoid.HipHeight = 2;
	const trace = (muzzle: Vector3, point = v(0, 10, -50), shooter = model) =>
		[(handle.Position = muzzle), traceShot(shooter, tool, point, 100)] as const;
	const origin = (muzzle: Vector3, point?: Vector3) => trace(muzzle, point)[1]?.origin;
	const [chest, usual, high] = [v(0, 10, 0), v(0, 10, -3), v(0, 13.5, -2)];
	expect(trace(usual)[1]).toMatch({ origin: usual, headShot: false });
	expect([math.round(trace(usual)[1]!.endPoint.Z), origin(v(0, 10, -9))]).toEqual([-103, v(0, 10, -4.5)]);
	expect([origin(high, v(0, 13.5, -50)), origin(high, v(0, 90, -2))]).toEqual([v(0, 11.75, -1), high]);
	expect([origin(usual, v(0, 10, -3.4)), origin(usual, v(0, 10, -3.6))]).toEqual([chest, usual]);
	expect(trace(chest, chest)[1]?.direction).toEqual(v(0, 0, -1));
	expect([origin(usual, v(0 / 0, 0, 0)), trace(usual, ZERO, new Instance("Model"))[1]]).toEqual([undefined, undefined]);
	// It goes along the very direction that the server will read.
	const { direction } = trace(usual, v(13.37, 17.1, -50))[1]!;
	expect(direction).toBe(roundDirection(direction));
	solid(cleanup, v(0, 10, -3.7), v(9, 9, 1));
	expect(origin(usual)).toEqual(usual);
	solid(cleanup, v(0, 10, -3.55), v(9, 9, 1));
	expect(trace(usual)[1]).toMatch({ origin: chest, hit: { distance: 3.05 } });
});

test("a shot may start higher, or lower, only the way that it goes", () => {
	const shares = (height: number) => [1, -1].map((y) => shareWithinReach(undefined, v(0, height, 0), v(0, y, 0)));
	expect([...shares(3.5), ...shares(-3.5)]).toEqual([1, 0.5, 0.5, 1]);
});

describe("what a part is to a laser", () => {
	const kind = (Parent: Instance, tags: string[] = [], Anchored = true, Name = "Part") => {
		const part = new Instance("Part");
		[part.Name, part.Anchored, part.Parent] = [Name, Anchored, Parent];
		for (const tag of tags) part.AddTag(`Laser${tag}`);
		const { kind } = roleOf(part);
		part.Destroy();
		return kind;
	};

	test("depends on whether it is carried, and on the nearest tag", (cleanup) => {
		const { model } = dummy(cleanup, v(0, 10, 0));
		const [tool, hat] = [create(cleanup, "Tool", model), create(cleanup, "Accessory", model)];
		expect([kind(model), kind(tool), kind(hat), kind(create(cleanup, "Tool", Workspace))]).toEqual([
			"Limb",
			"Gear",
			"Gear",
			"Solid",
		]);
		expect([kind(tool, ["Block"]), kind(model, ["Block"]), kind(model, ["PassThrough"])]).toEqual([
			"Solid",
			"Solid",
			"Gear",
		]);
		const inner = create(cleanup, "Folder", create(cleanup, "Folder"));
		inner.Parent!.AddTag("LaserBlock");
		for (const instance of [inner, model]) instance.AddTag("LaserPassThrough");
		expect([kind(model), kind(inner), kind(inner, ["Block", "PassThrough"])]).toEqual(["Gear", "Clear", "Solid"]);
	});

	test("is scenery under a Humanoid of no health only if that never lived", (cleanup) => {
		const fallen = create(cleanup, "Model");
		create(cleanup, "Humanoid", fallen, { Health: 0 });
		expect([kind(fallen), kind(fallen, [], false), kind(fallen, [], true, "HumanoidRootPart")]).toEqual([
			"Solid",
			"Limb",
			"Limb",
		]);
		fallen.AddTag("LaserBody");
		const sign = dummy(cleanup, v(0, 10, 0));
		[sign.humanoid.MaxHealth, sign.model.Parent] = [0, dummy(cleanup, v(0, 50, 0)).model];
		expect([kind(fallen), kind(sign.model)]).toEqual(["Limb", "Solid"]);
	});

	test("is followed behind leaves as tags come and go, and water stops nothing", (cleanup) => {
		dummy(cleanup, v(0, 10, -20)).model.AddTag("LaserBody");
		const cast = (reach = v(0, 0, -50)) => castLaser(v(0, 10, 0), reach, [])?.distance ?? 0;
		const [leaf, screen] = [-5, -10].map((z) => solid(cleanup, v(0, 10, z), v(9, 9, 1)));
		leaf.CanCollide = false;
		const castAfter = (_: unknown) => cast();
		expect([cast(), castAfter((screen.CanCollide = false))]).toEqual([9.5, 19]);
		expect([castAfter([screen.AddTag("LaserBlock")]), castAfter([screen.RemoveTag("LaserBlock")])]).toEqual([9.5, 19]);
		Workspace.Terrain.FillBlock(new CFrame(40, 12, 0), v(8, 8, 8), Enum.Material.Water);
		expect([ZERO, v(0, 0, -math.huge), v(0, 0, -18.9), v(90, 0, 0)].map((reach) => cast(reach))).toEqual([0, 0, 0, 0]);
	});
});

test("a body has a root, owns a fallen body within it but not a living one, and lives only in Workspace", (cleanup) => {
	const [{ model, root }, rider, empty] = [
		dummy(cleanup, ZERO),
		dummy(cleanup, ZERO),
		create(cleanup, "Model", Workspace),
	];
	rider.model.Parent = model;
	const [own, main] = [create(cleanup, "Part", model), create(cleanup, "Part", model)];
	model.PrimaryPart = main;
	const rootAfter = (lost: Instance) => {
		lost.Destroy();
		return rootOf(model);
	};
	expect([rootOf(model), rootAfter(root), rootAfter(main), rootOf(empty)]).toEqual([root, main, own, undefined]);
	expect([ownPartsOf(model), (rider.humanoid.Health = 0), ownPartsOf(model)]).toEqual([[own], 0, [model]]);
	for (const tagged of [create(cleanup, "Folder", model, { Name: "Head" }), model]) tagged.AddTag("LaserBody");
	model.SetAttribute("LaserBodyId", "7");
	expect([knownBodies(), headOf(model), bodyIdOf(model)]).toEqual([[model], undefined, undefined]);
	expect([isAlive(empty), isAlive(model), (model.Parent = ServerStorage) && isAlive(model)]).toEqual([
		false,
		true,
		false,
	]);
});

test("a blaster is a tagged Tool, whose Handle and Muzzle in the usual place come before any other", (cleanup) => {
	const body = create(cleanup, "Model");
	const [plain, tool] = [create(cleanup, "Tool", body), create(cleanup, "Tool", body)];
	for (const tagged of [body, tool]) tagged.AddTag("LaserBlaster");
	expect([isBlaster(body), isBlaster(plain), heldBlaster(body)]).toEqual([false, false, tool]);
	const part = (Name: string, parent?: Instance) => create(cleanup, "Part", parent, { Name });
	const [deep, handle, loose] = [part("Handle", create(cleanup, "Model", tool)), part("Handle", tool), part("Handle")];
	const sound = create(cleanup, "Sound", handle, { Name: "Muzzle" });
	expect([handleOf(tool), muzzleOf(handle)]).toEqual([handle, undefined]);
	sound.Destroy();
	const [, usual] = [deep, handle].map((parent) => create(cleanup, "Attachment", parent, { Name: "Muzzle" }));
	const tip = part("muzzle", loose);
	expect([muzzleOf(handle), muzzleOf(loose)]).toEqual([usual, tip]);
});
