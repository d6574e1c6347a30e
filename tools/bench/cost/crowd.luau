-- Server: every player strafes, and hits their partner once a cooldown, each at their own moment, while _G.firing.
local label = ...
local players, frame = game.Players:GetPlayers(), 0
_G.shots, _G.firing = 0, true

game:GetService("RunService").Heartbeat:Connect(function()
	debug.profilebegin(label)
	frame += 1
	for index, player in players do
		local phase = frame + index * 7
		if phase % 20 == 0 then
			player.Character.Humanoid:Move(Vector3.new(if phase % 40 == 0 then 1 else -1, 0, 0))
		end
		if phase % 18 == 0 and _G.firing then
			local partner = players[if index % 2 == 1 then index + 1 else index - 1].Character
			local origin, aim = player.Character:GetPivot().Position, partner:GetPivot().Position
			_G.send(player, { origin = origin, aim = aim, target = partner })
			_G.shots += 1
		end
	end
	debug.profileend()
end)
