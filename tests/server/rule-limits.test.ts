import { describe } from "vitest";
import { sharedGame } from "../support/cases";

const given = sharedGame();

describe("a claimed hit", () => {
	const check = given(`
		local model = dummy(v(0, 10, -20))
		task.wait(0.1)
		local target, from = import("server/history/body-registry").bodyOf(model), clock() + 100
		-- It appears at each of these in turn, on a path that is dated later than anything the recorder adds.
		local function appears(...)
			for index, x in { ... } do target.path:record(from + index / 100, CFrame.new(x, 10, -20), false) end
		end
		local function try(headShot)
			local ray = { origin = v(0, 10, 0), direction = v(0, 0, -1) }
			return import("server/shots/hit-rules").checkHit({ ray = ray, range = 100, ignored = {}, target = target, headShot = headShot or false, from = from })
		end
		local function post() solid(v(0, 10, -19.025), v(0.1, 9, 0.05)) end`);

	// A thin post within the target's box hides the struck spot from it, except from 1.4 studs aside.
	check("looks past scenery inside the box from the three newest places, and no more", {
		"post() appears(1.4, 0.01, 0.02) return try().distance, (try().seenAt - from) * 100": "19 | 1",
		"post() appears(1.4, 0.01, 0.02, 0.03) return try().refusal": "Obstructed",
	});
	check("rests on the newest crossing, and needs a body with parts, though not with a head", {
		"appears(0, 1, 9) return (try().seenAt - from) * 100": "2",
		"appears(0) return try(true).refusal, try(true).headShot": "nil | false",
		"appears(0) model.HumanoidRootPart:Destroy() task.wait(0.1) return try().refusal, try().boxes": "OffTarget | []",
	});
});

describe("a shot's origin", () => {
	// The shooter's root is at 0, 10, 0, and the shot flies 30 studs ahead.
	const check = given(`
		local path = import("server/history/track").Track.new()
		local body = { path = path, humanoid = { HipHeight = 2 } }
		local function stands(time, x) path:record(time, CFrame.new(x or 0, 10, 0), false) end
		local function from(x, y, z)
			return import("server/shots/origin-rules").OriginCheck.new(body, v(x, 10 + y, z), v(0, 0, -1), v(x, 10 + y, -30), {}, 0.75)
		end
		stands(1)`);

	check("that is blocked is cast again only from a quarter of a stud on, and never once it is found buried", {
		[`solid(v(2, 10, -20), v(0.2, 9, 60))
		local check = from(4, 0, 0)
		check:run(0) stands(2, 0.2) check:run(0) check:run(0)
		local before = #check.tried
		stands(3, 0.3) check:run(0)
		return before, #check.tried`]: "1 | 2",
		[`local block, check = solid(v(0, 10, 0), v(12, 12, 12)), from(0, 0, -2)
		check:run(0) stands(2, 1) block:Destroy()
		return check:run(0), #check.tried, check:couldBeAhead(0, 2, 0)`]: "MuzzleBlocked | 1 | false",
	});
	check("that is confirmed stays so, whatever is built since", {
		[`local check = from(4, 0, 0)
		check:run(0) solid(v(2, 10, 0), v(0.2, 90, 90)) stands(2, 1)
		return check:run(0), check:stance(), check:couldBeAhead(0, 2, 0)`]: "nil | 0, 10, 0 | true",
	});
	check("is excused by a shooter who is in sight only at its first try, and only by a head that is in sight", {
		"solid(v(2, 10, 0), v(0.2, 9, 1)) local wall, check = solid(v(2, 10, -20), v(0.2, 9, 38)), from(4, 0, 0) check:run(0) wall:Destroy() stands(2, 0.5) return check:run(0)":
			"MuzzleBlocked",
		"solid(v(0, 10, 0), v(3, 2, 3)) body.figure = { head = { centre = v(0, 2, 0) } } return from(0, 0, -1):run(0)":
			"nil",
		"solid(v(0, 10, 0), v(3, 6, 3)) body.figure = { head = { centre = v(0, 2, 0) } } return from(0, 0, -1):run(0)":
			"MuzzleBlocked",
	});
	check("can be ahead round either side of a wall, up onto a ledge, or off one", {
		"solid(v(8, 10, 20), v(1, 90, 42)) return from(16, 0, 0):couldBeAhead(0, 1, 0)": "true",
		"solid(v(8, 10, -20), v(1, 90, 42)) return from(16, 0, 0):couldBeAhead(0, 1, 0)": "true",
		"solid(v(46, 10, 0), v(91, 14, 90)) return from(6, 8, 0):couldBeAhead(0, 1, 0)": "true",
		"solid(v(-39.5, 5, 0), v(90, 8, 90)) return from(6, -8, 0):couldBeAhead(0, 1, 0)": "true",
	});
});

