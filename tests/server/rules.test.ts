import { describe } from "vitest";
import { BLASTER_SPEAKER, equipOnServer } from "../../tools/staging/forger";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

const given = sharedGame(async (game) => {
	await game.server.run(BLASTER_SPEAKER);
	await addPlayer(game, { name: "A", light: true, at: [100, 3, 0] });
	await equipOnServer(game, "A");
	await game.server.run(`workspace.A.Blaster:SetAttribute("Cooldown", 0.05)`);
	await game.step(0.5);
});

describe("a claimed hit", () => {
	// The target is a cube of 2 studs, 20 ahead, with a head of 1 on top.
	const check = given(`
		local model = dummy(v(0, 10, -20))
		new("Part", model, { Name = "Head", Anchored = true, Size = v(1, 1, 1), Position = v(0, 11.5, -20) })
		local bodyOf = import("server/history/body-registry").bodyOf
		local claim = { range = 100, ignored = {}, target = bodyOf(model), headShot = false }
		local function try(x, y, direction)
			task.wait(0.1)
			for _, each in game:GetService("CollectionService"):GetTagged("LaserBody") do bodyOf(each).stirredAt -= 1 end
			claim.ray, claim.from = { origin = v(x, y, 0), direction = direction or v(0, 0, -1) }, clock() - 0.05
			local found = import("server/shots/hit-rules").checkHit(claim)
			return found.refusal or { if found.headShot then "Head" else "Body", found.distance }
		end`);

	check("may be half a stud wide of a still body, and a quarter wide of its head", {
		"try(1.45, 10), try(1.55, 10)": "[Body 20] | OffTarget",
		"claim.headShot = true return try(0.7, 11.5), try(0.8, 11.5)": "[Head 20] | [Body 20]",
		"try(0, 11.5)": "[Body 20]",
		"try(0, 10, v(0, 0, 1))": "OffTarget",
	});
	check("must reach the body's box within range, and ends no farther", {
		"claim.range = 18.4 return try(0, 10)": "OutOfRange",
		"claim.range = 18.6 return try(0, 10)": "[Body 18.6]",
	});
	check("is stopped by scenery in front, even inside the box, and not by scenery behind or the shooter's own", {
		"solid(v(0, 10, -18.8), v(9, 9, 0.1)) return try(0, 10)": "Obstructed",
		"solid(v(0, 10, -21.3), v(9, 9, 0.1)) return try(0, 10)": "[Body 20]",
		"claim.ignored = { solid(v(0, 10, -5), v(9, 9, 1)) } return try(0, 10)": "[Body 20]",
		"solid(v(2.25, 10, -24.5), v(2, 9, 10)) return try(1.3, 10)": "[Body 19.5]",
	});
	check("is stopped by a bystander's middle, and not by their edge, nor by one behind the box's face", {
		"dummy(v(0.7, 10, -10)) return try(0, 10)": "Obstructed",
		"dummy(v(0.8, 10, -10)) return try(0, 10)": "[Body 20]",
		"dummy(v(0, 10, -19.4)) return try(0, 10)": "[Body 20]",
	});
	check("counts on a part that has grown since it was measured", {
		"try(0, 10) claim.target.stirredAt = huge model.Head.Size = v(20, 1, 1) return try(9, 11.5)": "[Body 20]",
	});
});

describe("a pattern of rays", () => {
	// The target ran from x = 0 to x = 20 in steps of 2. Its envelope is 2 wide.
	const check = given(`
		local function runner()
			local path = import("server/history/track").Track.new()
			for step = 0, 10 do path:record(step, CFrame.new(step * 2, 0, -20)) end
			return { path = path, figure = { envelope = { frame = CFrame.identity, halfSize = v(1, 1, 1) }, followed = {} } }
		end
		local target = runner()
		local function hit(x, whom, boxes)
			return { ray = { origin = v(x, 0, 0), direction = v(0, 0, -1) }, target = whom or target, from = 0, check = { boxes = boxes or {} } }
		end
		local function apart(...)
			local xs = {}
			for claim in import("server/shots/one-moment").strikingApart({ ... }) do table.insert(xs, claim.ray.origin.X) end
			return xs
		end`);

	check("counts on each body at the one moment that suits most of them", {
		"apart(hit(3), hit(4), hit(18)), apart(hit(3), hit(17), hit(18))": "[18] | [3]",
		"apart(hit(2.1), hit(5.9)), #apart(hit(1.9), hit(6.1))": "[] | 1",
		"apart(hit(3), hit(18, runner()))": "[]",
		"apart(hit(4), hit(14, target, { { frame = CFrame.new(10, 0, 0), halfSize = v(1, 1, 1) } }))": "[]",
	});
});

