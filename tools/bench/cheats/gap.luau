-- Defines _G.gapTo(body, origin, aim): how near the line from origin through aim passes to any part of a body.
local STEP_STUDS, SPAN_STUDS = 0.02, 4

function _G.gapTo(body, origin, aim)
	local direction, least = (aim - origin).Unit, math.huge
	local nearest = origin + direction * (body:GetPivot().Position - origin):Dot(direction)
	for _, part in body:GetChildren() do
		if not part:IsA("BasePart") then
			continue
		end
		local start, heading = part.CFrame:PointToObjectSpace(nearest), part.CFrame:VectorToObjectSpace(direction)
		local half = part.Size / 2
		local function gapAt(along)
			return ((start + heading * along):Abs() - half):Max(Vector3.zero).Magnitude
		end
		-- Along a line, the distance to a box falls and then rises.
		local low, high = -SPAN_STUDS, SPAN_STUDS
		while high - low > STEP_STUDS do
			local third = (high - low) / 3
			if gapAt(low + third) < gapAt(high - third) then
				high -= third
			else
				low += third
			end
		end
		least = math.min(least, gapAt((low + high) / 2))
	end
	return least
end
