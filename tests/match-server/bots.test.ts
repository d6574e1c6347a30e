import { describe } from "vitest";
import { idleMatch } from "./support";

const given = idleMatch("bots");

describe("a bot at the origin, facing -Z,", () => {
	const check = given(`
		local Server, shots, aim, quarry = require(game.ReplicatedStorage.LaserBlaster).Server, {}, nil, nil
		set(Server, "fire", function(_, at) table.insert(shots, at) end)
		set(Server, "aim", function(_, at) aim = at end)
		set(use("bots/legs"), "walk", function(_, _, _, toward) quarry = toward end)
		local Brain, bot = fresh("bots/brain"), enrol("Bot", "Blue", v(0, 3, 0))
		bot.brain = Brain.createBrain()
		local function arm(name, range)
			local tool = copyOf(storage.MatchBlasters[name])
			if range then tool:SetAttribute("Range", range) end
			tool.Parent = bot.character
		end
		local function rival(x, z) return enrol("Rival", "Orange", v(x, 3, z)).character end
		local function think(now, skill, mayFire)
			Brain.think(bot, { BotSkill = skill or "Normal" }, now or 0, mayFire ~= false)
			return aim
		end
		local function closesIn(studs)
			local enemy = rival(0, -studs)
			think()
			enemy:Destroy()
			return quarry ~= nil
		end
		local function reactions(skill)
			local least, most = huge, 0
			for _ = 1, 80 do
				bot.brain.target = nil
				think(10, skill)
				least, most = math.min(least, bot.brain.reactsAt - 10), math.max(most, bot.brain.reactsAt - 10)
			end
			return { math.round(least * 10) / 10, math.round(most * 10) / 10 }
		end
		local function straysUpTo(skill, studs, limit)
			local enemy, most = rival(0, -studs), 0
			table.clear(shots)
			for step = 0, 120 do think(step * 2, skill) end
			for _, at in shots do most = math.max(most, (at - v(0, 3, -studs)).Magnitude) end
			enemy:Destroy()
			return most > limit * 0.92 and most <= limit
		end`);

	check("sees 120 studs ahead and a little past each side, over low cover, and hears what is close behind", {
		"rival(0, -118) return think()": "0, 3, -118",
		"rival(0, -122) return think(), quarry": "nil | 0, 3, -122",
		"rival(30, 3) return think()": "30, 3, 3",
		"rival(30, 8) return think()": "nil",
		"rival(0, 19) return think()": "0, 3, 19",
		"rival(0, 21) return think()": "nil",
		"rival(0, -30) solid(v(0, 2, -4), v(8, 4, 1)) return think()": "0, 3, -30",
		[`rival(0, -30) enrol("Friend", "Blue", v(0, 4, -10)) return think()`]: "nil",
	});
	check("takes the nearest living rival, and keeps to them for as long as they can be seen", {
		"rival(20, -40) rival(0, -30) rival(-20, -50) return think()": "0, 3, -30",
		"rival(0, -10).Humanoid.Health = 0 rival(20, -40) return think()": "20, 3, -40",
		"headless.forgeCFrame(rival(0, -9).HumanoidRootPart, CFrame.new(0 / 0, 3, 0)) return think(), quarry": "nil | nil",
		"rival(0, -30) think() rival(10, -10) return think()": "0, 3, -30",
		"local enemy = rival(0, -30) think() enemy:PivotTo(CFrame.new(0, 3, 40)) return think()": "0, 3, 40",
		"rival(0, -30) think() solid(v(0, 5, -9), v(8, 10, 1)) return think(), bot.brain.target": "nil | nil",
		[`rival(0, -30) think() roster[2].dealtSide = "Blue" return think()`]: "nil",
		"rival(0, -30) bot.character.Humanoid.Health = 0 return think(), quarry": "nil | nil",
	});
	check("fires only when armed, once it has reacted, and while the round is on", {
		[`arm("Lance") rival(0, -30) think(5) think(5.39) local early = #shots think(5.71) return early, #shots`]: "0 | 1",
		[`arm("Lance") rival(0, -30) think(0) think(5, "Normal", false) return #shots`]: "0",
		"rival(0, -10) think(0) think(5) return #shots, quarry": "0 | 0, 3, -10",
	});
	check("reacts and strays as the manual's table of skills says", {
		[`rival(0, -30) return reactions("Easy"), reactions("Normal"), reactions("Hard")`]:
			"[0.8 1.3] | [0.4 0.7] | [0.2 0.4]",
		[`arm("Lance") return straysUpTo("Easy", 10, 6), straysUpTo("Easy", 100, 15)`]: "true | true",
		[`arm("Lance") return straysUpTo("Normal", 10, 3.6), straysUpTo("Normal", 100, 9)`]: "true | true",
		[`arm("Lance") return straysUpTo("Hard", 10, 2.2), straysUpTo("Hard", 100, 5.3)`]: "true | true",
	});
	check("closes in to 35 studs, to half its range, or until a spread of rays is as narrow as a body", {
		[`arm("Lance") return closesIn(36), closesIn(34)`]: "true | false",
		[`arm("Lance", 40) return closesIn(21), closesIn(19)`]: "true | false",
		// Five degrees are 1.5 studs at 17.1.
		[`arm("Scatter") return closesIn(18), closesIn(16)`]: "true | false",
	});
	check("shoots a bot in passing, on its way to a person", {
		[`arm("Lance") rival(0, -10) set(A, "Character", rival(60, -60)) return think(), quarry`]: "0, 3, -10 | 60, 3, -60",
	});
});

