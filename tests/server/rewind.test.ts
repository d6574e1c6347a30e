import { describe } from "vitest";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

const given = sharedGame((game) => addPlayer(game, { name: "A", light: true, at: [90, 3, 90] }));
const TRACK = `
	local track = import("server/history/track").Track.new()
	local function at(time, x, joined) track:record(time, CFrame.new(x, 0, 0), joined) end`;

describe("a track", () => {
	const check = given(`${TRACK}
		local function legs(from)
			local found = {}
			track:search(from, function(newer, older, newerTime, olderTime) table.insert(found, { newer.X, older.X, newerTime, olderTime }) end)
			return found
		end
		local function xs(from) local found = {} for index, frame in track:framesSince(from) do found[index] = frame.X end return found end`);

	check("glides between samples, stays at its ends, and jumps at a break", {
		"at(1, 10) at(2, 20) return track:frameAt(0).X, track:frameAt(1.25).X, track:frameAt(9).X": "10 | 12.5 | 20",
		"at(1, 10) at(2, 90, false) return track:frameAt(1.9).X, track:frameAt(2).X, legs(0)":
			"10 | 90 | [[90 90 2 2] [10 10 1 1]]",
		"at(1, 10) track:hold(2) at(3, 20) return track:frameAt(2).X, track:frameAt(2.5).X": "10 | 15",
		"track:hold(1) return track:reachesBackTo(5)": "false",
		"at(2, 10) at(2, 50) at(1, 60) return track.latest.X": "10",
		"at(1, 0) at(2, 0) track:record(3, CFrame.Angles(0, 1, 0)) return track:frameAt(3).LookVector.X": "-0.84",
		"at(1, 0) at(2, 0) track:record(3, CFrame.Angles(0, 0, 1)) return track:frameAt(3).UpVector.X": "-0.84",
	});
	check("is searched newest first, and no further back than asked", {
		"at(1, 10) at(2, 20) at(3, 40) return legs(1.75), xs(1.75)": "[[40 20 3 2] [20 17.5 2 1.75]] | [40 20 17.5]",
		"at(1, 10) at(2, 20) return track:reachesBackTo(1), track:reachesBackTo(0.9), legs(2.1)": "true | false | []",
	});
	check("keeps the longest rewind at any frame rate, and no more than it needs", {
		[`for frame = 1, 720 do
			at(frame / 240, frame)
		end
		return track:frameAt(2).X, track:reachesBackTo(2), track:reachesBackTo(1)`]: "480 | true | false",
		[`for frame = 1, 90 do
			at(frame / 30, frame, false)
		end
		local count = 0
		for _ in track.breaks do
			count += 1
		end
		return count, track:frameAt(2).X`]: "36 | 60",
		"for frame = 1, 90 do at(frame / 30, 5) end at(3.1, 6) return legs(0)":
			"[[6 5 3.1 3] [5 5 3 0.03] [5 5 0.03 0.03]]",
	});
});

given(`
	local rota, visits = import("util/round-robin").RoundRobin.new(1), {}
	for _, name in { "a", "b", "c", "d" } do rota:add(name) end
	local function step(seconds, frames, during)
		table.clear(visits)
		for _ = 1, frames do rota:step(seconds, function(name) table.insert(visits, name) if during then during(name) end end) end
		table.sort(visits)
		return table.concat(visits)
	end`)("a rota visits each member once in its period, however they come and go", {
	"step(1 / 16, 16), #step(1 / 16, 8), step(60, 1)": "abcd | 2 | abcd",
	"rota:add('a') return step(1, 1)": "abcd",
	"rota:delete('a') rota:delete('x') rota:delete('d') return step(1, 1)": "bc",
	"rota:delete('d') rota:add('d') return step(1, 1)": "abcd",
	"step(1, 1, function(name) rota:delete(name) end), step(1, 1)": "abcd | ",
	"step(1, 1, function() for _, name in { 'a', 'b', 'c', 'd' } do rota:delete(name) end end):len()": "1",
});

