import { expect, test } from "vitest";
import { forge } from "../../../tools/staging/forger";
import { beams, distance, duel, shoot } from "../../support/games";

test("the first sound of every kind is loaded when it is played", async () => {
	const { game, a } = await duel({ stats: { MagazineSize: 1 }, place: { soundsLoad: false } });
	await shoot(a);
	await game.step(3);
	const sounds = (await a.playbacks()).filter(({ sound }) => sound);
	expect(sounds.map(({ name }) => name)).toEqual(expect.arrayContaining(["Equip", "Activate", "BodyCue", "LoadedCue"]));
	expect(sounds.filter(({ sound }) => !sound!.heard)).toEqual([]);
});

test("a beam that arrives before its shooter's grip starts at their body, and not at the loose Handle", async () => {
	const { game, b } = await duel({ b: { light: false } });
	await b.run("workspace.A.RightHand.RightGrip:Destroy() workspace.A.Blaster.Handle.CFrame = CFrame.new(50, 20, 50)");
	await forge(game, { from: "A", target: "B" });
	await game.step(0.3);
	expect(distance((await beams(b))[0].from, [0, 3, 0])).toBeLessThan(1);
});
