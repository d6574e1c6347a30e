import { expect, test } from "vitest";
import { addWall, tap } from "../../../tools/staging/stage";
import { lensOf, lookAt, mouseBehaviorOf, prefer, pullStick, slide, viewOf, watchFrames } from "../../support/camera";
import { BLASTER, beams, centreOf, distance, duel, FRAME, respawn, setSetting, widget } from "../../support/games";

const LEVEL = "workspace.CurrentCamera.CFrame = CFrame.new(workspace.CurrentCamera.CFrame.Position)";
const gapTo = async (client, position) => distance((await viewOf(client)).position, position);

test("the Shoulder camera glides in, passes bodies and unseen parts, and gives way sideways to a wall", async () => {
	// With its switches on, PlayerModule 0.654 itself stops at parts that can be seen or walked through.
	const { game, a } = await duel({
		a: { device: "console", userFlags: false },
		b: { at: [2, 3, 5] },
		stats: { Zoom: 2 },
	});
	await addWall(game, [0, 5, 3], [20, 10, 0.2], { Transparency: 1 });
	await addWall(game, [0, 5, 4], [20, 10, 0.2], { CanCollide: false });
	await a.run(LEVEL);
	const take = await watchFrames(a, "camera.CFrame.X");
	const largestStep = async () => take().then((xs) => Math.max(...xs.slice(1).map((x, at) => Math.abs(x - xs[at]))));
	await setSetting(game, "View", "Shoulder");
	await game.step(0.5);
	expect(await gapTo(a, [2.6, 5.4, 7])).toBeLessThan(0.05);
	expect(await largestStep()).toBeLessThan(0.4);
	expect(await mouseBehaviorOf(a)).toBe("Default");

	await a.keyDown("ButtonL2");
	await game.step(0.3);
	expect(await gapTo(a, [2.6, 5.4, 2])).toBeLessThan(0.05);
	await a.keyUp("ButtonL2");

	// One wall is beside the head alone, and the other beside the camera alone.
	for (const z of [0, 7]) {
		await addWall(game, [2.1, 5, z], [1, 10, 2], { Name: "Side" });
		await game.step(0.4);
		expect(await gapTo(a, [1, 5.4, 7])).toBeLessThan(0.05);
		await take();
		await game.server.run("workspace.Side:Destroy()");
		await game.step(0.3);
		expect([await largestStep(), await gapTo(a, [2.6, 5.4, 7])]).toEqual([
			expect.closeTo(0.15, 1),
			expect.closeTo(0, 1),
		]);
	}

	for (const view of ["Classic", "Shoulder"]) {
		await setSetting(game, "View", view);
		await game.step(0.2);
		expect(await largestStep(), view).toBeLessThan(0.4);
	}

	await a.run("workspace.CurrentCamera.CameraSubject = workspace.B.Humanoid");
	await game.step(0.8);
	expect(await gapTo(a, [2, 4.5, 17.5])).toBeLessThan(0.2);
});

test("a wall that pressed the camera in before a view does not shorten it afterwards, and the game's limits hold", async () => {
	const { game, a } = await duel();
	await addWall(game, [0, 10, 5], [40, 20, 1]);
	await game.step(0.5);
	await setSetting(game, "View", "FirstPerson");
	await game.server.run("workspace.Wall:Destroy()");
	await setSetting(game, "View", "Classic");
	await game.step(0.6);
	expect((await viewOf(a)).distance).toBeCloseTo(12.5, 1);

	await game.server.run("game.Players.A.CameraMaxZoomDistance = 4");
	await a.run(LEVEL);
	await setSetting(game, "View", "Shoulder");
	await game.step(0.4);
	expect(await gapTo(a, [2.6, 5.4, 4])).toBeLessThan(0.05);
});

test("a freed mouse stays free over a death, M means nothing in Classic, and the game's own lock comes back", async () => {
	const { game, a } = await duel();
	await a.pressKey("M");
	await a.run(`game:GetService("UserInputService").MouseBehavior = Enum.MouseBehavior.LockCenter`);
	await setSetting(game, "View", "Shoulder");
	expect((await widget(a, "MouseHint"))!.text!.value).toContain("frees");
	// The game's menu takes the place of Settings, the hint and the crosshair.
	await a.pressKey("ButtonY");
	await a.run(`_G.close = ${BLASTER}.Client.freeMouse()`);
	await a.pressKey("ButtonY");
	await a.mouseMove(900, 500);
	await game.step(FRAME);
	for (const name of ["SettingsPanel", "MouseHint", "Crosshair"]) expect(await widget(a, name)).toBeUndefined();
	await a.run("_G.close()");
	await game.step(FRAME);
	await setSetting(game, "View", "Classic");
	expect(await mouseBehaviorOf(a)).toBe("LockCenter");

	await a.run(`game:GetService("UserInputService").MouseBehavior = Enum.MouseBehavior.Default`);
	await setSetting(game, "View", "Shoulder");
	await a.pressKey("M");
	await respawn(game, "A");
	await a.pressKey("One");
	await game.step(0.1);
	expect([await mouseBehaviorOf(a), (await widget(a, "MouseHint"))!.text!.value]).toEqual([
		"Default",
		"M locks the mouse",
	]);
});

