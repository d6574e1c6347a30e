-- Client: keeps the camera at the player's eyes, turned to a body as this client shows it.
local targetName = ...
local camera = workspace.CurrentCamera
camera.CameraType = Enum.CameraType.Scriptable

game:GetService("RunService").PostSimulation:Connect(function()
	local me, target = game.Players.LocalPlayer.Character, workspace:FindFirstChild(targetName)
	if me and me.PrimaryPart and target and target.PrimaryPart then
		camera.CFrame = CFrame.lookAt(me.PrimaryPart.Position + Vector3.yAxis * 1.5, target.PrimaryPart.Position)
	end
end)
