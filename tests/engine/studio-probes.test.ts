// What the AsyncFinn/rook project measured in Roblox Studio. The scenes are our own.
import { describe, expect, test } from "vitest";
import { buildBaseplate } from "../../tools/staging/baseplate";
import { addPlayer, addWall, tap } from "../../tools/staging/stage";
import { fromRoot } from "../../tools/build/paths";
import { sharedGame } from "../support/cases";
import { open } from "../support/games";

describe("on the server", () => {
	const check = sharedGame((game) => game.join({ name: "A", light: true }))(`
		local log = {}
		local function note(text) return function(subject) table.insert(log, text .. (if typeof(subject) == "Instance" then subject.Name else "")) end end
		local function folder(name, parent) return new("Folder", parent, { Name = name }) end
		local function team(name, color) return new("Team", game:GetService("Teams"), { Name = name, TeamColor = BrickColor.new(color) }) end
		local function reach(from, way) local hit = workspace:Raycast(from, way) return hit and hit.Distance end
		local A = game.Players.A
		afterwards(function() A.Neutral = true end)`);

	check("the newest handler runs first, and Changed before a property's own signal", {
		"local f = folder('F') f.Changed:Connect(note('old')) f.Changed:Connect(note('new')) f.Name = 'G' return log":
			"[new old]",
		"local f = folder('F') f.Changed:Connect(note('any')) f:GetPropertyChangedSignal('Name'):Connect(note('own')) f.Name = 'G' return log":
			"[any own]",
	});
	check("AncestryChanged reaches children first, and each ancestor hears of one leaver before the next", {
		[`local top = folder("Top")
		for _, member in { top, folder("Leaf", folder("Branch", top)), top.Branch, folder("Twig", top) } do
			member.AncestryChanged:Connect(function() table.insert(log, member.Name) end)
		end
		top.Parent = workspace
		return table.clone(log)`]: "[Leaf Branch Twig Top]",
		[`local inner = folder("Inner", folder("Outer"))
		local leaver = folder("X", inner)
		folder("Y", leaver)
		inner.DescendantRemoving:Connect(note("inner:"))
		inner.Parent.DescendantRemoving:Connect(note("outer:"))
		leaver.Parent = nil
		return table.clone(log)`]: "[inner:X outer:X inner:Y outer:Y]",
	});
	check("a weld puts network ownership back to automatic", {
		[`local part = new("Part", workspace)
		part:SetNetworkOwner(nil)
		local before = part:GetNetworkOwnershipAuto()
		new("Weld", part, { Part0 = part, Part1 = new("Part", workspace) })
		return before, part:GetNetworkOwnershipAuto()`]: "false | true",
		"return (new('Part', workspace, { Anchored = true }):CanSetNetworkOwnership())": "false",
	});
	check("nothing escapes a Destroy that has begun, and a tag cannot be empty", {
		"local f, moved = folder('F'), nil f.Destroying:Connect(function() moved = pcall(function() f.Parent = workspace end) end) f:Destroy() return moved, f.Parent":
			"false | nil",
		"local f = folder('F') local child = folder('C', f) f.Destroying:Connect(function() child.Parent = workspace end) f:Destroy() return child.Parent":
			"nil",
		"(pcall(function() folder('F'):AddTag('') end)), (pcall(function() game:GetService('CollectionService'):GetInstanceAddedSignal('') end))":
			"false | false",
	});
	check("a player is on the first Team of their colour", {
		"local first, second = team('First', 'Really red'), team('Second', 'Really red') A.Team = second return A.Team, A.Neutral, #second:GetPlayers()":
			"First | false | 0",
		"A.Team = team('Red', 'Really red') team('Lime', 'Lime green') A.TeamColor = BrickColor.new('Lime green') return A.Team":
			"Lime",
		"A.Team = team('Red', 'Really red') A.Neutral = true local was = A.Team A.Neutral = false return was, A.Team":
			"nil | Red",
		"A.Team = team('Red', 'Really red') A.Team.TeamColor = BrickColor.new('Lime green') return A.Team, A.Neutral, A.TeamColor":
			"nil | false | Really red",
		"A.Team = team('Red', 'Really red') A.Team.Parent = nil return A.Team": "nil",
	});
	check("a ray misses a face that it starts or ends on, and is cut at 15,000 studs", {
		"solid(v(0, 50, 0), v(2, 2, 2)) return reach(v(-1, 50, 0), v(5, 0, 0)), reach(v(-5, 50, 0), v(4, 0, 0)), reach(v(-5, 50, 0), v(4.5, 0, 0))":
			"nil | nil | 4",
		"solid(v(14991, 50, 0), v(2, 2, 2)) return reach(v(0, 50, 0), v(20000, 0, 0)), reach(v(-20, 50, 0), v(20000, 0, 0))":
			"14990 | nil",
	});
	check("MoveTo keeps a model's turn, and lifts it just clear", {
		[`solid(v(40, 1.15, 40), v(4, 2.3, 4))
		local model = new("Model", workspace)
		model.PrimaryPart = new("Part", model, { Anchored = true, Size = v(2, 2, 2), CFrame = CFrame.Angles(0, math.pi / 2, 0) })
		model:MoveTo(v(40, 1, 40))
		return model:GetPivot().Position, model:GetPivot().LookVector`]: "40, 3.3, 40 | -1, 0, 0",
	});
	check("a script cannot give a part NaN or infinity", {
		"local part = solid(v(), v(1, 1, 1)) part.CFrame = CFrame.new(0 / 0, 1, 1) return part.Position": "0, -1000000, 0",
		"local part = solid(v(), v(1, 1, 1)) part.Position = v(huge, 1, 1) return part.Position": "0, -1000000, 0",
		"local part = solid(v(), v(1, 1, 1)) part.AssemblyLinearVelocity = v(1, 0 / 0, 1) return part.AssemblyLinearVelocity":
			"0, 0, 0",
	});
	check("a character has AnimationConstraints, and appears on its pad's centre facing its way, or else 100 studs up", {
		"workspace.A.UpperTorso.Waist.ClassName": "AnimationConstraint",
		[`local pad = solid(v(30, 0.5, 20), v(6, 1, 6), "SpawnLocation")
		pad.CFrame *= CFrame.Angles(0, math.pi / 2, 0)
		set(A, "RespawnLocation", pad)
		A:LoadCharacterAsync()
		return workspace.A:GetPivot().Position, workspace.A:GetPivot().LookVector`]: "30, 4, 20 | -1, 0, 0",
		"set(workspace.Baseplate.Spawn, 'Enabled', false) A:LoadCharacterAsync() return math.round(workspace.A:GetPivot().Y)":
			"103",
	});
	check("a Sound loads soon after it enters the game, played or not", {
		[`local inside, outside = new("Sound", workspace, { SoundId = "rbxassetid://1" }), new("Sound", nil, { SoundId = "rbxassetid://2" })
		local atOnce = inside.IsLoaded
		task.wait(0.1)
		return atOnce, inside.IsLoaded, outside.IsLoaded`]: "false | true | false",
	});
});

