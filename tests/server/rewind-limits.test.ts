import { describe } from "vitest";
import { sharedGame } from "../support/cases";

const given = sharedGame();

describe("a search along a path", () => {
	const check = given(`
		local track, boxes = import("server/history/track").Track.new(), { { frame = CFrame.identity, halfSize = v(1, 1, 1) } }
		local findCrossing = import("server/history/crossing").findCrossing
		local function find(origin, direction)
			return findCrossing({ origin = origin, direction = direction }, track, 0, boxes, function() return true end)
		end
		local function tries(boxCount, legs)
			local count, large = 0, table.create(boxCount, { frame = CFrame.identity, halfSize = v(50, 50, 50) })
			for time = 0, legs do track:record(1 + time, CFrame.Angles(0, time, 0)) end
			findCrossing({ origin = v(0, 0, 200), direction = v(0, 0, -1) }, track, 0, large, function() count += 1 return false end)
			return count
		end`);

	check("tries a turn in 24 steps at most, and starts no new leg after 5000 boxes", {
		"tries(1, 1)": "25",
		"tries(100, 9)": "72",
	});
	check("says where the ray enters, where it passes the box's upright axis, and where the box is", {
		"track:record(1, CFrame.identity) local found = find(v(0, 6.5, 8), v(0, -0.6, -0.8)) return found.entry, found.depth":
			"9.17 | 10",
		"track:record(1, CFrame.identity) return find(v(0, 20, 0), v(0, -1, 0)).depth": "19",
		"boxes[1].frame = CFrame.new(0, 3, 0) track:record(1, CFrame.new(5, 0, 0)) return find(v(5, 3, 20), v(0, 0, -1)).centre":
			"5, 3, 0",
		// This ray leaves by the top after 8.33 studs, and is level with the centre after 8.4.
		"track:record(1, CFrame.identity) return find(v(0, -4, 7.5), v(0, 0.6, -0.8)).depth": "8.4",
	});
});

