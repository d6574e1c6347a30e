-- A game's Script, written for the second release. It must go on working, so do not bring it up to date.
local root = game.ReplicatedStorage.LaserBlaster
local LaserBlaster = require(root)
local Server = LaserBlaster.Server

local function expect(actual, expected, what)
	assert(actual == expected, `{what} is {actual}, not {expected}`)
end

local function expectFields(record, kinds)
	for name, kind in kinds do
		expect(typeof(record[name]), kind, name)
	end
end

local function log(listen)
	local heard = {}
	listen(function(value)
		table.insert(heard, value)
	end)
	return heard
end

-- Listeners, rules and settings may come before the start, and a colon does as well as a dot.
local sceneryHits, faults, hits = log(Server.onSceneryHit), log(Server.onMovementFault), log(Server.onHit)
Server:configure({ GiveOnSpawn = false, View = "Shoulder", LetPlayersChooseView = true, MovementGuard = true })
Server.start({ MaxRewind = 0.1 })
Server.configure({ MaxRewind = 1, View = "FirstPerson" })

local function copyBlaster(attributes)
	local tool = Server.getStockBlaster():Clone()
	for name, value in attributes do
		tool:SetAttribute(name, value)
	end
	tool.Parent = game.ServerStorage
	for name, value in attributes do
		expect(LaserBlaster.readStats(tool)[name], value, name)
	end
	return tool
end
for _, ends in
	{
		{ RaysPerShot = 1, Spread = 0, BurstCount = 1, BurstInterval = 0.05, Recoil = 0, Zoom = 1 },
		{ RaysPerShot = 16, Spread = 45, BurstCount = 10, BurstInterval = 1, Recoil = 20, Zoom = 8 },
		{ FalloffStart = 0, FalloffEnd = 0, FalloffMultiplier = 0 },
		{ Range = 1000, FalloffStart = 999, FalloffEnd = 1000, FalloffMultiplier = 1 },
	}
do
	copyBlaster(ends)
end
local scatter = copyBlaster({ Damage = 2, RaysPerShot = 3, Spread = 0.5 })
expect(LaserBlaster.isBlaster(scatter) and not LaserBlaster.isBlaster(workspace), true, "isBlaster")

local settings = Instance.new("Configuration", game.ServerStorage)
local rules = { Mood = { default = "Calm", choices = { "Calm", "Cross" }, aliases = { Angry = "Cross" } } }
settings:SetAttribute("mood", "angry")
Server.watchSettings(settings, rules)
expect(LaserBlaster.readAttributes(settings, rules).Mood, "Cross", "a setting with slips")
local picked = LaserBlaster.pickPreferences({ view = "Shoulder", sensitivity = 99, autoFire = true, other = 1 })
expect(`{picked.view} {picked.sensitivity} {picked.autoFire} {picked.other}`, "Shoulder nil true nil", "preferences")

local player = game.Players:GetPlayers()[1] or game.Players.PlayerAdded:Wait()
local character = player.Character or player.CharacterAdded:Wait()
task.wait(0.1)
character:PivotTo(CFrame.new(0, 3, 0))
character.Archivable = true
local function addNpc(name, position)
	local npc = character:Clone()
	npc.Name = name
	npc.Health:Destroy()
	npc:PivotTo(CFrame.new(position))
	npc.Parent = workspace
	return npc
end
local guard, dummy = addNpc("Guard", Vector3.new(30, 3, 0)), addNpc("Dummy", Vector3.new(0, 4.5, -20))
dummy.PrimaryPart.Anchored = true
Instance.new("Team", game:GetService("Teams")).Name = "Red"
Server.setNpcTeam(guard, "Red")
expect(guard:GetAttribute("LaserTeam"), "Red", "LaserTeam")

-- A burst at a shield that one can walk through, past a fence that one cannot.
local function addPane(x, tag, solid)
	local part = Instance.new("Part")
	part.Anchored, part.CanCollide, part.Size = true, solid, Vector3.new(1, 20, 20)
	part.Position = Vector3.new(x, 5, 0)
	part:AddTag(tag)
	part.Parent = workspace
	return part
end
local _, shield = addPane(40, "LaserPassThrough", true), addPane(50, "LaserBlock", false)
Server.giveBlaster(guard, copyBlaster({ BurstCount = 2, FalloffStart = 1, FalloffEnd = 2, FalloffMultiplier = 0.5 }))
Server.aim(guard, shield.Position)
task.wait(1)
assert(guard:GetPivot().LookVector.X > 0.99, "aim did not turn the NPC")
expect(Server.fire(guard, shield.Position), "Miss", "the verdict")
task.wait(0.3)
Server.aim(guard, nil)
expect(#sceneryHits, 2, "the count of scenery hits")
expectFields(sceneryHits[1], { tool = "Instance", origin = "Vector3", position = "Vector3", player = "nil" })
for name, value in { shooter = guard, part = shield, normal = -Vector3.xAxis, damage = 5 } do
	expect(sceneryHits[1][name], value, name)
end
expect(LaserBlaster.castLaser(Vector3.new(35, 5, 0), Vector3.xAxis * 30, {}).normal, -Vector3.xAxis, "the normal")

-- The player's turn: one shot of three rays, one teleport with an excuse, and one without.
local tool = Server.giveBlaster(player, scatter)
character.Humanoid:EquipTool(tool)
print("Ready")
repeat
	task.wait()
until hits[1]
expect(`{#hits} {hits[1].damage} {typeof(tool:GetAttribute("LaserToolId"))}`, "1 6 number", "the player's hit")
Server.excuseMovement(player, 1)
player:SetAttribute("Excused", true)
repeat
	task.wait()
until faults[1]
expectFields(faults[1], { studs = "number", position = "Vector3", returnedTo = "Vector3" })
expect(`{faults[1].player} {faults[1].kind} {math.round(faults[1].returnedTo.Z)}`, "A Teleport 300", "the fault")
print("Done")
