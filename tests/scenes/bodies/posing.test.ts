import { expect, test } from "vitest";
import { startGuard, takeFaults } from "../../../tools/staging/guard";
import { tap } from "../../../tools/staging/stage";
import { duel, verdicts } from "../../support/games";
import { fireToward, look, near, poseOf, watchBarrel, widestAngle } from "./support";

const WATCHER = { light: false, at: [60, 3, 10], ping: 0.1 } as const;

test.each([
	["R15", "Motor6D", {}],
	["R15", "AnimationConstraint", { idleJoints: "Kept", animationThrottled: true, viewDelay: 0.25 }],
	["R6", "Motor6D", { idleJoints: "Kept", signals: "Immediate" }],
] as const)(
	"%s with %ss: arm and head follow the aim, and every beam leaves along the barrel",
	async (rig, joints, place) => {
		const { game, a, b } = await duel({ place, a: { rig, joints, ping: 0.1 }, b: WATCHER, stats: { Cooldown: 0.1 } });
		await startGuard(game);
		for (const client of [a, b]) await watchBarrel(client);
		await look(a, 50, 0);
		await game.step(0.7);
		for (const client of [a, b])
			expect(await poseOf(client)).toEqual({ facing: 0, pitch: near(50), yaw: near(0), head: near(30) });
		expect(await poseOf(game.server)).toMatchObject({ pitch: near(0), head: 0 });

		// Each is the first shot in its direction, and the last two are fired in retreat.
		const aims = [
			[0, 180],
			[85, 40],
			[-75, -100],
			[-30, 100],
			[10, 0],
			[0, -20],
		];
		for (const [index, [pitch, yaw]] of aims.entries()) {
			if (index === 4) await a.run("workspace.A.Humanoid:Move(Vector3.zAxis) task.wait(0.9)");
			await fireToward(a, pitch, yaw);
			await game.step(0.35);
			expect(await poseOf(a), `${pitch}, ${yaw}`).toMatchObject({
				facing: yaw === 180 ? expect.toBeOneOf([180, -180]) : near(yaw),
			});
			for (const client of [a, b])
				expect(await widestAngle(client), `${client.name} at ${pitch}, ${yaw}`).toBeLessThan(10);
		}
		await game.step(0.9);
		expect(Math.abs((await poseOf(a)).facing)).toBeGreaterThan(175);
		expect([await verdicts(game), await takeFaults(game)]).toEqual([aims.map(() => "Miss"), []]);

		await look(a, 50, 0);
		await game.step(0.3);
		await a.pressKey("One");
		await game.step(0.4);
		for (const client of [a, b]) expect(await poseOf(client)).toMatchObject({ head: 0 });
	},
);

test("a finger in any corner of the screen turns the body, which then lets its arm come level", async () => {
	const { game, a } = await duel({ a: { device: "phone", frameRate: 20 } });
	await watchBarrel(a);
	for (const point of [
		[20, 70],
		[710, 70],
		[600, 270],
		[400, 200],
	] as [number, number][]) {
		await tap(a, point);
		await game.step(0.35);
		expect(await widestAngle(a), `${point}`).toBeLessThan(5);
	}
	await game.step(1.2);
	expect(await poseOf(a)).toMatchObject({ pitch: near(0), head: 0 });
	expect(await verdicts(game)).toEqual(Array(4).fill("Miss"));
});

test("the barrel is found and aimed however the Tool is gripped or built", async () => {
	const { game, a } = await duel({ stats: { Cooldown: 0.1 } });
	await watchBarrel(a);
	for (const [grip, muzzle, barrel] of [
		["CFrame.new(0.3, -0.5, 1) * CFrame.Angles(0.6, 0.3, 0.2)", "0, 0.55, -1.6", "0, 0, -1"],
		["CFrame.Angles(math.pi / 2, 0, 0)", "0, 0.55, -1.6", "0, 0, -1"],
		["CFrame.Angles(0, -math.pi / 2, 0)", "2, 0.3, 0", "1, 0, 0"],
		["CFrame.Angles(math.pi / 2, 0, 0)", "0, 0, 0", "0, 1, 0"],
	]) {
		await a.run(`
			local tool, humanoid = workspace.A.Blaster, workspace.A.Humanoid
			humanoid:UnequipTools()
			tool.Grip, tool.Handle.Muzzle.Position, _G.barrel = ${grip}, Vector3.new(${muzzle}), Vector3.new(${barrel})
			humanoid:EquipTool(tool)`);
		// While the arm is still on its way up.
		await fireToward(a, 20, 70);
		await game.step(0.4);
		expect(await widestAngle(a), grip).toBeLessThan(5);
	}
	expect(await verdicts(game)).toEqual(Array(4).fill("Miss"));
});

test("others see the blaster lowered to reload, and the next shot is on aim", async () => {
	const { game, a, b } = await duel({ b: WATCHER, stats: { MagazineSize: 1, ReloadTime: 0.9 } });
	await watchBarrel(b);
	await look(a, 20, 0);
	await a.mouseDown();
	await game.step(0.85);
	for (const client of [a, b]) expect((await poseOf(client)).pitch).toEqual(near(-50));
	await widestAngle(b);
	await game.step(0.4);
	expect(await widestAngle(b)).toBeLessThan(5);
});

test("a body that its own client sends to NaN is shown aiming again when it comes back", async () => {
	const { game, a, b } = await duel({ b: WATCHER });
	await look(a, 40, 0);
	await game.step(0.3);
	await b.run(`
		local root = workspace.A.HumanoidRootPart
		local spoiling = game:GetService("RunService").PreRender:Connect(function() headless.forgeCFrame(root, CFrame.new(0 / 0, 0, 0)) end)
		task.wait(0.1)
		spoiling:Disconnect()`);
	await game.step(0.3);
	expect((await poseOf(b)).pitch).toEqual(near(40));
});
