-- Server: carries a body round a circle through the air, by setting its place in every frame.
local name, speed = ...
local RADIUS = 25
local body = workspace[name]
local centre = body:GetPivot().Position + Vector3.new(0, 10, RADIUS)

game:GetService("RunService").Heartbeat:Connect(function()
	local angle = time() * speed / RADIUS
	body:PivotTo(CFrame.new(centre + Vector3.new(math.sin(angle), 0, math.cos(angle)) * RADIUS))
end)
