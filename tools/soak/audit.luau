-- Counts tags for itself, from the blaster's events alone, and holds the board to that count in every frame.
local CLAIM_SECONDS = 5

local Players = game:GetService("Players")
local board = game.ReplicatedStorage.MatchBoard
local audit = { tags = 0, rounds = 0, mismatches = {}, dealt = {} }
local scores, phase = {}, nil
local lastHits = setmetatable({}, { __mode = "k" })

local function note(player, name)
	if not player then
		return
	end
	local key = `User_{player.UserId}`
	audit.dealt[key] = audit.dealt[key] or { tags = 0, botTags = 0, outs = 0 }
	audit.dealt[key][name] += 1
end

local function count(hit)
	scores[hit.side] += 1
	audit.tags += 1
	note(hit.player, if hit.victim then "tags" else "botTags")
	note(hit.victim, "outs")
end

require(game.ReplicatedStorage.LaserBlaster).Server.onHit(function(hit)
	local seen = {
		at = time(),
		shooter = hit.shooter,
		side = if hit.player then hit.player.Team.Name else hit.shooter:GetAttribute("LaserTeam"),
		player = hit.player,
		victim = Players:GetPlayerFromCharacter(hit.target),
	}
	lastHits[hit.target] = if hit.tagged then nil else seen
	if hit.tagged then
		count(seen)
	end
end)

game:GetService("RunService").PostSimulation:Connect(function()
	if board:GetAttribute("Phase") == "Playing" and phase ~= "Playing" then
		scores = { Blue = 0, Orange = 0 }
		audit.rounds += 1
		table.clear(lastHits)
	end
	phase = board:GetAttribute("Phase")
	for side, tags in scores do
		local score = board:GetAttribute(side .. "Score")
		if score ~= tags and #audit.mismatches == 0 then
			audit.mismatches[1] = string.format("At %.1f s, %s had %d points for %d tags.", time(), side, score, tags)
		end
	end
end)

_G.audit = audit

-- To be called just before a player leaves, which gives a tag to whoever has just hit them.
function _G.auditLeaving(name)
	local character = Players[name].Character
	local hit = character and lastHits[character]
	if not hit or time() - hit.at > CLAIM_SECONDS or board:GetAttribute("Phase") ~= "Playing" then
		return
	end
	if (hit.player or hit.shooter).Parent then
		count(hit)
	end
end