describe("a ray along a path", () => {
	const check = given(`${TRACK}
		local crossing, boxes = import("server/history/crossing"), { { frame = CFrame.identity, halfSize = v(1, 1, 1) } }
		local function ray(x, y) return { origin = v(x, y or 0, 20), direction = v(0, 0, -1) } end
		local function find(x, from, accepts)
			local found = crossing.findCrossing(ray(x), track, from or 0, boxes, accepts or function() return true end)
			return found and { found.time, found.frame.X, found.entry, found.depth }
		end`);

	check("meets a body between samples, at the last moment that it did", {
		"at(1, 0) at(2, 100) return find(30), find(30, 1.32), find(101.1)": "[1.31 30 19 20] | nil | nil",
		"at(1, 0) at(2, 100) at(3, 0) return find(30)[1], find(30, 0, function(found) return found.time < 2 end)[1]":
			"2.71 | 1.31",
		"at(1, 0) at(2, 100, false) return find(30), find(0)[1]": "nil | 1",
		"track:record(1, CFrame.new(0, 0, 30)) return find(0)": "nil",
	});
	check("meets a long arm in the middle of a turn", {
		[`boxes[1].frame = CFrame.new(8, 0, 0)
		track:record(1, CFrame.Angles(0, 0, -0.4))
		track:record(2, CFrame.Angles(0, 0, 1.2))
		return find(8) ~= nil, find(-8)`]: "true | nil",
	});
	check("is blocked by a bystander only if they covered it throughout, at their farthest", {
		"track:record(1, CFrame.new(0, 0, -5)) at(2, 0.5) return crossing.crossesThroughout(ray(0), track, 1, boxes)": "24",
		"at(1, 0) at(2, 5) at(3, 0) return crossing.crossesThroughout(ray(0), track, 1, boxes)": "nil",
		"at(1, 0) at(2, 0) return crossing.crossesThroughout(ray(0), track, 0.5, boxes)": "nil",
	});
});

const BODY = `
	local registry, recorder = import("server/history/body-registry"), import("server/history/body-recorder")
	local model = dummy(v(0, 10, 0))
	local root, body = model.HumanoidRootPart, registry.bodyOf(model)
	local function limb(name, point, parent) return new("Part", parent or model, { Name = name, Anchored = true, Size = v(1, 1, 1), Position = point }) end
	local function rest() task.wait(0.05) body.stirredAt -= 2 task.wait(0.25) end`;

describe("the list of bodies", () => {
	const check = given(BODY);

	check("holds a Model with a Humanoid while it is in Workspace, and gives it a new number when it comes back", {
		"model:GetAttribute('LaserBodyId') == body.id, registry.bodyWithId(body.id) == body, model:HasTag('LaserBody')":
			"true | true | true",
		[`model.Parent = nil
		return body.present, registry.bodyWithId(body.id), registry.bodyOf(model), model:HasTag("LaserBody")`]:
			"false | nil | nil | false",
		"model.Parent = nil model.Parent = workspace return registry.bodyOf(model).id - body.id": "1",
		[`task.wait(0.05)
		model.Parent = nil
		local last = body.recording.sampledAt
		task.wait(0.1)
		model.Humanoid.Health = 0
		return body.recording.sampledAt - last, body.diedAt, body.recording.watches`]: "0 | nil | nil",
		"local folder = new('Folder', workspace) new('Humanoid', folder) return registry.bodyOf(folder)": "nil",
		"new('Humanoid', model) return registry.bodyOf(model) == body": "true",
	});
	check("notes the moment of a death, and a revival", {
		[`task.wait(0.05)
		model.Humanoid.Health = 0
		task.wait(0.1)
		model.Humanoid.Health = -5
		return clock() - body.diedAt, model:HasTag("LaserBody")`]: "0.1 | true",
		"model.Humanoid.Health = 0 model.Humanoid.Health = 5 return body.diedAt, model:HasTag('LaserBody')": "nil | true",
	});
});

