import { describe, expect, test } from "vitest";
import { forge } from "../../tools/staging/forger";
import { addPlayer } from "../../tools/staging/stage";
import { range } from "../scenes/network/range";
import { sharedGame } from "../support/cases";
import { verdicts } from "../support/games";

describe("with deferred signals", () => {
	const given = sharedGame(
		async (game) => {
			await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
			await game.step(0.2);
		},
		{ signals: "Deferred" },
	);
	const check = given(`
		local Server, A = import("server/api"), game.Players.A
		local remotes, shooter = game.ReplicatedStorage.LaserBlasterRemotes, import("server/players/shooters").shooters[A]
		local function send(remote, ...) headless.fireServer(A, remotes[remote], ...) task.wait(0.15) end`);

	check("an NPC can aim and fire in the frame in which it appears", {
		"local npc = dummy(v(0, 20, 0)) Server.giveBlaster(npc) return Server.fire(npc, v(0, 90, -9))": "Miss",
		[`local npc = dummy(v(0, 20, 0))
		Server.aim(npc, v(0, 20, -9))
		task.wait(0.15)
		return import("server/history/body-registry").bodyOf(npc).aims ~= nil`]: "true",
	});
	check("a blaster that is drawn and put away within a frame has been in hand", {
		[`local tool = A.Backpack.Blaster
		tool.Parent = A.Character
		tool.Parent = A.Backpack
		task.wait()
		return clock() - shooter.loadout:find(tool:GetAttribute("LaserToolId"), 0).heldUntil < 0.1`]: "true",
	});
	check("something that is tagged and destroyed within a frame gets no warning", {
		"local part = new('Part', workspace) part:AddTag('LaserBlaster') part:Destroy() task.wait() return": "",
	});
	check("a client opens and closes its overlay, and ending an aim that it never had is not passed on", {
		"send('Debug', true) local open = shooter.watchesDebug send('Debug', 'yes') return open, shooter.watchesDebug":
			"true | false",
		"send('Aim', import('shared/wire/aim-message').encodeAim(nil)) return shooter.body.aims": "nil",
	});
	check("a blaster beyond the 255th gets no id, and takes none from another", {
		[`local last
		for _ = 1, 255 do
			last = new("Tool", A.Backpack)
			new("Part", last, { Name = "Handle" })
			last:AddTag("LaserBlaster")
		end
		task.wait()
		return last:GetAttribute("LaserToolId"), shooter.loadout:find(1, 0).tool`]: "nil | Blaster",
	});
});

describe("a server that is started late, as the package may be", () => {
	const given = sharedGame(async (game) => {
		await game.server.run(`
			local model = game.ReplicatedStorage.LaserBlaster
			model["start-server"]:Destroy()
			game.ReplicatedStorage.LaserBlasterRemotes:Destroy()
			local fresh = model:Clone()
			model:Destroy()
			fresh.Parent = game.ReplicatedStorage`);
		await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
		await game.server.run(`
			local model = game.ReplicatedStorage.LaserBlaster
			local own, door, lost = model.Blasters.Blaster:Clone(), Instance.new("Part"), model.Blasters.Blaster:Clone()
			own.Name, own.Parent = "Own", workspace.A
			lost.Handle.Name, lost.Name, lost.Parent = "handle", "Lost", game.ServerStorage
			door.Name, door.Anchored, door.Position, door.Parent = "Door", true, Vector3.new(0, 50, 0), workspace
			door:AddTag("laser block")
			assert(#game.Players.A.Backpack:GetChildren() == 0, "the first copy is still running")
			require(model).Server.start({ MovementGuard = true })
			task.wait(0.1)`);
	});
	const check = given(`local shooter = import("server/players/shooters").shooters[game.Players.A]`);

	check("takes in the players, blasters, tags and scenery that are there already", {
		"shooter.body.model, shooter.loadout:find(0, clock()).tool, game.Players.A.Backpack:GetChildren()":
			"A | Own | [Blaster]",
		"workspace.Door:HasTag('LaserBlock'), game.ServerStorage.Lost:FindFirstChild('Handle')": "true | Handle",
		[`workspace.Door.Position += v(1, 0, 0)
		return import("server/history/scenery-recorder").motionOf(workspace.Door, clock() - 0.5)`]: "Unknown",
		[`local kind
		afterwards(import("server/api").onMovementFault(function(fault) kind = fault.kind end))
		shooter.body.path:record(clock() + 0.001, CFrame.new(900, 3, 0))
		task.wait(0.8)
		return kind`]: "Teleport",
	});
});

test("a shot that is still waiting when its player leaves is dropped", async () => {
	const game = await range();
	await forge(game, { from: "A", target: "B", origin: [15, 3, 0] });
	await game.step(0.1);
	await game.command("leave", "A");
	await game.step(0.6);
	expect(await verdicts(game)).toEqual([]);
});
