import { expect, test } from "vitest";
import { addWall, healthOf, setCamera, tap, teleport } from "../../../tools/staging/stage";
import { lensOf, lookAt, prefer, slide, viewOf, watchFrames } from "../../support/camera";
import { BLASTER, beams, centreOf, duel, FRAME, joinTeam, textOf, widget } from "../../support/games";

const ZOOMED_LENS = (Math.atan(Math.tan((35 * Math.PI) / 180) / 4) * 360) / Math.PI;

async function turnOf({ game, a }, act: () => Promise<unknown>) {
	const before = await viewOf(a);
	await act();
	await game.step(2 * FRAME);
	return (((await viewOf(a)).yaw - before.yaw + 540) % 360) - 180;
}

function pushStick({ game, a }, seconds = 0.1, push = 1) {
	return async () => {
		await a.moveStick("Thumbstick2", push, 0);
		await game.step(seconds);
		await a.moveStick("Thumbstick2", 0, 0);
	};
}

test("a mouse and a gamepad zoom while their button is held, and turn as much less as the picture is larger", async () => {
	const scene = await duel({ settings: { View: "Shoulder", AimAssist: false }, stats: { Zoom: 4 } });
	const { game, a } = scene;
	let x = 960;
	const flick = (pixels) => () => a.mouseMove((x += pixels), 540);
	const [byMouse, byStick] = [await turnOf(scene, flick(80)), await turnOf(scene, pushStick(scene))];

	await a.keyDown("ButtonL2");
	await game.step(0.2);
	expect(await lensOf(a)).toBeCloseTo(ZOOMED_LENS, 2);
	expect(await turnOf(scene, pushStick(scene))).toBeCloseTo(byStick / 4, 0);
	await a.keyUp("ButtonL2");
	await flick(1)();
	await game.step(0.2);
	expect(await lensOf(a)).toBe(70);

	await a.mouseDown(2);
	await game.step(0.2);
	expect(await turnOf(scene, flick(80))).toBeCloseTo(byMouse / 4, 1);
	expect(await turnOf(scene, flick(-600))).toBeCloseTo(-300 / 4, 1);
	await a.mouseUp(2);
	await game.step(0.2);
	await prefer(a, { sensitivity: 2 });
	expect(await turnOf(scene, flick(80))).toBeCloseTo(byMouse * 2, 1);

	await a.mouseDown(2);
	await a.setWindowFocus(false);
	await game.step(0.2);
	expect(await lensOf(a)).toBe(70);
});

test("in Classic the right button only turns, and Z zooms past the player's own head", async () => {
	const { game, a } = await duel({ stats: { Zoom: 4 } });
	await a.mouseDown(2);
	await game.step(0.2);
	expect([await lensOf(a), await textOf(a, "ZoomButton.Caption")]).toEqual([70, "Z"]);
	await a.mouseUp(2);
	await a.pressKey("Z");
	await game.step(0.2);
	expect(await lensOf(a)).toBeCloseTo(ZOOMED_LENS, 2);
	expect(
		await a.run("return (select(2, workspace.CurrentCamera:WorldToViewportPoint(workspace.A.Head.Position)))"),
	).toBe(false);
	await a.run("workspace.A.Blaster:SetAttribute('Zoom', 1)");
	await a.pressKey("Z");
	await game.step(0.2);
	expect([await lensOf(a), await widget(a, "ZoomButton")]).toEqual([70, undefined]);
});

test("on a phone, the zoom button and the sensitivity scale a looking finger and a firing one alike", async () => {
	const scene = await duel({ a: { device: "phone" }, stats: { Zoom: 4 } });
	const { game, a } = scene;
	await prefer(a, { touchScheme: "Button" });
	expect(await textOf(a, "SettingsButton.Value")).toBe("Settings");
	await tap(a, await centreOf(a, "SettingsButton"));
	for (const name of ["Raise", "Raise", "Raise", "Raise", "Lower"]) await tap(a, await centreOf(a, name));
	expect(await textOf(a, "Sensitivity.Value")).toBe("2×");
	expect(await a.run(`return ${BLASTER}.Client.getPreferences().sensitivity`)).toBe(2);
	await tap(a, await centreOf(a, "SettingsButton"));

	for (const degrees of [80, 20]) {
		for (const from of [[400, 120], await centreOf(a, "FireButton")]) {
			const drag = async () => {
				await a.touchStart(1, from[0], from[1]);
				await slide(game, a, 1, from, [40, 0], 4);
				await a.touchEnd(1);
			};
			expect(await turnOf(scene, drag)).toBeCloseTo(degrees, 0);
		}
		await tap(a, await centreOf(a, "ZoomButton"));
		await game.step(0.2);
	}
	expect(await lensOf(a)).toBe(70);
});

