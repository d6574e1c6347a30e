-- Gives the engine, which is compiled from TypeScript, the few things that TypeScript cannot express,
-- and loads its modules in place of the roblox-ts runtime.
local api, modules = ...

_G.host = {
	globals = _G,
	vectorMetatable = getmetatable(vector.zero),
	enums = api.enums,
	superclasses = api.superclasses,
	declaredMembers = api.members,
	characterWidths = api.characterWidths,
	setEnvironment = setfenv,
	newUserdata = function(metamethods)
		local userdata = newproxy(true)
		local metatable = getmetatable(userdata)
		for name, value in metamethods do
			metatable[name] = value
		end
		return userdata
	end,
	convertArguments = function(call, converters, natives)
		local convert1, convert2, convert3, convert4, convert5, convert6 = unpack(converters)
		local native1, native2, native3, native4 = unpack(natives)
		local forms = {
			function(a, ...)
				return call(if type(a) == native1 then a else convert1(a), ...)
			end,
			function(a, b, ...)
				a = if type(a) == native1 then a else convert1(a)
				return call(a, if type(b) == native2 then b else convert2(b), ...)
			end,
			function(a, b, c, ...)
				a = if type(a) == native1 then a else convert1(a)
				b = if type(b) == native2 then b else convert2(b)
				return call(a, b, if type(c) == native3 then c else convert3(c), ...)
			end,
			function(a, b, c, d, ...)
				a = if type(a) == native1 then a else convert1(a)
				b = if type(b) == native2 then b else convert2(b)
				c = if type(c) == native3 then c else convert3(c)
				return call(a, b, c, if type(d) == native4 then d else convert4(d), ...)
			end,
			function(a, b, c, d, e, ...)
				return call(convert1(a), convert2(b), convert3(c), convert4(d), convert5(e), ...)
			end,
			function(a, b, c, d, e, f, ...)
				return call(convert1(a), convert2(b), convert3(c), convert4(d), convert5(e), convert6(f), ...)
			end,
		}
		return forms[math.min(#converters, #forms)] or call
	end,
	refuseMetatables = function(call, metatables, refuse)
		return function(first, ...)
			if metatables[getmetatable(first)] then
				refuse(first)
			end
			return call(first, ...)
		end
	end,
	before = function(prepare, call)
		return function(...)
			prepare()
			return call(...)
		end
	end,
	mapArguments = function(call, native, check)
		local function each(self, value, ...)
			value = if type(value) == native then value else check(value)
			if select("#", ...) == 0 then
				return call(self, value)
			end
			return call(self, value), each(self, ...)
		end
		return each
	end,
	byCount = function(forms, otherwise)
		return function(...)
			return (forms[select("#", ...)] or otherwise)(...)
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
