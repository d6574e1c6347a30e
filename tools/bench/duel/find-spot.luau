-- Client: picks a random spot on a random part of a body, edges included.
-- Gives its place on the screen, if both the camera and the muzzle can see it.
local targetName, partName = ...
local me, target = game.Players.LocalPlayer.Character, workspace[targetName]
_G.random = _G.random or Random.new(1)

local parts = {}
for _, child in target:GetChildren() do
	if child:IsA("BasePart") and child.Name == (partName or child.Name) then
		table.insert(parts, child)
	end
end
local part = parts[_G.random:NextInteger(1, #parts)]

local function within()
	return _G.random:NextNumber(-0.49, 0.49)
end
local spot = part.CFrame * (part.Size * Vector3.new(within(), within(), within()))

local params = RaycastParams.new()
params.ExcludeInstances = { me }
local function sees(from)
	local hit = workspace:Raycast(from, spot - from, params)
	return hit and (if partName then hit.Instance == part else hit.Instance.Parent == target)
end

local camera = workspace.CurrentCamera
if not (sees(camera.CFrame.Position) and sees(me.Blaster.Handle.Muzzle.WorldPosition)) then
	return nil
end
local point = camera:WorldToViewportPoint(spot)
return { point.X, point.Y }
