import { describe, expect, test } from "vitest";
import { addPlayer, addWall } from "../../tools/staging/stage";
import { distance, open } from "../support/games";

const POSITION = "return workspace.A:GetPivot().Position";
const ON_DECK = "return workspace.Wall.CFrame:PointToObjectSpace(workspace.A:GetPivot().Position)";
const VELOCITY = "return workspace.A.HumanoidRootPart.AssemblyLinearVelocity";
const GIVE = "workspace.A.HumanoidRootPart.AssemblyLinearVelocity = Vector3.new(...)";
const everyFrame = (change: string) =>
	`game:GetService("RunService").Heartbeat:Connect(function(dt) workspace.Wall.CFrame = ${change} end)`;

/** A stands at rest on a deck high above the ground, 3.5 studs over its centre and 5 to the right. */
async function onDeck({ deck = {}, player = {}, place = {} } = {}) {
	const game = await open(undefined, place);
	await addWall(game, [0, 200, 0], [80, 1, 80], deck);
	const a = await addPlayer(game, { name: "A", light: true, at: [5, 203.5, 0], ...player });
	await game.step(0.5);
	return { game, a, server: game.server };
}

describe("a rider", () => {
	test.each([
		["a deck that a script moves", true, everyFrame("workspace.Wall.CFrame + Vector3.xAxis * 60 * dt")],
		["a rising lift", true, everyFrame("workspace.Wall.CFrame + Vector3.yAxis * 90 * dt")],
		["a sinking lift", true, everyFrame("workspace.Wall.CFrame - Vector3.yAxis * 90 * dt")],
		["a turntable", true, everyFrame("workspace.Wall.CFrame * CFrame.Angles(0, 2 * dt, 0)")],
		["a loose part", false, "workspace.Wall.AssemblyLinearVelocity = Vector3.new(120, 20, -30)"],
		["a loose part that turns", false, "workspace.Wall.AssemblyAngularVelocity = Vector3.yAxis * 2"],
	])("keeps their place on %s", async (_, Anchored, start) => {
		const { game, server } = await onDeck({ deck: { Anchored } });
		await server.run(start);
		await game.step(1);
		// A script moves the deck after physics, so its rider is one frame behind.
		await server.run(
			`game:GetService("RunService").PostSimulation:Connect(function() _G.at = (function() ${ON_DECK} end)() end)`,
		);
		await game.step(1 / 60);
		expect(distance(await server.run("return _G.at"), [5, 3.5, 0])).toBeLessThan(0.02);
		expect(distance(await server.run(POSITION), [5, 203.5, 0])).toBeGreaterThan(5);
	});

	test("on a slow client is carried too, and a jump lands near where it began", async () => {
		const { game, a } = await onDeck({ player: { light: false, frameRate: 12, ping: 0.1 } });
		await game.server.run(everyFrame("workspace.Wall.CFrame + Vector3.xAxis * 60 * dt"));
		await game.step(1);
		expect(distance(await a.run(ON_DECK), [5, 3.5, 0])).toBeLessThan(0.02);
		expect(await a.run(VELOCITY)).toEqual([0, 0, 0]);
		await a.run("workspace.A.Humanoid.Jump = true");
		await game.step(0.25);
		expect((await a.run<number[]>(ON_DECK))[1]).toBeGreaterThan(8);
		await game.step(0.75);
		// The deck goes 30 studs meanwhile, in uneven steps.
		expect(distance(await a.run(ON_DECK), [5, 3.5, 0])).toBeLessThan(3);
	});

	test("is left behind by a scripted deck that does not carry, unless it has a velocity too", async () => {
		const { game, server } = await onDeck({ place: { scriptedDecks: "Slide" } });
		await server.run(everyFrame("workspace.Wall.CFrame + Vector3.xAxis * 20 * dt"));
		await game.step(0.5);
		expect(await server.run(POSITION)).toEqual([5, 203.5, 0]);
		await server.run("workspace.Wall.AssemblyLinearVelocity = Vector3.xAxis * 20");
		await game.step(0.5);
		expect(distance(await server.run(POSITION), [15, 203.5, 0])).toBeLessThan(0.01);
	});

	test("on a conveyor adds its velocity to their own, and is stopped by a wall", async () => {
		const { game, a, server } = await onDeck({ player: { light: false } });
		await server.run("workspace.Wall.Velocity = Vector3.xAxis * 30");
		await a.run("workspace.A.Humanoid:MoveTo(Vector3.new(5, 203, -1e6))");
		await game.step(0.3);
		expect(distance(await a.run(VELOCITY), [30, 0, -16])).toBeLessThan(0.01);
		expect(await server.run("return workspace.Wall.Position")).toEqual([0, 200, 0]);
		await addWall(game, [25, 205, 0], [0.1, 10, 80]);
		await game.step(0.8);
		expect((await a.run<number[]>(POSITION))[0]).toBeCloseTo(23.95, 1);
	});

	test.each(["Part", "Seat"])(
		"who is welded to a loose %s goes with it, and cannot walk it away",
		async (className) => {
			const { game, server } = await onDeck();
			await server.run(
				`local className = ...
			local car = Instance.new(className)
			car.Size, car.CFrame = if className == "Seat" then Vector3.one else Vector3.one * 4, CFrame.new(0, 300, 0)
			car.Parent = workspace
			local weld = Instance.new("Weld", car)
			weld.C0, weld.Part0, weld.Part1 = CFrame.new(0, 5, 0), car, workspace.A.HumanoidRootPart
			car.AssemblyLinearVelocity = Vector3.xAxis * 120
			workspace.A.Humanoid:Move(Vector3.zAxis)`,
				className,
			);
			await game.step(0.5);
			expect(distance(await server.run(POSITION), [60, 305, 0])).toBeLessThan(0.01);
			expect(await server.run(VELOCITY)).toEqual([120, 0, 0]);
		},
	);
});

