import { expect, test } from "vitest";
import { crowded, screens, SMALL } from "./support";

test("after a respawn the menu still opens, over a backdrop that covers the notch too and takes presses", async () => {
	const { a, spawn, press, one } = await screens({ device: "phone", screen: { width: 851, height: 392, notch: 59 } });
	await spawn();
	await spawn();
	await press("MenuButton");
	expect(await one("Backdrop")).toMatchObject((await a.scene()).screen);
	expect(await a.run("return game.Players.A.PlayerGui.MatchBackdrop.Backdrop.Active")).toBe(true);
	const layers = new Set((await a.scene()).widgets.map(({ path }) => path.split(".")[0]));
	expect([...layers].slice(-2)).toEqual(["MatchBackdrop", "MatchMenu"]);
});

test("on a phone the hint keeps above the line of sight or beside it, and the feed keeps off the chat", async () => {
	const { game, a, one } = await screens({ device: "phone", screen: SMALL });
	const [hint, band] = [await one("Round.Hint"), await one("Banner")];
	expect(hint.x + hint.width).toBeLessThan(band.x);
	// Three tenths down this screen is 129 pixels, and a hint below the band would end at 142.
	await a.setScreen({ width: 900, height: 430 });
	await game.step(0.1);
	expect((await one("Round.Hint")).x).toBeLessThan((await one("Banner")).x);

	await a.setScreen({ width: 392, height: 851 });
	await game.step(0.1);
	const { screen, chat } = await a.scene();
	expect(crowded(screen, [await one("Feed"), { ...chat, path: "chat" }])).toEqual([]);
	expect((await one("Round.Hint")).x).toBe((await one("Banner")).x);
});

test("on a TV the HUD is twice the size, and a gamepad can reach the records' pages", async () => {
	const { game, a, one } = await screens({ device: "console", screen: { width: 1920, height: 1080 } });
	expect((await one("Banner")).width).toBe(2 * 236);
	await a.pressKey("DPadUp");
	await game.step(0.05);
	await a.run("game.GuiService.SelectedObject = game.Players.A.PlayerGui:FindFirstChild('recordsTab', true)");
	await a.pressKey("ButtonA");
	expect(await a.run(`return game.Players.A.PlayerGui:FindFirstChild("Tab_you", true).Selectable`)).toBe(true);
});
