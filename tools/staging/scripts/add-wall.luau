local at, size, properties = ...
local wall = Instance.new("Part")
wall.Name, wall.Anchored = "Wall", true
wall.Size, wall.CFrame = Vector3.new(unpack(size)), CFrame.new(unpack(at))
for name, value in properties do
	wall[name] = value
end
wall.Parent = workspace
