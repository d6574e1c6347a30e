import { expect, test } from "vitest";
import { open } from "../support/games";
import { expectPrinted, expectRefused } from "../support/luau";

const FOLDER = `local folder = Instance.new("Folder", workspace)`;
const LOG = `local log = {} local function note(...) for _, value in { ... } do table.insert(log, tostring(value)) end end`;

test("methods take what Roblox declares, from the class that declares them", async () => {
	const { server } = await open();
	await expectRefused(server, {
		"workspace:IsA()": "Instance:IsA, argument 1: string expected, got nil",
		"workspace:AddTag(workspace)": "string expected, got Instance",
		"workspace:WaitForChild('Baseplate', {})": "argument 2: number expected",
		"workspace:IsDescendantOf(nil)": "Instance expected",
		"game.GetService('Players')": "Expected ':'",
		"workspace.Baseplate.GetPivot(game)": "Expected ':'",
		"workspace:GetPropertyChangedSignal('Destroy')": "not a valid property name",
		"workspace:SetAttribute('Line', Ray.new(Vector3.one, Vector3.one))": "not a supported attribute type",
		"workspace.ChildAdded:Fire()": "Fire is not a valid member of RBXScriptSignal",
		"workspace:Destroy()": "locked",
		"game.ReplicatedStorage.Parent = workspace": "locked",
		"workspace:Clone()": "cannot be cloned",
		[`${FOLDER} Instance.new("Folder", folder).Name = "Sandboxed" return folder.Sandboxed`]: "is not simulated",
		"return Instance.new('BindableFunction').OnInvoke": "callback",
		"math.random(0)": "interval is empty",
		"task.wait({})": "number expected",
	});
	await expectPrinted(server, {
		[`${FOLDER} folder.Name = 7 return workspace:findFirstChild(7) == folder`]: "true",
		"workspace:IsA('WorldRoot'), workspace.Baseplate:IsA('FormFactorPart'), host": "true | true | nil",
		"getmetatable(workspace), typeof(workspace.Changed)": "The metatable is locked | RBXScriptSignal",
	});
});

test("CollectionService tags the instance that it is given", async () => {
	await expectPrinted((await open()).server, {
		[`${FOLDER} ${LOG} local tags = game:GetService("CollectionService")
			tags.TagAdded:Connect(note) tags.TagRemoved:Connect(note)
			tags:AddTag(folder, "Red") note(folder:HasTag("Red"), tags:GetTagged("Red")[1], tags:GetTags(folder)[1])
			tags:RemoveTag(folder, "Red") note(tags:HasTag(folder, "Red"), table.find(tags:GetAllTags(), "Red") or "gone")
			task.wait() return unpack(log)`]: "true | Folder | Red | false | gone | Red | Red",
	});
});

test("properties hold what Roblox's hold, and signal what Roblox's signal", async () => {
	await expectPrinted((await open(undefined, { signals: "Immediate" })).server, {
		[`local part = Instance.new("Part") part.Transparency, part.Anchored, part.Name = "0.3", nil, ("x"):rep(101)
			return part.Transparency, part.Anchored, #part.Name`]: "0.30000001192092896 | false | 100",
		[`local exact, frame = Instance.new("NumberValue"), Instance.new("Frame") exact.Value, frame.ZIndex = 0.3, 2.7
			return exact.Value, frame.ZIndex`]: "0.3 | 2",
		[`${LOG} local value = Instance.new("Vector3Value") value.Changed:Connect(note)
			value.Name, value.Value = "Other", Vector3.one return unpack(log)`]: "1, 1, 1",
		[`${LOG} local point = Instance.new("Attachment") point.Changed:connect(note)
			point.Position = Vector3.one return table.find(log, "Position") ~= nil`]: "true",
		[`${FOLDER} ${LOG} folder.Destroying:Connect(function() note("once") folder:Destroy() end)
			folder:Destroy() return unpack(log)`]: "once",
		[`${FOLDER} ${LOG} local child = Instance.new("Folder", folder)
			folder.DescendantRemoving:Connect(function() note((pcall(function() child.Parent = workspace end))) end)
			child.Parent = nil return log[1], child.Parent`]: "false | nil",
	});
});

test("bindables copy tables, keep nils and wait for their callback", async () => {
	await expectPrinted((await open()).server, {
		[`local event, sent = Instance.new("BindableEvent"), setmetatable({ [workspace] = 1 }, {})
			task.defer(event.Fire, event, sent, nil, print)
			local got, gap, work = event.Event:wait()
			return got.Workspace, getmetatable(got), gap, work == print`]: "1 | nil | nil | true",
		[`local call = Instance.new("BindableFunction")
			task.delay(0.1, function() call.OnInvoke = function(value) return value + 1, nil, "more" end end)
			return call:Invoke(1)`]: "2 | nil | more",
	});
});

test.each(["Immediate", "Deferred"] as const)("a chain of %s events ends ten deep", async (signals) => {
	const game = await open(undefined, { signals });
	const depth = await game.server.run(`local event, depth = Instance.new("BindableEvent"), 0
		event.Event:Connect(function() depth += 1 event:Fire() end) event:Fire() task.wait() return depth`);
	expect([depth, game.errors.splice(0)]).toEqual([10, [expect.stringContaining("re-entrancy")]]);
});

test("clocks, old waits and random numbers follow the game's time and seed", async () => {
	await expectPrinted((await open()).server, {
		"local since = tick() return math.round(wait() * 60), math.round((tick() - since) * 60)": "2 | 2",
		[`${LOG} delay(0.1, function() note("delay") end) spawn(function() note("spawn") end)
			task.delay(0.012, note, "later") task.delay(0.011, note, "sooner") task.wait(0.2) return unpack(log)`]:
			"sooner | later | spawn | delay",
		"os.time({ year = 1970, month = 1, day = 2, hour = 0 }), os.date('!%Y')": "86400 | 2027",
		"math.randomseed(4) local first = math.random() math.randomseed(4) return first == math.random()": "true",
	});
});

test("a profile belongs to its thread, and one that is never ended harms no other", async () => {
	const game = await open();
	await game.server.run(`debug.profilebegin("Outer") task.spawn(debug.profilebegin, "Unended") debug.profileend()`);
	const { profiles } = await game.server.stats();
	expect(["Outer" in profiles, "Unended" in profiles]).toEqual([true, false]);
});

test("a result keeps the holes of a list", async () => {
	expect(await (await open()).server.run("return { 1, nil, 3 }")).toEqual([1, null, 3]);
});
