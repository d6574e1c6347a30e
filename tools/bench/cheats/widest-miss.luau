-- Server: in each of twelve directions, halves its way to the widest shot at a standing Target that still does damage.
-- Gives the widest gap between such a shot and the body.
local cheat, target = game.Players.Cheat, workspace.Target
local origin, centre = cheat.Character:GetPivot().Position, target:GetPivot().Position
local view = CFrame.lookAt(origin, centre)
local cooldown = cheat.Character.Blaster:GetAttribute("Cooldown")

local widest = 0
for turn = 0, 11 do
	local outward = view.RightVector * math.cos(turn * math.pi / 6) + view.UpVector * math.sin(turn * math.pi / 6)
	local counts, fails = 0, 12
	for _ = 1, 9 do
		local offset, health = (counts + fails) / 2, target.Humanoid.Health
		_G.send(cheat, { origin = origin, aim = centre + outward * offset, target = target })
		task.wait(cooldown)
		if target.Humanoid.Health < health then
			counts = offset
		else
			fails = offset
		end
	end
	widest = math.max(widest, _G.gapTo(target, origin, centre + outward * counts))
end
return widest
