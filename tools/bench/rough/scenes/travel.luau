-- Server: moves a Model for good. `route` is a Route, as structures.ts describes it.
local name, route = ...
local model = workspace[name]
local start, startedAt = model:GetPivot(), time()
local velocity = Vector3.new(unpack(route.velocity or { 0, 0, 0 }))
local hinge = CFrame.new(if route.hinge then Vector3.new(unpack(route.hinge)) else start.Position)

-- How many seconds' worth of travel it is from its start.
local function progressAt(now)
	local elapsed = now - startedAt
	if not route.shuttle then
		return elapsed
	end
	local moving, resting = unpack(route.shuttle)
	local phase = elapsed % (2 * (moving + resting))
	return math.min(phase, moving) - math.clamp(phase - moving - resting, 0, moving)
end

game:GetService("RunService").Heartbeat:Connect(function(delta)
	local progress = progressAt(time())
	if model.PrimaryPart.Anchored then
		local turn = CFrame.Angles(0, math.rad(route.spin or 0) * progress, 0)
		model:PivotTo(hinge * turn * hinge:ToObjectSpace(start) + velocity * progress)
	else
		model.PrimaryPart.AssemblyLinearVelocity = velocity * (progressAt(time() + delta) - progress) / delta
	end
end)
