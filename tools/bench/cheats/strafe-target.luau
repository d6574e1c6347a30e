game:GetService("RunService").Heartbeat:Connect(function()
	workspace.Target.Humanoid:Move(Vector3.new(math.sign(math.sin(time() * 6)), 0, 0))
end)
