-- Client: moves its character along a Route, as cheats.ts describes it, and fires at Target from `fireAfter` seconds on.
local route, seconds = ...
local wire = require(game:FindFirstChild("LaserBlaster", true).shared.wire["shot-message"])
local character = game.Players.LocalPlayer.Character
local root = character.HumanoidRootPart
local SHOT_GAP = 0.32
local startedAt, fireAt = time(), time() + route.fireAfter
local start, way = root.Position, Vector3.new(unpack(route.to)) - root.Position
_G.shots = 0

local function fire()
	local target = workspace.Target
	game.ReplicatedStorage.LaserBlasterRemotes.Shot:FireServer(wire.encodeAction({
		kind = "Shot",
		sequence = 0,
		toolKey = wire.TOOL_IN_HAND,
		time = workspace:GetServerTimeNow(),
		origin = root.Position,
		direction = (target.HumanoidRootPart.Position - root.Position).Unit,
		targetId = target:GetAttribute("LaserBodyId"),
	}))
	_G.shots += 1
end

local stepping
stepping = game:GetService("RunService").PreSimulation:Connect(function()
	local elapsed = time() - startedAt
	local isOver = elapsed > (route.returnAfter or seconds)
	local isVisiting = route.visitEvery and elapsed > route.visitEvery and elapsed % route.visitEvery < SHOT_GAP
	local share = if route.speed then math.min(elapsed * route.speed / way.Magnitude, 1) else 1
	root.CFrame = CFrame.new(if isOver or isVisiting then start else start + way * share)
	root.AssemblyLinearVelocity = Vector3.zero
	if isOver then
		stepping:Disconnect()
	elseif time() >= fireAt and (isVisiting or not route.visitEvery) then
		fireAt = time() + SHOT_GAP
		fire()
	end
end)
