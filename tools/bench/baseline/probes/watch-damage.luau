local health = workspace.Target.Humanoid.Health
game.ReplicatedStorage.DamageCharacter.OnServerEvent:Connect(function(player, target)
	if target.Humanoid.Health < health then
		_G.onDamage(player)
	end
	health = target.Humanoid.Health
end)
