import { expect, test } from "vitest";
import { lensOf } from "../../support/camera";
import { BLASTER, beams, duel } from "../../support/games";

test("R2 fires from 0.3 of its travel, and lets go below 0.2", async () => {
	const { game, a } = await duel({ a: { device: "console" }, stats: { Cooldown: 0.1 } });
	const firesAt = async (travel: number) => {
		await a.pullTrigger("ButtonR2", travel);
		const before = (await beams(a)).length;
		await game.step(0.25);
		return (await beams(a)).length > before;
	};
	const fired = [];
	for (const travel of [0.1, 0.28, 0.32, 0.9, 0.22, 0.18, 0.28, 1, 0]) fired.push(await firesAt(travel));
	expect(fired).toEqual([false, false, true, true, true, false, false, true, false]);
});

test("one pull is one shot of a blaster that is not automatic, however the finger trembles", async () => {
	const { game, a } = await duel({ a: { device: "console" }, stats: { Cooldown: 0.05, Automatic: false } });
	for (const travel of [0.31, 0.25, 0.35, 1, 0.9, 1, 0.21])
		await a.pullTrigger("ButtonR2", travel).then(() => game.step(0.1));
	expect(await beams(a)).toHaveLength(1);
	for (const travel of [0.1, 0.5]) await a.pullTrigger("ButtonR2", travel);
	expect(await beams(a)).toHaveLength(2);
});

test("L2 zooms from 0.3 of its travel, and lets go below 0.2", async () => {
	const { game, a } = await duel({ a: { device: "console" }, stats: { Zoom: 3 } });
	const zoomed = [];
	for (const travel of [0.25, 0.9, 0.25, 0.15]) {
		await a.pullTrigger("ButtonL2", travel);
		await a.pressKey("DPadUp");
		await game.step(0.2);
		zoomed.push((await lensOf(a)) < 40);
	}
	expect(zoomed).toEqual([false, true, true, false]);
});

test("a stick's jitter does not take over from a mouse", async () => {
	const { game, a } = await duel({ a: { device: "console" } });
	await a.mouseMove(300, 300);
	await game.step(1);
	expect(await a.run(`return ${BLASTER}.Client.getDevice()`)).toBe("Mouse");
});