describe("a body's record", () => {
	const check = given(`${BODY}
		local function limbs()
			task.wait(0.05)
			local names = {}
			for index, each in body.figure.limbs do names[index] = each.part.Name end
			return names
		end
		local function samples(seconds)
			local count = 0
			body.path:replay(body.recording.sampledAt - seconds, function() count += 1 end)
			return count
		end
		local function isJoined(step)
			local from = root.Position
			root.CFrame += step
			task.wait(0.05)
			return body.path:search(0, function(newer, older) return newer.X > from.X and older.X == from.X or nil end) or false
		end`);

	check("lists the parts that a laser can hit, as they come and go", {
		"limbs() limb('Tail', v(0, 10, 3)) return limbs()": "[HumanoidRootPart Tail]",
		"rest() limb('Tail', v(0, 10, 3)) return limbs()": "[HumanoidRootPart Tail]",
		"limb('Hat', v(0, 12, 0), new('Accessory', model)) limb('Rider', v(), dummy(v())).Parent.Parent = model return limbs()":
			"[HumanoidRootPart]",
		"local ghost = limb('Ghost', v()) ghost.CanCollide, ghost.CanQuery = false, false return limbs()":
			"[HumanoidRootPart]",
		[`local tail = limb("Tail", v())
		limbs()
		tail:AddTag("LaserPassThrough")
		local without = #limbs()
		tail:RemoveTag("LaserPassThrough")
		return without, #limbs()`]: "1 | 2",
		"local tail = limb('Tail', v()) limbs() tail.Parent = workspace tail.Position += v(9, 0, 0) limbs() return limbs()":
			"[HumanoidRootPart]",
		[`limb("Tail", v(50, 10, 0))
		limbs()
		root:Destroy()
		limbs()
		return body.figure.root, body.path:frameAt(clock() - 0.09).X % 50`]: "Tail | 0",
	});
	// A cube of 2 studs: its limbs may swing by 0.2 up and down, and the margin is 0.5.
	check("has an envelope round its parts, their swing and the margin, which grows with a new part", {
		"limbs() return body.figure.envelope.halfSize, body.figure.envelope.frame.Position": "1.5, 1.7, 1.5 | 0, 0, 0",
		"limbs() limb('Mast', v(0, 18.5, 0)) limbs() return body.figure.envelope.halfSize, body.figure.envelope.frame.Position":
			"5.5, 6.5, 4.5 | 0, 4, 0",
	});
	check("takes a step of 10 studs more than the body's speed explains for a teleport", {
		"task.wait(0.1) return isJoined(v(9, 0, 0))": "true",
		"task.wait(0.1) return isJoined(v(11, 0, 0))": "false",
		"root.AssemblyLinearVelocity = v(300, 0, 0) task.wait(0.1) return isJoined(v(20, 0, 0))": "true",
		"task.wait(0.1) for _, x in { 9, 16 } do root.CFrame += v(x, 0, 0) task.wait() end return isJoined(v(30, 0, 0))":
			"true",
	});
	check("is sampled 30 times a second, and in every frame while it is fast", {
		"root.Anchored, root.AssemblyLinearVelocity = false, v(20, 60, 0) task.wait(0.5) return samples(0.29)": "9",
		"root.Anchored, root.AssemblyLinearVelocity = false, v(90, 60, 0) task.wait(0.5) return samples(0.29)": "18",
	});
	check("rests when an NPC has long been still, but never a player's, and wakes at a move or a doubt", {
		"task.wait(0.3) return body.recording.resting": "false",
		"rest() return body.recording.resting": "true",
		"body = registry.bodyOf(workspace.A) rest() return body.recording.resting": "false",
		[`rest()
		root.CFrame *= CFrame.Angles(0, 1, 0)
		task.wait(0.05)
		return body.recording.resting, clock() - body.stirredAt < 0.1`]: "false | true",
		"rest() recorder.scrutinise(body) rest() return body.recording.resting": "false",
		"rest() task.wait(0.5) return #body.path:framesSince(clock() - 0.25) > 0": "true",
	});
	check("follows a head that moves, or a limb that leaves the envelope, until it has settled", {
		[`local head = limb("Head", v(0, 11, 0))
		limbs()
		head.Position -= v(0, 0.5, 0)
		limbs()
		return next(body.figure.followed).part`]: "Head",
		[`local arm = limb("Arm", v(0, 11, 0))
		rest()
		arm.Position -= v(0, 0.5, 0)
		limbs()
		return next(body.figure.followed), clock() - body.stirredAt < 0.1`]: "nil | true",
		[`local head = limb("Head", v(0, 11, 0))
		rest()
		head.Position -= v(0, 0.2, 0)
		limbs()
		return next(body.figure.followed), clock() - body.stirredAt < 0.1`]: "nil | false",
		[`local rod = limb("Rod", v(0, 10, 0))
		rod.Size = v(0.2, 0.2, 20)
		limbs()
		rod.CFrame *= CFrame.Angles(0, 1, 0)
		limbs()
		return next(body.figure.followed).part`]: "Rod",
		[`local arm = limb("Arm", v(0, 10, 0))
		limbs()
		arm.Position += v(9, 0, 0)
		limbs()
		select(2, next(body.figure.followed)).strayedAt -= 5
		limbs()
		return next(body.figure.followed), body.figure.envelope.halfSize.X`]: "nil | 5.75",
	});
});