describe("an obstacle", () => {
	const check = given(`
		local obstacles, ray = import("server/shots/obstacles"), { origin = v(0, 50, 0), direction = v(0, 0, -1) }
		local function between() local hit = obstacles.sceneryBetween(ray.origin, v(0, 50, -50), {}, clock()) return hit and hit.distance end
		local function wall(z) return solid(v(0, 50, z), v(9, 9, 2)) end`);

	check("between two points is scenery at rest, and not a body or a part in flight", {
		"dummy(v(0, 50, -5)) wall(-20) return between()": "19",
		"local thrown = wall(-10) thrown.Anchored, thrown.AssemblyLinearVelocity = false, v(0, 50, 0) return between()":
			"nil",
	});
	check("at rest counts even beyond where a body would no longer, and one that has only just appeared does not", {
		"wall(-20) return obstacles.findObstacle(ray, 50, 5, {}, clock()).distance": "19",
		"dummy(v(0, 50, -5)) task.wait(0.1) return obstacles.findObstacle(ray, 50, 50, {}, clock() - 0.5)": "nil",
	});
});

describe("a trial of several rays", () => {
	// The shooter stands at 0, 10, 0 and the shot starts 4 studs to the right.
	const check = given(`
		local rules, bodyOf = import("server/shots/judge"), import("server/history/body-registry").bodyOf
		local shooter, front, right = dummy(v(0, 10, 0)), dummy(v(4, 10, -20), "Ahead"), dummy(v(24, 10, 0), "Right")
		task.wait(0.1)
		local ahead, aside, up = v(0, 0, -1), v(1, 0, 0), v(0, 1, 0)
		local function open(directions, targetId, more)
			return rules.openTrial({
				body = bodyOf(shooter), stats = { Range = 50 }, directions = directions, blaster = { heldUntil = huge },
				message = { origin = v(4, 10, 0), direction = ahead, targetId = targetId, moreClaims = more },
				arrivedAt = clock(), firedAt = clock(), rewindSeconds = 0.5, maxRewind = 0.65, stallSeconds = 0, leadSeconds = 0,
			}, clock())
		end
		local function checked(trial)
			local names = {}
			for subject in trial.origins do table.insert(names, if typeof(subject) == "Instance" then subject.Name else "Sky") end
			table.sort(names)
			return names
		end
		local function both() return open({ ahead, aside }, bodyOf(front).id, { { ray = 1, targetId = bodyOf(right).id } }) end`);

	check("checks the origin for each body that is hit, or else for what ended the first ray", {
		"checked(both()), checked(open({ up, ahead }))": "[Ahead Right] | [Sky]",
		"solid(v(4, 20, 0), v(9, 1, 9)) return checked(open({ up, ahead }))": "[Part]",
		"local trial = both() return rules.stanceOf(trial), rules.judge(trial, clock()), rules.stanceOf(trial)":
			"nil | Accepted | 0, 10, 0",
	});
	check("shows the first claim in the debug report, and lasts only as long as its oldest hit", {
		"both().finding.claim.target.model": "Ahead",
		[`bodyOf(front).path:hold(clock() + 9)
		return math.round((both().finding.expiresAt - clock()) * 10)`]: "5",
	});
	check("is refused once its target has been off the ray for a whole rewind, for its own doubt before that", {
		[`local trial = open({ ahead }, bodyOf(front).id)
		front:PivotTo(CFrame.new(90, 10, -20))
		task.wait(0.6)
		trial.shot.arrivedAt = clock()
		local plain = rules.judge(trial, clock())
		trial.shot.blaster.heldUntil = 0
		return plain, rules.judge(trial, clock())`]: "OffTarget | Unarmed",
	});
	check("keeps the scenery that a ray struck only if the shooter could have reached it", {
		[`solid(v(2, 10, 0), v(0.2, 2, 1)) solid(v(4, 20, 0), v(3, 1, 3)) solid(v(14, 10, 0), v(1, 3, 3))
		local rays = rules.provenRays(open({ ahead, up, aside }), clock())
		return rays[2].scenery.distance, rays[3].scenery, rays[3].endPoint`]: "9.5 | nil | 13.5, 10, 0",
	});
});

