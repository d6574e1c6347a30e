import { describe } from "vitest";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

const given = sharedGame((game) => addPlayer(game, { name: "A", light: true, at: [0, 3, 90] }));
const TOOLS = `
	local Server, A, bodyOf = import("server/api"), game.Players.A, import("server/history/body-registry").bodyOf
	local function blaster(name, change, parent)
		local tool = new("Tool", nil, { Name = name })
		new("Part", tool, { Name = "Handle", Size = v(1, 1, 1) })
		if change then change(tool) end
		tool:AddTag("LaserBlaster")
		tool.Parent = parent or game.ServerStorage
		return tool
	end
	local function failure(...) return (select(2, pcall(...))) end`;

describe("setting up", () => {
	const check = given(TOOLS);

	check(
		"a setting that is kept in a value object of any kind is reported",
		Object.fromEntries(
			[
				["IntValue", "Damage", "5"],
				["BoolValue", "Automatic", "true"],
				["StringValue", "Range", "'50'"],
				["Color3Value", "BeamColor", "Color3.new()"],
				["BrickColorValue", "BeamColor", "BrickColor.Red()"],
			].map(([kind, name, value]) => [
				`blaster("Old", function(tool) new("${kind}", tool, { Name = "${name}", Value = ${value} }) end) return`,
				`warned: Old: ${kind} ${name}`,
			]),
		),
	);
	check("what only looks like a slip gets no warning", {
		"blaster('Near', function(tool) tool.Handle:SetAttribute('Damge', 5) tool.Handle:SetAttribute('Range', 'far') end) return":
			"",
		"blaster('Nest', function(tool) new('Tool', tool):SetAttribute('Damage', 5) end) return": "",
		"blaster('Loud', function(tool) new('Sound', tool, { Name = 'Muzle' }) end) return": "",
		"blaster('Both', function(tool) new('Attachment', tool.Handle, { Name = 'Muzzle' }) new('Part', tool, { Name = 'Muzle' }) end) return":
			"",
		"new('Model', new('Folder', workspace, { Name = 'Blasters' })):AddTag('LaserBlaster') return": "",
	});
	check("a slip in any of the tags is reported", {
		"new('Part', workspace):AddTag('LaserBlok') return": "warned: The CollectionService tag",
		"new('Part', workspace):AddTag('LaserPassThrugh') return": "warned: The CollectionService tag",
	});
	check("a Handle is renamed where it is if the Tool does without Roblox's grip, and a sound one is left alone", {
		"local tool = blaster('Free', function(tool) tool.RequiresHandle = false tool.Handle.Parent = new('Model', tool) tool.Model.Handle.Name = 'handle' end) return tool.Model:GetChildren()":
			"[Handle]",
		"blaster('Boxed', function(tool) tool.Handle.Parent = new('Model', tool, { Name = 'Handle' }) end):GetChildren()":
			"[HandleModel Handle]",
	});
	check(
		"a team is taken from an NPC's PrimaryPart, never for a player, and a near name needs a real team to be a slip",
		{
			[`local npc = new("Model")
		new("Humanoid", npc)
		npc.PrimaryPart = new("Part", npc, { Anchored = true })
		npc.PrimaryPart:SetAttribute("LaserTeam", "Red")
		npc.Parent = workspace
		return npc:GetAttribute("LaserTeam")`]: "Red",
			[`local humanoid = new("Humanoid")
		humanoid:SetAttribute("LaserTeam", "Red")
		import("server/npcs/teams").inspectTeam({ model = A.Character, humanoid = humanoid })
		return A.Character:GetAttribute("LaserTeam")`]: "nil",
			"local npc = dummy(v()) npc:SetAttribute('LaserBeam', 5) import('server/npcs/teams').inspectTeam(bodyOf(npc)) return npc:GetAttribute('LaserTeam')":
				"nil",
			"failure(Server.setNpcTeam, workspace.Terrain):match('needs the NPC')": "needs the NPC",
			"failure(Server.setNpcTeam, dummy(v()), 'Red'):match('there are none')": "there are none",
		},
	);
});

describe("the armory", () => {
	const check = given(TOOLS);

	check("mounts a blaster by its Grip on the front of a turned turret, without moving the turret", {
		[`local turret = dummy(v(20, 9, 0))
		turret:PivotTo(CFrame.new(20, 9, 0) * CFrame.Angles(0, math.pi / 2, 0))
		local tool = Server.giveBlaster(turret, blaster("Long", function(tool) tool.Grip, tool.Handle.Position = CFrame.new(0, 0, 2), v(5, 5, 5) end))
		return tool.Handle.Position, tool.Handle.Mount.Part1, turret.HumanoidRootPart.Position`]:
			"17, 9, 0 | Handle | 20, 9, 0",
		"local npc = dummy(v(20, 9, 0)) new('Part', npc, { Name = 'Right Arm' }) return Server.giveBlaster(npc).Handle:FindFirstChild('Mount')":
			"nil",
		"local ghost = new('Model') new('Humanoid', ghost) return Server.giveBlaster(ghost).Parent == ghost": "true",
	});
	check("gives only blasters, only to a holder, and by itself only into a player's own Backpack", {
		"failure(Server.giveBlaster, A, new('Tool')):match('needs a Tool'), failure(Server.giveBlaster, 'A'):match('not string')":
			"needs a Tool | not string",
		"set(A.Backpack, 'Parent', nil) return failure(Server.giveBlaster, A):match('has not spawned')": "has not spawned",
		"new('Backpack', new('Folder', A)):GetChildren(), new('Folder', A):GetChildren()": "[] | []",
	});
});

