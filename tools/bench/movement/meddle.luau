-- Server: every few seconds, does to each player one of the things that games do. _G.meddlings counts them.
local seed = ...
local Server = require(game:FindFirstChild("LaserBlaster", true)).Server
local random = Random.new(seed)
local dash = Instance.new("RemoteEvent")
dash.Name, dash.Parent = "Dash", game.ReplicatedStorage
_G.meddlings = 0

local function anywhere(height)
	return Vector3.new(random:NextNumber(-20, 20), height, random:NextNumber(-10, 10))
end
local function throw(speed)
	return CFrame.Angles(0, random:NextNumber(0, 2 * math.pi), 0) * Vector3.new(speed, random:NextNumber(0, speed), 0)
end

local DEEDS = {
	function(character)
		character:PivotTo(CFrame.new(anywhere(random:NextNumber(3, 60))))
	end,
	function(character)
		character:MoveTo(anywhere(3))
	end,
	function(character)
		character.Humanoid.WalkSpeed = random:NextNumber(20, 80)
		task.wait(random:NextNumber(0.1, 4))
		character.Humanoid.WalkSpeed = 16
	end,
	function(character)
		character.Humanoid.WalkSpeed = 0
		task.wait(random:NextNumber(0.5, 2))
		character.Humanoid.WalkSpeed = 16
	end,
	function(character)
		character.Humanoid.JumpPower = 100
		task.wait(random:NextNumber(0.5, 3))
		character.Humanoid.JumpPower = 50
	end,
	function(character)
		character.HumanoidRootPart.AssemblyLinearVelocity = throw(random:NextNumber(20, 120))
	end,
	function(_, player)
		Server.excuseMovement(player, 0.3)
		dash:FireClient(player, throw(random:NextNumber(40, 100)))
	end,
	function(_, player)
		player:LoadCharacterAsync()
	end,
	function(character)
		local seat = Instance.new("VehicleSeat")
		seat.CFrame, seat.Parent = CFrame.new(anywhere(1)), workspace
		seat:Sit(character.Humanoid)
		seat.AssemblyLinearVelocity = Vector3.new(random:NextNumber(-35, 35), random:NextNumber(0, 20), 0)
		task.wait(2)
		seat:Destroy()
	end,
}

game.Players.PlayerAdded:Connect(function(player)
	while player.Name ~= "Cheat" and task.wait(random:NextNumber(2, 25)) do
		_G.meddlings += 1
		DEEDS[random:NextInteger(1, #DEEDS)](player.Character, player)
	end
end)
