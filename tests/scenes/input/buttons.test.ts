import { describe, expect, test } from "vitest";
import { screenPoint, setCamera, tap } from "../../../tools/staging/stage";
import { BLASTER, beams, centreOf, distance, duel, textOf, verdicts, widget } from "../../support/games";

test("a press on a button fires nothing, and a release over one stops the firing", async () => {
	const { game, a } = await duel({ stats: { MagazineSize: 10 } });
	const button = await centreOf(a, "Ammo");
	await tap(a, button);
	expect(await beams(a)).toEqual([]);
	await a.mouseMove(900, 300);
	await a.mouseDown();
	await a.mouseMove(...button);
	await a.mouseUp();
	await game.step(1);
	expect(await beams(a)).toHaveLength(1);
});

describe.each(["desktop", "phone", "console"] as const)("on a %s", (device) => {
	test.each(["focus is lost", "the menu opens"])(
		"firing stops when %s and no release comes; the next press works",
		async (what) => {
			const { game, a } = await duel({ a: { device } });
			const point = await screenPoint(a, "B.UpperTorso");
			const press = {
				desktop: () => a.mouseMove(...point).then(() => a.mouseDown()),
				phone: () => a.touchStart(1, ...point),
				console: () => a.keyDown("ButtonR2"),
			}[device];
			await press();
			await (what === "focus is lost" ? a.setWindowFocus(false) : a.openMenu());
			await game.step(0.5);
			await (what === "focus is lost" ? a.setWindowFocus(true) : a.closeMenu());
			await game.step(0.5);
			expect(await beams(a)).toHaveLength(1);
			await press();
			expect(await beams(a)).toHaveLength(2);
		},
	);
});

test("typing in chat neither fires nor reloads", async () => {
	const { game, a } = await duel({ stats: { MagazineSize: 10 } });
	await a.mouseMove(900, 300);
	await a.mouseDown();
	await a.setChatFocus(true);
	await game.step(0.4);
	for (const key of ["R", "ButtonR2"]) await a.pressKey(key);
	await tap(a, [900, 300]);
	await game.step(0.4);
	expect(await textOf(a, "Rounds")).toBe("9 / 10");
});

describe("a gamepad", () => {
	test("fires at the centre crosshair with R2, for as long as it is held", async () => {
		const { game, a } = await duel({ a: { device: "console" } });
		await setCamera(a, [0, 7, 10], [8, 3, -30]);
		expect(distance(await centreOf(a, "Crosshair"), [960, 540])).toBeLessThan(1);
		await a.keyDown("ButtonR2");
		await game.step(0.4);
		await a.keyUp("ButtonR2");
		await game.step(0.5);
		expect(await verdicts(game)).toEqual(["Hit", "Hit"]);
	});

	test("fires even if R2 arrives as processed, but not under the menu; hints use its own button names", async () => {
		const { game, a } = await duel({
			a: { device: "console", triggerProcessed: true, gamepad: "PlayStation" },
			stats: { MagazineSize: 5 },
		});
		await a.pressKey("ButtonR2");
		await a.openMenu();
		await game.step(0.4);
		for (const travel of [0.6, 0, 1, 0]) await a.pullTrigger("ButtonR2", travel);
		expect(await beams(a)).toHaveLength(1);
		expect(await textOf(a, "Hint")).toBe("Square reloads");
	});

	test("opens, works and closes the settings panel", async () => {
		const { game, a } = await duel({ a: { device: "console" } });
		for (const key of ["ButtonY", "ButtonA", "DPadRight", "ButtonA"]) await a.pressKey(key).then(() => game.step(0.05));
		expect(await a.run(`return ${BLASTER}.Client.getPreferences()`)).toMatchObject({
			sensitivity: 1.25,
			aimAssist: false,
		});
		const opens = [];
		for (const key of ["ButtonY", "ButtonY", "ButtonB"]) {
			await a.pressKey(key).then(() => game.step(0.05));
			opens.push((await widget(a, "SettingsPanel")) !== undefined);
		}
		expect(opens).toEqual([false, true, false]);
		expect(await a.run(`return game:GetService("GuiService").SelectedObject`)).toBeUndefined();
	});
});

test("the device follows the last input", async () => {
	const { game, a } = await duel({ a: { device: "tablet" }, stats: { MagazineSize: 5 } });
	const hints = [];
	for (const act of [
		() => tap(a, [5, 5]),
		() => a.pressKey("DPadUp"),
		() => a.mouseMove(300, 300),
		() => tap(a, [5, 5]),
	]) {
		await act().then(() => game.step(0.05));
		hints.push(await textOf(a, "Hint"));
	}
	expect(hints).toEqual(["Tap to reload", "X reloads", "R reloads", "Tap to reload"]);
});

test("hints name keys by what is printed on the player's keyboard", async () => {
	const { a } = await duel({ a: { keyboard: "AZERTY" }, settings: { View: "Shoulder" }, stats: { Zoom: 2 } });
	expect([await textOf(a, "MouseHint"), await textOf(a, "ZoomButton.Caption")]).toEqual([", frees the mouse", "W"]);
});