describe("input", () => {
	const LOG_INPUT = `
		local key = ...
		_G.log = {}
		for _, event in { "InputBegan", "InputChanged", "InputEnded" } do
			game:GetService("UserInputService")[event]:Connect(function(input)
				if input.KeyCode.Name == key then table.insert(_G.log, event:sub(6) .. " " .. math.round(input.Position.Magnitude * 100)) end
			end)
		end`;

	test("a trigger reports its travel, begins only at a full pull, and ends at each return to 0", async () => {
		const game = await open();
		const a = await game.join({ name: "A", device: "console" });
		await a.run(LOG_INPUT, "ButtonR2");
		for (const travel of [0.9, 0, 1, 0.5, 0]) await a.pullTrigger("ButtonR2", travel);
		expect((await a.run<string[]>("return _G.log")).join(", ")).toBe(
			"Changed 90, Changed 0, Ended 0, Changed 100, Began 100, Changed 50, Changed 0, Ended 0",
		);
		await expect(a.pullTrigger("ButtonR2", 1.5)).rejects.toThrow("from 0 to 1");
	});

	test("a stick jitters at rest and counts as input from 0.2, and a mouse that only moves is not preferred", async () => {
		const game = await open();
		const a = await game.join({ name: "A", device: "console" });
		const inUse = () =>
			a.run("local input = game.UserInputService return { input:GetLastInputType().Name, input.PreferredInput.Name }");
		await a.run(LOG_INPUT, "Thumbstick2");
		await a.mouseMove(300, 300);
		await game.step(1);
		expect(new Set(await a.run<string[]>("return _G.log"))).toEqual(new Set(["Changed 2", "Changed 3"]));
		await a.moveStick("Thumbstick2", 0.18, 0);
		expect(await inUse()).toEqual(["MouseMovement", "Gamepad"]);
		await a.mouseDown();
		expect(await inUse()).toEqual(["MouseButton1", "KeyboardAndMouse"]);
		await a.moveStick("Thumbstick2", 0.2, 0);
		expect(await inUse()).toEqual(["Gamepad1", "Gamepad"]);
	});

	test("a click goes through an Active Frame to the topmost button, by ZIndex across the whole ScreenGui", async () => {
		const game = await open();
		const a = await game.join({ name: "A" });
		await a.run(`
			local gui = Instance.new("ScreenGui", game.Players.A.PlayerGui)
			local function add(className, name, parent, ZIndex, width)
				local object = Instance.new(className, parent)
				object.Name, object.ZIndex, object.Active, object.Size = name, ZIndex, true, UDim2.fromOffset(width, 400)
				if object:IsA("GuiButton") then object.Activated:Connect(function() table.insert(_G.log, name) end) end
				return object
			end
			add("TextButton", "Deep", add("Frame", "Low", gui, 1, 400), 5, 400)
			add("TextButton", "Middle", gui, 2, 400)
			add("Frame", "Cover", gui, 9, 800)
			_G.log = {}
			game:GetService("UserInputService").InputBegan:Connect(function(_, processed) table.insert(_G.log, processed) end)`);
		for (const x of [300, 600, 900]) await tap(a, [x, 300]);
		expect(await a.run("return _G.log")).toEqual([true, "Deep", true, false]);
	});

	test.each([
		["Legacy", 0],
		["InputActions", 0],
		["InputActionsPastSinks", 30],
	] as const)("under the %s scripts, a sunk finger turns the camera by %d degrees", async (playerScripts, degrees) => {
		const game = await open(undefined, { playerScripts });
		const a = await game.join({ name: "A", device: "phone" });
		await a.run(
			`game:GetService("ContextActionService"):BindAction("Sink", function() end, false, Enum.UserInputType.Touch)`,
		);
		await game.step(0.1);
		await a.touchStart(1, 500, 100);
		await a.touchMove(1, 530, 100);
		await game.step(0.1);
		expect(await a.run("return -math.deg(select(2, workspace.CurrentCamera.CFrame:ToOrientation()))")).toBeCloseTo(
			degrees,
		);
	});
});

