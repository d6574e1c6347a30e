-- A game's LocalScript, written for version 0.1.0 as first released. It must go on working, so do not bring it up to date.
local LaserBlaster = require(game.ReplicatedStorage:WaitForChild("LaserBlaster"))
local Client = LaserBlaster.Client

local function expectFields(record, kinds)
	for name, kind in kinds do
		assert(typeof(record[name]) == kind, `{name} is {typeof(record[name])}, not {kind}`)
	end
end

local function nextFrom(listen)
	local value
	local stop = listen(function(given)
		value = given
	end)
	repeat
		task.wait()
	until value
	stop()
	return value
end

Client.start()
Client.setHudVisible(false)
Client.setHudVisible(true)
Client.setPreferences({ touchScheme = "Button" })
Client.setPreferences({ aimAssist = false })
assert(Client.getPreferences().touchScheme == "Button" and Client.getPreferences().aimAssist == false)
Client.setPreferences(Client.getPreferences())
assert(Client.getStatus() == nil and Client.getDevice() == "Mouse")
assert(type(Client.getButtonName(Enum.KeyCode.ButtonR2)) == "string")

assert((nextFrom(Client.onIncomingFire) - workspace.Guard:GetPivot().Position).Magnitude < 6)

local shot = nextFrom(Client.onShot)
expectFields(
	shot,
	{ tool = "Instance", time = "number", sequence = "number", screenPoint = "Vector2", headShot = "boolean" }
)
expectFields(shot, { aimPoint = "Vector3", origin = "Vector3", direction = "Vector3", endPoint = "Vector3" })
assert(shot.hit.body == workspace.Dummy and workspace.Laser.Color == Color3.new(0, 1, 0))
local result = nextFrom(Client.onVerdict)
assert(result.shot.sequence == shot.sequence and result.verdict == "Hit" and result.refused == false)
assert(result.damage == 21 and result.tagged == true)

task.wait(0.1)
local status = Client.getStatus()
assert(status.tool == shot.tool and status.rounds == 2 and status.magazineSize == 3)
assert(status.reloading == false and status.readiness == 1)
Client.reload()
task.wait(0.1)
assert(Client.getStatus().reloading)

local beam = LaserBlaster.LaserRenderer.createLaser(shot.tool.Handle, Vector3.new(0, 50, 0), Color3.new(0, 0, 1))
assert(beam:IsA("Part") and beam.Color == Color3.new(0, 0, 1) and beam.Parent)
task.wait(0.3)
assert(not beam:IsDescendantOf(workspace))

assert(nextFrom(Client.onDeviceChanged) == "Gamepad")
print("Done")
