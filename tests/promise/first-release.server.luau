-- A game's Script, written for version 0.1.0 as first released. It must go on working, so do not bring it up to date.
local LaserBlaster = require(game.ReplicatedStorage.LaserBlaster)
local Server = LaserBlaster.Server
local root = game.ReplicatedStorage.LaserBlaster

local function expect(actual, expected, what)
	assert(actual == expected, `{what} is {actual}, not {expected}`)
end

local function expectFields(record, kinds)
	for name, kind in kinds do
		expect(typeof(record[name]), kind, name)
	end
end

Server.start({ FriendlyFire = false })
Server.configure({ GiveOnSpawn = false, AimAssist = false, DebugOverlay = true })
expect(root:GetAttribute("DebugOverlay"), true, "DebugOverlay")

local function copyBlaster(name, attributes)
	local tool = root.Blasters.Blaster:Clone()
	tool.Name = name
	for attribute, value in attributes do
		tool:SetAttribute(attribute, value)
	end
	tool.Parent = game.ServerStorage
	return tool
end
copyBlaster(
	"Least",
	{ Damage = 0, HeadShotMultiplier = 1, Cooldown = 0.05, Range = 10, MagazineSize = 0, ReloadTime = 0.1 }
)
copyBlaster(
	"Most",
	{ Damage = 10000, HeadShotMultiplier = 10, Cooldown = 10, Range = 1000, MagazineSize = 250, ReloadTime = 10 }
)
local pistol = copyBlaster("Pistol", {
	Damage = 7,
	HeadShotMultiplier = 3,
	Cooldown = 0.1,
	Range = 100,
	Automatic = false,
	MagazineSize = 3,
	ReloadTime = 0.5,
	BeamColor = Color3.new(0, 1, 0),
})
assert(pistol:HasTag("LaserBlaster") and pistol.Handle.Muzzle and pistol.Handle.Activate and pistol.Handle.Equip)

local player = game.Players:GetPlayers()[1] or game.Players.PlayerAdded:Wait()
local character = player.Character or player.CharacterAdded:Wait()
player:SetAttribute("LaserDebug", true)
task.wait(0.1)
character:PivotTo(CFrame.new(0, 3, 0))
expect(#player.Backpack:GetChildren(), 0, "the number of tools without GiveOnSpawn")
assert(character:HasTag("LaserBody") and character:GetAttribute("LaserBodyId"))

local function addNpc(name, x)
	character.Archivable = true
	local npc = character:Clone()
	npc.Name = name
	npc.Health:Destroy()
	npc:PivotTo(CFrame.new(x, 3, -20))
	npc.Parent = workspace
	return npc
end
local guard, dummy = addNpc("Guard", -8), addNpc("Dummy", 8)

local shots, hits, tags = {}, {}, {}
for listen, log in { [Server.onShot] = shots, [Server.onHit] = hits, [Server.onTag] = tags } do
	listen(function(shot)
		table.insert(log, shot)
	end)
end
local function fireAt(target, verdict)
	task.wait(0.35)
	expect(Server.fire(guard, target.UpperTorso.Position), verdict, "the verdict")
	task.wait()
end

-- An NPC, with a Tool that has nothing but a Handle and the tag, and then with the stock blaster.
fireAt(dummy, "Unarmed")
local bare = Instance.new("Tool")
Instance.new("Part", bare).Name = "Handle"
bare:AddTag("LaserBlaster")
Server.giveBlaster(guard, bare)
fireAt(dummy, "Hit")
expect(Server.fire(guard, dummy.Head.Position), "TooFast", "the verdict")
expectFields(hits[1], { tool = "Instance", origin = "Vector3", endPoint = "Vector3", player = "nil" })
for name, value in { shooter = guard, target = dummy, verdict = "Hit", damage = 10, headShot = false, tagged = false } do
	expect(hits[1][name], value, name)
end
expect(dummy.Humanoid.creator.Value, guard, "the creator tag")
expect(Server.giveBlaster(guard).Name, "Blaster", "the default blaster")

local team = Instance.new("Team", game:GetService("Teams"))
team.Name, team.AutoAssignable = "Red", false
Server.setNpcTeam(guard, team)
dummy:SetAttribute("LaserTeam", "Red")
expect(LaserBlaster.areTeammates(guard, dummy), true, "areTeammates")
fireAt(dummy, "Friendly")
local removeRule = Server.addDamageRule(function(shooter, target)
	return shooter == guard and target == dummy
end)
fireAt(dummy, "Hit")
removeRule()
root:SetAttribute("FriendlyFire", true)
local shield = Instance.new("ForceField", dummy)
fireAt(dummy, "Shielded")
shield:Destroy()

local answer = false
local removeModifier = Server.addDamageModifier(function(hit)
	expectFields(
		hit,
		{ shooter = "Instance", tool = "Instance", target = "Instance", headShot = "boolean", damage = "number" }
	)
	return answer
end)
fireAt(dummy, "Vetoed")
answer = 59
fireAt(dummy, "Hit")
removeModifier()
expect(dummy.Humanoid.Health, 21, "the dummy's health")
expect(`{#shots} {#hits} {#tags}`, "6 3 0", "the count of shots, hits and tags")

local from = guard:GetPivot().Position
local found = LaserBlaster.castLaser(from, Vector3.xAxis * 50, { guard })
expectFields(found, { part = "Instance", position = "Vector3", distance = "number" })
expect(found.body, dummy, "what castLaser met")
expect(
	LaserBlaster.castLaser(from, Vector3.xAxis * 50, { guard }, function(hit)
		return hit.body == dummy
	end),
	nil,
	"what lies beyond"
)

dummy:SetAttribute("Speed", 3)
local values = LaserBlaster.readAttributes(dummy, {
	Speed = { default = 1, min = 0, max = 5, whole = true },
	Mood = { default = "Calm", choices = { "Calm", "Cross" } },
	Awake = { default = true },
	Tint = { default = Color3.new(1, 0, 0) },
})
expect(`{values.Speed} {values.Mood} {values.Awake} {values.Tint.R}`, "3 Calm true 1", "readAttributes")

-- The player's turn: one shot at the dummy's head, and then one message that is refused.
Server.fire(guard, Vector3.new(0, 500, 0))
fireAt(character, "Hit")
character.Humanoid:EquipTool(Server.giveBlaster(player, pistol))
print("Ready")
local refusal
Server.onRefusal(function(refused)
	refusal = refused
end)
repeat
	task.wait()
until refusal
assert(refusal.player == player and Server.getRefusalCounts(player)[refusal.reason] == 1)
assert(#tags == 1 and tags[1].player == player and tags[1].headShot and tags[1].tagged and tags[1].damage == 21)
print("Done")
