import { mkdirSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { buildProject } from "../../tools/build/rojo";
import { startPlace } from "../../tools/headless";
import { BASEPLATE_FILE, buildBaseplate } from "../../tools/staging/baseplate";
import { tap } from "../../tools/staging/stage";
import { viewOf } from "../support/camera";
import { distance, duel, open } from "../support/games";

describe("a PlayerModule", () => {
	const source = (mark: string) => `_G.controls = "${mark} " .. script.Parent.ClassName return {}`;
	const own = { $className: "ModuleScript", $properties: { Source: source("own") } };
	const folder = fromRoot("build/staging/player-module");
	const started = async (place: string, playerModule: string) => {
		const game = await open(place, { playerModule });
		const a = await game.join({ name: "A" });
		await a.keyDown("W");
		await game.step(0.2);
		return a.run("return { _G.controls or false, workspace.A.Humanoid.MoveDirection.Magnitude }");
	};

	test("runs in place of the imitation: the place's own first, or else one from a folder or a model file", async () => {
		mkdirSync(folder, { recursive: true });
		writeFileSync(`${folder}/init.lua`, source("folder"));
		await buildProject({ name: "Copy", tree: { $path: folder } }, `${folder}.rbxm`);
		const StarterPlayer = { StarterPlayerScripts: { $className: "StarterPlayerScripts", PlayerModule: own } };
		const withOwn = await buildBaseplate(fromRoot("build/staging/own-module.rbxlx"), { StarterPlayer });

		expect(await started(BASEPLATE_FILE, "")).toEqual([false, 1]);
		expect(await started(BASEPLATE_FILE, folder)).toEqual(["folder PlayerScripts", 0]);
		expect(await started(BASEPLATE_FILE, `${folder}.rbxm`)).toEqual(["folder PlayerScripts", 0]);
		expect(await started(withOwn, "")).toEqual(["own PlayerScripts", 0]);
		expect(await started(withOwn, folder)).toEqual(["own PlayerScripts", 0]);
	});

	test.each([
		["nowhere", "does not exist"],
		["assets/blasters", "is not a ModuleScript"],
		["LICENSE", "Rojo cannot read"],
	])("named as %s gets a clear error", async (path, message) => {
		await expect(startPlace(BASEPLATE_FILE, { playerModule: fromRoot(path) })).rejects.toThrow(message);
	});
});

test("actions are asked by priority and then newest first, until one sinks the input", async () => {
	const { a } = await duel();
	await a.run(`
		local actions = game:GetService("ContextActionService")
		_G.heard = {}
		for _, action in { { "low", 1, "Pass" }, { "old", 5, "Sink" }, { "new", 5, "Pass" }, { "high", 9, "Pass" } } do
			actions:BindActionAtPriority(action[1], function(name, state)
				table.insert(_G.heard, name .. " " .. state.Name)
				return Enum.ContextActionResult[action[3]]
			end, false, action[2], Enum.KeyCode.E)
		end
		game:GetService("UserInputService").InputBegan:Connect(function(_, processed) table.insert(_G.heard, processed) end)`);
	await a.keyDown("E");
	await a.run(`game:GetService("ContextActionService"):UnbindAction("old")`);
	await a.keyDown("E");
	expect(await a.run("return _G.heard")).toEqual([
		...["high Begin", "new Begin", "old Begin", true, "old Cancel"],
		...["high Begin", "new Begin", "low Begin", false],
	]);
});

test("a click or R2 activates the held tool on both sides, but not with Ctrl, on a button, or while disabled", async () => {
	const { game, a } = await duel();
	for (const peer of [a, game.server]) {
		await peer.run(`_G.heard = "" local tool = workspace.A.Blaster
			tool.ManualActivationOnly = false
			tool.Activated:Connect(function() _G.heard ..= "+" end)
			tool.Deactivated:Connect(function() _G.heard ..= "-" end)`);
	}
	await tap(a, [900, 300]);
	await a.pressKey("ButtonR2");
	await tap(a, [20, 20]);
	await a.keyDown("LeftControl");
	await tap(a, [900, 300]);
	await a.keyUp("LeftControl");
	await a.run("workspace.A.Blaster.Enabled = false");
	await tap(a, [900, 300]);
	await game.step(0.1);
	expect([await a.run("return _G.heard"), await game.server.run("return _G.heard")]).toEqual(["+-+-", "+-+-"]);
});

test("a Modal button frees a locked mouse", async () => {
	const { game, a } = await duel();
	await a.setShiftLock(true);
	await a.run(`Instance.new("TextButton", Instance.new("ScreenGui", game.Players.A.PlayerGui)).Modal = true`);
	await game.step(0.1);
	await a.mouseMove(1200, 300);
	await game.step(0.1);
	expect([
		await a.run(`return game:GetService("UserInputService"):GetMouseLocation().X`),
		(await viewOf(a)).yaw,
	]).toEqual([1200, expect.closeTo(0)]);
});

test("where the place allows tap-to-move, a tap walks", async () => {
	const { game, a } = await duel({ a: { device: "phone", thumbstick: "TapToMove" } });
	await tap(a, [450, 230]);
	await game.step(1);
	expect(distance(await a.run("return workspace.A.HumanoidRootPart.Position"), [0, 3, 0])).toBeGreaterThan(3);
});

test("a tween eases, reverses, and gives way to a newer one of the same property", async () => {
	const game = await open();
	const seen = await game.server.run(`
		local tweens, value, seen = game:GetService("TweenService"), Instance.new("NumberValue"), {}
		local first = tweens:Create(value, TweenInfo.new(1, Enum.EasingStyle.Quad, Enum.EasingDirection.In, -1, true), { Value = 100 })
		first.Completed:Connect(function(state) table.insert(seen, state.Name) end)
		first:Play()
		for _ = 1, 3 do task.wait(0.5) table.insert(seen, math.round(value.Value)) end
		local second = tweens:Create(value, TweenInfo.new(0.2), { Value = 7 })
		second:Play()
		local state = second.Completed:Wait()
		return { seen, state.Name, value.Value }`);
	expect(seen).toEqual([[25, 100, 25, "Cancelled"], "Completed", 7]);
});
