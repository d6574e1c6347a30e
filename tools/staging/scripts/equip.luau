local player = game.Players[...]
player.Character.Humanoid:EquipTool(player.Backpack:FindFirstChildOfClass("Tool"))
