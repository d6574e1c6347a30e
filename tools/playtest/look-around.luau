-- Runs on a client, and gives a Perception.
local Blaster = require(game.ReplicatedStorage.LaserBlaster)
local Tags = game:GetService("CollectionService")
local me, camera = game.Players.LocalPlayer.Character, workspace.CurrentCamera
if not me or not me.Parent or me.Humanoid.Health <= 0 then
	return nil
end
local here = me:GetPivot().Position

local enemy, distance = nil, math.huge
for _, body in Tags:GetTagged("LaserBody") do
	local away = (body:GetPivot().Position - here).Magnitude
	if body ~= me and away < distance and body.Humanoid.Health > 0 and not Blaster.areTeammates(me, body) then
		enemy, distance = body, away
	end
end
if not enemy then
	return nil
end
local goal = enemy:GetPivot().Position
local sight = Blaster.castLaser(here, goal - here, { me })
local seesEnemy = sight ~= nil and sight.body == enemy

-- Head for the open waypoint nearest the enemy, shunning those just visited.
local way = _G.way or { visited = {}, giveUpAt = 0, point = here }
_G.way = way
if not seesEnemy and (time() > way.giveUpAt or (way.point - here).Magnitude < 5) then
	local choices = {}
	for _, waypoint in Tags:GetTagged("BotWaypoint") do
		local point = waypoint.Position
		if (point - here).Magnitude < 30 and math.abs(point.Y - here.Y) < 4 then
			local shunned = time() - (way.visited[waypoint] or -math.huge) < 10
			table.insert(choices, { waypoint, (point - goal).Magnitude + (if shunned then 1000 else 0) })
		end
	end
	table.sort(choices, function(a, b)
		return a[2] < b[2]
	end)
	for _, choice in choices do
		if not Blaster.castLaser(here, choice[1].Position - here, { me }) then
			way.point, way.giveUpAt, way.visited[choice[1]] = choice[1].Position, time() + 2.5, time()
			break
		end
	end
end

local offset = if seesEnemy then goal - camera.CFrame.Position else way.point - here
local right = camera.CFrame.RightVector
local point, onScreen = camera:WorldToViewportPoint(goal)
return {
	turn = math.deg(math.atan2(offset:Dot(right), offset:Dot(Vector3.yAxis:Cross(right)))),
	tilt = math.deg(
		math.asin(if seesEnemy then (goal - camera.CFrame.Position).Unit.Y else -0.15)
			- math.asin(camera.CFrame.LookVector.Y)
	),
	seesEnemy = seesEnemy,
	mouseLocked = game:GetService("UserInputService").MouseBehavior == Enum.MouseBehavior.LockCenter,
	enemyAt = if seesEnemy and onScreen then { point.X, point.Y } else nil,
	viewport = { camera.ViewportSize.X, camera.ViewportSize.Y },
}