describe("a body's hit boxes", () => {
	const check = given(`${BODY}
		local head = limb("Head", v(0, 11.5, 0))
		task.wait(0.05)
		local function sizes(kind, stillSeconds)
			body.stirredAt = clock() - stillSeconds
			local found = {}
			for index, box in import("server/history/hit-boxes")[kind](body, body.figure, clock()) do found[index] = box.halfSize * 2 end
			return found
		end`);

	check("are its parts with a margin once it has been still for 0.3 s, and roomier until then", {
		"sizes('bodyBoxes', 0.31), sizes('bodyBoxes', 0.29)": "[3, 3, 3 2, 2, 2] | [4, 4.6, 3.4]",
		"sizes('headBoxes', 0.31), sizes('headBoxes', 0.29)": "[1.5, 1.5, 1.5] | [2.5, 2, 2.5]",
		"sizes('coreBoxes', 0.31), sizes('coreBoxes', 0.29)": "[1.5, 1.5, 1.5 0.5, 0.5, 0.5] | [1.5, 1.5, 1.5]",
		"head:Destroy() head.Size = v(1, 1, 1) return sizes('limbBoxes', 1)": "[3, 3, 3]",
		"head.Size = v(0.2, 1, 1) return sizes('coreBoxes', 1)[2]": "0, 0.5, 0.5",
	});
});

