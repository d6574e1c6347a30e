-- Moves a body sideways at a stroke, every `period` seconds, turning back when it is far out.
-- On the body's own client this is an ability or a cheat; on the server it is a teleport.
local name, studs, period = ...
local body, heading = workspace[name], 1

task.spawn(function()
	while true do
		task.wait(period)
		local pivot = body:GetPivot()
		if math.abs(pivot.X + heading * studs) > 2 * studs then
			heading = -math.sign(pivot.X)
		end
		body:PivotTo(pivot + Vector3.xAxis * heading * studs)
	end
end)
