for index = 1, ... do
	local body, root = Instance.new("Model"), Instance.new("Part")
	root.Name, root.Anchored, root.Parent = "HumanoidRootPart", true, body
	root.CFrame = CFrame.new(index % 50 * 8 - 200, 3, index // 50 * 8 + 40)
	Instance.new("Humanoid", body)
	body.Parent = workspace
end
