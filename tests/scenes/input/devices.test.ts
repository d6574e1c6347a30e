import { describe, expect, test } from "vitest";
import { addWall, tap, teleport } from "../../../tools/staging/stage";
import { mouseBehaviorOf, prefer, pullStick, viewOf } from "../../support/camera";
import { BLASTER, centreOf, duel, match, respawn, setSetting, widget } from "../../support/games";

describe("the device in use decides", () => {
	test("a big monitor gets the TV's layout only while a gamepad is used", async () => {
		const { game, a } = await duel({ a: { displaySize: "Large" } });
		const sizes = async () => {
			await game.step(0.1);
			return [
				await a.run(`return ${BLASTER}.Client.getScreenFit().scale`),
				(await widget(a, "SettingsButton"))!.height,
			];
		};
		expect(await sizes()).toEqual([1, 44]);
		await a.moveStick("Thumbstick2", 0.5, 0);
		expect(await sizes()).toEqual([2, 88]);
		await a.setScreen({ width: 800, height: 480 });
		expect(await sizes()).toEqual([1, 44]);
		await a.setScreen({ width: 1920, height: 1080 });
		await a.pressKey("W");
		expect(await sizes()).toEqual([1, 44]);
	});

	test.skipIf(process.env.PLAYER_MODULE)(
		"a laptop with a touch screen goes by the computer's camera setting",
		async () => {
			const { game, a } = await duel({ a: { touchScreen: true }, settings: { View: "Shoulder" } });
			const cameraType = () => a.run("return workspace.CurrentCamera.CameraType.Name");
			expect(await cameraType()).toBe("Custom");
			await a.run(`UserSettings():GetService("UserGameSettings").ComputerCameraMovementMode = "Follow"`);
			await a.keyDown("D");
			await game.step(3);
			expect([await cameraType(), (await viewOf(a)).yaw]).toEqual(["Track", expect.closeTo(0)]);
			await game.server.run(`game.Players.A.DevComputerCameraMode = "Classic" task.wait(0.1)`);
			expect(await cameraType()).toBe("Custom");
		},
	);
});

test("Classic after Shoulder has Roblox's own distance, wherever the camera was before the first spawn", async () => {
	const game = await match({}, {}, false);
	await game.server.run(
		"for _, part in workspace.Arena:GetDescendants() do if part:IsA('BasePart') and part.Position.Y > 0 and part.Position.Magnitude < 40 then part:Destroy() end end",
	);
	const a = await game.join({ name: "A", ping: 0.3 });
	await game.step(1);
	await teleport(game, "A", [0, 3, 0]);
	await game.step(0.5);
	await prefer(a, { view: "Classic" });
	await game.step(1);
	expect((await viewOf(a)).distance).toBeCloseTo(12.5, 1);
});

describe("a locked mouse", () => {
	test("stays locked in every frame from a tag to the next life's blaster", async () => {
		const game = await match({ RespawnSeconds: 2 }, {}, "Shoulder");
		const a = await game.join({ name: "A", ping: 0.2 });
		await game.step(1);
		await a.mouseDown();
		await a.run(`_G.locks = {}
			game:GetService("RunService").Stepped:Connect(function() _G.locks[game.UserInputService.MouseBehavior.Name] = true end)`);
		await game.server.run("_G.first = workspace.A workspace.A.Humanoid.Health = 0");
		await game.step(4);
		expect(await game.server.run("return workspace.A ~= _G.first")).toBe(true);
		expect(await a.run("return _G.locks")).toEqual({ LockCenter: true });
	});

	test("can be freed while out, and is let go if the next life has no blaster in hand", async () => {
		const { game, a } = await duel({ settings: { View: "FirstPerson" } });
		await game.server.run("workspace.A.Humanoid.Health = 0");
		const seen = [];
		for (const act of [
			() => game.step(2),
			() => a.pressKey("M"),
			() => a.pressKey("M"),
			() => respawn(game, "A").then(() => game.step(1)),
		]) {
			await act();
			await game.step(0.1);
			seen.push(await mouseBehaviorOf(a));
		}
		expect(seen).toEqual(["LockCenter", "Default", "LockCenter", "Default"]);
	});

	test("is not locked by a tag in Classic", async () => {
		const { game, a } = await duel({ settings: { View: "Shoulder" } });
		await setSetting(game, "View", "Classic");
		await game.server.run("workspace.A.Humanoid.Health = 0");
		await game.step(0.3);
		expect(await mouseBehaviorOf(a)).toBe("Default");
	});
});

describe("nothing under a panel is pressed", () => {
	test.each(["desktop", "phone"] as const)("under the match's menu, on a %s", async (device) => {
		const game = await match();
		const a = await game.join({ name: "A", device });
		await game.step(0.6);
		const settings = await centreOf(a, "SettingsButton");
		await tap(a, await centreOf(a, "MenuButton"));
		await game.step(0.1);
		await tap(a, settings);
		await game.step(0.1);
		expect([await widget(a, "SettingsPanel"), await widget(a, "Backdrop")]).toEqual([undefined, expect.anything()]);
	});

	test("under the open settings", async () => {
		const { game, a } = await duel();
		await a.run(`
			local gui = Instance.new("ScreenGui", game.Players.A.PlayerGui)
			local button = Instance.new("TextButton", gui)
			button.Size, _G.presses = UDim2.fromScale(1, 1), 0
			button.Activated:Connect(function() _G.presses += 1 end)`);
		await tap(a, await centreOf(a, "SettingsButton"));
		await game.step(0.1);
		const { x, y } = (await widget(a, "SettingsPanel.Plate"))!;
		for (const inward of [2, -2]) await tap(a, [x + inward, y + 20]);
		expect(await a.run("return _G.presses")).toBe(1);
	});
});

test.each([
	["the place", false],
	["a host that leaves AutoJumpEnabled on", true],
])("a phone player who walks into low cover in %s jumps onto it: %s", async (_, jumps) => {
	const game = jumps ? (await duel()).game : await match();
	const a = await game.join({ name: "P", device: "phone" });
	await game.step(0.5);
	await addWall(game, [0, 199, 0], [60, 2, 60]);
	await addWall(game, [0, 202, -15], [60, 4, 20]);
	await teleport(game, "P", [0, 203, 0]);
	await game.step(0.3);
	await a.run("workspace.CurrentCamera.CFrame = CFrame.new(0, 205, 10)");
	await pullStick(a, [0, -40]);
	await game.step(1.2);
	expect(await a.run("return workspace.P:GetPivot().Y")).toBeCloseTo(jumps ? 207 : 203, 1);
});