describe("what a shot's rays find", () => {
	const check = given(`
		local bodyOf, target = import("server/history/body-registry").bodyOf, dummy(v(0, 10, -20))
		new("Part", target, { Name = "Head", Anchored = true, Size = v(1, 1, 1), Position = v(0, 13, -20) })
		task.wait(0.1)
		local id, ahead, up, wide = bodyOf(target).id, v(0, 0, -1), v(0, 3, -20).Unit, v(1, 0, 0)
		local function follow(directions, more, earlier)
			local message = { origin = v(0, 10, 0), targetId = id, moreClaims = more }
			local shot = { body = bodyOf(workspace.A), stats = { Range = 50 }, rewindSeconds = 0.5, message = message, directions = directions }
			return import("server/shots/ray-rules").followRays(shot, clock() - 0.1, earlier)
		end`);

	check("is worth its hits, head shots twice, and lasts until the pose is a rewind old", {
		"follow({ ahead, up }, { { ray = 1, targetId = id, headShot = true } }).worth, follow({ ahead, up }).worth":
			"3 | 1",
		[`local found = follow({ ahead, wide })
		return math.round((found.expiresAt - clock()) * 10), found.rays[1].struck, found.rays[2].struck`]: "5 | true | false",
		"local first = follow({ wide }) return first.refusal, follow({ ahead }, nil, first).refusal":
			"OffTarget | OffTarget",
	});
	check("shows a ray whose claim failed as a harmless miss, if another hits", {
		[`solid(v(10, 10, 0), v(2, 9, 9))
		local found = follow({ ahead, wide }, { { ray = 1, targetId = id } })
		return found.refusal, found.rays[2].endPoint, found.rays[2].struck, found.rays[2].scenery`]:
			"nil | 9, 10, 0 | true | nil",
	});
});

describe("scenery that moves", () => {
	const check = given(`
		local obstacles, ray = import("server/shots/obstacles"), { origin = v(0, 50, 0), direction = v(0, 0, -1) }
		local function moving(change, className)
			local part = solid(v(0, 50, -20), v(60, 60, 1), className)
			for _ = 1, 24 do task.wait() part.CFrame = change(part.CFrame) end
			return part
		end
		local function find(nearerThan)
			local found = obstacles.findObstacle(ray, 100, nearerThan or 100, {}, clock() - 0.2)
			return found and { math.round(found.distance + 0.5), found.atRest }
		end`);

	check("obstructs at the farthest that it has been, unless it may have shown a gap", {
		"moving(function(frame) return frame + v(0, 0, 0.25) end) return find()[1] >= 16, find()[2], find(15)":
			"true | false | nil",
		"moving(function(frame) return frame * CFrame.Angles(0, 0, 0.02) end) return find()": "[20 false]",
		"moving(function(frame) return frame * CFrame.Angles(0, 0, 0.1) end) return find()": "nil",
		"moving(function(frame) return frame + v(0.5, 0, 0) end, 'TrussPart') return find()": "nil",
		"moving(function(frame) return frame + v(0.05, 0, 0) end, 'TrussPart') return find()": "[20 false]",
	});
	check("is what a miss strikes, while its beam goes on to what every screen had", {
		[`dummy(v(0, 50, -5))
		local door = moving(function(frame)
			return frame * CFrame.Angles(0, 0, 0.1)
		end)
		solid(v(0, 50, -40), v(9, 9, 2))
		local met = obstacles.sceneryAlong(ray, 100, {}, clock() - 0.2)
		return met.first.part == door, met.wall.distance`]: "true | 39",
	});
});

