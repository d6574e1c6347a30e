import { expect, test } from "vitest";
import type { Client } from "../../../tools/headless";
import { addWall, healthOf, screenPoint, setCamera, tap, teleport } from "../../../tools/staging/stage";
import { lookAt, prefer, pullStick, slide, viewOf, watchFrames } from "../../support/camera";
import { BLASTER, centreOf, distance, duel, FRAME, match, setSetting, textOf, widget } from "../../support/games";

const VIEWS = ["Classic", "Shoulder", "FirstPerson"];

/** Everything that a view changes. */
function cameraState(client: Client) {
	return client.run<Record<string, unknown>>(`
		local player, camera = game.Players.LocalPlayer, workspace.CurrentCamera
		local input = game:GetService("UserInputService")
		local handle = (player.Character:FindFirstChild("Blaster") or player.Backpack.Blaster).Handle
		return {
			mode = player.CameraMode.Name, nearest = player.CameraMinZoomDistance, farthest = player.CameraMaxZoomDistance,
			type = camera.CameraType.Name, lens = camera.FieldOfView, children = #camera:GetChildren(),
			mouse = input.MouseBehavior.Name, cursor = input.MouseIconEnabled, hidden = handle.LocalTransparencyModifier,
			rotation = UserSettings():GetService("UserGameSettings").RotationType.Name,
			offset = player.Character.Humanoid.CameraOffset.Y, autoRotate = player.Character.Humanoid.AutoRotate,
			distance = math.round((camera.CFrame.Position - camera.Focus.Position).Magnitude * 4) / 4,
		}`);
}

/** Whether the pointer goes where the hand takes it. */
async function mouseIsFree({ game, a }) {
	await game.step(2 * FRAME);
	await a.mouseMove(900, 500);
	return (await a.run(`return game:GetService("UserInputService"):GetMouseLocation().X`)) === 900;
}

test("the model is Classic and gives no choice; the place is Shoulder, and lets each player choose", async () => {
	const view = (client) => client.run(`return ${BLASTER}.Client.getView()`);
	const { a } = await duel();
	await prefer(a, { view: "FirstPerson" });
	expect(await view(a)).toBe("Classic");

	const game = await match({}, {}, false);
	const b = await game.join({ name: "B" });
	await game.step(0.8);
	expect(await view(b)).toBe("Shoulder");
	expect(await textOf(b, "MouseHint")).toBe("M frees the mouse");
	await b.pressKey("M");
	await game.step(2 * FRAME);
	await tap(b, await centreOf(b, "SettingsButton"));
	const chosen = [];
	for (const _ of VIEWS) {
		await game.step(2 * FRAME);
		await tap(b, await centreOf(b, "View"));
		chosen.push([await b.run(`return ${BLASTER}.Client.getPreferences().view`), await textOf(b, "View.Value")]);
	}
	expect(chosen).toEqual([
		["FirstPerson", "First person"],
		["Classic", "Classic"],
		["Shoulder", "Shoulder"],
	]);
});

test.each(["Shoulder", "FirstPerson"])("in %s, a key, a menu and Settings each free the mouse", async (View) => {
	const scene = await duel({ settings: { View } });
	const { a } = scene;
	expect(await mouseIsFree(scene)).toBe(false);
	await a.pressKey("M");
	expect([await mouseIsFree(scene), await textOf(a, "MouseHint")]).toEqual([true, "M locks the mouse"]);
	await tap(a, await centreOf(a, "SettingsButton"));
	await a.pressKey("M");
	expect(await mouseIsFree(scene)).toBe(true);
	await tap(a, await centreOf(a, "SettingsButton"));
	expect(await mouseIsFree(scene)).toBe(false);

	await a.run(
		`_G.first, _G.second = ${BLASTER}.Client.freeMouse(), ${BLASTER}.Client.freeMouse() _G.first() _G.first()`,
	);
	expect(await mouseIsFree(scene)).toBe(true);
	await a.run("_G.second()");
	expect(await mouseIsFree(scene)).toBe(false);
	await a.openMenu();
	expect(await mouseIsFree(scene)).toBe(true);
});

test("the Shoulder camera is never in or behind a wall, a ceiling, a pillar or glass, whichever way it looks", async () => {
	const { game, a } = await duel({ settings: { View: "Shoulder" } });
	await addWall(game, [1.7, 5, 0], [0.2, 10, 30]);
	await addWall(game, [0, 5, 2], [30, 10, 0.2], { Transparency: 0.6 });
	await addWall(game, [0, 5.8, 0], [30, 0.2, 30]);
	await addWall(game, [-3, 5, -2], [1, 10, 1]);
	await addWall(game, [101, 5, 0], [0.3, 10, 40]);
	await game.server.run(
		`local walls = workspace:GetChildren() walls[#walls].CFrame *= CFrame.new(1.5, 0, 0) * CFrame.Angles(0, 0.3, 0.4)`,
	);
	await a.run(`function _G.clearance(camera)
		local at, head = camera.CFrame.Position, workspace.A.HumanoidRootPart.Position + Vector3.new(0, 1.5, 0)
		local params, nearest = RaycastParams.new(), at.Y
		params.ExcludeInstances = { workspace.A }
		if workspace:Raycast(head, at - head, params) then return -1 end
		for _, wall in workspace:GetChildren() do
			if wall.Name ~= "Wall" then continue end
			nearest = math.min(nearest, (wall.CFrame:PointToObjectSpace(at):Abs() - wall.Size / 2):Max(Vector3.zero).Magnitude)
		end
		return nearest
	end`);
	for (const [x, shiftLock] of [
		[0, false],
		[0, true],
		[100, false],
	] as const) {
		await teleport(game, "A", [x, 3, 0]);
		await a.setShiftLock(shiftLock);
		await game.step(0.1);
		const take = await watchFrames(a, "_G.clearance(camera)");
		for (let frame = 1; frame <= 70; frame++) {
			await a.mouseMove(960 + frame * 31, 540 + 200 * Math.sin(frame / 5));
			await game.step(FRAME);
		}
		const clearances = await take();
		expect(clearances).toHaveLength(70);
		expect(Math.min(...clearances), `at ${x}`).toBeGreaterThan(0.25);
	}
});