const WAYPOINTS = `
	local function waypoint(x, z, y) return marker("BotWaypoint", v(x, y or 2, z)) end
	local function where(found) return found and found.position end`;

describe("a route", () => {
	const check = given(`${WAYPOINTS}
		local routes = fresh("bots/routes")
		local function nearest(x, z, y) return routes.reachableWaypoint(v(x or 0, y or 3, z or 0)) end`);

	check("starts on the floor under the nearest waypoint within 36 studs", {
		"waypoint(20, 0) waypoint(0, 10, 9) waypoint(-15, 0) return where(nearest())": "0, 0, 10",
		"waypoint(20, 0) waypoint(0, 10) return where(routes.reachableWaypoint(v(0, 3, 0), nearest()))": "20, 0, 0",
		"waypoint(35, 0) return where(nearest()), nearest(-2)": "35, 0, 0 | nil",
	});
	check("needs room for a whole body, and floor all the way, but passes people and low steps", {
		"waypoint(20, 0) solid(v(10, 1, 0), v(1, 2, 1)) return nearest()": "nil",
		"waypoint(20, 0) solid(v(10, 1, 1.4), v(1, 2, 1)) return nearest()": "nil",
		"waypoint(20, 0) solid(v(10, 1, -1.4), v(1, 2, 1)) return nearest()": "nil",
		"waypoint(20, 0) solid(v(10, 1, 2.5), v(1, 2, 1)) solid(v(10, 0.5, 0), v(1, 1, 9)) return where(nearest())":
			"20, 0, 0",
		"waypoint(20, 0) body(v(10, 1.5, 0)) return where(nearest())": "20, 0, 0",
		[`waypoint(20, 0, 12) solid(v(0, 9.5, 0), v(18, 1, 9)) solid(v(20, 9.5, 0), v(10, 1, 9))
		local overGap = nearest(0, 0, 13)
		solid(v(12, 9.5, 0), v(6, 1, 9))
		return overGap, where(nearest(0, 0, 13))`]: "nil | 20, 10, 0",
	});
	check("follows waypoints that are added, removed or replaced during play", {
		"waypoint(20, 0) nearest() waypoint(10, 0) return where(nearest())": "10, 0, 0",
		"waypoint(20, 0) local old = waypoint(10, 0) nearest() old:Destroy() return where(nearest())": "20, 0, 0",
		"local old = waypoint(10, 0) nearest() old:Destroy() waypoint(20, 0) return where(nearest())": "20, 0, 0",
		"waypoint(10, 0) return nearest() == nearest()": "true",
	});
	check("leads link by link to the waypoint nearest the quarry's feet", {
		[`for _, x in { -30, 0, 30, 60, 90, 200 } do waypoint(x, 0) end
		local function toward(x) return where(routes.stepToward(nearest(), v(x, 3, 0))) end
		return each(routes.linksOf(nearest(90)), where), toward(90), toward(-40), toward(200), toward(5)`]:
			"[60, 0, 0] | 30, 0, 0 | -30, 0, 0 | 30, 0, 0 | nil",
		[`waypoint(0, 0) waypoint(20, 0) waypoint(20, 4, 7) solid(v(20, 4.5, 5), v(4, 1, 4))
		nearest().links = { nearest(19), nearest(21, 4, 8) }
		return where(routes.stepToward(nearest(), v(20, 3, 2)))`]: "20, 0, 0",
	});
});

