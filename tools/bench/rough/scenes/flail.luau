-- Server: gives a body a part named Flail on a long arm, which swings from side to side over its head.
local name = ...
local REACH, SWING, SWINGS_PER_SECOND = 7, math.rad(90), 0.6
local body = workspace[name]

local flail = Instance.new("Part")
flail.Name, flail.Size, flail.CanCollide, flail.Massless = "Flail", Vector3.one * 1.5, false, true
local joint = Instance.new("Motor6D")
joint.Part0, joint.Part1, joint.C1 = body.PrimaryPart, flail, CFrame.new(0, -REACH, 0)
joint.Parent = flail
flail.Parent = body

game:GetService("RunService").Heartbeat:Connect(function()
	joint.C0 = CFrame.Angles(0, 0, SWING * math.sin(time() * SWINGS_PER_SECOND * 2 * math.pi))
end)
