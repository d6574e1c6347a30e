import { describe } from "vitest";
import { addPlayer } from "../../../tools/staging/stage";
import { sharedGame } from "../../support/cases";
import { WALKER } from "./walker";

const given = sharedGame((game) => addPlayer(game, { name: "A", light: true, at: [-50, 3, 50] }));

describe("the wall check", () => {
	const check = given(`${WALKER}
		local walls, gaps, searches = import("server/guard/checks/wall-check").WallCheck.new(path, scenery), false, 0
		walls:restart(at(0), T)
		local hasDetour = walls.hasDetour
		function walls.hasDetour(...) searches += 1 return hasDetour(...) end
		local function look(time, ...)
			go(time, ...)
			local breach = walls:run(at(...), gaps, stalled, T + time)
			return if breach then { breach.kind, breach.studs, breach.position.X } elseif walls:isBlocked() then "blocked" else "open"
		end
		local function round() go(0.1, 0, 3, 25) go(0.2, 6, 3, 25) end
		local function reached(time, ...) return walls:wasReached(at(...), gaps, T + time) end
		-- A thin wall across the way from 0 to 4, with a pinhole at an offset from the straight line.
		local function pinhole(x, offset, sideWallAt)
			function scenery.isOpen(_, from, to)
				local a, b = from - at(0), to - at(0)
				if a.X == sideWallAt and math.abs(b.X - a.X) < 0.01 then return false end
				return (a.X < x) == (b.X < x) or (a:Lerp(b, (x - a.X) / (b.X - a.X)) - v(x, 0, 0) - offset).Magnitude < 0.1
			end
			walls:restart(at(0), T)
			return look(0.1, 4)
		end`);

	check("gives a body 0.4 seconds, and any stall, to come out of a corner", {
		"wall() return look(0.1, 6), look(0.45, 6), look(0.55, 6)": "blocked | blocked | [Wall 6 66]",
		"wall() stalled = 1 return look(0.1, 6), look(1.45, 6), look(1.55, 6)": "blocked | blocked | [Wall 6 66]",
		"wall() return look(0.1, 6), look(0.2, 1), look(0.7, 6), look(1.2, 6)": "blocked | open | blocked | [Wall 5 66]",
		"wall() go(0.1, 6) go(0.2, 8) return look(0.55, 10)": "[Wall 10 70]",
	});
	check("follows a path round a wall, and over a gap to anywhere but inside one", {
		"wall() round() return look(0.3, 6)": "open",
		"wall() gaps = true return look(0.1, 3), look(0.2, 6)": "blocked | open",
	});
	check("finds a way round in each of eight directions, up to 3 studs aside", {
		[`local missed = {}
		for turn = 0, 7 do
			for _, studs in { 1.5, 3 } do
				local offset = v(0, math.sin(turn * math.pi / 4), math.cos(turn * math.pi / 4)) * studs
				if pinhole(3, offset) ~= "open" then table.insert(missed, offset) end
			end
		end
		return missed`]: "[]",
		"pinhole(3, v(0, 4, 0)), pinhole(1, v(0, 4, 0))": "blocked | blocked",
	});
	check("takes a detour by one bend or by two, only if every leg of it is open", {
		"pinhole(3, v(0, 0.75, 0)), pinhole(1, v(0, 0.75, 0))": "open | open",
		"pinhole(3, v(0, 3, 0), 0), pinhole(3, v(0, 3, 0), 4)": "blocked | blocked",
		"solid(at(0, 6), v(2, 1, 2)) return look(0.1, 0, 9)": "open",
		"solid(at(0, 6), v(40, 1, 40)) return look(0.1, 0, 9)": "blocked",
	});
	check("looks for three detours and one to the newest place, and for none into a wall or twice to one place", {
		"wall() for x = 1, 9 do go(x / 100, 4 + 2 * x) end look(0.1, 30) return searches": "4",
		"wall() for x = 1, 9 do go(x / 100, 4 + 2 * x) end look(0.1, 30) look(0.2, 30) return searches": "5",
		"wall(3, -19) for z = 1, 5 do go(z / 100, 6, 3, 2 * z - 30) end return look(0.1, 6)": "open",
		"wall() return look(0.1, 3), searches": "blocked | 0",
		"wall() for x = 1, 9 do go(x / 100, 4 + 2 * x) end return reached(0.1, 6), searches": "false | 5",
	});
	check("believes a shot from a place that the last second's path led to, before or after the last look", {
		"wall() go(0.1, 6) go(0.2, 0) return reached(0.2, 6), reached(0.2, 1)": "false | true",
		"wall() round() go(0.3, 0, 3, 25) go(0.4, 0) return reached(0.4, 6), reached(1.4, 6)": "true | false",
		"wall() round() look(0.3, 6) return reached(0.3, 0), reached(1.3, 0)": "true | false",
		"wall(3, -19) return reached(0, 6)": "true",
		"wall() gaps = true return reached(0, 6), reached(0, 3)": "true | false",
	});
});

