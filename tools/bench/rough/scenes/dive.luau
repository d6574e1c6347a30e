-- Every peer: a body dives and rises by turns. As with an animation, only the order to play it travels.
local name = ...
local SECONDS_TO_DIVE, DEPTH, LEAN = 0.1, 1.2, math.rad(-85)
local RunService = game:GetService("RunService")
local body = workspace[name]
local joint, dived = body:FindFirstChild("Root", true) or body:FindFirstChild("RootJoint", true), 0

RunService.PreSimulation:Connect(function(delta)
	if RunService:IsServer() then
		body:SetAttribute("Diving", time() % 1 < 0.5)
	end
	local heading = if body:GetAttribute("Diving") then 1 else -1
	dived = math.clamp(dived + heading * delta / SECONDS_TO_DIVE, 0, 1)
	joint.Transform = CFrame.new(0, -DEPTH * dived, 0) * CFrame.Angles(LEAN * dived, 0, 0)
end)
