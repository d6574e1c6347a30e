-- Gives both leaderboards their ten rows at the start, so that new rows are not taken for a leak.
local week = require(game.ServerScriptService.Match.saves.week).currentWeek()
local boards = require(game.ServerScriptService.Match.saves.leaderboard.boards)
for name, board in boards.BOARDS do
	local value = board.valueOf({ totals = { tags = 1 }, week = { number = week, tags = 1 } })
	for rival = 1, 10 do
		task.spawn(function()
			boards.storeOf(name):SetAsync(`User_{1000 + rival}`, value)
		end)
	end
end
task.wait(0.5)