describe("a bot's legs", () => {
	const check = given(`${WAYPOINTS}
		local legs, humanoid = use("bots/brain").createBrain().legs, { Jump = false, Parent = new("Model", workspace) }
		function humanoid:MoveTo(point) self.to = point end
		local function walk(x, now, quarry, y)
			use("bots/legs").walk(legs, humanoid, v(x, y or 3, 0), quarry, now)
			return humanoid.to
		end
		local function shareGoingEast(quarry)
			for _, x in { -30, 0, 30 } do waypoint(x, 0) end
			local middle, east = use("bots/routes").reachableWaypoint(v(0, 3, 0)), 0
			for _ = 1, 200 do
				legs.heading = middle
				if walk(0, 0, quarry).X > 0 then east += 1 end
			end
			return east / 200
		end
		local FAR = v(99, 3, 0)`);

	check("go straight at the quarry without waypoints, and rest without either", {
		"walk(0, 0, FAR)": "99, 3, 0",
		"walk(0, 0) return walk(0, 9), humanoid.Jump": "nil | false",
	});
	check("keep to a waypoint until within 3 studs of it, and then mostly hunt, or else roam", {
		"waypoint(10, 0) waypoint(30, 0) return walk(0, 0), walk(6.5, 0), walk(7.5, 0)": "10, 0, 0 | 10, 0, 0 | 30, 0, 0",
		"waypoint(10, 0) waypoint(-27, 0) walk(0, 0) return walk(8, 0)": "-27, 0, 0",
		"local share = shareGoingEast(FAR) return share > 0.88, share < 1": "true | true",
		"math.abs(shareGoingEast() - 0.5) < 0.15": "true",
	});
	check("jump and take another way after 1.5 s without covering 4 studs of floor", {
		"waypoint(10, 0) waypoint(-20, 0) walk(0, 7) return walk(0, 8.4), humanoid.Jump, walk(0, 8.6), humanoid.Jump":
			"10, 0, 0 | false | -20, 0, 0 | true",
		"walk(0, 0, FAR) walk(3.5, 2, FAR, 9) return humanoid.Jump": "true",
		"walk(0, 0, FAR) walk(4.5, 2, FAR) walk(4.5, 3, FAR) return humanoid.Jump": "false",
	});
	check("give up after five tries in a row", {
		[`for second = 0, 11 do walk(0, second, FAR) end
		local afterFive = humanoid.Parent.Parent
		walk(0, 12, FAR)
		return afterFive, humanoid.Parent.Parent`]: "Workspace | nil",
		"for second = 0, 20 do walk(if second < 10 then 0 else 9, second, FAR) end return humanoid.Parent.Parent":
			"Workspace",
	});
});
