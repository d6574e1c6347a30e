-- A round needs a player. This one is on no team and loses each body before it can start a life, so that the bots have
-- only each other.
game.Players.PlayerAdded:Connect(function(player)
	player.CharacterAdded:Connect(function(character)
		character:Destroy()
	end)
	game:GetService("RunService").PreSimulation:Connect(function()
		player.Team = nil
	end)
end)
