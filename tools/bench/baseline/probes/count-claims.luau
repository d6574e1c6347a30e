local name = ...
_G[name] = 0
game.ReplicatedStorage.DamageCharacter.OnServerEvent:Connect(function(player)
	if player.Name == name then
		_G[name] += 1
	end
end)
