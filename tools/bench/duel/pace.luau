-- Client: walks the player's character from side to side for good. `pacing` is described in pacing.ts.
local pacing, home, seed = ...
local character = game.Players.LocalPlayer.Character
local random, heading, turnAt = Random.new(seed), 1, 0

game:GetService("RunService").Heartbeat:Connect(function()
	local position = character:GetPivot().Position
	local offset = position.X - home
	if pacing.turnEvery and time() >= turnAt then
		heading, turnAt = -heading, time() + random:NextNumber(unpack(pacing.turnEvery))
	end
	if offset < pacing.between[1] then
		heading = 1
	elseif offset > pacing.between[2] then
		heading = -1
	end
	local forward = if pacing.bendsAt then -3 * math.max(offset + heading / 2 - pacing.bendsAt, 0) - position.Z else 0
	character.Humanoid:Move(Vector3.new(heading, 0, forward))
	if pacing.jumps and random:NextNumber() < 0.1 then
		character.Humanoid.Jump = true
	end
end)
