local target = ...
local position
if type(target) == "string" then
	local part = workspace
	for _, name in target:split(".") do
		part = part[name]
	end
	position = part.Position
else
	position = Vector3.new(unpack(target))
end
local point = workspace.CurrentCamera:WorldToViewportPoint(position)
return { point.X, point.Y }
