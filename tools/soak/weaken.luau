-- Server: every body that appears from now on has this much health.
local health = ...
workspace.ChildAdded:Connect(function(body)
	local humanoid = body:FindFirstChildOfClass("Humanoid")
	if humanoid then
		humanoid.Health = health
	end
end)
