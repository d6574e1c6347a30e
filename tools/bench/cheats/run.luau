-- The target's client: stands at `start` until the time `runAt`, and then runs down -X.
-- Notes in _G.coveredAt when the last of its body passed X = 0, as this client shows it.
local start, runAt = ...
local character = game.Players.LocalPlayer.Character
character.Humanoid:Move(Vector3.zero)
character:PivotTo(CFrame.lookAlong(Vector3.new(unpack(start)), -Vector3.xAxis))

local function isExposed()
	for _, part in character:GetChildren() do
		if part:IsA("BasePart") then
			local reach = part.CFrame:VectorToObjectSpace(Vector3.xAxis):Abs():Dot(part.Size / 2)
			if part.Position.X + reach > 0 then
				return true
			end
		end
	end
	return false
end

task.delay(runAt - time(), function()
	character.Humanoid:Move(-Vector3.xAxis)
	while isExposed() do
		task.wait()
	end
	_G.coveredAt = time()
end)
