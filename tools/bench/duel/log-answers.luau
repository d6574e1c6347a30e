-- Client: counts the hits that this player's screen shows, and keeps the server's answers, as systems.ts describes them.
local Client = require(game.ReplicatedStorage.LaserBlaster).Client
_G.claims, _G.answers = 0, {}
-- No figure depends on the HUD, which would be half of the time that a duel takes.
Client.setHudVisible(false)

local function isClaim(shot)
	return shot.hit ~= nil and shot.hit.body ~= nil
end

Client.onShot(function(shot)
	if isClaim(shot) then
		_G.claims += 1
	end
end)
Client.onVerdict(function(result)
	table.insert(_G.answers, {
		verdict = result.verdict,
		damage = result.damage,
		seconds = workspace:GetServerTimeNow() - result.shot.time,
		claimed = isClaim(result.shot),
		headShot = result.shot.headShot,
	})
end)