describe("a velocity that a script gives a character", () => {
	test("reaches its owner, is kept in the air, and is braked on the ground", async () => {
		const { game, a, server } = await onDeck({ player: { light: false, at: [-35, 203.5, 0] } });
		await server.run(GIVE, 80, 50, 0);
		await game.step(0.4);
		expect((await a.run<number[]>(VELOCITY))[0]).toBeCloseTo(80, 2);
		await game.step(0.6);
		expect(await a.run(VELOCITY)).toEqual([0, 0, 0]);
		// Half a second aloft, and then a slide of about 4 studs.
		expect(distance(await a.run(POSITION), [10, 203.5, 0])).toBeLessThan(2);
	});

	test("takes it through no wall and no floor, however thin", async () => {
		const { game, server } = await onDeck();
		await addWall(game, [30, 205, 0], [0.05, 30, 80]);
		await server.run(GIVE, 900, 10, 0);
		await game.step(0.3);
		expect((await server.run<number[]>(POSITION))[0]).toBeCloseTo(28.975, 2);
		await server.run(`workspace.A:PivotTo(CFrame.new(0, 1000, 0)) ${GIVE}`, 0, -5000, 0);
		await game.step(0.3);
		expect(await server.run(POSITION)).toEqual([0, 203.5, 0]);
	});
});

test("a script's move signals CFrame, and physics, walking and following a weld do not", async () => {
	const { game, server } = await onDeck({ deck: { Anchored: false } });
	await server.run(`
		_G.heard = {}
		for _, part in { workspace.Wall, workspace.A.HumanoidRootPart, workspace.A.Head } do
			for _, property in { "CFrame", "Position" } do
				part:GetPropertyChangedSignal(property):Connect(function() table.insert(_G.heard, part.Name .. " " .. property) end)
			end
		end`);
	const signalsOf = async (code: string) => {
		await server.run(`_G.heard = {} ${code}`);
		await game.step(0.1);
		return server.run("return _G.heard");
	};
	const root = "workspace.A.HumanoidRootPart";
	expect(await signalsOf("workspace.Wall.Velocity = Vector3.one workspace.A.Humanoid:Move(Vector3.xAxis)")).toEqual([]);
	expect(await signalsOf("workspace.Wall.CFrame = workspace.Wall.CFrame")).toEqual([]);
	expect(await signalsOf("workspace.Wall.Position += Vector3.one")).toEqual(["Wall CFrame", "Wall Position"]);
	expect(await signalsOf("workspace.Wall:PivotTo(CFrame.identity)")).toEqual(["Wall CFrame"]);
	expect(await signalsOf(`${root}.CFrame *= CFrame.Angles(0, 1, 0)`)).toEqual(["HumanoidRootPart CFrame"]);
	expect(await signalsOf("workspace.A:PivotTo(CFrame.new(0, 9, 0))")).toEqual([
		"HumanoidRootPart CFrame",
		"Head CFrame",
	]);
});

test.each(["Weld", "WeldConstraint"])(
	"Position moves one part of a %s, and CFrame both, on every peer",
	async (kind) => {
		const { game, a, server } = await onDeck({ player: { light: false } });
		await server.run(
			`local pair = Instance.new("Model", workspace)
		local big, small, weld = Instance.new("MeshPart", pair), Instance.new("Part", pair), Instance.new(..., pair)
		big.Anchored, weld.Part0, weld.Part1 = true, big, small
		small.Position = Vector3.new(0, 5, 0)
		big.Position = Vector3.new(3, 0, 0)
		big.CFrame += Vector3.new(0, 0, 7)`,
			kind,
		);
		await game.step(0.1);
		for (const peer of [server, a]) {
			const places = await peer.run<number[][]>(
				"return { workspace.Model.MeshPart.Position, workspace.Model.Part.Position }",
			);
			expect(places.flat()).toEqual([3, 0, 7, 0, 5, 7]);
		}
	},
);

