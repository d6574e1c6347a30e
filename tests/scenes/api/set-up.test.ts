import { describe, expect, test } from "vitest";
import { startShotLog } from "../../../tools/playtest/match-log";
import { BLASTER_SPEAKER, forge } from "../../../tools/staging/forger";
import { takeFaults } from "../../../tools/staging/guard";
import { addPlayer } from "../../../tools/staging/stage";
import { sharedGame } from "../../support/cases";
import { BLASTER, open, verdicts } from "../../support/games";

const WORDS = `
	local LaserBlaster, A = ${BLASTER}, game.Players.A
	local Server, stock = LaserBlaster.Server, game.ReplicatedStorage.LaserBlaster.Blasters
	local function blaster(name, attributes, change, parent)
		local tool = new("Tool", nil, { Name = name })
		new("Part", tool, { Name = "Handle", Size = v(1, 1, 1) })
		for attribute, value in attributes or {} do tool:SetAttribute(attribute, value) end
		if change then change(tool) end
		tool:AddTag("LaserBlaster")
		tool.Parent = parent or game.ServerStorage
		return tool
	end
	local function fails(words, ...) return select(2, pcall(...)):find(words, 1, true) ~= nil end`;
const addA = (game) => addPlayer(game, { name: "A", light: true, at: [0, 3, 90] });

