/**
 * Luau for a body whose path a case writes, so that no time has to pass. Times count from `T`, and places from where it
 * starts, with its root 3 studs above the baseplate. Its round trip is 0.2 seconds, it may run at 23 studs a second,
 * and it jumps 6.25 studs. The game needs a player named A.
 */
export const WALKER = `
	local T, model, path = clock(), dummy(v(-90, 3, -90)), import("server/history/track").Track.new()
	local root, humanoid = model.HumanoidRootPart, model.Humanoid
	root.Anchored, humanoid.HipHeight, humanoid.WalkSpeed = false, 2, 20
	humanoid.UseJumpPower, humanoid.JumpPower = true, 50
	set(workspace, "Gravity", 200)
	local body = { model = model, humanoid = humanoid, path = path, bornAt = T, recording = { step = v() } }
	local scenery = import("server/guard/scenery").Scenery.new(model, humanoid, root)
	local connection = import("server/guard/excuses/connection").Connection.new(game.Players.A, T)
	local stalls, stalled = connection.stalls, 0
	function connection.roundTrip() return 0.2 end
	function stalls.secondsSince() return stalled end
	function stalls.isUnderWay() return false end
	local function at(x, y, z) return v(60 + x, y or 3, 60 + (z or 0)) end
	local function go(time, ...)
		path:record(T + time, CFrame.new(at(...)))
		body.recording.sampledAt = T + time
	end
	local function wall(x, z) return solid(at(x or 3, 3, z), v(1, 40, 40)) end
	go(0, 0)`;