test("a Transform poses a joint on its own peer, if it is set after the Animator has had its turn", async () => {
	const { game, a, server } = await onDeck({ player: { light: false } });
	const REACH = `
		local head = workspace.A.Head
		local hit = workspace:Raycast(head.Position + Vector3.yAxis * 5, -Vector3.yAxis * 5)
		return { math.round((head.Position - workspace.A.HumanoidRootPart.Position).Magnitude), hit.Instance }`;
	const pose = `game:GetService("RunService")[...]:Connect(function() workspace.A.Head.Neck.Transform *= CFrame.new(40, 0, 0) end)`;
	await server.run(pose, "Heartbeat");
	await a.run(pose, "PreSimulation");
	await a.run("workspace.A.Head.LocalTransparencyModifier = 1");
	await server.run("workspace.A.Head.LocalTransparencyModifier = 0.5");
	await game.step(0.2);
	expect([await server.run(REACH), await a.run(REACH)]).toEqual([
		[2, "Head"],
		[40, "Head"],
	]);
	expect(await a.run("return workspace.A.Head.LocalTransparencyModifier")).toBe(1);
});

test.each([
	[{}, "Motor6D", [1, 1]],
	[{ idleJoints: "Kept" }, "AnimationConstraint", [6, 1]],
	[{ animationThrottled: true }, "AnimationConstraint", [3, 3]],
] as const)(
	"with %o, a Transform on a %s piles up only where the Animator leaves it",
	async (options, joints, most) => {
		const game = await open(undefined, options);
		const a = await game.join({ name: "A" });
		await game.join({ name: "B", light: true, joints });
		await game.step(0.2);
		const seen = await a.run(`
		local most, skipped = { 0, 0 }, 0
		for _ = 1, 6 do
			game:GetService("RunService").PreSimulation:Wait()
			skipped += if workspace.B.Humanoid.Animator.EvaluationThrottled then 1 else 0
			for index, joint in { workspace.B.Head.Neck, workspace.B.LeftUpperArm.LeftShoulder } do
				joint.Transform += Vector3.xAxis
				most[index] = math.max(most[index], joint.Transform.X)
			end
		end
		return { workspace.B.Head:GetJoints()[1].ClassName, most, skipped }`);
		expect(seen).toEqual([joints, most, "animationThrottled" in options ? 4 : 0]);
	},
);

test("a model's pivot and bounding box follow the reference", async () => {
	const { server } = await onDeck();
	const got = await server.run<number[][]>(`
		local model, seen = Instance.new("Model", workspace), {}
		local big, small = Instance.new("Part", model), Instance.new("Part", model)
		big.Size, small.Size, small.Position = Vector3.one * 10, Vector3.one * 2, Vector3.new(14, 0, 0)
		table.insert(seen, model:GetPivot().Position)
		model:PivotTo(CFrame.new(5, 50, 0) * CFrame.Angles(0, math.pi / 2, 0))
		table.insert(seen, small.Position)
		table.insert(seen, model:GetExtentsSize())
		small.Position += Vector3.new(0, 0, -10)
		table.insert(seen, model:Clone():GetPivot().Position)
		table.insert(seen, model:GetBoundingBox().Position)
		model.PrimaryPart, big.PivotOffset = big, CFrame.new(0, -5, 0)
		model:PivotTo(CFrame.identity)
		table.insert(seen, model:GetPrimaryPartCFrame().Position)
		return seen`);
	const expected = ["5 0 0", "5 50 -9", "20 10 10", "5 50 0", "5 50 -5", "0 5 0"];
	expect(got.map((point) => point.map((value) => Math.round(value * 1000) / 1000 + 0).join(" "))).toEqual(expected);
});

test("a PrimaryPart outside its model is nil a step later, and a colour or volume is kept in range", async () => {
	const { server } = await onDeck();
	expect(
		await server.run(`
			local left, never, part, sound = Instance.new("Model"), Instance.new("Model"), Instance.new("Part"), Instance.new("Sound")
			part.Parent, left.PrimaryPart, never.PrimaryPart = left, part, part
			local atOnce = never.PrimaryPart == part
			task.wait(0.05)
			local kept = left.PrimaryPart == part
			part.Parent, part.Color, sound.Volume = nil, Color3.new(2, 0.301, -1), 50
			task.wait(0.05)
			return { atOnce, kept, not never.PrimaryPart, not left.PrimaryPart, part.Color == Color3.fromRGB(255, 77, 0), sound.Volume }`),
	).toEqual([true, true, true, true, true, 10]);
});
