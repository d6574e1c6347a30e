-- A round needs a player. This one never spawns and is on no team, so that the bots have only each other.
local roster = require(game.ServerScriptService.Match.roster).roster
game:GetService("RunService").PreSimulation:Connect(function()
	for _, competitor in roster do
		if competitor.player then
			competitor.awaitedUntil = math.huge
			competitor.player.Team = nil
		end
	end
end)
