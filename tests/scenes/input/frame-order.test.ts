// Each of these fails if two steps of a frame change places.
import { expect, test } from "vitest";
import { addWall, screenPoint, tap } from "../../../tools/staging/stage";
import { lensOf, lookAt, prefer, viewOf, watchFrames } from "../../support/camera";
import { BLASTER, beams, distance, duel, FRAME, setSetting, soundsNamed, textOf } from "../../support/games";

test("a view begins in the frame of the equip, and its zoom ends in the frame that the game takes the camera", async () => {
	const { game, a } = await duel({ settings: { View: "Shoulder" }, stats: { Zoom: 4 } });
	await a.pressKey("One").then(() => game.step(0.1));
	await a.run("workspace.A.Humanoid:EquipTool(game.Players.A.Backpack.Blaster)").then(() => game.step(FRAME));
	expect(await a.run("return game.Players.A.CameraMaxZoomDistance")).toBe(7);
	await a.pressKey("Z").then(() => game.step(0.2));
	await a.run(`workspace.CurrentCamera.CameraType = "Scriptable"`).then(() => game.step(FRAME));
	expect(await lensOf(a)).toBe(70);
});

test("a firing finger and a second one hold the camera's distance from their first frame", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	await a.touchStart(1, ...(await screenPoint(a, "B.UpperTorso")));
	await a.touchStart(2, 560, 90).then(() => game.step(FRAME));
	expect(await a.run("return game.Players.A.CameraMaxZoomDistance")).toBeCloseTo(12.5, 1);
});

test("sensitivity scales no recoil, and the turn that it scales cannot take the camera through a wall", async () => {
	const { game, a } = await duel({ settings: { View: "Shoulder" }, stats: { Recoil: 10 } });
	await prefer(a, { sensitivity: 2 });
	await tap(a, [960, 540]).then(() => game.step(0.15));
	expect((await viewOf(a)).pitch).toBeCloseTo(-15 + 10, 0);
	await addWall(game, [0, 10, -3], [2.5, 20, 0.2]);
	await addWall(game, [-4, 10, -3], [6, 20, 0.2]);
	await game.step(0.1);
	await a.mouseMove(960 + 180, 540).then(() => game.step(FRAME));
	const { yaw, position } = await viewOf(a);
	expect([Math.abs(yaw), position[2] > -3]).toEqual([expect.closeTo(180, 0), true]);
});

test("the view model stays before the camera through a scaled turn and a glide from the shoulder", async () => {
	const { game, a } = await duel();
	await prefer(a, { sensitivity: 2 });
	// With the stock camera already inside the head, the view model appears while the glide is still going.
	await a.run("game.Players.A.CameraMaxZoomDistance = 0.5");
	await setSetting(game, "View", "Shoulder").then(() => game.step(0.6));
	const inView = `camera:FindFirstChild("LaserViewModel") and camera.CFrame:PointToObjectSpace(camera.LaserViewModel.Handle.Position)`;
	const take = await watchFrames<number[]>(a, inView);
	await a.run("game.Players.A.CameraMode = 'LockFirstPerson'");
	for (let frame = 1; frame <= 30; frame++) await a.mouseMove(960 + frame * 40, 540).then(() => game.step(FRAME));
	const places = await take();
	expect(places.length).toBeGreaterThan(20);
	expect(Math.max(...places.slice(1).map((place, frame) => distance(place, places[frame])))).toBeLessThan(0.05);
});

test("a zoom in Classic brings the camera in, and changes neither its lift nor the player's own distance", async () => {
	const { game, a } = await duel({ a: { device: "console" }, stats: { Zoom: 4 } });
	await a.keyDown("ButtonL2").then(() => game.step(1));
	expect(await a.run("return workspace.A.Humanoid.CameraOffset.Y")).toBeCloseTo(2, 1);
	await setSetting(game, "View", "Shoulder");
	await a.keyUp("ButtonL2");
	await setSetting(game, "View", "Classic").then(() => game.step(0.6));
	expect((await viewOf(a)).distance).toBeCloseTo(12.5, 1);
});

test("the trigger heeds what happened earlier in its frame, and the HUD and the sounds show its shot in that frame", async () => {
	const { game, a } = await duel({
		a: { device: "phone" },
		b: { health: 1000 },
		stats: { Cooldown: 0.05, MagazineSize: 4 },
	});
	await prefer(a, { touchScheme: "Button" });
	await game.step(0.5).then(() => lookAt(game, a));
	const after = async (frames: number) => {
		await game.step(frames * FRAME);
		return [(await beams(a)).length, await textOf(a, "Rounds"), (await soundsNamed(a, "ReloadCue")).length];
	};
	await prefer(a, { autoFire: true });
	expect([await after(1), await after(3), await after(2)]).toEqual([
		[1, "3 / 4", 0],
		[2, "2 / 4", 0],
		[2, "2 / 4", 0],
	]);
	// The next shot falls due in this frame.
	await a.run(`_G.close = ${BLASTER}.Client.freeMouse()`);
	expect(await after(1)).toEqual([2, "2 / 4", 0]);
	await a.run("_G.close()");
	expect([(await after(3))[0], await after(1)]).toEqual([3, [4, "RELOADING", 1]]);

	await game.step(1.5 - FRAME);
	await a.run(
		`game:GetService("RunService"):BindToRenderStep("Disarm", 2000, function() workspace.A.Humanoid:UnequipTools() end)`,
	);
	expect((await after(1))[0]).toBe(4);
});