describe("a shot's origin", () => {
	// The shooter's root is at 0, 10, 0, and the shot flies 30 studs ahead.
	const check = given(`
		local path = import("server/history/track").Track.new()
		local body = { path = path, humanoid = { HipHeight = 2 } }
		local function stands(time, x) path:record(time, CFrame.new(x or 0, 10, 0)) end
		local function from(x, y, z)
			return import("server/shots/origin-rules").OriginCheck.new(body, v(x, 10 + y, z), v(0, 0, -1), v(x, 10 + y, -30), {}, 0.75)
		end
		local function run(...) stands(1) return from(...):run(0) or "Confirmed" end
		local function ahead(x, waited) stands(1) stands(2) return from(x, 0, 0):couldBeAhead(0, 2, waited or 0) end`);

	check("may be 5.25 studs from the path and 2.5 above or below, and more for a tall or fast body", {
		"run(5.2, 0, 0), run(5.3, 0, 0)": "Confirmed | FalseOrigin",
		"run(0, 2.4, 0), run(0, 2.6, 0), run(0, -2.6, 0)": "Confirmed | FalseOrigin | FalseOrigin",
		"body.humanoid.HipHeight = 4 return run(9.7, 0, 0), run(9.8, 0, 0), run(0, 4.2, 0)":
			"Confirmed | FalseOrigin | Confirmed",
		"body.humanoid.HipHeight = 0 return run(5.2, 0, 0)": "Confirmed",
		"stands(0.9, -8) return run(7.2, 0, 0), run(7.3, 0, 0)": "Confirmed | FalseOrigin",
	});
	check("is confirmed from the nearest place on the path, as soon as the path gets there", {
		"stands(1, -9) stands(2, 9) local check = from(3, 0, -2) return check:stance(), check:run(0), check:stance()":
			"nil | nil | 3, 10, 0",
		"for step = 0, 4 do stands(step, step) end local check = from(1, 0, -2) check:run(0) return check:stance()":
			"1, 10, 0",
		[`solid(v(2, 10, -20), v(0.2, 9, 60))
		stands(1)
		local check = from(4, 0, 0)
		local before = { check:run(0), tostring(check:stance()) }
		stands(2, 3)
		return before, check:run(0), check:stance()`]: "[MuzzleBlocked nil] | nil | 3, 10, 0",
	});
	check("may be past a post if the shooter can be seen from where the shot went, but not on a wall's far face", {
		"solid(v(2, 10, 0), v(0.2, 9, 1)) return run(4, 0, 0)": "Confirmed",
		"solid(v(0, 10, -2), v(40, 9, 1)) return run(0, 0, -2.5)": "MuzzleBlocked",
		"solid(v(0, 10, -2), v(40, 1, 1)) body.figure = { head = { centre = v(0, 2, 0) } } return run(0, 0, -4)":
			"MuzzleBlocked",
	});
	// An unseen 50 studs a second for 0.31 s is 15.5 studs, beyond the reach of 5.25.
	check("can be ahead of the server's copy by what is left of its delay, round one corner", {
		"ahead(22.7), ahead(22.8)": "true | false",
		"ahead(12.7, 0.2), ahead(12.8, 0.2), ahead(5.2, 9)": "true | false | true",
		"stands(1, -20) return ahead(29.7), ahead(29.8)": "true | false",
		"solid(v(8, 10, 0), v(1, 9, 4)) return ahead(16)": "true",
		"solid(v(8, 10, 0), v(1, 90, 90)) return ahead(16)": "false",
		"from(0, 0, 0):couldBeAhead(0, 2, 0)": "false",
	});
});