test("recoil climbs and comes back. With reduced motion or a Scriptable camera, the shots climb and the camera does not", async () => {
	const runs = [];
	for (const kind of ["Usual", "Reduced", "Scriptable"]) {
		const { game, a } = await duel({
			a: { reducedMotion: kind === "Reduced" },
			settings: { View: "FirstPerson" },
			stats: { Recoil: 2, Cooldown: 0.1 },
		});
		await setCamera(a, [0, 4.5, 0], [0, 4.5, -100]);
		if (kind !== "Scriptable") await a.run("workspace.CurrentCamera.CameraType = Enum.CameraType.Custom");
		await game.step(0.1);
		const take = await watchFrames(a, "math.deg(math.asin(camera.CFrame.LookVector.Y))");
		await a.mouseDown();
		await game.step(0.75);
		await a.mouseUp();
		await game.step(1.3);
		const pitches = await take();
		expect(Math.max(...pitches), kind).toBeCloseTo(kind === "Usual" ? 10 : 0, 1);
		expect(pitches.at(-1)).toBeCloseTo(0, 1);
		runs.push((await beams(a)).map(({ from, to, length }) => (Math.asin((to[1] - from[1]) / length) * 180) / Math.PI));
	}
	expect(runs[0].map((degrees) => Math.abs(Math.round(degrees)))).toEqual([0, 2, 4, 6, 8, 10, 10, 10]);
	for (const run of runs) expect(run).toEqual(runs[0].map((degrees) => expect.closeTo(degrees, 0)));
});

test("a gamepad's aim slows over an enemy in sight, and not over a teammate, behind a wall or with assist off", async () => {
	const scene = await duel({ a: { device: "console" }, settings: { View: "Shoulder" } });
	const { game, a } = scene;
	const sweep = async () => {
		await lookAt(game, a);
		return turnOf(scene, pushStick(scene, 0.2, 0.3));
	};
	const slowed = await sweep();
	await prefer(a, { aimAssist: false });
	const plain = await sweep();
	expect(slowed / plain).toBeCloseTo(0.5, 1);
	await prefer(a, { aimAssist: true });
	await joinTeam(game, "Red", "A", "B");
	expect(await sweep()).toBeCloseTo(plain, 1);
	await joinTeam(game, "Blue", "B");
	await addWall(game, [4, 5, -15], [20, 10, 1]);
	expect(await sweep()).toBeCloseTo(plain, 1);
});

test.each([true, false])(
	"auto fire shoots only while the crosshair is on an enemy (automatic: %s)",
	async (Automatic) => {
		const { game, a } = await duel({ a: { device: "phone" }, settings: { View: "Shoulder" }, stats: { Automatic } });
		const shotsIn = async (seconds) => {
			const before = (await beams(a)).length ?? 0;
			await game.step(seconds);
			return ((await beams(a)).length ?? 0) - before;
		};
		await prefer(a, { touchScheme: "Button" });
		await lookAt(game, a);
		expect(await shotsIn(0.1)).toBe(0);
		await tap(a, await centreOf(a, "SettingsButton"));
		await tap(a, await centreOf(a, "AutoFire"));
		expect(await shotsIn(0.1)).toBe(0);
		await tap(a, await centreOf(a, "SettingsButton"));
		expect(await shotsIn(0.75)).toBe(3);
		expect(await healthOf(game, "B")).toBe(70);

		await prefer(a, { touchScheme: "Point" });
		expect(await shotsIn(0.35)).toBe(0);
		// Near enough for aim assist, and not under the crosshair.
		await teleport(game, "B", [11, 3, -30]);
		await game.step(0.3);
		await prefer(a, { touchScheme: "Button" });
		expect(await shotsIn(0.35)).toBe(0);
		await joinTeam(game, "Red", "A", "B");
		await lookAt(game, a);
		expect([await shotsIn(0.35), await healthOf(game, "B")]).toEqual([0, 70]);
	},
);
