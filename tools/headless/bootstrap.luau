-- Gives the engine, which is compiled from TypeScript, the few things that TypeScript cannot express,
-- and loads its modules in place of the roblox-ts runtime.
local unlock, api, modules = ...

unlock(_G)
unlock(getmetatable(vector.zero))

_G.host = {
	globals = _G,
	vectorMetatable = getmetatable(vector.zero),
	enums = api.enums,
	setEnvironment = setfenv,
	newUserdata = function(metamethods)
		local userdata = newproxy(true)
		local metatable = getmetatable(userdata)
		for name, value in metamethods do
			metatable[name] = value
		end
		return userdata
	end,
	bindMethod = function(method, convert)
		return function(self, ...)
			return method(convert(self), ...)
		end
	end,
	convertArguments = function(call, converters)
		local first, second, third, fourth, fifth, sixth = unpack(converters)
		local forms = {
			function(a, ...)
				return call(first(a), ...)
			end,
			function(a, b, ...)
				return call(first(a), second(b), ...)
			end,
			function(a, b, c, ...)
				return call(first(a), second(b), third(c), ...)
			end,
			function(a, b, c, d, ...)
				return call(first(a), second(b), third(c), fourth(d), ...)
			end,
			function(a, b, c, d, e, ...)
				return call(first(a), second(b), third(c), fourth(d), fifth(e), ...)
			end,
			function(a, b, c, d, e, f, ...)
				return call(first(a), second(b), third(c), fourth(d), fifth(e), sixth(f), ...)
			end,
		}
		return forms[math.min(#converters, #forms)] or call
	end,
	mapArguments = function(convert)
		local function each(self, value, ...)
			if select("#", ...) == 0 then
				return convert(self, value)
			end
			return convert(self, value), each(self, ...)
		end
		return each
	end,
	withDefault = function(call, default)
		return function(...)
			return if select("#", ...) == 0 then default else call(...)
		end
	end,
	variadic = function(handler)
		return function(...)
			return handler({ ... }, select("#", ...))
		end
	end,
}

local runtime = {}
local loaded = {}

local function locate(path)
	local parent = string.match(path, "^(.*)/")
	return { path = path, Parent = parent and locate(parent) }
end

function runtime.import(_, start, ...)
	local path = table.concat({ start.path, ... }, "/")
	if not loaded[path] then
		assert(loaded[path] == nil, `the engine's module {path} imports itself`)
		loaded[path] = false
		local script = locate(path)
		loaded[path] = modules[path](script, { [script] = runtime }) or {}
	end
	return loaded[path]
end

local engine = runtime.import(nil, locate("engine"))

-- On a coroutine, because nested pcalls on the main thread can overflow JavaScript's stack.
local function send(...)
	return coroutine.resume(coroutine.create(engine.command), ...)
end

return send, engine.keep
