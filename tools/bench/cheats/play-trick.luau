-- Server: has a light client play one Trick, as tricks.ts describes it. The shot at Target is sent at the time `sendAt`.
local name, trick, sendAt, origin, aim, leadUpShots, shotGap = ...
local FAR = Vector3.xAxis * 12
-- About the most that a shot can be late without being refused out of hand.
local BLOCKER_BACKDATE = 0.25

origin, aim = Vector3.new(unpack(origin)), Vector3.new(unpack(aim))
local player = game.Players[name]
local character = player.Character
local home, tool = character:GetPivot(), character.Blaster
local date = sendAt - trick.backdate

local function at(moment, work)
	task.delay(moment - time(), work)
end
local function send(moment, backdate, shot)
	at(moment, function()
		shot.timeOffset = -backdate
		_G.send(player, shot)
	end)
end

-- The shots that lead up to it go into the sky.
for before = leadUpShots, if trick.hold == "lateEquip" then 3 else 1, -1 do
	local share = ({ steady = 1, creeping = 1 - before / leadUpShots, stall = 0 })[trick.leadUp]
	local dated, backdate = date - before * shotGap, trick.backdate * share
	local from = if trick.hold == "lateOrigin" then origin + FAR else origin
	if trick.hold == "queued" and before == 1 then
		from, backdate = origin + FAR, math.max(backdate, BLOCKER_BACKDATE)
	end
	send(dated + backdate, backdate, { origin = from, aim = from + Vector3.yAxis })
end
send(sendAt, trick.backdate, { origin = origin, aim = aim, target = workspace.Target })

if trick.hold == "lateOrigin" then
	character:PivotTo(home + FAR)
	at(sendAt + trick.late, function()
		character:PivotTo(home)
	end)
elseif trick.hold == "lateEquip" then
	at(sendAt - 2.5 * shotGap, function()
		character.Humanoid:UnequipTools()
	end)
	at(sendAt + trick.late, function()
		character.Humanoid:EquipTool(tool)
	end)
end
