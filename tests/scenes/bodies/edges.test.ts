import { expect, test } from "vitest";
import { addPlayer, tap } from "../../../tools/staging/stage";
import { BLASTER, duel, FRAME } from "../../support/games";
import { fireToward, look, near, poseOf, turnCamera } from "./support";

const WATCHER = { light: false, at: [60, 3, 10] } as const;

test("the blaster is back in the hand after a shot; a jump does not stop the turn, and an anchor or a shot overhead does", async () => {
	const { game, a } = await duel({ stats: { Cooldown: 0.1 } });
	const grip = () => a.run("return tostring(workspace.A.RightHand.RightGrip.C0)");
	const before = await grip();
	await a.run("workspace.A.Humanoid.Jump = true task.wait(0.1)");
	await a.run("workspace.A.HumanoidRootPart.AssemblyAngularVelocity = Vector3.new(0, 5, 0)");
	await fireToward(a, 50, 90);
	await game.step(FRAME);
	expect([await grip(), await poseOf(a)]).toMatchObject([before, { facing: near(90), pitch: near(50) }]);
	expect(await a.run("return workspace.A.HumanoidRootPart.AssemblyAngularVelocity.Y")).toBe(0);
	await game.step(0.9);
	await fireToward(a, 89.99, -90);
	await game.step(0.1);
	await a.run("workspace.A.HumanoidRootPart.Anchored = true");
	await fireToward(a, 0, -60);
	await game.step(0.05);
	expect(await poseOf(a)).toMatchObject({ facing: near(90), yaw: near(-60) });
});

test("a barrel stays on its shot for a moment, then eases to the pointer; unequipping ends the turn", async () => {
	const { game, a } = await duel();
	await fireToward(a, 60, 0);
	await look(a, 0, 0);
	const pitches = [];
	for (const frames of [8, 3, 20]) {
		await game.step(frames * FRAME);
		pitches.push((await poseOf(a)).pitch);
	}
	expect(pitches).toEqual([near(60), near(30, 15), near(0)]);
	await a.run("workspace.A.Humanoid:Move(Vector3.zAxis) workspace.A.Humanoid:UnequipTools() task.wait(0.3)");
	expect(Math.abs((await poseOf(a)).facing)).toBeGreaterThan(160);
});

test("a finger's shots need no aim message, and the arm stays up between them on every screen", async () => {
	const { game, a, b } = await duel({ a: { device: "phone" }, b: WATCHER });
	await game.step(0.8);
	const { messagesUp } = await a.traffic();
	await tap(a, [360, 70]);
	await game.step(0.05);
	const { pitch } = await poseOf(a);
	await game.step(0.65);
	for (const client of [a, b]) expect((await poseOf(client)).pitch).toEqual(near(pitch, 2));
	expect(Math.abs(pitch)).toBeGreaterThan(5);
	await game.step(0.9);
	expect([(await poseOf(b)).head, (await a.traffic()).messagesUp]).toEqual([0, messagesUp + 1]);
});

test("a gamepad aims at the screen's middle, and in Shoulder a shot there leaves the body following the camera", async () => {
	const { game, a } = await duel({ a: { device: "console" } });
	await turnCamera(a, 35, 0);
	await game.step(0.4);
	expect((await poseOf(a)).pitch).toEqual(near(35));
	await game.server.run(`${BLASTER}.Server.configure({ View = "Shoulder" }) task.wait(0.2)`);
	await a.pressKey("ButtonR2");
	await turnCamera(a, 0, 70);
	await game.step(0.1);
	expect((await poseOf(a)).facing).toBe(70);
});

test("steady fire sends no aims, but for the news that the body is pinned", async () => {
	const { game, a, b } = await duel({ b: WATCHER, stats: { Cooldown: 0.1 } });
	await game.server.run(
		`_G.aims = 0 game.ReplicatedStorage.LaserBlasterRemotes.Aim.OnServerEvent:Connect(function() _G.aims += 1 end)`,
	);
	await look(a, 0, 0);
	await a.mouseDown();
	for (let step = 1; step <= 15; step++) {
		await look(a, step * 3, 0);
		await game.step(2 * FRAME);
	}
	expect(await game.server.run("return _G.aims")).toBe(0);
	await a.run("workspace.A.Humanoid.AutoRotate = false");
	await look(a, 0, -80);
	await game.step(0.5);
	expect(await game.server.run("return _G.aims")).toBe(1);
	expect(await b.run("return workspace.A.UpperTorso.CFrame.LookVector.Z")).toBeCloseTo(-1);
});

test("an arm that goes limp or a Tool that is put away is let go, and a dead body's aim is not sent to a newcomer", async () => {
	const { game, a, b } = await duel({ place: { idleJoints: "Kept" }, b: WATCHER });
	await look(a, 50, 0);
	await game.step(0.4);
	const headAfter = async (change: string) => {
		await b.run(`local A = workspace.A ${change} task.wait(0.05)`);
		return (await poseOf(b)).head;
	};
	expect(await headAfter("A.RightUpperArm.RightShoulder.Enabled = false")).toBe(0);
	expect(await headAfter("A.RightUpperArm.RightShoulder.Enabled = true")).toEqual(near(30));
	expect(await headAfter("A.RightHand.RightGrip:Destroy()")).toBe(0);

	// Its client says nothing more, so it is the server that has to notice.
	await a.stall(5);
	await game.server.run("workspace.A.Humanoid.Health = 0 task.wait(0.15)");
	const c = await addPlayer(game, { name: "C", at: [20, 3, 0] });
	await game.step(0.3);
	expect((await c.traffic()).messagesDown).toBe(0);
});
