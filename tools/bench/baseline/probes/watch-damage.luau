local humanoid = workspace.Target.Humanoid
local health, claimant = humanoid.Health, nil

local function creditDamage()
	if humanoid.Health < health then
		_G.onDamage(claimant)
	end
	health = humanoid.Health
end

-- As the newest handler, this runs just before the judge's.
game.ReplicatedStorage.DamageCharacter.OnServerEvent:Connect(function(player)
	creditDamage()
	claimant = player
	task.defer(creditDamage)
end)
