require(game.ReplicatedStorage.LaserBlaster).Client.setPreferences({ aimAssist = ... })
workspace.Phone.Humanoid:EquipTool(game.Players.LocalPlayer.Backpack.Blaster)
