local status, size =
	require(game.ReplicatedStorage.LaserBlaster).Client.getStatus(), workspace.CurrentCamera.ViewportSize
return { status and status.tool.Name or "", size.X, size.Y }
