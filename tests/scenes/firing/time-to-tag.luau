-- Gives, for each blaster and range, the seconds from its first shot to the tag. Every pair has a lane of its own.
local ranges, longestSeconds = ...
local Server = require(game.ReplicatedStorage.LaserBlaster).Server
local tools =
	{ game.ReplicatedStorage.LaserBlaster.Blasters.Blaster, unpack(game.ServerStorage.MatchBlasters:GetChildren()) }

local function stand(frame)
	local body = workspace.Model:Clone()
	body:PivotTo(frame)
	body.Parent = workspace
	return body
end

local times, running = {}, 0
for column, tool in tools do
	times[tool.Name] = {}
	for row, range in ranges do
		local x = (column * #ranges + row) * 20
		local shooter = stand(CFrame.new(x, 3, 0))
		local target = stand(CFrame.new(x, 3, -range) * CFrame.Angles(0, math.pi, 0))
		Server.giveBlaster(shooter, tool)
		times[tool.Name][row] = false
		running += 1
		task.delay(0.5, function()
			local start = time()
			target.Humanoid.HealthChanged:Connect(function(health)
				if health <= 0 then
					times[tool.Name][row] = time() - start
				end
			end)
			-- A blaster whose first shot falls short would only go on missing.
			local reaches = Server.fire(shooter, target.UpperTorso.Position) == "Hit"
			while reaches and target.Humanoid.Health > 0 and time() - start < longestSeconds do
				task.wait()
				Server.fire(shooter, target.UpperTorso.Position)
			end
			running -= 1
		end)
	end
end
repeat
	task.wait(0.1)
until running == 0
return times
