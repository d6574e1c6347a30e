import { describe, expect, test } from "vitest";
import { startGuard, takeFaults } from "../../../tools/staging/guard";
import { screenPoint, tap } from "../../../tools/staging/stage";
import { fireToward, near, poseOf, turnCamera, watchBarrel, widestAngle } from "../bodies/support";
import { lookAt } from "../../support/camera";
import { duel, type DuelOptions, verdicts } from "../../support/games";

function hosted({ settings, ...options }: DuelOptions = {}) {
	return duel({ place: { authority: "Server" }, settings: { ServerAuthority: true, ...settings }, ...options });
}

describe("in a host that uses server authority", () => {
	test.each(
		(["Classic", "Shoulder", "FirstPerson"] as const).flatMap((View) =>
			(["desktop", "phone", "console"] as const).map((device) => [View, device] as const),
		),
	)("a player in %s on a %s lands hits to the side, and nothing is rolled back", async (View, device) => {
		const { game, a } = await hosted({ a: { device, ping: 0.1 }, b: { at: [30, 3, 10] }, settings: { View } });
		await lookAt(game, a);
		// A finger can fire well off the middle of the screen.
		if (device === "phone") await turnCamera(a, -10, -70);
		await game.step(0.3);
		for (let shot = 0; shot < 2; shot++) {
			if (device === "console") await a.pressKey("ButtonR2");
			else await tap(a, await screenPoint(a, "B.UpperTorso"));
			await game.step(0.5);
		}
		expect([await verdicts(game), (await a.stats()).rollbacks]).toEqual([["Hit", "Hit"], 0]);
	});

	test("a body shows a shot behind it by its joints, on every screen, and for as long as a turn would last", async () => {
		const { game, a, b } = await hosted({ b: { light: false } });
		await watchBarrel(b);
		await fireToward(a, 20, 150);
		await game.step(0.6);
		for (const client of [a, b])
			expect(await poseOf(client)).toMatchObject({ facing: 0, yaw: near(150), pitch: near(20) });
		expect(await widestAngle(b)).toBeLessThan(10);
	});

	test("over the shoulder, the stock scripts turn the body on both sides, and its arm follows the camera", async () => {
		const { game, a, b } = await hosted({ b: { light: false }, settings: { View: "Shoulder" } });
		await turnCamera(a, 30, 100);
		await game.step(0.6);
		expect(await game.server.run("return workspace.A.Humanoid.AutoRotate")).toBe(false);
		expect(await poseOf(game.server)).toMatchObject({ facing: 100 });
		for (const client of [a, b]) expect(await poseOf(client)).toMatchObject({ facing: 100, pitch: near(30) });
	});

	test("a body is not taken for pinned because the stock scripts have switched AutoRotate off", async () => {
		const { game, a } = await hosted({ a: { device: "phone" }, settings: { View: "Shoulder" } });
		await tap(a, [725, 100]);
		await game.step(0.3);
		expect(await poseOf(a)).toMatchObject({ facing: 0, yaw: near(-50, 6) });
		expect(await a.run("return math.deg(select(2, workspace.A.UpperTorso.CFrame:ToOrientation()))")).toBeLessThan(-15);
	});

	test("the guard is off and no pulse is sent, until the setting is taken away", async () => {
		const { game, a } = await duel({ settings: { ServerAuthority: true } });
		await startGuard(game);
		const leap = async () => {
			const { messagesUp } = await a.traffic();
			await game.step(1);
			const pulses = (await a.traffic()).messagesUp - messagesUp;
			await a.run("workspace.A:PivotTo(workspace.A:GetPivot() + Vector3.new(100, 0, 0))");
			await game.step(1.5);
			return [pulses > 0, (await takeFaults(game)).length];
		};
		expect(await leap()).toEqual([false, 0]);
		await game.server.run(`game.ReplicatedStorage.LaserBlaster:SetAttribute("ServerAuthority", false)`);
		expect(await leap()).toEqual([true, 1]);
	});

	test("without the setting, the turn to a shot is rolled back", async () => {
		const { game, a } = await duel({ place: { authority: "Server" } });
		await fireToward(a, 0, 90);
		await game.step(0.1);
		expect((await a.stats()).rollbacks).toBeGreaterThan(0);
	});
});
