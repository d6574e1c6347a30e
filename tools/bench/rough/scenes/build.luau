-- Server: builds a Model of solid boxes. `design` is a Structure, as structures.ts describes it.
local design = ...
local model = Instance.new("Model")
model.Name = design.name

for _, box in design.boxes do
	local part = Instance.new("Part")
	part.Size, part.CFrame = Vector3.new(unpack(box.size)), CFrame.new(unpack(box.at))
	part.Anchored = not (design.loose or design.rider)
	part.Parent = model
	model.PrimaryPart = model.PrimaryPart or part

	local holder = if design.rider then workspace[design.rider].PrimaryPart else model.PrimaryPart
	if not part.Anchored and part ~= holder then
		local weld = Instance.new("Weld")
		weld.Part0, weld.Part1, weld.C0 = holder, part, CFrame.new(part.Position - holder.Position)
		weld.Parent = part
	end
end
model.Parent = workspace