describe("with immediate signals", () => {
	const check = sharedGame(addA)(WORDS);

	check("a warning is given once, and again when the slip changes", {
		[`local tool = blaster("Twice", { Damage = -1 })
		for _, value in { -1, -2, -2 } do tool:SetAttribute("Damage", value) LaserBlaster.readStats(tool) end
		return`]: "warned: Twice: attribute Damage; Twice: attribute Damage",
	});
	check("falloff that can never start is reported, and so are a slip in any tag and a setting in a value object", {
		"blaster('Short', { FalloffEnd = 80, FalloffStart = 50, Range = 50 }) return": "warned: Short: damage never",
		"blaster('Fine', { FalloffEnd = 80, FalloffStart = 49, Range = 50 }) return": "",
		"new('Part', workspace):AddTag('LaserBlok') return": "warned: The CollectionService tag",
		"new('Part', workspace):AddTag('LaserPassThrugh') return": "warned: The CollectionService tag",
		...Object.fromEntries(
			[
				["IntValue", "Damage", "5"],
				["BoolValue", "Automatic", "true"],
				["StringValue", "Range", "'50'"],
				["Color3Value", "BeamColor", "Color3.new()"],
				["BrickColorValue", "BeamColor", "BrickColor.Red()"],
			].map(([kind, name, value]) => [
				`blaster("Old", {}, function(tool) new("${kind}", tool, { Name = "${name}", Value = ${value} }) end) return`,
				`warned: Old: ${kind} ${name}`,
			]),
		),
	});
	check("what only looks like a slip gets no warning", {
		[`blaster("Near", {}, function(tool)
			tool.Handle:SetAttribute("Damge", 5)
			tool.Handle:SetAttribute("Range", "far")
			new("Tool", tool):SetAttribute("Damage", 5)
			new("Sound", tool, { Name = "Muzle" })
		end)
		blaster("Both", {}, function(tool) new("Attachment", tool.Handle, { Name = "Muzzle" }) new("Part", tool, { Name = "Muzle" }) end)
		new("Model", new("Folder", workspace, { Name = "Blasters" })):AddTag("LaserBlaster")
		return`]: "",
	});
	check("a game's own settings are checked when it starts to watch them, and against blasters that are there", {
		[`local holder, rule = new("Folder", workspace, { Name = "Own" }), { default = 1, min = 1, max = 9 }
		new("Attachment", new("Part", new("Folder", holder), { Name = "P" })):SetAttribute("Rings", 2)
		holder:SetAttribute("Zoom", 2)
		holder:SetAttribute("Laps", 0)
		blaster("Early", { Lives = 3 })
		Server.watchSettings(holder, { Rings = rule, Zoom = rule, Laps = rule, Lives = rule })
		return`]: "warned: Own: attribute Laps; Own.Folder.P.Attachment: attribute Rings; Early: attribute Lives",
		"(pcall(Server.watchSettings, workspace, 5))": "false",
	});
	check("a Handle is mended if one part can be meant, and stays where it is in a Tool that needs no grip", {
		"blaster('Two', {}, function(tool) tool.Handle.Name = 'handle' new('Part', tool, { Name = 'HANDLE' }) end):GetChildren()":
			"[handle HANDLE] warned: Two has no",
		"blaster('Free', {}, function(tool) tool.RequiresHandle = false tool.Handle.Parent = new('Model', tool) tool.Model.Handle.Name = 'handle' end).Model:GetChildren()":
			"[Handle]",
		"blaster('Boxed', {}, function(tool) tool.Handle.Parent = new('Model', tool, { Name = 'Handle' }) end):GetChildren()":
			"[HandleModel Handle]",
	});
	check("the stock blaster is the one of that name, or else the first that can be one", {
		"set(stock.Blaster, 'Parent', nil) new('Model', stock, { Name = 'Gun' }) new('Folder', stock) return fails('no stock blaster', Server.getStockBlaster)":
			"true warned: Blasters.Gun is a",
		[`local first, other = stock.Blaster, new("Tool", stock, { Name = "Other" })
		new("Script", other, { Enabled = false })
		new("Part", other, { Name = "Handle" }):AddTag("laser blaster")
		first.Parent = nil
		first.Parent = stock
		local named = Server.getStockBlaster()
		set(first, "Name", "Renamed")
		return named == first, Server.getStockBlaster()`]: "true | Other",
	});
	check("giveBlaster gives only blasters, only to a holder, and mends the copy", {
		"fails('needs a Tool', Server.giveBlaster, A, new('Tool')), fails('not string', Server.giveBlaster, 'A')":
			"true | true",
		"fails('has no Humanoid', Server.giveBlaster, new('Model')), Server.giveBlaster(workspace.A).Parent":
			"true | Backpack",
		"set(A.Backpack, 'Parent', nil) return fails('has not spawned', Server.giveBlaster, A)": "true",
		"new('Backpack', new('Folder', A)):GetChildren(), new('Folder', A):GetChildren()": "[] | []",
		[`local tool, ghost = new("Tool"), new("Model")
		new("Humanoid", ghost)
		new("Part", tool, { Name = "handle" }):AddTag("laser blaster")
		local given = Server.giveBlaster(ghost, tool)
		return given:HasTag("LaserBlaster"), given:GetChildren(), given.Parent == ghost`]: "true | [Handle] | true",
	});
	check("a body with no hand gets its blaster by the Grip on the front of its head, or else its root", {
		[`local turret = dummy(v(20, 9, 0))
		turret:PivotTo(CFrame.new(20, 9, 0) * CFrame.Angles(0, math.pi / 2, 0))
		local tool = Server.giveBlaster(turret, blaster("Long", {}, function(tool) tool.Grip, tool.Handle.Position = CFrame.new(0, 0, 2), v(5, 5, 5) end))
		return tool.Handle.Position, turret.HumanoidRootPart.Position`]: "17, 9, 0 | 20, 9, 0",
		[`local turret = dummy(v(20, 3, 0))
		new("Part", turret, { Name = "Head", Anchored = true, Size = v(2, 2, 4), Position = v(20, 9, 0) })
		local tool = Server.giveBlaster(turret)
		return (tool.Handle.CFrame * tool.Grip).Position`]: "20, 9, -2",
		[`local mounts = {}
		for _, hand in { "Right Arm", "RightHand" } do
			local npc = dummy(v(20, 9, 0))
			new("Part", npc, { Name = hand })
			table.insert(mounts, Server.giveBlaster(npc).Handle:FindFirstChild("Mount"))
		end
		return mounts`]: "[]",
	});
	check("an NPC's team is taken from its parts if it has none of its own, and a player's never is", {
		[`local function teamOf(change)
			local npc = dummy(v())
			npc.Parent = nil
			change(npc)
			npc.Parent = workspace
			return npc:GetAttribute("LaserTeam") or "none"
		end
		return teamOf(function(npc) npc.HumanoidRootPart:SetAttribute("LaserTeam", "Red") end),
			teamOf(function(npc) npc.PrimaryPart = npc.HumanoidRootPart npc.PrimaryPart.Name = "Base" npc.Base:SetAttribute("LaserTeam", "Red") end),
			teamOf(function(npc) npc:SetAttribute("LaserTeam", "Blue") npc.Humanoid:SetAttribute("LaserTeam", "Red") end),
			teamOf(function(npc) npc:SetAttribute("LaserBeam", 5) end)`]: "Red | Red | Blue | none",
		"A.Character.Humanoid:SetAttribute('LaserTeam', 'Red') A.Character.Parent = nil A.Character.Parent = workspace return A.Character:GetAttribute('LaserTeam')":
			"nil",
		"fails('needs the NPC', Server.setNpcTeam, workspace.Terrain), fails('there are none', Server.setNpcTeam, dummy(v()), 'Red')":
			"true | true",
	});
	check("aim and fire say what is wrong with a call, and aim ignores an NPC that is gone or has no root", {
		"fails('needs a Model', Server.aim, workspace.Terrain, v()), fails('needs a Model', Server.fire, 5, v())":
			"true | true",
		"fails('finite Vector3', Server.aim, dummy(v()), v(0 / 0, 0, 0)), fails('is for NPCs', Server.aim, workspace.A, v())":
			"true | true",
		"fails('has no Humanoid', Server.aim, new('Model', workspace), v()), (pcall(Server.aim, new('Model'), v()))":
			"true | true",
		"local npc = dummy(v()) npc.HumanoidRootPart.Name = 'Base' Server.aim(npc, v(9, 9, 9)) return npc.Base:GetChildren()":
			"[]",
	});
	check("a second start changes the settings, and starts nothing again", {
		"Server.start({ FriendlyFire = true }) return stock.Parent:GetAttribute('FriendlyFire')": "true",
	});
});