describe("a figure", () => {
	const check = given(`
		local figures, limbs = import("server/history/figure"), import("server/history/limb-recorder")
		local model = dummy(v(0, 10, 0))
		local root, body = model.HumanoidRootPart, { model = model, stirredAt = 0, recording = {} }
		local function limb(name, properties)
			local part = new("Part", model, { Name = name, Anchored = true, Size = v(1, 1, 1), Position = root.Position })
			for key, value in properties or {} do part[key] = value end
			return part
		end
		local arm, head = limb("Arm"), limb("Head")
		local figure = figures.measureFigure(model, nil, 100)
		local function again() return figures.measureFigure(model, figure, 200) end
		local function look(time) limbs.lookAtLimbs(body, figure, root.CFrame, time) end
		local function follow(time) limbs.recordFollowedLimbs(body, figure, root.CFrame, time) end
		local function run(time) body.stirredAt = time look(time) end
		local function swing(index) return figure.followed[figure.limbs[index or 2]] end
		local function boxes(kind) return import("server/history/hit-boxes")[kind or "limbBoxes"](body, figure, 100) end
		local function swingBoxes(studs)
			local track = import("server/history/track").Track.new()
			track:record(100, CFrame.identity)
			track:record(101, CFrame.new(studs, 0, 0))
			figure.followed[figure.limbs[2]] = { track = track }
			return #boxes() - #figure.limbs
		end`);

	check("keeps its envelope and last look while its parts and root are the same", {
		"again().envelope == figure.envelope, again().seenAt, again().head.part": "true | 100 | Head",
		"arm:Destroy() return again().envelope == figure.envelope": "false",
		"arm:Destroy() limb('Leg') return again().envelope == figure.envelope": "false",
		"root:Destroy() return again().seenAt": "200",
		"limb('Seen', { CanCollide = false }) limb('Felt', { CanQuery = false }) return #again().limbs": "5",
		"arm.Position += v(9, 0, 0) look(101) limb('Leg') return again().envelope.halfSize.X": "1.5",
		"limb('Tail', { Position = v(0, 1.5, 0) }) return again().envelope.frame.Position": "0, -4, 0",
	});
	check("takes no pose that is not a number from a limb", {
		"headless.forgeCFrame(limb('Bad', {}), CFrame.new(0 / 0, 0, 0)) return again().limbs[4].centre": "0, 0, 0",
		"headless.forgeCFrame(arm, CFrame.new(huge, 0, 0)) look(101) return swing(), boxes()[2].frame.Position":
			"nil | 0, 0, 0",
		"arm.Position += v(9, 0, 0) look(101) headless.forgeCFrame(arm, CFrame.new(huge, 0, 0)) follow(102) return swing().track.latest":
			"9, 0, 0",
	});
	check("follows a stray limb from where it was at the last look, until 5 seconds after it last strayed", {
		"look(101) arm.Position += v(8, 0, 0) look(102) local track = swing().track return track:frameAt(101).X, track:frameAt(101.5).X, track:reachesBackTo(99)":
			"0 | 4 | true",
		[`arm.Position += v(8, 0, 0)
		look(101)
		arm.Position += v(1, 0, 0)
		follow(103)
		follow(107.9)
		local x = swing().track.latest.X
		follow(108.1)
		return x, swing()`]: "9 | nil",
		"arm.Position += v(8, 0, 0) look(101) arm.Position = root.Position follow(103) follow(106.1) return swing()": "nil",
		"arm.Position += v(8, 0, 0) look(101) local first = swing() arm.Position += v(1, 0, 0) look(101.5) run(103) return swing() == first":
			"true",
	});
	check("is stirred once by a limb that rolls, pitches or shifts, and follows it when it nears the envelope's edge", {
		"arm.CFrame *= CFrame.Angles(0, 0, 1.5) look(101) figure.seenFrames = nil look(102) return body.stirredAt": "101",
		"arm.CFrame *= CFrame.Angles(0, 1.5, 0) look(101) figure.seenFrames = nil look(102) return body.stirredAt": "101",
		"arm.Position += v(0.6, 0, 0) look(101) return swing(), body.stirredAt": "nil | 101",
		"arm.Position += v(0, 0, 0.7) look(101) return swing() ~= nil": "true",
		"arm.Position -= v(0, 0.9, 0) look(101) return swing() ~= nil": "true",
	});
	check("that runs has only its head, and limbs that may be out of the envelope, looked at closely", {
		"arm.Position += v(0.5, 0, 0) head.Position += v(0.5, 0, 0) run(101) return swing(), figure.limbs[2].centre, swing(3) ~= nil":
			"nil | 0.5, 0, 0 | true",
		"arm.Position -= v(0, 0, 1) run(101) return swing() ~= nil": "true",
		"look(101) run(102) return figure.seenFrames": "nil",
	});
	check("that rests has all of a few limbs glanced at, and half of many in turn", {
		"arm.Position += v(9, 0, 0) head.Position += v(9, 0, 0) limbs.glanceAtLimbs(body, figure, root.CFrame, 101) return swing() ~= nil, swing(3) ~= nil, figure.seenAt":
			"true | true | 101",
		[`limb("Leg") limb("Leg")
		figure = again()
		arm.Position += v(9, 0, 0)
		head.Position += v(9, 0, 0)
		for time = 201, 202 do limbs.glanceAtLimbs(body, figure, root.CFrame, time) end
		return math.abs(swing().strayedAt - swing(3).strayedAt)`]: "1",
	});
	check("has a box every 0.8 studs of a swing, 12 at most between samples, and none for a tremble", {
		"swingBoxes(3.9), swingBoxes(100), swingBoxes(0.1)": "6 | 13 | 1",
		"figure.head = nil return boxes('headBoxes')": "[]",
	});
	check("tells of a script's move of its root, and of a pose by either end of a joint or an anchored part", {
		[`local heard, loose = {}, limb("Loose", { Anchored = false })
		local joint = new("Motor6D", model)
		local function note(word) return function() table.insert(heard, word) end end
		figures.watchScriptMoves(model, root, note("move"), note("pose"))
		for _, part in { root, arm, loose } do part.CFrame += v(1, 0, 0) end
		joint.C0, joint.C1, arm.Transparency = CFrame.new(1, 0, 0), CFrame.new(1, 0, 0), 1
		return heard`]: "[move pose pose pose]",
	});
});

