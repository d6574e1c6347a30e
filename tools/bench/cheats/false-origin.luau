local target, path = workspace.Target, {}
target.Humanoid:Move(-Vector3.xAxis)
for frame = 1, 60 do
	task.wait()
	path[frame] = target:GetPivot().Position
end
for _, cheat in ... do
	local origin, aim = Vector3.new(0, 3, cheat.z), path[60 - math.round(cheat.age * 60)]
	_G.send(game.Players[cheat.name], { origin = origin, aim = aim, target = target })
end
task.wait(0.7)