given(`
	local near, far = { couldBeAhead = function() return true end }, { couldBeAhead = function() return false end }
	for _, origin in { near, far } do origin.run, origin.stance = function() return "FalseOrigin" end, function() end end
	local function judge(...)
		local shot = {
			shooter = { distrustedUntil = 0 }, body = { diedAt = 100 }, blaster = { heldUntil = huge },
			arrivedAt = 100, firedAt = 100, rewindSeconds = 0.5, maxRewind = 0.65,
		}
		return import("server/shots/judge").judge({ shot = shot, finding = { worth = 1, expiresAt = huge }, origins = { ... } }, 100.1)
	end`)("a shot is taken on trust only if every one of its origins is near", {
	"judge(near, near), judge(near, far), judge(far, near)": "Trusted | Dead | Dead",
});

given(`
	local tool, asked = new("Tool"), nil
	tool:SetAttribute("Spread", 20)
	local body = { model = {}, present = true, bornAt = 50 }
	local shooter = {
		player = { Character = body.model, GetNetworkPing = function() return 0.1 end }, body = body,
		loadout = { find = function(_, _, time) asked = time return { tool = tool, watch = {} } end },
		arsenal = import("shared/firing").Arsenal.new(), dates = import("server/latency/timestamps").DateCheck.new(),
	}
	local function admit(time)
		return import("server/shots/admission").admitShot(shooter, { time = time, toolKey = 1, direction = v(0, 0, -1) }, 100)
	end`)("admission allows the clock's slack on an unequip, and MaxRewind limits a shot's date too", {
	"admit(99.9).arrivedAt, asked, admit(101).refusal, admit(101).state.strayCount": "100 | 99.8 | Future | 1",
	[`local configure = import("shared/settings").configure
	configure({ MaxRewind = 0.1 })
	afterwards(function() configure({ MaxRewind = 0.65 }) end)
	local shot = admit(99.85)
	return shot.firedAt, shot.maxRewind`]: "99.9 | 0.1",
});

given(`
	local allowance = import("server/tolerances").MESSAGES
	local shooter = { player = {}, refusals = {}, floodReportedAt = 0, messages = import("server/intake/leaky-bucket").LeakyBucket.new(allowance) }
	local function receive(count, bytes) for _ = 1, count do import("server/shots/queue").receiveMessage(nil, shooter, bytes) end end`)(
	"the pulses that a stall has held up leave the whole allowance of 30 messages for what comes with them",
	{
		[`receive(99, import("shared/wire/shot-message").encodeGreeting())
		receive(31, "not a shot")
		return shooter.refusals.Malformed, shooter.refusals.Flood`]: "30 | 1",
	},
);