describe("with deferred signals", () => {
	const check = sharedGame(addA, { signals: "Deferred" })(WORDS);

	check("an NPC can aim and fire in the frame in which it appears", {
		"local npc = dummy(v(0, 20, 0)) Server.giveBlaster(npc) return Server.fire(npc, v(0, 90, -9))": "Miss",
		"local npc = dummy(v(0, 20, 0)) npc.HumanoidRootPart.Anchored = false Server.aim(npc, v(9, 20, 0)) return npc.HumanoidRootPart:GetChildren()":
			"[LaserAim]",
	});
	check("something that is tagged and destroyed within a frame gets no warning", {
		"local part = new('Part', workspace) part:AddTag('LaserBlaster') part:Destroy() task.wait() return": "",
	});
});

test("a server that is started late takes in the players, blasters, tags, scenery and excuses that are there", async () => {
	const game = await open();
	await game.server.run(`
		local model = game.ReplicatedStorage.LaserBlaster
		model["start-server"]:Destroy()
		game.ReplicatedStorage.LaserBlasterRemotes:Destroy()
		model:Clone().Parent = game.ReplicatedStorage
		model:Destroy()`);
	for (const [name, z] of [
		["A", 0],
		["B", -30],
	] as const)
		await addPlayer(game, { name, light: true, at: [0, 3, z] });
	const found = await game.server.run(`
		local Server, stock = ${BLASTER}.Server, game.ReplicatedStorage.LaserBlaster.Blasters.Blaster
		local own, lost, door = stock:Clone(), stock:Clone(), Instance.new("Part")
		own.Name, own.Parent = "Own", workspace.A
		lost.Handle.Name, lost.Name, lost.Parent = "handle", "Lost", game.ServerStorage
		door.Name, door.Anchored, door.Size, door.Position, door.Parent = "Door", true, Vector3.new(9, 9, 1), Vector3.new(20, 3, -15), workspace
		door:AddTag("laser block")
		local before = #game.Players.A.Backpack:GetChildren()
		Server.excuseMovement(game.Players.B, 60)
		Server.start({ MovementGuard = true })
		task.wait(1.5)
		door.Position = Vector3.new(0, 3, -15)
		return { before, game.Players.A.Backpack:GetChildren(), door:HasTag("LaserBlock"), lost.Handle }`);
	expect(found).toEqual([0, ["Blaster"], true, "Handle"]);
	await startShotLog(game);
	await game.server.run(BLASTER_SPEAKER);
	await forge(game, { from: "A", target: "B", tool: "Own" });
	await game.step(0.2);
	expect(await verdicts(game), "past a door that has only just closed").toEqual(["Hit"]);

	await game.server.run(`
		_G.faults = {}
		${BLASTER}.Server.onMovementFault(function(fault) table.insert(_G.faults, { name = fault.player.Name }) end)
		for _, body in { workspace.A, workspace.B } do headless.forgeCFrame(body.PrimaryPart, body:GetPivot() + Vector3.xAxis * 300) end`);
	await game.step(1.5);
	expect((await takeFaults(game)).map(({ name }) => name)).toEqual(["A"]);
});
