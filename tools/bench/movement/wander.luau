-- Client: walks from sight to sight, jumping and pausing. The headless engine neither climbs nor swims, so this does.
local seed = ...
local player, random = game.Players.LocalPlayer, Random.new(seed)
local LEVEL = Vector3.new(1, 0, 1)
local CLIMB_SHARE, POOL, POOL_HALF = 0.7, Vector3.new(-72, 16, 72), 16
local goal, jumpChance, restUntil, giveUpAt, stroke = Vector3.zero, 0, 0, 0, 0

local function plan()
	local sights = workspace.Sights:GetChildren()
	local anywhere = Vector3.new(random:NextNumber(-90, 90), 0, random:NextNumber(-90, 90))
	goal = if random:NextNumber() < 0.7 then sights[random:NextInteger(1, #sights)].Value else anywhere
	jumpChance = ({ 0, 0, 0.5, 100 })[random:NextInteger(1, 4)]
	restUntil = time() + math.max(random:NextNumber(-3, 3), 0)
	giveUpAt = restUntil + random:NextNumber(1, 10)
	stroke = random:NextNumber(-0.2, 0.7)
end

game.ReplicatedStorage.Dash.OnClientEvent:Connect(function(velocity)
	player.Character.HumanoidRootPart.AssemblyLinearVelocity = velocity
end)

game:GetService("RunService").PreSimulation:Connect(function(seconds)
	local humanoid = player.Character and player.Character:FindFirstChild("Humanoid")
	local root = humanoid and humanoid.RootPart
	if not root then
		return
	end
	local way = (goal - root.Position) * LEVEL
	if time() > giveUpAt or way.Magnitude < 1 then
		plan()
	end
	local direction = if time() > restUntil and way.Magnitude > 0.1 then way.Unit else Vector3.zero
	humanoid:Move(direction)
	humanoid.Jump = random:NextNumber() < jumpChance * seconds

	local inPool = (root.Position - POOL):Abs()
	local swims = math.max(inPool.X, inPool.Y, inPool.Z) < POOL_HALF
	local climbs = ((root.Position - workspace.Ladder.Position) * LEVEL).Magnitude < 2.6 and root.Position.Y < 42
	if swims or climbs then
		local rise = humanoid.WalkSpeed * (if swims then stroke else CLIMB_SHARE) + workspace.Gravity * seconds / 2
		humanoid.Jump = false
		root.AssemblyLinearVelocity = direction * humanoid.WalkSpeed * 0.7 + Vector3.yAxis * rise
	end
end)
