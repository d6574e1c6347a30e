import { expect, test } from "vitest";
import { addPlayer, teleport } from "../../../tools/staging/stage";
import { BLASTER, duel, match } from "../../support/games";
import { expectRefused } from "../../support/luau";
import { near, poseOf, watchBarrel, widestAngle } from "./support";

/** Makes an armed NPC of B's body, 20 studs to A's left. */
const ADD_NPC = `
	local npc = workspace.B:Clone()
	npc.Name = "Npc"
	npc:PivotTo(CFrame.new(-20, 3, 0))
	npc.Parent = workspace
	_G.Server = ${BLASTER}.Server
	_G.Server.giveBlaster(npc)
	task.wait(0.4)`;

test("Server.aim turns an NPC without ending its walk, shows its pitch, and gives everything back", async () => {
	const { game, a } = await duel();
	await game.server.run(ADD_NPC);
	const descendants = await game.server.run("return #workspace.Npc:GetDescendants()");
	await game.server.run(`
		workspace.Npc.Humanoid:MoveTo(Vector3.new(-20, 3, -12))
		_G.Server.aim(workspace.Npc, Vector3.new(-60, 44, -12))
		task.wait(1.2)`);
	expect(await poseOf(a, "Npc")).toEqual({ facing: near(90), pitch: near(45), yaw: near(90), head: near(27) });
	expect(await game.server.run("return workspace.Npc:GetPivot().Z")).toBeLessThan(-10);
	const { bytesDown } = await a.traffic();
	await game.step(0.5);
	expect(await a.traffic()).toMatchObject({ bytesDown });

	await game.server.run("_G.Server.aim(workspace.Npc) task.wait(0.5)");
	expect(await poseOf(a, "Npc")).toMatchObject({ pitch: near(0), head: 0 });
	expect(
		await game.server.run("return { workspace.Npc.Humanoid.AutoRotate, #workspace.Npc:GetDescendants() }"),
	).toEqual([true, descendants]);

	await game.server.run(`
		workspace.Npc.Humanoid.AutoRotate = false
		_G.Server.aim(workspace.Npc, workspace.Npc:GetPivot() * Vector3.new(100, 1, -100))
		task.wait(0.5)`);
	expect(await poseOf(a, "Npc")).toMatchObject({ facing: near(90), yaw: near(45) });
	await game.server.run("workspace.Npc.Humanoid.Health = 0 task.wait(0.3)");
	expect(await poseOf(a, "Npc")).toMatchObject({ yaw: near(90) });
	expect(await game.server.run("return workspace.Npc.Humanoid.AutoRotate")).toBe(false);

	await expectRefused(game.server, {
		"_G.Server.aim(workspace.Npc.Head)": "needs a Model",
		"_G.Server.aim(workspace.Npc, Vector3.one / 0)": "finite Vector3",
		"_G.Server.aim(workspace.A, Vector3.zero)": "is for NPCs",
		[`_G.Server.aim(Instance.new("Model", workspace), Vector3.zero)`]: "no Humanoid",
	});
});

test("Server.fire alone shows an NPC's barrel on its shot, even behind it, and leaves its root alone", async () => {
	const { game, a } = await duel();
	await game.server.run(ADD_NPC);
	await watchBarrel(a, "Npc");
	await game.server.run("_G.Server.fire(workspace.Npc, Vector3.new(-20, 30, 40)) task.wait(0.2)");
	expect(await widestAngle(a)).toBeLessThan(5);
	await game.step(1.4);
	expect(await poseOf(a, "Npc")).toEqual({ facing: 0, pitch: near(0), yaw: near(0), head: 0 });
});

test("an aiming NPC gets its AutoRotate back when it sits, dies or leaves, and keeps its facing under a point overhead", async () => {
	const { game } = await duel();
	await game.server.run(ADD_NPC);
	const seen = await game.server.run(`
		local seen, original = {}, workspace.Npc
		for _, deed in {
			function(npc) _G.Server.aim(npc, npc:GetPivot() * Vector3.new(0.2, 50, 0)) end,
			function(npc) local seat = Instance.new("Seat", workspace) seat.Anchored = true seat:Sit(npc.Humanoid) end,
			function(npc) npc.Humanoid.Health = 0 end,
			function(npc) npc.Parent = nil end,
		} do
			local npc = original:Clone()
			npc.Parent = workspace
			_G.Server.aim(npc, npc:GetPivot() * Vector3.new(0, 0, -50))
			deed(npc)
			task.wait(0.25)
			table.insert(seen, { npc.Humanoid.AutoRotate, npc:GetPivot().LookVector.Z < -0.99 })
		end
		return seen`);
	expect(seen).toEqual([
		[false, true],
		[true, true],
		[true, true],
		[true, true],
	]);
});

test("a bot weighs what a player does, turns by physics, and is seen to aim up at one", async () => {
	const game = await match({ FillWithBotsTo: 2 });
	const a = await addPlayer(game, { name: "A", at: [0, 300, 0] });
	await game.step(0.5);
	const bot = await game.server.run<string>(`
		for _, body in workspace:GetChildren() do if body.Name:match("^Bot ") then _G.bot = body end end
		local floor = Instance.new("Part", workspace)
		floor.Anchored, floor.Size, floor.Position = true, Vector3.new(200, 1, 200), Vector3.new(0, 199.5, 0)
		local perch = floor:Clone()
		perch.Size, perch.Position, perch.Parent = Vector3.new(1, 1, 1), Vector3.new(0, 211.5, 12), workspace
		_G.bot.Humanoid.WalkSpeed = 0
		return _G.bot.Name`);
	const masses = await game.server.run<number[]>(
		"return { _G.bot.PrimaryPart.AssemblyMass, workspace.A.PrimaryPart.AssemblyMass }",
	);
	expect(masses[0] / masses[1]).toEqual(near(1, 0.2));

	await teleport(game, "A", [0, 215, 12]);
	await teleport(game, bot, [0, 203, 0]);
	const { steps, teleports } = await game.server.run<{ steps: number[]; teleports: number }>(`
		local root, seen = _G.bot.PrimaryPart, { steps = {}, teleports = 0 }
		task.wait()
		root:GetPropertyChangedSignal("CFrame"):Connect(function() seen.teleports += 1 end)
		for _ = 1, 60 do
			local before = root.CFrame.LookVector
			task.wait()
			table.insert(seen.steps, math.deg(before:Angle(root.CFrame.LookVector)))
		end
		return seen`);
	expect([teleports, steps.reduce((sum, step) => sum + step), Math.max(...steps)]).toEqual([
		0,
		near(180, 12),
		near(9, 2),
	]);
	await watchBarrel(a, bot);
	// A bot's aim wanders round its target from shot to shot.
	const heads = [];
	for (let look = 0; look < 5; look++) heads.push((await game.step(0.2).then(() => poseOf(a, bot))).head);
	expect(Math.max(...heads)).toBeGreaterThan(12);
	expect(await widestAngle(a)).toBeLessThan(10);
});
