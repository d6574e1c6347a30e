for _, shot in ... do
	local player = game.Players[shot.from]
	shot.target = shot.target and workspace[shot.target]
	shot.moreTarget = shot.moreTarget and workspace[shot.moreTarget]
	shot.origin = if shot.origin then Vector3.new(unpack(shot.origin)) else player.Character:GetPivot().Position
	shot.aim = if shot.aim then Vector3.new(unpack(shot.aim)) else shot.target:GetPivot().Position
	_G.send(player, shot)
end
