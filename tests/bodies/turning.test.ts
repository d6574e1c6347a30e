import { expect, test } from "vitest";
import { tap } from "../../tools/staging/stage";
import { duel, verdicts } from "../support/games";
import { BLASTER_MODEL, fireToward, near, poseOf, turnCamera, watchBarrel, widestAngle } from "./support";

const rotationOf = (client) => client.run(`return UserSettings():GetService("UserGameSettings").RotationType.Name`);
const followCamera = (client) => client.run(`require(${BLASTER_MODEL}.client.state).bodyFollowsCamera(true)`);

test.each([
	["has AutoRotate off", "a", "workspace.A.Humanoid.AutoRotate = false"],
	[
		"is seated",
		"server",
		`local seat = Instance.new("Seat", workspace) seat.Anchored, seat.Position = true, Vector3.new(0, 1, 0) seat:Sit(workspace.A.Humanoid)`,
	],
])("a character that %s is not turned on any screen, and its arm reaches as far as it can", async (_, peer, pin) => {
	const { game, a, b } = await duel({ b: { light: false, at: [60, 3, 10] } });
	await (peer === "a" ? a : game.server).run(pin);
	await game.step(0.3);
	for (const [yaw, reached] of [
		[-70, -70],
		[170, 60],
	]) {
		await fireToward(a, 20, yaw);
		await game.step(0.35);
		for (const client of [a, b]) {
			expect(await poseOf(client)).toMatchObject({ facing: 0, pitch: near(20), yaw: near(reached) });
			expect(await client.run("return workspace.A.UpperTorso.CFrame.LookVector.Z")).toBeCloseTo(-1);
		}
	}
	await game.step(1.2);
	expect(await poseOf(b)).toMatchObject({ facing: 0, yaw: near(60) });
	expect(await verdicts(game)).toEqual(["Miss", "Miss"]);
});

test("a game that switches AutoRotate off just after a shot stops the turning, and keeps its setting", async () => {
	const { game, a } = await duel();
	await fireToward(a, 0, 90);
	await game.step(0.1);
	await a.run("workspace.A.Humanoid.AutoRotate = false workspace.A:PivotTo(CFrame.new(0, 3, 0))");
	await game.step(1);
	expect([(await poseOf(a)).facing, await a.run("return workspace.A.Humanoid.AutoRotate")]).toEqual([0, false]);
});

test("a body that follows the camera turns to a finger at the screen's edge, and back; unequipping lets it go", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	await watchBarrel(a);
	await followCamera(a);
	await turnCamera(a, 20, 120);
	await game.step(0.3);
	expect(await poseOf(a)).toMatchObject({ facing: 120, pitch: near(20), yaw: near(120) });
	await tap(a, [720, 100]);
	await game.step(0.1);
	expect(await widestAngle(a)).toBeLessThan(5);
	expect((await poseOf(a)).facing).toBeLessThan(80);
	await game.step(0.9);
	expect((await poseOf(a)).facing).toBe(120);
	await a.run("workspace.A.Humanoid:UnequipTools() task.wait(0.05)");
	expect(await rotationOf(a)).toBe("MovementRelative");
});

test("Roblox's shift lock keeps turning the body, and neither it nor the blaster leaves the body tied", async () => {
	const { game, a } = await duel();
	await watchBarrel(a);
	await a.setShiftLock(true);
	await game.step(0.05);
	await a.mouseDown();
	await a.mouseUp();
	await game.step(0.1);
	await turnCamera(a, 30, 90);
	await game.step(0.35);
	expect(await poseOf(a)).toMatchObject({ facing: 90, pitch: near(30) });
	expect(await widestAngle(a)).toBeLessThan(5);

	await a.setShiftLock(false);
	await followCamera(a);
	await game.step(0.05);
	await a.setShiftLock(true);
	await game.step(0.05);
	await game.server.run("workspace.A.Humanoid.Health = 0");
	await game.step(0.15);
	expect(await rotationOf(a)).toBe("CameraRelative");
	await a.setShiftLock(false);
	await game.step(0.05);
	expect(await rotationOf(a)).toBe("MovementRelative");
});
