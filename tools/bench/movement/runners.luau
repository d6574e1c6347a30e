-- Server: every player runs, turns about once a second, jumps every few, and sends the pulse if the guard is on.
local label, guarded = ...
local players, frame, random = game.Players:GetPlayers(), 0, Random.new(1)

game:GetService("RunService").Heartbeat:Connect(function()
	debug.profilebegin(label)
	frame += 1
	for index, player in players do
		local phase, humanoid = frame + index * 7, player.Character.Humanoid
		if phase % 60 == 0 then
			humanoid:Move(CFrame.Angles(0, random:NextNumber(0, 2 * math.pi), 0).LookVector)
		end
		if phase % 240 == 0 then
			humanoid.Jump = true
		end
		if phase % 15 == 0 and guarded then
			_G.listen(player)
		end
	end
	debug.profileend()
end)