describe("a player's record of a blaster", () => {
	const check = given(`${TOOLS}
		local loadout = import("server/players/loadout").Loadout.new(A)
		afterwards(function() loadout:destroy() end)
		local function own(parent) local tool = blaster("Own", nil, parent) loadout:review(tool) return loadout.byTool[tool] end`);

	check("stops watching it at a new life only if it is gone, and is dropped once no shot can name it", {
		"local kept, lost = own(A.Backpack), own(A.Character) lost.tool.Parent = nil loadout:reviewAll() return kept.watch.Connected, lost.watch.Connected, lost.heldUntil == clock()":
			"true | false | true",
		[`local lost = own(A.Backpack)
		lost.tool.Parent, lost.heldUntil = nil, clock() - 1.05
		own(A.Backpack)
		local remembered = loadout.byId[lost.id] == lost
		lost.heldUntil = clock() - 1.15
		own(A.Backpack)
		return remembered, loadout.byId[lost.id], loadout.byTool[lost.tool], lost.watch.Connected`]: "true | nil | nil | false",
		"own(workspace)": "nil",
	});
	check("leaves the id alone on one that is another's by now", {
		"local lost = own(A.Backpack) lost.tool.Parent = nil lost.tool:SetAttribute('LaserToolId', 99) loadout:review(lost.tool) return lost.tool:GetAttribute('LaserToolId')":
			"99",
	});
});

describe("an NPC", () => {
	const check = given(`${TOOLS}
		local npc, shots = dummy(v(0, 20, 0)), {}
		local tool = Server.giveBlaster(npc, blaster("Plain"))
		afterwards(Server.onShot(function(shot) table.insert(shots, shot) end))`);

	check("does not fire a Tool that is switched off, and strikes scenery but not as a body", {
		"tool.Enabled = false return Server.fire(npc, v(0, 20, -50)), #shots": "Unarmed | 0",
		[`local struck = {}
		afterwards(Server.onSceneryHit(function(hit) table.insert(struck, hit.position) end))
		local target = dummy(v(0, 20, -10))
		solid(v(0, 20, -20), v(9, 9, 2)) tool:SetAttribute("Cooldown", 0.05)
		Server.fire(npc, v(0, 20, -50)) target:Destroy() task.wait(0.1) Server.fire(npc, v(0, 20, -50))
		return struck, shots[1].origin`]: "[0, 20, -19] | 0, 20, -1",
	});
	check("strays as a player's first shot does, and loses damage by the distance from its root", {
		[`tool:SetAttribute("Spread", 20)
		Server.fire(npc, v(0, 20, -50))
		local expected = import("shared/spread").rayDirections(v(0, 0, -1), { Spread = 20, RaysPerShot = 1 }, 0)[1]
		return ((shots[1].endPoint - shots[1].origin).Unit - expected).Magnitude`]: "0",
		[`tool:SetAttribute("FalloffStart", 0) tool:SetAttribute("FalloffEnd", 20) dummy(v(0, 20, -11))
		Server.fire(npc, v(0, 20, -50))
		return shots[1].damage`]: "7.5",
	});
	check("that never aimed is not said to stop, and one without a root part may be told to aim", {
		"Server.aim(npc) task.wait(0.15) return bodyOf(npc).aims": "nil",
		"npc.HumanoidRootPart.Name = 'Base' Server.aim(npc, v(9, 9, 9)) return npc:FindFirstChild('LaserAim', true)": "nil",
	});
	check("keeps the facing that it has while its point is overhead", {
		[`local root = npc.HumanoidRootPart
		root.CFrame *= CFrame.Angles(0, math.pi / 2, 0)
		import("server/npcs/swivel").Swivel.new(npc.Humanoid, root):face(v(0, 90, 0.4))
		return root.LaserAim.LaserAim.CFrame.LookVector`]: "-1, 0, 0",
	});
	check("is credited for 5 s in place of a creator of any other kind", {
		[`local credits, humanoid = import("server/outcome/credit"), npc.Humanoid
		new("Folder", humanoid, { Name = "creator" })
		credits.credit(humanoid, A)
		credits.expireCredits(clock() + 4.9)
		local before = humanoid.creator.Value
		credits.expireCredits(clock() + 5.1)
		return before, humanoid:FindFirstChild("creator")`]: "A | nil",
	});
});
