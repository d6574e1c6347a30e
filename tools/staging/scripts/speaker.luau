local wire = require(game:FindFirstChild("LaserBlaster", true).shared.wire["shot-message"])
local remote = game.ReplicatedStorage.LaserBlasterRemotes.Shot
function _G.listen(player)
	headless.fireServer(player, remote, wire.encodeGreeting())
end
function _G.reload(player, timeOffset)
	local reload = { kind = "Reload", sequence = 0, toolKey = 0, time = workspace:GetServerTimeNow() + timeOffset }
	headless.fireServer(player, remote, wire.encodeAction(reload))
end
function _G.send(player, shot)
	local tool = shot.tool or "Blaster"
	if type(tool) == "string" then
		tool = player.Character and player.Character:FindFirstChild(tool) or player.Backpack:FindFirstChild(tool)
	end
	local targetId, moreClaims = shot.target and shot.target:GetAttribute("LaserBodyId"), {}
	for index, ray in shot.moreRays or {} do
		moreClaims[index] =
			{ ray = ray, targetId = if shot.moreTarget then shot.moreTarget:GetAttribute("LaserBodyId") else targetId }
	end
	local bytes = wire.encodeAction({
		kind = "Shot",
		sequence = shot.sequence or 0,
		toolKey = if tool then wire.toolKeyOf(tool) else wire.LARGEST_TOOL_ID,
		time = workspace:GetServerTimeNow() + (shot.timeOffset or 0),
		origin = shot.origin,
		direction = (shot.aim - shot.origin).Unit,
		targetId = targetId,
		headShot = shot.headShot,
		moreClaims = moreClaims,
	})
	for _ = 1, shot.copies or 1 do
		headless.fireServer(player, remote, bytes)
	end
end
