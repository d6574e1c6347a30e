-- Server: the instances that the players' blasters were made with. Those differ from one blaster to the next.
local count = 0
for _, player in game.Players:GetPlayers() do
	for _, holder in { player.Backpack, player.Character } do
		for _, tool in holder:GetChildren() do
			local template = tool:IsA("Tool") and game.ServerStorage.MatchBlasters:FindFirstChild(tool.Name)
			count += if template then #template:GetDescendants() else 0
		end
	end
end
return count
