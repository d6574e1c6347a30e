_G.gaps = {}
for index, shot in ... do
	task.delay(shot.sendAt - time(), function()
		_G.gaps[index] = _G.gapTo(workspace.Target, Vector3.new(unpack(shot.origin)), Vector3.new(unpack(shot.aim)))
	end)
end
