-- Client: notes when each shot that was refused as Dead was fired, on the clock that the server's log uses.
local Client = require(game:FindFirstChild("LaserBlaster", true)).Client
_G.deadShotTimes = {}
Client.onVerdict(function(result)
	if result.verdict == "Dead" then
		table.insert(_G.deadShotTimes, result.shot.time - workspace:GetServerTimeNow() + time())
	end
end)
