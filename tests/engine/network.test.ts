import { describe, expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { buildBaseplate } from "../../tools/staging/baseplate";
import { addPlayer } from "../../tools/staging/stage";
import { FRAME, open } from "../support/games";

const X_OF = "return workspace[...]:GetPivot().X";
const LISTEN = `
	_G.heard = {}
	game.ReplicatedStorage.RemoteEvent[...]:Connect(function() table.insert(_G.heard, time()) end)`;

let empty: Promise<string>;
async function openWithRemotes(options = {}) {
	const game = await open(await (empty ??= buildBaseplate(fromRoot("build/staging/network.rbxlx"), {})), options);
	await game.server.run(`
		Instance.new("RemoteEvent", game.ReplicatedStorage)
		Instance.new("UnreliableRemoteEvent", game.ReplicatedStorage)`);
	await game.server.run(LISTEN, "OnServerEvent");
	return game;
}

describe("a stall", () => {
	test("holds remotes, changes and movement both ways, and then the backlog arrives", async () => {
		const game = await openWithRemotes({ viewDelaySpread: 0 });
		const a = await addPlayer(game, { name: "A", ping: 0.1, at: [0, 3, 0] });
		await addPlayer(game, { name: "B", light: true, at: [0, 3, 9] });
		await a.run(LISTEN, "OnClientEvent");
		await game.step(0.5);
		const look = async () => ({
			up: await game.server.run("return #_G.heard"),
			down: await a.run("return #_G.heard"),
			change: await a.run(`return workspace:GetAttribute("Set") or false`),
			ownOnServer: await game.server.run(X_OF, "A"),
			other: await a.run(X_OF, "B"),
		});

		const startedAt = game.time;
		await a.stall(3);
		await a.stall(0.1);
		expect(game.time).toBe(startedAt);
		await a.run("game.ReplicatedStorage.RemoteEvent:FireServer() workspace.A.Humanoid:Move(Vector3.xAxis)");
		await game.server.run(`
			for _ = 1, 2 do game.ReplicatedStorage.RemoteEvent:FireAllClients() end
			workspace:SetAttribute("Set", true)
			workspace.B.Humanoid:Move(Vector3.xAxis)`);
		await game.step(3);
		expect(await look()).toEqual({ up: 0, down: 0, change: false, ownOnServer: 0, other: 0 });
		expect(await a.run(X_OF, "A")).toBeCloseTo(48, 1);

		await game.step(FRAME);
		const caughtUp = expect.closeTo(16 * (3 + FRAME - 0.15), 1);
		expect(await look()).toEqual({ up: 1, down: 2, change: true, ownOnServer: caughtUp, other: caughtUp });
		await expect(a.stall(-1)).rejects.toThrow("cannot stall for -1 seconds");
	});

	test("holds a light client's messages and its walking", async () => {
		const game = await openWithRemotes();
		const a = await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
		await a.stall(0.5);
		await game.server.run(`
			headless.fireServer(game.Players.A, game.ReplicatedStorage.RemoteEvent)
			workspace.A.Humanoid:Move(Vector3.xAxis)`);
		const look = async () => [await game.server.run("return #_G.heard"), await game.server.run(X_OF, "A")];
		await game.step(0.5);
		expect(await look()).toEqual([0, 0]);
		await game.step(0.5);
		expect(await look()).toEqual([1, expect.closeTo(16, 1)]);
	});
});

test.each([12, 25])("at %s frames a second a client steps, sends and receives only that often", async (frameRate) => {
	const game = await openWithRemotes();
	const a = await addPlayer(game, { name: "A", frameRate, at: [0, 3, 0] });
	await game.step(1);
	await a.run(LISTEN, "OnClientEvent");
	await a.run(`
		_G.steps = {}
		for _, name in { "PreRender", "PreSimulation", "Heartbeat" } do
			_G.steps[name] = { count = 0, seconds = 0 }
			game:GetService("RunService")[name]:Connect(function(delta)
				_G.steps[name].count += 1
				_G.steps[name].seconds += delta
			end)
		end
		workspace.A.Humanoid:Move(Vector3.xAxis)`);
	await game.server.run("game.ReplicatedStorage.RemoteEvent:FireAllClients()");
	for (let frame = 0; frame < 60; frame++) {
		await a.run("game.ReplicatedStorage.RemoteEvent:FireServer()");
		await game.server.run("game.ReplicatedStorage.RemoteEvent:FireAllClients() task.wait()");
	}

	const second = { count: frameRate, seconds: expect.closeTo(1, 6) };
	expect(await a.run("return _G.steps")).toEqual({ PreRender: second, PreSimulation: second, Heartbeat: second });
	expect(await a.run(X_OF, "A")).toBeCloseTo(16, 1);
	expect(new Set(await a.run<number[]>("return _G.heard")).size).toBe(frameRate);
	await game.step(0.2);
	const arrivals = await game.server.run<number[]>("return _G.heard");
	expect(arrivals).toHaveLength(60);
	expect(new Set(arrivals).size - frameRate).toBeOneOf([0, 1]);
	await expect(game.join({ name: "B", frameRate: 0 })).rejects.toThrow("frameRate must be from 1 to 60, not 0");
});

test.each([
	[undefined, 0.16, 0.24],
	[0, 0.2, 0.2],
])("with a spread of %s, each body's view delay drifts from %s to %s s", async (viewDelaySpread, least, most) => {
	const game = await openWithRemotes({ viewDelay: 0.2, viewDelaySpread });
	const viewer = await game.join({ name: "Viewer" });
	for (const name of ["A", "B"]) await addPlayer(game, { name, light: true, at: [0, 3, 9] });
	await game.server.run("workspace.A.Humanoid:Move(Vector3.xAxis) workspace.B.Humanoid:Move(Vector3.xAxis)");
	const delays = { A: [], B: [] };
	for (let sample = 0; sample < 36; sample++) {
		await game.step(0.25);
		for (const name of ["A", "B"]) {
			delays[name].push(((await game.server.run<number>(X_OF, name)) - (await viewer.run<number>(X_OF, name))) / 16);
		}
	}
	for (const seen of [delays.A, delays.B]) {
		expect([Math.min(...seen), Math.max(...seen)]).toEqual([expect.closeTo(least, 2), expect.closeTo(most, 2)]);
	}
	expect(delays.A.some((delay, index) => Math.abs(delay - delays.B[index]) > 0.01)).toBe(least < most);
});

test("a fast body glides between its updates, and a teleported one jumps", async () => {
	const game = await openWithRemotes({ viewDelaySpread: 0 });
	const viewer = await game.join({ name: "Viewer" });
	await addPlayer(game, { name: "A", light: true, at: [0, 3, 9] });
	await game.step(0.3);
	const track = `
		local seen, last = {}, workspace.A:GetPivot().X
		for _ = 1, 18 do
			task.wait()
			table.insert(seen, math.round(workspace.A:GetPivot().X - last))
			last = workspace.A:GetPivot().X
		end
		return seen`;
	await game.server.run("workspace.A:PivotTo(CFrame.new(12, 3, 9))");
	expect(new Set(await viewer.run<number[]>(track))).toEqual(new Set([0, 12]));
	await game.server.run("workspace.A.Humanoid.WalkSpeed = 300 workspace.A.Humanoid:Move(Vector3.xAxis) task.wait(0.2)");
	expect(new Set(await viewer.run<number[]>(track))).toEqual(new Set([5]));
});

test("anchored scenery is shown late by the trip, and loose scenery by the view delay too", async () => {
	const game = await openWithRemotes({ viewDelay: 0.2, viewDelaySpread: 0 });
	const viewer = await game.join({ name: "Viewer", ping: 0.2 });
	await game.server.run(`
		for _, name in { "Anchored", "Loose" } do
			local part = Instance.new("Part")
			part.Name, part.Anchored, part.CFrame, part.Parent = name, name == "Anchored", CFrame.new(0, 50, 0), workspace
		end
		workspace.Loose.AssemblyLinearVelocity = Vector3.xAxis * 60
		_G.moving = game:GetService("RunService").Heartbeat:Connect(function() workspace.Anchored.CFrame += Vector3.xAxis end)
		task.wait(1)`);
	const framesLate = async (name: string) =>
		(await game.server.run<number>(X_OF, name)) - (await viewer.run<number>(X_OF, name));
	expect(await framesLate("Anchored")).toBeOneOf([6, 7, 8]);
	expect(await framesLate("Loose")).toBeCloseTo(18, 1);

	// A client that is stalled for longer than the movement is remembered still learns where it ended.
	await viewer.stall(3);
	await game.server.run("_G.moving:Disconnect() workspace.Loose.AssemblyLinearVelocity = Vector3.zero task.wait(3.1)");
	expect([await framesLate("Anchored"), await framesLate("Loose")]).toEqual([0, 0]);
	expect(await viewer.run("return workspace.Loose.AssemblyLinearVelocity.Magnitude")).toBe(0);
});

test("every datatype crosses a remote, and the server's tags replace a client's", async () => {
	const game = await openWithRemotes();
	const a = await game.join({ name: "A" });
	await a.run(`
		workspace.Baseplate:AddTag("Mine")
		game.ReplicatedStorage.RemoteEvent.OnClientEvent:Connect(function(values)
			_G.kinds = {}
			for _, value in values do table.insert(_G.kinds, typeof(value)) end
		end)`);
	await game.server.run(`
		workspace.Baseplate:AddTag("Shared")
		game.ReplicatedStorage.RemoteEvent:FireAllClients({
			NumberRange.new(1), NumberSequence.new(1), ColorSequence.new(Color3.new()), Font.new("rbxasset://font.json"), TweenInfo.new(),
		})
		task.wait(0.1)`);
	expect(await a.run("return _G.kinds")).toEqual([
		"NumberRange",
		"NumberSequence",
		"ColorSequence",
		"Font",
		"TweenInfo",
	]);
	expect(await a.run("return workspace.Baseplate:GetTags()")).toEqual(["Shared"]);
});

test("an unreliable event that nothing listens to is discarded with an error, and a reliable one waits", async () => {
	const game = await openWithRemotes();
	const a = await game.join({ name: "A" });
	await a.run("game.ReplicatedStorage.UnreliableRemoteEvent:FireServer()");
	await game.server.run("for _, remote in game.ReplicatedStorage:GetChildren() do remote:FireAllClients() end");
	await game.step(0.1);
	const discarded = "Remote event invocation discarded for ReplicatedStorage.UnreliableRemoteEvent: nothing listens to";
	expect(game.errors.splice(0)).toEqual([`[Server] ${discarded} OnServerEvent`, `[A] ${discarded} OnClientEvent`]);
	await a.run(LISTEN, "OnClientEvent");
	expect(await a.run("return #_G.heard")).toBe(1);
});
