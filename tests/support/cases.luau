-- Runs one case of tests/support/cases.ts, and gives its results as text, with numbers to two places.
local case = ...
local undos = {}

local function show(value)
	if type(value) == "number" then
		local rounded = math.round(value * 100) / 100
		return if rounded == 0 then "0" else tostring(rounded)
	elseif typeof(value) == "Vector3" then
		return `{show(value.X)}, {show(value.Y)}, {show(value.Z)}`
	elseif type(value) == "table" then
		local items = {}
		for index, item in ipairs(value) do
			items[index] = show(item)
		end
		return `[{table.concat(items, " ")}]`
	end
	return tostring(value)
end

local function afterwards(undo)
	table.insert(undos, 1, undo)
end

local function new(className, parent, properties)
	local instance = Instance.new(className)
	for name, value in properties or {} do
		instance[name] = value
	end
	instance.Parent = parent
	afterwards(function()
		instance:Destroy()
	end)
	return instance
end

local function set(instance, name, value)
	local before = instance[name]
	instance[name] = value
	afterwards(function()
		instance[name] = before
	end)
end

local results = table.pack(pcall(case, new, set, afterwards))
for _, undo in undos do
	undo()
end
local texts = {}
for index = 2, results.n do
	texts[index - 1] = show(results[index])
end
return (if results[1] then "" else "error: ") .. table.concat(texts, " | ")
