for index = 1, ... do
	local leaf = Instance.new("Part")
	leaf.Anchored, leaf.CanCollide = true, false
	leaf.Size, leaf.CFrame = Vector3.new(8, 8, 0.05), CFrame.new(0, 4, -10 - index / 10)
	leaf.Parent = workspace
end