describe("a body's record", () => {
	const check = given(`
		local registry, recorder = import("server/history/body-registry"), import("server/history/body-recorder")
		local model = dummy(v(0, 10, 0))
		local root, body = model.HumanoidRootPart, registry.bodyOf(model)
		local arm = new("Part", model, { Anchored = true, Size = v(1, 1, 1), Position = root.Position })
		task.wait(0.05)
		local function rest() body.stirredAt -= 2 task.wait(0.25) end`);

	check("is measured again after a new joint, a blocking tag, a revival, or a part in a body that it holds", {
		"new('Motor6D', root) return body.recording.outdated": "true",
		"new('Folder', root) return body.recording.outdated": "false",
		"arm:AddTag('LaserBlock') return body.recording.outdated": "true",
		"model.Humanoid.Health = 0 model.Humanoid.Health = 5 return body.recording.outdated": "true",
		"local rider = dummy(v()) rider.Parent = model task.wait(0.05) new('Part', rider) return body.recording.outdated":
			"true",
		"new('Part', model) recorder.refresh(body) return #body.figure.limbs": "3",
		"arm:Destroy() recorder.scrutinise(body) local figure = body.figure recorder.scrutinise(body) return #figure.limbs, body.figure == figure":
			"1 | true",
	});
	check("lets go of its old signals when it is measured again, and is not woken once it has left", {
		"local old = body.recording.watches[1] recorder.scrutinise(body) return old.Connected": "false",
		"rest() model.Parent = nil recorder.outdateFigure(body) arm.Position += v(9, 0, 0) task.wait(0.25) return body.recording.resting, next(body.figure.followed)":
			"true | nil",
		"model.Parent = nil registry.registerIfHumanoid(model.Humanoid) return registry.bodyOf(model)": "nil",
	});
	check("does not follow the limbs of the dead, awake or at rest, and does not rest while it follows one", {
		"model.Humanoid.Health = 0 arm.Position += v(9, 0, 0) task.wait(0.05) rest() task.wait(0.25) return next(body.figure.followed)":
			"nil",
		"arm.Position += v(9, 0, 0) task.wait(0.05) rest() return body.recording.resting": "false",
	});
	check("fits its envelope to the pose in which it comes to rest", {
		"arm.Size = v(9, 1, 1) rest() return body.figure.envelope.halfSize.X": "5",
	});
	check("breaks its path at a frame that is not a number, and holds it until just before a teleport", {
		[`headless.forgeCFrame(root, CFrame.new(0 / 0, 0, 0))
		task.wait(0.05)
		root.CFrame = CFrame.new(5, 10, 0)
		task.wait(0.05)
		return body.path:search(0, function(newer, older) return newer ~= older or nil end), body.path.latest.X`]: "nil | 5",
		"rest() task.wait(0.1) root.CFrame += v(5, 0, 0) task.wait(0.04) return body.path:frameAt(clock() - 0.07).X": "0",
	});
	check("is dead and untagged if it never had health", {
		[`local sign = new("Model")
		new("Humanoid", sign, { Health = 0 })
		sign:AddTag("LaserBody")
		sign.Parent = workspace
		return registry.bodyOf(sign).diedAt == clock(), sign:HasTag("LaserBody")`]: "true | false",
	});
});

describe("a part of the scenery", () => {
	const check = given(`
		local scenery, part = import("server/history/scenery-recorder"), solid(v(0, 50, 0), v(2, 2, 2))
		task.wait(0.04)
		local function isStill(seconds) return scenery.motionOf(part, clock() - seconds) == "Still" end
		local function nudged() part.Position += v(1, 0, 0) return not isStill(0.03) end
		local function speed()
			local found
			scenery.visitMovingScenery(function(moved, speed) if moved == part then found = speed end end)
			return found
		end`);

	check("is watched only while it is solid, in Workspace, and no part of a body", {
		"part.Parent = nil return nudged()": "false",
		"local model = new('Model', workspace) part.Parent = model task.wait(0.04) new('Humanoid', model) return nudged()":
			"false",
		"part.CanCollide = false task.wait(0.1) part.CanCollide = true return isStill(0.03)": "false",
		"part.CanCollide = false task.wait(0.1) local folder = new('Folder', workspace) part.Parent = folder task.wait(0.04) folder:AddTag('LaserBlock') return nudged()":
			"true",
		"local model = dummy(v(0, 90, 0)) part.Parent = model task.wait(0.04) model.Humanoid:Destroy() isStill(0) return nudged()":
			"true",
	});
	check("that is loose and arrives in the middle of a game lends its speed, before anything has asked about it", {
		[`part = new("Part", workspace, { Position = v(0, 60, 0), AssemblyLinearVelocity = v(20, 0, 0) })
		task.wait(0.6)
		return math.round(speed() or 0)`]: "20",
	});
	check("lends no speed for a change without a move, and lends that of its corners as it spins", {
		"part.Size *= 2 task.wait(0.25) return speed()": "nil",
		"for _ = 1, 18 do part.CFrame *= CFrame.Angles(0, 0.1, 0) task.wait() end return speed() > 9, speed() < 13":
			"true | true",
	});
	check("that is loose is unsettled by any move, keeps most of its speed as it slows, and is dropped when anchored", {
		"part.Anchored = false task.wait(0.1) part.Position += v(0.01, 0, 0) return isStill(0.03)": "false",
		[`part.Anchored = false
		part.Position += v(10, 0, 0)
		isStill(0)
		local first = speed()
		part.Position += v(1, 0, 0)
		isStill(0)
		local second = speed()
		part.Anchored = true
		return first, second, speed()`]: "50 | 45 | nil",
	});
});
