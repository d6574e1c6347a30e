-- Server: builds a fenced park with something of everything that moves a character, and marks places worth visiting.
local RunService = game:GetService("RunService")
local sights = Instance.new("Folder")
sights.Name, sights.Parent = "Sights", workspace

local function solid(at, size, className)
	local part = Instance.new(className or "Part")
	part.Anchored, part.Size = true, size
	part.CFrame = if typeof(at) == "Vector3" then CFrame.new(at) else at
	part.Parent = workspace
	return part
end
local function sight(x, z)
	local mark = Instance.new("Vector3Value")
	mark.Value, mark.Parent = Vector3.new(x, 0, z), sights
end
local v = Vector3.new

for _, side in { -1, 1 } do
	solid(v(side * 100, 40, 0), v(4, 80, 204))
	solid(v(0, 40, side * 100), v(204, 80, 4))
end
for index = 0, 8 do
	solid(CFrame.new(index % 3 * 11 - 11, 8, index // 3 * 11 + 20) * CFrame.Angles(0, index * 0.3, 0), v(4, 16, 4))
end
sight(5, 36)
-- A thin wall with a doorway, and a door that opens and closes.
solid(v(-17, 8, -20), v(30, 16, 0.5))
solid(v(10, 8, -20), v(16, 16, 0.5))
local door = solid(v(22, 8, -20), v(8, 16, 0.5))
sight(0, -24)
sight(22, -23)

-- Two ramps and a flight of steps lead to a tower, with stepping stones beyond it.
solid(v(60, 12, 60), v(20, 24, 20))
solid(v(60, 12, 29), v(20, 24, 42), "WedgePart")
solid(CFrame.new(38, 12, 60) * CFrame.Angles(0, math.pi / 2, 0), v(20, 24, 24), "WedgePart")
for step = 1, 12 do
	solid(v(60, step, 96 - step * 2), v(20, step * 2, 2))
end
for stone = 1, 3 do
	solid(v(68 + stone * 7, 11, 60), v(3, 22, 3))
end
sight(60, 60)
sight(60, 10)
sight(89, 60)

solid(v(-60, 0.25, 0), v(12, 0.5, 60)).AssemblyLinearVelocity = v(0, 0, 25)
sight(-60, -20)
solid(v(-30, 0.25, 60), v(8, 0.5, 8)).AssemblyLinearVelocity = v(0, 110, 0)
sight(-30, 60)
solid(v(0, 20, 80), v(2, 40, 2), "TrussPart").Name = "Ladder"
sight(0, 80)
workspace.Terrain:FillBlock(CFrame.new(-72, 16, 72), v(32, 32, 32), Enum.Material.Water)
sight(-72, 72)

local lift = solid(v(-60, 0.25, -70), v(16, 0.5, 16))
sight(-60, -70)
local ferry = solid(v(0, 0.25, -70), v(20, 0.5, 20))
ferry.Anchored = false
sight(0, -70)
sight(60, -70)

RunService.Heartbeat:Connect(function()
	local now = time()
	door.CanCollide = now % 6 < 3
	-- Each rests for 2 seconds at either end, and takes 2 to get to the other.
	local phase = now % 8
	lift.CFrame = CFrame.new(-60, 0.25 + 20 * (math.min(phase, 2) - math.clamp(phase - 4, 0, 2)), -70)
	ferry.AssemblyLinearVelocity = v(if phase < 2 then 30 elseif phase >= 4 and phase < 6 then -30 else 0, 0, 0)
end)
