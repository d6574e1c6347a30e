-- Server: every player whose name starts with P sends a new aim ten times a second, while _G.sweeping.
local remote, frame = game.ReplicatedStorage.LaserBlasterRemotes.Aim, 0
_G.sweeping = true

game:GetService("RunService").Heartbeat:Connect(function()
	frame += 1
	for index, player in game.Players:GetPlayers() do
		if _G.sweeping and player.Name:sub(1, 1) == "P" and (frame + index) % 6 == 0 then
			headless.fireServer(
				player,
				remote,
				buffer.fromstring(string.char(90 + math.round(60 * math.sin(frame / 10 + index))))
			)
		end
	end
end)
