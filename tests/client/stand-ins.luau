-- Loads a new copy of a client module, with state of its own. It gets `standIns` in place of imports of those names.
local function fresh(path, standIns)
	local module = game.ReplicatedStorage.LaserBlaster.client
	local runtime = require(module.Parent.include.RuntimeLib)
	for _, name in string.split(path, "/") do
		module = module[name]
	end
	local copy, realImport = module:Clone(), runtime.import
	copy.Name, copy.Parent = "Copy", module.Parent
	runtime.import = function(importer, ...)
		local exports = realImport(importer, ...)
		return if importer == copy then setmetatable(table.clone(standIns or {}), { __index = exports }) else exports
	end
	local exports = require(copy)
	runtime.import = realImport
	copy:Destroy()
	return exports
end

local vide = require(game.ReplicatedStorage.LaserBlaster.node_modules["@rbxts"].vide.src)
local log = {}

local function gives(value)
	return function()
		return value
	end
end

-- A function that logs its name when it is called, and its first argument if that is a plain value.
local function noted(name)
	return function(value)
		local plain = type(value) == "string" or type(value) == "boolean" or type(value) == "number"
		table.insert(log, if plain then `{name}:{value}` else name)
	end
end

-- Stands in for a Roblox signal or for one of the blaster's events.
local function signal()
	local listeners = {}
	local function subscribe(listener)
		listeners[listener] = true
		return function()
			listeners[listener] = nil
		end
	end
	return {
		subscribe = subscribe,
		Connect = function(_, listener)
			local stop = subscribe(listener)
			return { Disconnect = stop, disconnect = stop }
		end,
		emit = function(...)
			for listener in table.clone(listeners) do
				listener(...)
			end
		end,
		isHeard = function()
			return next(listeners) ~= nil
		end,
	}
end

local function with(base, changes)
	local merged = table.clone(base)
	for name, value in changes or {} do
		merged[name] = value
	end
	return merged
end

return fresh, vide, vide.source, log, gives, noted, signal, with
