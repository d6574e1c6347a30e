import { expect, test } from "vitest";
import { addPlayer, addWall, healthOf, screenPoint, setCamera, tap } from "../../../tools/staging/stage";
import { prefer, slide, viewOf } from "../../support/camera";
import { BLASTER, beams, centreOf, duel, FRAME, shoot, textOf, verdicts, widget } from "../../support/games";

const countOf = async (client) => (await beams(client)).length ?? 0;

test("a press belongs to the blaster that was in hand, for a button and for a finger", async () => {
	const { game, a } = await duel({ a: { device: "tablet" } });
	await game.server.run(`${BLASTER}.Server.giveBlaster(game.Players.A)`);
	const swap = () => a.run("workspace.A.Humanoid:EquipTool(game.Players.A.Backpack.Blaster)");
	await a.mouseMove(700, 150);
	await a.mouseDown();
	await game.step(0.1);
	await swap();
	await game.step(0.4);
	await a.mouseUp();
	await a.touchStart(1, 700, 150);
	await swap();
	await game.step(0.2);
	await a.touchEnd(1);
	expect(await countOf(a)).toBe(1);
});

test("the newest finger aims, and when it lifts an older one carries on", async () => {
	const { game, a } = await duel({ a: { device: "tablet" } });
	await addPlayer(game, { name: "C", at: [20, 3, -30], light: true });
	await game.step(0.4);
	await a.touchStart(1, ...(await screenPoint(a, "B.UpperTorso")));
	await a.touchStart(2, ...(await screenPoint(a, "C.UpperTorso")));
	await game.step(0.65);
	await a.touchEnd(2);
	await game.step(0.4);
	expect([await healthOf(game, "B"), await healthOf(game, "C")]).toEqual([80, 80]);
});

test("a disabled Tool draws nothing, a full magazine sends no reload, and a changed attribute acts at once", async () => {
	const { game, a } = await duel({ stats: { MagazineSize: 5 } });
	const { messagesUp } = await a.traffic();
	await a.pressKey("R");
	await game.step(0.1);
	expect([(await a.traffic()).messagesUp, await textOf(a, "Rounds")]).toEqual([messagesUp, "5 / 5"]);
	await game.server.run("workspace.A.Blaster.Enabled = false workspace.A.Blaster:SetAttribute('MagazineSize', 7)");
	await game.step(0.1);
	await shoot(a);
	expect([await countOf(a), await textOf(a, "Rounds")]).toEqual([0, "7 / 7"]);
});

test("a second finger that rests fires nothing, nor does a quick tap on scenery in the thumbstick's area", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	await tap(a, [100, 250]);
	await a.touchStart(1, 560, 90);
	await slide(game, a, 1, [560, 90], [20, 0], 2);
	await a.touchStart(2, 400, 100);
	await game.step(0.3);
	await a.touchEnd(2);
	await a.touchEnd(1);
	// Unarmed, a finger on an enemy turns the camera like any other.
	await a.run("workspace.A.Humanoid:UnequipTools()");
	const start = await screenPoint(a, "B.UpperTorso");
	await a.touchStart(1, ...start);
	await slide(game, a, 1, start, [20, 0], 2);
	await a.touchEnd(1);
	expect([await countOf(a), (await viewOf(a)).yaw]).toEqual([0, expect.closeTo(40, 0)]);
});

test("with the HUD hidden, the Button scheme points, and Y opens nothing; nor does it while unarmed", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	await prefer(a, { touchScheme: "Button" });
	await a.run(`${BLASTER}.Client.setHudVisible(false)`);
	await shoot(a);
	await a.pressKey("ButtonY");
	await a.run(`${BLASTER}.Client.setHudVisible(true)`);
	expect([await countOf(a), await widget(a, "SettingsPanel")]).toEqual([1, undefined]);
	await a.pressKey("ButtonR1");
	await game.step(2 * FRAME);
	await a.pressKey("ButtonY");
	await a.pressKey("ButtonR1");
	await game.step(0.3);
	expect(await widget(a, "SettingsPanel")).toBeUndefined();
	await a.pressKey("ButtonY");
	await game.step(FRAME);
	await a.pressKey("ButtonR2");
	expect([await countOf(a), await textOf(a, "SettingsButton.Value")]).toEqual([1, "Done"]);
});

test("aim assist takes the nearer of two enemies, in the chest, and the head only when the chest is hidden", async () => {
	const { game, a } = await duel({ a: { device: "phone" }, b: { at: [10, 3, -50] }, stats: { HeadShotMultiplier: 3 } });
	await addPlayer(game, { name: "C", at: [18, 3, -50], light: true });
	await setCamera(a, [0, 5, 6], [10, 3, -50]);
	await game.step(0.4);
	const tapAt = async (point) => {
		await shoot(a, point);
		await game.step(0.35);
		return [await healthOf(game, "B"), await healthOf(game, "C")];
	};
	expect(await tapAt([13, 6.5, -50])).toEqual([90, 100]);
	expect(await tapAt([15, 6.5, -50])).toEqual([90, 90]);
	await addWall(game, [14, 1.95, -48], [20, 3.9, 0.2]);
	await game.step(0.1);
	expect(await tapAt([13, 6.5, -50])).toEqual([60, 90]);
	expect(await verdicts(game)).toEqual(["Hit", "Hit", "Hit"]);
	// More than a fingertip away, it waits to see whether the finger will drag.
	const [x, y] = await screenPoint(a, "B.Head");
	await a.touchStart(1, x - 25, y);
	expect(await countOf(a)).toBe(3);
});

test("a finger where FIRE would be fires nothing while Settings hides the button, and a key hides it too", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	await prefer(a, { touchScheme: "Button" });
	await game.step(FRAME);
	const fire = await centreOf(a, "FireButton");
	for (const shots of [0, 1]) {
		await tap(a, await centreOf(a, "SettingsButton"));
		await tap(a, fire);
		expect([await countOf(a), (await widget(a, "FireButton")) ? 1 : 0]).toEqual([shots, shots]);
	}
	await a.pressKey("W");
	expect(await widget(a, "FireButton")).toBeUndefined();
});