describe("a trial", () => {
	// Its one origin is a stand-in, which reports `problem`. The shot arrived at 100.
	const check = given(`
		local rules, problem, near, askedFrom = import("server/shots/judge"), nil, true, nil
		local shot = {
			shooter = { distrustedUntil = 0 }, body = { present = true }, blaster = { heldUntil = huge },
			message = {}, directions = {}, arrivedAt = 100, firedAt = 100, rewindSeconds = 0.5, maxRewind = 0.65,
		}
		local origin = {
			run = function(_, from) askedFrom = from return problem end,
			stance = function() end, couldBeAhead = function() return near end,
		}
		local trial = { shot = shot, finding = { worth = 1, expiresAt = huge }, origins = { origin } }
		local function judge(now) return rules.judge(trial, now) end
		local function audit(now) return { rules.audit(trial, now), shot.shooter.distrustedUntil } end`);

	check("waits 0.45 s for the shooter's copy or their equip, and reaches no further back for it", {
		"problem = 'FalseOrigin' return judge(100.44), judge(100.46)": "Waiting | FalseOrigin",
		"shot.blaster.heldUntil = 99.89 return judge(100.44), judge(100.46)": "Waiting | Unarmed",
		"shot.blaster.heldUntil = 99.91 return judge(100)": "Accepted",
		"judge(100.1) local first = askedFrom judge(100.4) return first, askedFrom": "99.5 | 99.75",
		"problem = 'MuzzleBlocked' trial.origins[2] = { run = function() end } return judge(101)": "MuzzleBlocked",
	});
	check("takes a shot that cannot wait on trust, if its origin is near and its shooter has kept the trust", {
		"problem, shot.body.diedAt = 'FalseOrigin', 100 return judge(100.1)": "Trusted",
		"problem, shot.body.diedAt, near = 'FalseOrigin', 100, false return judge(100.1)": "Dead",
		"problem, shot.body.diedAt, shot.shooter.distrustedUntil = 'FalseOrigin', 100, 101 return judge(100.1)": "Dead",
		"problem, shot.body.diedAt, trial.finding.expiresAt = 'FalseOrigin', 100, 100 return judge(100.1)": "Dead",
		"problem, trial.finding.expiresAt = 'FalseOrigin', 100.11 return judge(100.1)": "Trusted",
		"problem, trial.finding.expiresAt, near = 'FalseOrigin', 100.11, false return judge(100.1), trial.finding.worth":
			"Waiting | 0",
	});
	check("suspends the trust after 0.45 s without proof, and ends it for 30 s after 1 s", {
		"problem = 'FalseOrigin' return audit(100.4), audit(100.5), audit(101)": "[false 0] | [false 100.6] | [true 131]",
		"problem, shot.shooter.distrustedUntil = 'FalseOrigin', 120 return audit(100.5)": "[false 120]",
		"audit(101)": "[true 0]",
		"problem, shot.body.diedAt = 'FalseOrigin', 100 return audit(101)": "[true 0]",
		"problem, shot.body.present = 'FalseOrigin', false return audit(101)": "[true 0]",
	});
});

describe("a player's shot", () => {
	const check = given(`
		local Server, A, heard = import("server/api"), game.Players.A, nil
		local struck, target = {}, dummy(v(100, 3, -20))
		afterwards(Server.onShot(function(shot) heard = shot end))
		afterwards(Server.onRefusal(function(refusal) heard = { verdict = refusal.reason } end))
		afterwards(Server.onSceneryHit(function(hit) table.insert(struck, hit.position) end))
		task.wait(0.1)
		local function fire(shot)
			heard, shot.origin, shot.aim = nil, shot.origin or v(100, 3, 0), shot.aim or v(100, 3, -20)
			_G.send(A, shot)
			repeat task.wait() until heard
			return heard.verdict
		end`);

	check("that claims nobody hurts nobody, and ends at a wall or at its range", {
		"fire({}), heard.endPoint.Z, target.Humanoid.Health": "Miss | -500 | 100",
		"solid(v(100, 3, -40), v(9, 9, 2)) return fire({}), heard.endPoint.Z, #struck": "Miss | -39 | 1",
	});
	check("cannot hit its own shooter, and strikes no scenery behind a target that is gone", {
		"fire({ target = A.Character })": "OffTarget",
		"solid(v(100, 3, -40), v(9, 9, 2)) target.Humanoid.Health = 0 return fire({ target = target }), struck":
			"TargetGone | []",
	});
	// Half of the stall's 0.5 s at 16 studs a second is 4 studs more.
	check("may start farther from the path after a stall, in which its shooter may have gone out and back", {
		[`set(A.Character.Humanoid, "WalkSpeed", -16)
		task.wait(0.6)
		fire({})
		task.wait(0.6)
		return fire({ origin = v(108.5, 3, 0), timeOffset = -0.5 })`]: "Miss",
		"task.wait(0.6) fire({}) task.wait(0.6) return fire({ origin = v(108.5, 3, 0), timeOffset = -0.5 })": "Miss",
		"task.wait(0.6) fire({}) task.wait(0.6) return fire({ origin = v(110, 3, 0), timeOffset = -0.5 })": "FalseOrigin",
	});
});
