_G.beams = 0
workspace.ChildAdded:Connect(function(child)
	if child.Name == "Laser" then
		_G.beams += 1
	end
end)
