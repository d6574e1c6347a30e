local name, health = ...
local character = game.Players[name].Character
character.Health:Destroy()
character.Humanoid.MaxHealth = health
character.Humanoid.Health = health