describe("a limb that swings", () => {
	const check = given(`${BODY}
		local function covers(kind, point, seconds)
			for _, box in import("server/history/hit-boxes")[kind](body, body.figure, clock() - seconds) do
				if import("shared/geometry").depthInBox(point - root.Position, box) >= 0 then return true end
			end
			return false
		end
		local function swing(name)
			local part = limb(name, v(0, 12, 0))
			task.wait(0.1)
			part.Position += v(8, 0, 0)
			task.wait(0.05)
		end
		-- A joint's Transform, as an animation sets it, signals nothing.
		local function animated(count)
			local joints = {}
			for index = 1, count do
				local part = limb("Limb", root.Position)
				joints[index] = new("Motor6D", part, { Part0 = root, Part1 = part })
				part.Anchored = false
			end
			rest()
			return joints
		end`);

	check("can be hit all along its swing, for as long as that is within the rewind", {
		[`swing("Arm")
		local all = true
		for x = 0, 8, 0.5 do
			all = all and covers("limbBoxes", v(x, 12, 0), 0.3)
		end
		return all, covers("limbBoxes", v(4, 14, 0), 0.3)`]: "true | false",
		"swing('Arm') task.wait(0.3) return covers('limbBoxes', v(4, 12, 0), 0.2), covers('limbBoxes', v(8, 12, 0), 0.2)":
			"false | true",
		"swing('Head') return covers('headBoxes', v(4, 12, 0), 0.3)": "true",
		[`swing("Arm")
		limb("Tail", v(0, 10, 0))
		task.wait(0.05)
		return covers("limbBoxes", v(4, 12, 0), 0.3), covers("bodyBoxes", v(8, 12, 0), 0.3)`]: "true | false",
	});
	check("is noticed on a resting body within two glances, and at once if a script moves its joint", {
		[`local found = {}
		for index, joint in { unpack(animated(5), 1, 2) } do
			rest()
			joint.Transform = CFrame.new(0.6, 0, 0)
			task.wait(0.42)
			found[index] = body.recording.resting
		end
		return found`]: "[false false]",
		"animated(1)[1].C0 = CFrame.new(9, 0, 0) task.wait(0.04) return next(body.figure.followed) ~= nil": "true",
		[`local joint = animated(1)[1]
		joint.Transform = CFrame.new(9, 0, 0)
		for _ = 1, 30 do
			root.CFrame += v(0.2, 0, 0)
			task.wait()
		end
		return next(body.figure.followed) ~= nil`]: "true",
	});
});

describe("scenery", () => {
	const check = given(`
		local scenery, part = import("server/history/scenery-recorder"), solid(v(0, 50, 0), v(2, 2, 2))
		task.wait(0.05)
		local function motion(seconds)
			local found = scenery.motionOf(part, clock() - seconds)
			return if type(found) == "table" then "Track" else found
		end
		local function slide(seconds) for _ = 1, seconds * 60 do part.Position += v(0.5, 0, 0) task.wait() end end
		-- A sample can come a frame late, which errs on the fast side.
		local function tens(speed) return (speed + 0.1) // 10 * 10 end
		local function speed()
			local found
			scenery.visitMovingScenery(function(moved, speed, heading) if moved == part then found = { tens(speed), heading.Unit } end end)
			return found
		end`);

	check("is still, on a track, or unknown, by what it has done in the time asked about", {
		"part.Color = Color3.new() return motion(1)": "Still",
		"slide(0.4) return motion(0.2), motion(0.6), speed()": "Track | Unknown | [30 1, 0, 0]",
		"slide(0.1) task.wait(0.3) return motion(0.2)": "Still",
		"slide(0.4) part.Size *= 2 return motion(0.2)": "Unknown",
		"part.CollisionGroup = 'Other' return motion(0.2)": "Unknown",
		"part.CanCollide = false task.wait(0.1) slide(0.1) return motion(0.05)": "Still",
		"part.CanCollide = false part:AddTag('LaserBlock') task.wait(0.1) slide(0.1) return motion(0.05) ~= 'Still'":
			"true",
	});
	check("that is loose is still only while it neither moves nor has speed", {
		"part.Anchored = false task.wait(0.2) return motion(0.1), motion(0.3)": "Still | Unknown",
		"part.Anchored = false task.wait(0.2) part.AssemblyLinearVelocity = v(2, 0, 0) return motion(0.1)": "Unknown",
		[`part.Anchored = false
		part.AssemblyLinearVelocity = v(0, 0, 40)
		task.wait(0.3)
		local moving = speed()
		part.AssemblyLinearVelocity = v()
		return motion(0.1), moving`]: "Unknown | [40 0, 0, 1]",
		"part.Anchored = false part.AssemblyLinearVelocity = v(0, 0, 40) task.wait(0.3) part.Parent = nil return speed()":
			"nil",
	});
	check("that moves is listed as moving, and only for a while", {
		[`part.CanCollide, part.Position = false, v(0, 90, 0)
		part:AddTag("LaserBlock")
		task.wait(0.1)
		slide(0.3)
		return speed() ~= nil`]: "true",
		"slide(0.2) task.wait(2.2) return speed()": "nil",
	});
});