describe("bodies", () => {
	async function walker() {
		const game = await open();
		await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
		await game.step(0.1);
		const run = <T = number>(code: string) =>
			game.server.run<T>(`local humanoid, root = workspace.A.Humanoid, workspace.A.PrimaryPart ${code}`);
		return { game, run };
	}

	test("a jump of 7.2 studs peaks at 7.52, and in the air a walk changes by 143 studs a second squared", async () => {
		const { run } = await walker();
		const peak = await run(`humanoid.UseJumpPower, humanoid.Jump = false, true
			local peak = 0
			for _ = 1, 50 do task.wait() peak = math.max(peak, root.Position.Y - 3) end
			return peak`);
		expect(peak).toBeCloseTo(7.52, 1);
		const gain = await run(`humanoid.Jump = true task.wait(0.1) humanoid:Move(Vector3.xAxis) task.wait(0.05)
			local before = root.AssemblyLinearVelocity.X
			task.wait(0.05)
			return (root.AssemblyLinearVelocity.X - before) / 0.05`);
		expect(gain).toBeCloseTo(143, 0);
		const loss = await run(`humanoid.WalkSpeed = 60 task.wait(1) humanoid.Jump = true task.wait(0.1)
			humanoid.WalkSpeed = 16
			task.wait(0.2)
			return (60 - root.AssemblyLinearVelocity.X) / 0.2`);
		expect(loss).toBeCloseTo(143, -1.5);
	});

	test("a body turns by 14% of what is left in each frame", async () => {
		const { run } = await walker();
		const yaw = await run(
			"humanoid:Move(-Vector3.xAxis) task.wait() return math.deg(select(2, root.CFrame:ToOrientation()))",
		);
		expect(yaw).toBeCloseTo(90 * 0.14, 0);
	});

	test.each([
		[2, true],
		[2.5, false],
	])("a step of %d studs is walked up: %s", async (height, climbed) => {
		const { game, run } = await walker();
		await addWall(game, [0, height / 2, -25], [40, height, 40]);
		const [, y, z] = await run<number[]>("humanoid:Move(-Vector3.zAxis) task.wait(1) return root.Position");
		expect([z < -10, y]).toEqual([climbed, expect.closeTo(climbed ? 3 + height : 3, 1)]);
	});

	test("where bodies collide, one stops another, and cannot shove it into a wall", async () => {
		const game = await open(undefined, { bodiesCollide: true });
		await addWall(game, [0, 5, -15], [40, 10, 10]);
		await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
		await addPlayer(game, { name: "B", light: true, at: [0, 3, -9] });
		const [a, b] = await game.server.run<number[]>(`
			for _, body in { workspace.A, workspace.B } do body.Humanoid:Move(-Vector3.zAxis) end
			task.wait(1)
			local stopped = workspace.A:GetPivot().Z
			workspace.A:PivotTo(CFrame.new(0, 3, -8.8))
			task.wait(0.5)
			return { stopped, workspace.B:GetPivot().Z }`);
		expect([a, b]).toEqual([expect.closeTo(-7.5, 0), expect.closeTo(-9, 1)]);
	});

	test("a player's own client makes the grip, the server has it four frames later, and others later still", async () => {
		const game = await open(await buildBaseplate(fromRoot("build/staging/grip.rbxlx"), {}));
		const [a, b] = [await game.join({ name: "A" }), await game.join({ name: "B", ping: 0.1 })];
		await game.server.run(
			`local tool = Instance.new("Tool", game.Players.A.Backpack) Instance.new("Part", tool).Name = "Handle"`,
		);
		await game.step(0.3);
		for (const peer of [a, game.server, b]) {
			await peer.run("workspace.A.RightHand.ChildAdded:Connect(function() _G.frame = math.round(time() * 60) end)");
		}
		const start = Math.round(game.time * 60);
		await game.server.run("workspace.A.Humanoid:EquipTool(game.Players.A.Backpack.Tool)");
		await game.step(0.3);
		const frames = [];
		for (const peer of [a, game.server, b]) frames.push((await peer.run<number>("return _G.frame")) - start);
		expect([frames[0] < 4, frames[1], frames[2] > 6]).toEqual([true, 4, true]);

		const released = await a.run(`
			local handle = workspace.A.Tool.Handle
			local collided = handle.CanCollide
			workspace.A.Humanoid:UnequipTools()
			return { collided, handle.CanCollide, workspace.A:GetPivot():PointToObjectSpace(handle.Position) }`);
		expect(released).toEqual([false, true, [0, 4, -8].map((studs) => expect.closeTo(studs))]);
	});

	test.each([
		["Server", 0.28 + 0.15],
		["Direct", 0.15],
	] as const)("under the %s relay, the server shows a player 0.28 s late and others %d s", async (relay, seconds) => {
		const game = await open(undefined, { serverDelay: 0.28, viewDelay: 0.15, viewDelaySpread: 0, relay });
		const [a, b] = [await game.join({ name: "A" }), await game.join({ name: "B" })];
		await a.run("workspace.A.Humanoid:Move(Vector3.xAxis) task.wait(1)");
		const lateness = async (peer) => {
			const [own, copy] = [
				await a.run<number>("return workspace.A:GetPivot().X"),
				await peer.run("return workspace.A:GetPivot().X"),
			];
			return (own - copy) / 16;
		};
		expect([await lateness(game.server), await lateness(b)]).toEqual([
			expect.closeTo(0.28, 1),
			expect.closeTo(seconds, 1),
		]);
	});

	test("an unknown relay is refused", async () => {
		await expect(open(undefined, { relay: "direct" as never })).rejects.toThrow("relay must be one of Server, Direct");
	});
});
