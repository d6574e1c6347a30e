-- Server: a body crouches and stands by turns. Its root stays, and all the rest sinks and leans forward.
local name, period = ...
local SECONDS_TO_SINK, DEPTH, LEAN = 0.15, 1.5, math.rad(-25)
local body = workspace[name]
local joint = body:FindFirstChild("Root", true) or body:FindFirstChild("RootJoint", true)
-- An AnimationConstraint's C0 is read-only, and comes from its attachment.
local holder, property = joint, "C0"
if joint:IsA("AnimationConstraint") then
	holder, property = joint.Attachment0, "CFrame"
end
local upright, sunk = joint.C0, 0

game:GetService("RunService").Heartbeat:Connect(function(delta)
	local heading = if time() // period % 2 == 0 then 1 else -1
	local share = math.clamp(sunk + heading * delta / SECONDS_TO_SINK, 0, 1)
	if share ~= sunk then
		sunk = share
		holder[property] = CFrame.Angles(LEAN * sunk, 0, 0) * upright.Rotation
			+ (upright.Position - Vector3.yAxis * DEPTH * sunk)
	end
end)
