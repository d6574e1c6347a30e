local health = workspace.Target.Humanoid.Health
_G.damages = {}
workspace.Target.Humanoid.HealthChanged:Connect(function(left)
	table.insert(_G.damages, health - left)
	health = left
end)
