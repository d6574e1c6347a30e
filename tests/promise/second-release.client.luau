-- A game's LocalScript, written for the second release. It must go on working, so do not bring it up to date.
local LaserBlaster = require(game.ReplicatedStorage:WaitForChild("LaserBlaster"))
local Client = LaserBlaster.Client
local player = game.Players.LocalPlayer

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

-- These work before the start too.
local changes = {}
Client.onPreferencesChanged(function(preferences)
	table.insert(changes, preferences)
end)
Client:setPreferences({ view = "Classic", sensitivity = 4, autoFire = true })
local lockMouseAgain = Client.freeMouse()
Client.start()
lockMouseAgain()
task.wait(1)
assert(#changes == 1 and changes[1].sensitivity == 4 and changes[1].autoFire and changes[1].touchScheme == "Point")
assert(Client.getView() == "Classic")
Client.setPreferences({ view = "Default", sensitivity = 0.1 })
assert(Client.getView() == "FirstPerson")
Client.setPreferences({ view = "Classic" })

local fit = Client.getScreenFit()
assert(fit.scale == 1 and fit.margin == Vector2.zero and typeof(fit.chat) == "Rect")
local texts = game.ReplicatedStorage.Texts
assert(LaserBlaster.createTranslate(texts)("hello", { name = 7 }) == "Hello, 7")

local result = nextFrom(Client.onVerdict)
local rays, target = result.shot.rays, result.targets[1]
assert(#rays == 3 and rays[3].hit.body == workspace.Dummy and rays[3].headShot == false)
assert(typeof(rays[3].direction) == "Vector3" and typeof(rays[3].endPoint) == "Vector3")
assert(#result.targets == 1 and result.headShot == false and target.target == workspace.Dummy)
assert(typeof(target.position) == "Vector3" and target.verdict == "Hit" and target.damage == 6)
assert(target.tagged == false and target.headShot == false)

repeat
	task.wait()
until player:GetAttribute("Excused")
player.Character:PivotTo(CFrame.new(0, 3, 300))
task.wait(4)
player.Character:PivotTo(CFrame.new(0, 3, 600))
print("Done")
