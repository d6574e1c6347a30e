-- Client: the player's character runs at `speed` for a fifth of a second, about once a second.
local speed, seed = ...
local humanoid, random = game.Players.LocalPlayer.Character.Humanoid, Random.new(seed)
local usual = humanoid.WalkSpeed

task.spawn(function()
	while true do
		task.wait(random:NextNumber(0.5, 1))
		humanoid.WalkSpeed = speed
		task.wait(0.2)
		humanoid.WalkSpeed = usual
	end
end)
