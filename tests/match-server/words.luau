-- What a case of the match's server can say, beside the words of tests/support/cases.ts.
local afterwards, solid, v = ...
local A, B, storage = game.Players.A, game.Players.B, game.ServerStorage
local board = game.ReplicatedStorage.MatchBoard

local function find(path)
	local module = game.ServerScriptService.Match
	for _, name in string.split(path, "/") do
		module = module[name]
	end
	return module
end

local function use(path)
	return require(find(path))
end

local function common(name)
	return require(game.ReplicatedStorage.Match.shared[name])
end

local function copyOf(original, parent)
	local copy = original:Clone()
	copy.Parent = parent
	afterwards(function()
		copy:Destroy()
	end)
	return copy
end

-- A module with no memory of other cases. It imports whatever has been `set` in other modules by now.
local function fresh(path)
	return require(copyOf(find(path), find(path).Parent))
end

local function attribute(instance, name, value)
	local before = instance:GetAttribute(name)
	instance:SetAttribute(name, value)
	afterwards(function()
		instance:SetAttribute(name, before)
	end)
end

local function each(items, field)
	local values = {}
	for _, item in items do
		table.insert(values, if type(field) == "function" then field(item) else item[field])
	end
	return values
end

local function body(at, name)
	local model = copyOf(storage.Bot)
	model.Name, model.HumanoidRootPart.Anchored = name or "Body", true
	model:PivotTo(CFrame.new(at))
	model.Parent = workspace
	return model
end

local Roster = use("roster")
local roster = Roster.roster
afterwards(function()
	table.clear(roster)
end)

local function enrol(name, side, at, player)
	local competitor = { name = name, player = player, tally = Roster.emptyTally(), character = at and body(at, name) }
	Roster.setSide(competitor, side)
	table.insert(roster, competitor)
	return competitor
end

local function marker(tag, at, size, className)
	local part = solid(at, size or v(2, 1, 2), className)
	part.CanCollide = false
	part:AddTag(tag)
	return part
end

return A, B, storage, board, find, use, common, copyOf, fresh, attribute, each, body, Roster, roster, enrol, marker
