-- Client: stops the place's scripts on a client that only has to move, since drawing would be most of its cost.
for _, instance in game.ReplicatedStorage:GetDescendants() do
	if instance:IsA("Script") then
		instance.Enabled = false
	elseif instance:IsA("BaseRemoteEvent") then
		instance.OnClientEvent:Connect(function() end)
	end
end
