import { expect, test } from "vitest";
import { addWall, tap } from "../../../tools/staging/stage";
import { duel, setSetting, verdicts } from "../../support/games";
import { fireToward, near, poseOf, turnCamera, watchBarrel, widestAngle } from "../bodies/support";

const rotationOf = (client) => client.run(`return UserSettings():GetService("UserGameSettings").RotationType.Name`);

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

test("in Shoulder, the body faces as the camera does, turns to a finger at the screen's edge, and back; unequipping lets it go", async () => {
	const { game, a } = await duel({ a: { device: "phone" }, settings: { View: "Shoulder" } });
	await watchBarrel(a);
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
	await setSetting(game, "View", "Shoulder");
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

test.each(["Shoulder", "FirstPerson"])(
	"in %s, others see the aim, and shots at what is near leave along the barrel",
	async (View) => {
		const { game, a, b } = await duel({ settings: { View }, b: { light: false, at: [60, 3, 10], ping: 0.1 } });
		await watchBarrel(b);
		await turnCamera(a, 40, -30);
		await game.step(0.6);
		expect(await poseOf(b)).toEqual({ facing: -30, pitch: near(40), yaw: near(-30), head: near(24) });
		await addWall(game, [0, 5, 7], [30, 10, 1]);
		await turnCamera(a, 0, 170);
		await game.step(2 / 60);
		await a.mouseDown();
		await a.mouseUp();
		await game.step(0.4);
		expect([await verdicts(game), await widestAngle(b)]).toEqual([["Miss"], near(0, 5)]);
	},
);

test("a character that is welded to a cart shows its shot by its joints, and does not turn the cart", async () => {
	const { game, a } = await duel();
	await game.server.run(`
		local cart, weld = Instance.new("Part", workspace), Instance.new("Weld")
		cart.Size, cart.Position = Vector3.new(6, 1, 6), Vector3.new(0, 0.5, 0)
		weld.Part0, weld.Part1, weld.C0, weld.Parent = cart, workspace.A.HumanoidRootPart, CFrame.new(0, 3.5, 0), cart
		task.wait(0.3)`);
	await watchBarrel(a);
	await fireToward(a, 10, 140);
	await game.step(0.1);
	expect([(await poseOf(a)).facing, await widestAngle(a)]).toEqual([0, near(0, 5)]);
});