test.each([false, true])(
	"a zoom eases from the game's own lens, and ends at a swap (reduced motion: %s)",
	async (reducedMotion) => {
		const { game, a } = await duel({ a: { reducedMotion }, stats: { Zoom: 2 } });
		await game.server.run(`${BLASTER}.Server.giveBlaster(game.Players.A)`);
		await a.run("workspace.CurrentCamera.FieldOfView = 90");
		await a.pressKey("Z");
		await game.step(3 * FRAME);
		expect((await lensOf(a)) > 60).toBe(!reducedMotion);
		await game.step(0.1);
		expect(await lensOf(a)).toBeCloseTo(53.13, 1);
		expect((await widget(a, "ZoomButton.Value"))!.text!.color[2]).toBeLessThan(0.5);
		await a.pressKey("Two");
		await game.step(2 * FRAME);
		expect([await lensOf(a), (await widget(a, "ZoomButton.Value"))!.text!.color[2]]).toEqual([90, 1]);
	},
);

test("sensitivity acts up and down too, only while armed, and not on the camera's jump to a new life", async () => {
	const { game, a } = await duel({ settings: { View: "Shoulder" } });
	await prefer(a, { sensitivity: 0.5 });
	await a.mouseMove(960 + 200, 540 - 100);
	await game.step(2 * FRAME);
	expect(await viewOf(a)).toMatchObject({ yaw: expect.closeTo(50, 0), pitch: expect.closeTo(-15 + 38.5 / 2, 0) });

	await a.run(
		`game.Players.A.CharacterAdded:Connect(function(body) body.Humanoid:EquipTool(game.Players.A:WaitForChild("Backpack"):WaitForChild("Blaster")) end)`,
	);
	await respawn(game, "A");
	expect((await viewOf(a)).yaw).toBeCloseTo(0, 0);

	await a.run("workspace.A.Humanoid:UnequipTools()");
	await a.keyDown("Right");
	await game.step(0.25);
	expect((await viewOf(a)).yaw).toBeCloseTo(30, 0);
});

test("a phone's following camera is held still while turns are scaled, and a finger cannot tip it over", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	await prefer(a, { sensitivity: 4, touchScheme: "Button" });
	await pullStick(a, [30, 0]);
	await game.step(2.2);
	expect((await viewOf(a)).yaw).toBeCloseTo(0, 0);
	await a.touchEnd(8);
	const button = await centreOf(a, "FireButton");
	await a.touchStart(1, ...button);
	await slide(game, a, 1, button, [0, -90], 2);
	await a.touchEnd(1);
	expect(await viewOf(a)).toMatchObject({ yaw: expect.closeTo(0, 0), pitch: expect.closeTo(80, 0) });

	await game.server.run("game.Players.A.DevTouchCameraMode = Enum.DevTouchCameraMovementMode.Classic");
	await game.step(0.1);
	expect(await a.run("return workspace.CurrentCamera.CameraType.Name")).toBe("Custom");
});

test("one heavy shot kicks by all its recoil, which sinks back after an unequip and is forgotten in a new life", async () => {
	const { game, a } = await duel({ stats: { Recoil: 15 } });
	const fire = () => tap(a, [900, 200]).then(() => game.step(0.15));
	await fire();
	expect((await viewOf(a)).pitch).toBeCloseTo(0, 0);
	await a.pressKey("One");
	await game.step(1.2);
	expect((await viewOf(a)).pitch).toBeCloseTo(-15, 0);

	await a.pressKey("One");
	await fire();
	await respawn(game, "A");
	await game.step(0.8);
	expect((await viewOf(a)).pitch).toBeCloseTo(-15, 0);
});

test("auto fire pauses under any menu or the chat, goes on afterwards, and is not for a gamepad", async () => {
	const { game, a } = await duel({ a: { device: "phone" }, b: { health: 1000 }, stats: { Cooldown: 0.05 } });
	await prefer(a, { touchScheme: "Button", autoFire: true });
	await game.step(0.5);
	await lookAt(game, a);
	const fires = async () => {
		await game.step(FRAME);
		const before = (await beams(a)).length;
		await game.step(0.1);
		return (await beams(a)).length > before;
	};
	for (const [pause, resume] of [
		[() => a.openMenu(), () => a.closeMenu()],
		[() => a.setChatFocus(true), () => a.setChatFocus(false)],
		[() => a.run(`_G.close = ${BLASTER}.Client.freeMouse()`), () => a.run("_G.close()")],
		[() => a.pressKey("DPadLeft"), () => tap(a, [5, 5])],
	]) {
		expect([await pause().then(fires), await resume().then(fires)], String(pause)).toEqual([false, true]);
	}
	await a.setWindowFocus(false);
	await a.setWindowFocus(true);
	expect(await fires()).toBe(true);
	await game.server.run(`workspace.A.Humanoid:EquipTool(${BLASTER}.Server.giveBlaster(game.Players.A))`);
	expect(await fires()).toBe(true);
});
