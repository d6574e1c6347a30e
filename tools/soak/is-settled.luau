if game.ReplicatedStorage.MatchBoard:GetAttribute("Phase") ~= "Playing" then
	return false
end
for _, player in game.Players:GetPlayers() do
	local character = player.Character
	if not character or character.Humanoid.Health <= 0 or character:FindFirstChildOfClass("ForceField") then
		return false
	end
end
return not workspace:FindFirstChild("creator", true)