describe("the air check", () => {
	// The arc tops out at 3 + 6.25 + 3 studs. It starts to fall after 0.25 + 0.6 + 0.1 seconds, by 4 studs in 0.4 more.
	const check = given(`${WALKER}
		local air, push = import("server/guard/checks/air-check").AirCheck.new(path, scenery, connection), 0
		air:restart(at(0), T, false)
		local function powers() return { walkSpeed = 20, jumpSpeed = 50, gravity = 200, push = push } end
		local function look(time, y, x)
			go(time, x or 0, y)
			local breach = air:run(at(x or 0, y), powers(), T + time)
			return if breach then { breach.kind, breach.studs } else "ok"
		end
		local function aloft(y) return air:isAloft(at(0, y), powers()) end
		local function hovers(time, y, x) go(time, x or 0, y) return air:isHovering(at(x or 0, y), powers(), T + time) end
		local function ledge() solid(at(0, 19.5), v(2, 1, 2)) end
		local function pause() function connection.isPaused() return true end end`);

	check("holds a body under the arc of its best jump", {
		"look(0.1, 12), look(0.2, 13.25), look(1.45, 12)": "ok | [Flight 1] | [Flight 3.75]",
		"look(0.6, 9), look(1.95, 9)": "ok | [Flight 0.75]",
		"push = 50 look(0.1, 20) push = 0 return look(0.2, 32), look(1.7, 32)": "[Flight 1] | [Flight 5]",
		"look(0.1, 12) push = 50 return look(0.2, 32)": "[Flight 1]",
	});
	check("starts the arc at the last thing that held the body up, even between two looks", {
		"ledge() look(0.1, 23) return look(0.2, 33.25, 20)": "[Flight 1]",
		"ledge() go(0.05, 5) go(0.1, 0, 23) go(0.15, 10, 30) return look(0.2, 33.25, 20)": "[Flight 1]",
		"ledge() go(0.1, 3, 23) return look(0.2, 33.25, 20), look(1.45, 32.25, 20)": "[Flight 1] | [Flight 4]",
		"ledge() return look(0.1, 23, 3), look(5, 23, 3)": "ok | ok",
		"ledge() look(0.1, 23) look(0.2, 26, 20) return look(1.55, 32.25, 20)": "[Flight 4]",
	});
	check("knows where a jumper will land, and that neither a jump nor a bounce is a flight", {
		"look(0.3, 9) return air.footing, aloft(10.2), aloft(10.3)": "60, 3, 60 | false | true",
		"look(0.3, 3) look(0.4, 11) return air.footing, aloft(3)": "nil | true",
		"look(0.6, 9) return aloft(9)": "true",
		"go(0.7, 0, 9) go(0.8, 0, 7) look(0.9, 9) return aloft(9)": "false",
		"look(0.1, 11) look(0.9, 3) return aloft(3)": "false",
		"look(0.6, 9) air:restart(at(0, 50), T + 1, false) return air.footing, aloft(57)": "nil | false",
	});
	check("keeps the speed of a throw until 0.6 seconds after landing", {
		"push = 50 look(0.1, 20) push = 0 return air:momentum(T + 9)": "50",
		"push = 50 look(0.1, 20) push = 0 look(0.3, 3) return air:momentum(T + 0.85), air:momentum(T + 0.95)": "50 | 0",
	});
	check("lets a body hang where the server put it, while its game is paused, or in a stall", {
		"air:restart(at(0, 50), T, true) return look(0.1, 50), look(5, 50)": "ok | ok",
		"air:restart(at(0, 50), T, false) return look(0.1, 50), look(1.85, 50)": "ok | [Flight 6.75]",
		"look(0.1, 12) pause() return look(5, 12)": "ok",
		"function stalls.isUnderWay() return true end return look(0.1, 40)": "ok",
		"stalled = 1 return look(0.1, 40), look(0.8, 60), look(1, 70.25), look(3.15, 69.25)":
			"ok | ok | [Flight 1] | [Flight 4]",
	});
	check("calls it a hover when half a second changes the height by under 2.5 studs, with no support", {
		"hovers(1, 20), hovers(1.2, 22.4), hovers(1.3, 22.6), hovers(1.75, 22.6)": "true | true | false | true",
		"go(0.8, 0, 20) go(0.9, 0, 19) return hovers(1, 20)": "false",
		"ledge() return hovers(1, 23), hovers(1.1, 23, 3), hovers(1.2, 23, 9)": "false | false | true",
		"stalled = 1 return hovers(1, 20), look(1.1, 20), hovers(1.8, 20), hovers(2, 20)": "false | ok | false | true",
	});
	check("gives a body whose floor has gone its lag to start falling, but not one that is held up", {
		"air:restart(at(0, 50), T, false) return hovers(1, 50), look(1.1, 50), hovers(1.65, 50), hovers(1.75, 50)":
			"false | ok | false | true",
		"air:restart(at(0, 50), T, true) return hovers(1, 50)": "true",
		"air:restart(at(0, 50), T, false) pause() return hovers(1, 50), look(1.1, 50), hovers(1.2, 50)":
			"false | ok | true",
	});
	check("counts moving scenery nearby as support", {
		[`local lift = solid(at(305, 200), v(2, 2, 2))
		function connection.echoSeconds() return 3 end
		afterwards(function() lift.CanCollide = false end)
		task.wait(0.05)
		for _ = 1, 15 do lift.Position += v(0, 0, 0.01) task.wait() end
		return hovers(1, 200, 330), hovers(1.1, 200, 300), look(1.2, 200, 300)`]: "true | false | ok",
	});
});

