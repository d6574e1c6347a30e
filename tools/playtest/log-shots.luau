local Server = require(game:FindFirstChild("LaserBlaster", true)).Server
_G.shots = {}
Server.onShot(function(shot)
	table.insert(_G.shots, {
		time = time(),
		shooter = shot.shooter.Name,
		verdict = shot.verdict,
		refused = false,
		target = shot.target and shot.target.Name,
		damage = shot.damage,
		headShot = shot.headShot,
		tagged = shot.tagged,
	})
end)
Server.onRefusal(function(refusal)
	table.insert(_G.shots, { time = time(), shooter = refusal.player.Name, verdict = refusal.reason, refused = true })
end)
