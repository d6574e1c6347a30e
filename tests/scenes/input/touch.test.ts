import { describe, expect, test } from "vitest";
import { screenPoint, tap } from "../../../tools/staging/stage";
import { slide, underEachPlayerScripts } from "../../support/camera";
import { beams, centreOf, distance, joinTeam, verdicts, widget } from "../../support/games";

const LANDSCAPE = { width: 851, height: 392, notch: 59 };
const PORTRAIT = { width: 392, height: 851 };
const PHONES = (["Dynamic", "Classic"] as const).flatMap((thumbstick) => [
	{
		name: `${thumbstick} stick, landscape`,
		a: { device: "phone", thumbstick, screen: LANDSCAPE } as const,
		sky: [540, 90] as const,
	},
	{
		name: `${thumbstick} stick, portrait`,
		a: { device: "phone", thumbstick, screen: PORTRAIT } as const,
		sky: [100, 150] as const,
	},
]);

underEachPlayerScripts((duel) => {
	describe.each(PHONES)("pointing, with the $name", ({ a: phone, sky }) => {
		test("a finger on an enemy fires in that frame and until it lifts; elsewhere on lift, or once held still", async () => {
			const { game, a } = await duel({ a: phone });
			await a.touchStart(1, ...(await screenPoint(a, "B.UpperTorso")));
			expect(await beams(a)).toHaveLength(1);
			await a.touchStart(2, 5, 5);
			await a.touchEnd(2);
			await game.step(0.7);
			await a.touchEnd(1);
			await game.step(0.5);
			expect(await verdicts(game)).toEqual(["Hit", "Hit", "Hit"]);

			await a.touchStart(1, ...sky);
			await game.step(0.05);
			expect(await beams(a)).toHaveLength(3);
			await a.touchEnd(1);
			expect(await beams(a)).toHaveLength(4);

			await game.step(0.4);
			await a.touchStart(1, ...sky);
			await game.step(0.1);
			expect(await beams(a)).toHaveLength(4);
			await game.step(0.05);
			expect(await beams(a)).toHaveLength(5);
		});

		test("the thumbstick's finger never fires or moves the aim, while a second looks and a third taps a target", async () => {
			const { game, a } = await duel({ a: phone });
			const stick = [60, phone.screen.height - 55] as const;
			await a.touchStart(1, ...stick);
			await game.step(0.3);
			await slide(game, a, 1, stick, [0, -30], 10);
			await a.touchStart(2, ...sky);
			await slide(game, a, 2, sky, [14, 0], 2);
			await tap(a, await screenPoint(a, "B.UpperTorso"));
			await game.step(0.5);
			for (const finger of [1, 2]) await a.touchEnd(finger);
			await game.step(0.3);
			await tap(a, [...stick]);
			await game.step(0.3);
			expect(await verdicts(game)).toEqual(["Hit"]);
			expect(await a.run("return workspace.A:GetPivot().Z")).toBeLessThan(-5);
		});

		test("a swipe, fast or slow, and a pinch fire nothing", async () => {
			const { game, a } = await duel({ a: phone });
			for (const frames of [8, 120]) {
				await a.touchStart(1, ...sky);
				await slide(game, a, 1, sky, [150, 0], frames);
				await game.step(0.3);
				await a.touchEnd(1);
			}
			const other = [sky[0] + 60, sky[1]] as const;
			await a.touchStart(1, ...sky);
			await game.step(0.05);
			await a.touchStart(2, ...other);
			await game.step(0.2);
			await slide(game, a, 2, other, [60, 0], 10);
			await a.touchEnd(1);
			await a.touchEnd(2);
			await game.step(0.3);
			expect(await beams(a)).toEqual([]);
		});
	});

	test("a firing finger aims at where it now is", async () => {
		const { game, a } = await duel({ a: { device: "phone" } });
		await a.run("workspace.CurrentCamera.CameraType = Enum.CameraType.Scriptable");
		await a.touchStart(1, ...(await screenPoint(a, "B.UpperTorso")));
		await a.touchMove(1, 600, 80);
		await game.step(0.5);
		expect(await verdicts(game)).toEqual(["Hit", "Miss"]);
	});

	test("a swipe that starts on a teammate fires nothing", async () => {
		const { game, a } = await duel({ a: { device: "phone" } });
		await joinTeam(game, "Red", "A", "B");
		const start = await screenPoint(a, "B.UpperTorso");
		await a.touchStart(1, ...start);
		await slide(game, a, 1, start, [150, 0], 8);
		await a.touchEnd(1);
		expect(await beams(a)).toEqual([]);
	});

	test("the jump button, the hotbar and the settings button fire nothing", async () => {
		const { game, a } = await duel({ a: { device: "phone" } });
		for (const point of [[733 - 60, 392 - 55], await centreOf(a, "SettingsButton"), [366, 360], [366, 360]]) {
			await a.touchStart(1, point[0], point[1]);
			await game.step(0.3);
			await a.touchEnd(1);
		}
		expect(await beams(a)).toEqual([]);
	});

	test.each([LANDSCAPE, PORTRAIT])(
		"the Button scheme fires at the centre, and its finger may slide off to aim (%j)",
		async (screen) => {
			const { game, a } = await duel({
				a: { device: "phone", screen },
				b: { at: [30 * Math.tan(Math.PI / 9), 3, -30] },
			});
			expect(await widget(a, "FireButton")).toBeUndefined();
			for (const name of ["SettingsButton", "TouchScheme", "SettingsButton"]) await tap(a, await centreOf(a, name));
			await a.run("workspace.CurrentCamera.CFrame = CFrame.lookAt(Vector3.new(0, 6.5, 0), Vector3.new(0, 3, -32))");
			await game.step(0.1);
			const { viewport } = await a.scene();
			expect(distance(await centreOf(a, "Crosshair"), [viewport.width / 2, viewport.height / 2])).toBeLessThan(1);
			await tap(a, await screenPoint(a, "B.UpperTorso"));
			expect(await beams(a)).toEqual([]);

			const button = await centreOf(a, "FireButton");
			await a.touchStart(1, ...button);
			await slide(game, a, 1, button, [20, 0], 5);
			await game.step(0.3);
			await a.touchMove(1, button[0] - 150, button[1]);
			await game.step(0.3);
			await a.touchEnd(1);
			await game.step(0.5);
			expect(await verdicts(game)).toEqual(["Miss", "Hit", "Miss"]);
		},
	);

	test("a tap just before the cooldown ends fires when it does, and an earlier one is dropped", async () => {
		const { game, a } = await duel({ a: { device: "phone" } });
		const start = game.time;
		for (const pause of [0.25, 0.1, 1]) await tap(a, [600, 80]).then(() => game.step(pause));
		expect((await beams(a)).map(({ time }) => Math.round((time - start) * 100))).toEqual([0, 30]);
	});
});