test.each(VIEWS)("in %s, both touch schemes and the gamepad turn and hit, and strafing does not turn", async (View) => {
	const { game, a } = await duel({ a: { device: "phone" }, settings: { View, AimAssist: false } });
	await tap(a, await screenPoint(a, "B.UpperTorso"));
	await game.step(0.35);
	expect(await healthOf(game, "B")).toBe(90);

	await prefer(a, { touchScheme: "Button" });
	await game.step(0.6);
	await lookAt(game, a);
	const [before, button] = [await viewOf(a), await centreOf(a, "FireButton")];
	await a.touchStart(1, ...button);
	await slide(game, a, 1, button, [20, 0], 4);
	await a.touchEnd(1);
	await game.step(0.35);
	expect(await healthOf(game, "B")).toBe(80);
	expect((await viewOf(a)).yaw - before.yaw).toBeCloseTo(20, 0);

	await a.moveStick("Thumbstick2", -1, 0);
	await game.step(0.1);
	await a.moveStick("Thumbstick2", 0, 0);
	expect((await viewOf(a)).yaw - before.yaw).toBeLessThan(5);
	await lookAt(game, a);
	await a.pressKey("ButtonR2");
	await game.step(0.2);
	expect(await healthOf(game, "B")).toBe(70);

	// Classic is left to the player's own choice of camera, which on a phone follows the body.
	if (View === "Classic") return;
	await pullStick(a, [30, 0]);
	const { yaw } = await viewOf(a);
	await game.step(2.5);
	expect((await viewOf(a)).yaw).toBeCloseTo(yaw, 0);
});

test.each([
	["Shoulder", "desktop", "Deferred"],
	["FirstPerson", "desktop", "Immediate"],
	["Shoulder", "phone", "Immediate"],
] as const)(
	"in %s on a %s, putting the blaster away restores everything, and dying all but the mouse",
	async (View, device, signals) => {
		const { game, a } = await duel({ a: { device }, place: { signals }, stats: { Zoom: 3 } });
		const equip = (on) =>
			a.run(
				on ? "workspace.A.Humanoid:EquipTool(game.Players.A.Backpack.Blaster)" : "workspace.A.Humanoid:UnequipTools()",
			);
		await equip(false);
		await a.run("game.Players.A.CameraMinZoomDistance = 18 workspace.CurrentCamera.FieldOfView = 80");
		await game.step(0.1);
		await a.run("game.Players.A.CameraMinZoomDistance = 2 game.Players.A.CameraMaxZoomDistance = 60");
		await game.step(0.7);
		const before = await cameraState(a);
		expect(before.distance).toBe(18);
		await setSetting(game, "View", View);

		const die = () => game.server.run("workspace.A.Humanoid.Health = 0");
		for (const leave of [() => equip(false), die]) {
			await equip(true);
			await game.step(0.3);
			await (device === "phone" ? tap(a, await centreOf(a, "ZoomButton")) : a.mouseDown(2));
			await game.step(0.2);
			expect((await cameraState(a)).lens).toBeLessThan(40);
			await leave();
			await game.step(0.1);
			if (device === "desktop") await a.mouseUp(2);
			await game.step(0.5);
			const staysLocked = leave === die && device === "desktop";
			expect(await cameraState(a)).toEqual({ ...before, ...(staysLocked && { mouse: "LockCenter" }) });
		}
		await game.step(6);
		expect(await cameraState(a)).toMatchObject({ mouse: before.mouse });
	},
);

test.each(["Shoulder", "FirstPerson"])("%s leaves a Scriptable camera alone, and returns after it", async (View) => {
	const { game, a } = await duel({ settings: { View }, stats: { Zoom: 3, Recoil: 5 } });
	const inView = await cameraState(a);
	await setCamera(a, [0, 20, 20], [8, 3, -30]);
	const before = await viewOf(a);
	await a.pressKey("Z");
	await a.mouseDown();
	await game.step(0.3);
	await a.mouseUp();
	expect(await viewOf(a)).toEqual(before);
	expect(await cameraState(a)).toMatchObject({
		type: "Scriptable",
		lens: 70,
		mouse: "Default",
		children: 0,
		hidden: 0,
	});
	expect(await widget(a, "MouseHint")).toBeUndefined();

	await a.run("workspace.CurrentCamera.CameraType = Enum.CameraType.Custom");
	await game.step(1);
	expect(await cameraState(a)).toEqual(inView);
	await a.pressKey("One");
	await game.step(0.6);
	const { position, focus } = await viewOf(a);
	expect(distance(position, focus)).toBeCloseTo(12.5, 1);
});

test("what the game changes during a view is what it gets back, and its own first person is kept", async () => {
	const { game, a } = await duel({ settings: { View: "Shoulder" } });
	await game.server.run("game.Players.A.CameraMaxZoomDistance = 30");
	await game.step(0.2);
	await game.server.run("game.Players.A.CameraMode = Enum.CameraMode.LockFirstPerson");
	await game.step(0.5);
	expect(await cameraState(a)).toMatchObject({ children: 1, hidden: 1 });
	await a.pressKey("One");
	await game.step(0.2);
	expect(await cameraState(a)).toMatchObject({ mode: "LockFirstPerson", nearest: 0.5, farthest: 30, children: 0 });
});