describe("the way that the scenery leaves", () => {
	const check = given(`${WALKER}
		local function isOpen(x) return scenery:isOpen(at(0), at(x or 30), T) end
		local function loose(count) for x = 1, count do wall(2 * x).Anchored = false end end`);

	check("counts as open behind four loose things, or over 2000 studs, to bound the work", {
		"wall(20) loose(3) return isOpen()": "false",
		"wall(20) loose(4) return isOpen()": "true",
		"wall() return isOpen(1999), isOpen(2001)": "false | true",
	});
	check("is not shut by a body, by what does not collide, or by a group that the character passes through", {
		"dummy(at(5)) return isOpen()": "true",
		"local other = dummy(at(5)) for x = 7, 15, 2 do wall(x).Parent = other end wall(20) return isOpen()": "false",
		"wall(0).CanCollide = false wall().CanCollide = false return isOpen(), scenery:isBuried(at(0), T)": "true | false",
		[`local physics = game:GetService("PhysicsService")
		physics:RegisterCollisionGroup("Ghost")
		physics:CollisionGroupSetCollidable("Ghost", "Default", false)
		wall()
		root.CollisionGroup = "Ghost"
		scenery:remeasure()
		return isOpen(), scenery:isBuried(at(3), T)`]: "true | false",
		"#scenery:partsNear(root.Position, 1)": "0",
	});
	check("holds a body by its legs' length, the highest edge, a ball, a block on its side, or water", {
		[`humanoid.RigType, humanoid.HipHeight = Enum.HumanoidRigType.R6, 0
		new("Part", model, { Name = "Left Leg", Size = v(1, 4, 1) })
		scenery:remeasure()
		local r6 = scenery.standingHeight
		humanoid.RigType = Enum.HumanoidRigType.R15
		scenery:remeasure()
		return r6, scenery.standingHeight`]: "5 | 1",
		"for _, y in { 44, 45, 43.5 } do solid(at(2, y), v(2, 2, 2)) end return scenery:handholdLevel(at(0, 50), 3)": "49",
		"solid(at(2, 45), v(2, 2, 2)).Shape = Enum.PartType.Ball return scenery:handholdLevel(at(0, 50), 3)": "50",
		"solid(at(2, 45), v(2, 2, 2)).CFrame *= CFrame.Angles(math.pi / 2, 0, 0) return scenery:handholdLevel(at(0, 50), 3)":
			"49",
		"solid(at(2, 45), v(2, 2, 2)).CFrame *= CFrame.Angles(0, 0, math.pi / 2) return scenery:handholdLevel(at(0, 50), 3)":
			"49",
		[`local levels = {}
		for index, point in { v(-502, 502, 2), v(130002, 502, 2) } do
			workspace.Terrain:FillBlock(CFrame.new(point), v(4, 4, 4), Enum.Material.Water)
			levels[index] = { scenery:handholdLevel(point + v(4, 0, 0), 3) or "none", scenery:handholdLevel(point - v(4, 0, 0), 3) or "none" }
		end
		return levels`]: "[[502 502] [none none]]",
	});
});
