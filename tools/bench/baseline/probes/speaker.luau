function _G.send(player, shot)
	for _ = 1, shot.copies or 1 do
		headless.fireServer(player, game.ReplicatedStorage.LaserFired, shot.aim)
		if shot.target then
			headless.fireServer(player, game.ReplicatedStorage.DamageCharacter, shot.target, shot.aim)
		end
	end
end
