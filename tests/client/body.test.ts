import { sharedClient } from "./support";

const given = sharedClient();

given(`
	local state, follows = "Running", source(false)
	local root = { Position = v(0, 0, 0), CFrame = CFrame.identity, AssemblyAngularVelocity = v(1, 2, 3) }
	local character = { FindFirstChildOfClass = gives({ RootPart = root, AutoRotate = true, GetState = function() return Enum.HumanoidStateType[state] end }) }
	local turning = fresh("body/turning", { held = gives({ character = character }), isHeldFast = gives(false), bodyFollowsCamera = follows })
	local function turnsWhile(name)
		state, root.CFrame = name, CFrame.identity
		turning.turnToShot(character, v(10, 0, 0))
		return root.CFrame.LookVector.X > 0.99
	end`)("a body turns to its shot on its feet or in the air, without spinning on, and in no other state", {
	"turnsWhile('Running'), turnsWhile('Jumping'), turnsWhile('Freefall'), turnsWhile('Landed')":
		"true | true | true | true",
	"turnsWhile('Climbing'), turnsWhile('Swimming'), turnsWhile('Physics')": "false | false | false",
	"turnsWhile('Running') return root.AssemblyAngularVelocity": "1, 0, 3",
});

given(`
	local body, tool = new("Model"), new("Tool")
	tool.Parent = body
	local rig = { tool = tool, grip = new("Weld", body), root = new("Part", body),
		shoulder = { instance = new("Motor6D", body) }, neck = { instance = new("Motor6D", body) }, spine = { instance = new("Motor6D", body) } }
	local turn = CFrame.new(1, 0, 0)
	local stance = { barrel = CFrame.identity, shoulder = CFrame.identity, neck = CFrame.identity }
	local solved = { arm = turn, head = turn, twist = turn }
	local puppet = fresh("body/puppet", { measureStance = gives(stance), solvePose = gives(solved), offsetIn = gives(CFrame.identity) }).Puppet.new(rig)
	local function joints() return { rig.shoulder.instance.Transform.X, rig.neck.instance.Transform.X, rig.spine.instance.Transform.X } end
	puppet:pose({}, false)`)("a pose lies over the animation without piling up, and a body that lacks a piece is let go", {
	"puppet:pose({}, false) return joints(), puppet:isWhole(body)": "[1 1 1] | true",
	"puppet:release() return joints()": "[0 0 0]",
	"rig.neck.instance.Transform = CFrame.new(5, 0, 0) puppet:pose({}, false) local posed = joints() puppet:release() return posed, joints()":
		"[1 6 1] | [0 5 0]",
	"solved.twist = CFrame.identity puppet:pose({}, false) return joints()": "[1 1 0]",
	"tool.Parent = nil return puppet:isWhole(body)": "false",
	"rig.grip.Parent = nil return puppet:isWhole(body)": "false",
	"rig.root.Parent = nil return puppet:isWhole(body)": "false",
	"rig.shoulder.instance.Parent = nil return puppet:isWhole(body)": "false",
	"rig.shoulder.instance.Enabled = false return puppet:isWhole(body)": "false",
});

given(`
	local owner = { Character = "First" }
	local sender = fresh("body/aim-sender", { Players = { LocalPlayer = owner }, encodeAim = function(aim) return aim and aim.pitch or "none" end })
		.AimSender.new({ FireServer = function(_, message) table.insert(log, message) end })
	local function aim(pitch) return { pitch = pitch, yaw = 0, pinned = false } end
	local function after(seconds, pitch) task.wait(seconds) sender:step(aim(pitch)) return log end
	after(0.11, 1)`)("an aim is said again in a new life and once a shot's aim has lapsed, but never on a shot's heels", {
	"after(0.11, 1) owner.Character = 'Second' return after(0, 1)": "[none 1 1]",
	"sender:noteShot(aim(0)) after(0.11, 0.5) after(0.16, 0.7) return after(0.11, 0.7)": "[none 1 0.7]",
	"sender:noteShot(aim(0)) return #after(0.3, 0), after(0.55, 0)": "2 | [none 1 0]",
});

const aimer = given(`
	local body, animator, posed, whole = new("Model", workspace), {}, nil, true
	local humanoid = { Health = 100, AutoRotate = true, FindFirstChildOfClass = gives(animator) }
	local rig = source({ root = { CFrame = CFrame.new(0, -1.25, 0) } })
	local Puppet = { new = function(found)
		return { rig = found, isWhole = function() return whole end, release = noted("release"),
			pose = function(_, aim, pinned) posed = { aim.pitch, aim.yaw, aim.nearness, pinned } end }
	end }
	local aimer = fresh("body/aimer", { Puppet = Puppet, findRig = function() return rig() end }).Aimer.new(body, humanoid)
	local raised = { pitch = 1, yaw = 0.5, nearness = 0.2, pinned = true }
	local function step(seconds, resting) posed = nil return aimer:step(seconds, resting), posed end`);
aimer("an arm eases to its resting aim, and is let go only once it has come level", {
	"step(math.log(2) / 20, raised)": "true | [0.5 0.25 0.1 true]",
	"step(1, with(raised, { pitch = 0 })) return step(0.01), step(1), log": "true | false | [release]",
	"step(1, with(raised, { yaw = 0 })) return step(0.01), step(1)": "true | false | nil",
	"animator.EvaluationThrottled = true return step(0.01, raised)": "true | nil",
});
aimer("a shot's aim follows its point while locked, then stays until a newer aim comes", {
	"aimer:shootAt(v(0, 10, -10), 1) rig().root.CFrame = CFrame.new(0, 8.75, 0) return log, step(0.01)":
		"[] | true | [0 0 0.1 false]",
	"aimer:shootAt(v(0, 10, -10), 0) return step(1)": "true | [0.79 0 0 false]",
	"aimer:shootAt(v(0, 10, -10), 0) return step(0)": "true | [0.79 0 0.07 false]",
	"aimer:shootAt(v(0, 10, -10), 0) return step(1, raised)": "true | [1 0.5 0.2 true]",
	"step(0, raised) aimer:shootAt(v(0, 10, -10), 0) return step(1, raised)": "true | [0.79 0 0 true]",
	"aimer:shootAt(v(0 / 0, 0, 0), 1) return log": "[]",
});
aimer("a body that dies, leaves or loses a piece is let go, and one with an aim waits for its blaster", {
	"step(1, raised) humanoid.Health = 0 return log, step(1, raised)": "[release] | true | nil",
	"step(1, raised) body.Parent = nil return log, step(1, raised)": "[release] | true | nil",
	"step(1, raised) whole = false rig(nil) return log, step(1)": "[release] | false | nil",
});

given(`
	local other = dummy(v(50, 3, 0), "Other")
	local Aimer = { new = function(body)
		noted("new")(body.Name)
		return { step = function(_, _, aim) noted(body.Name)(aim) return aim ~= nil end, shootAt = function(_, _, seconds) noted("lock")(seconds) end }
	end }
	local shown = fresh("body/shown-aims", { Aimer = Aimer, decodeAimBatch = function(batch) return batch end,
		bodyWithId = function(id) return ({ other, player.Character })[id] end })
	local function hear(id, aim) shown.receiveAims({ { bodyId = id, aim = aim } }) end
	local function pose(own) shown.poseBodies(0.1, own) return log end`)(
	"each body is posed by its own aim until that is withdrawn, and the player's by none from the server",
	{
		"hear(1, 'up') pose() hear(1, nil) pose() return pose()": "[new:Other Other:up Other]",
		"hear(2, 'up') hear(3, 'up') return pose()": "[]",
		"pose('down')": "[new:A A:down]",
		"shown.showAimAt(other) shown.showAimAt(player.Character) return log": "[new:Other lock:0.55 new:A lock:0.15]",
	},
);

given(`
	local body, device, tied, status = dummy(v(0, -1.25, 0)), source("Mouse"), source(false), {}
	local pointer = { ray = Ray.new(v(0, 0, 0), v(0, 0, -1)) }
	local own = fresh("body/own-aim", { held = gives({ character = body }), device = device, aimsAtCentre = gives(false), turnsWithCamera = tied,
		getStatus = gives(status), mousePointer = gives(pointer), aimAlong = function() noted("cast")() return { point = v(0, 10, -10) } end })
	local function pitch() local aim = own.ownAim() return aim and math.deg(aim.pitch) end
	local function point(origin, direction, seconds) pointer.ray = Ray.new(origin, direction) task.wait(seconds) pitch() return #log end`)(
	"the player's aim follows the pointer, the camera or a finger's shot, and is cast only after a move and a rest",
	{
		"pitch(), point(v(0, 0, 0), v(0, 0, -1), 0.08), point(v(1, 0, 0), v(0, 0, -1), 0), point(v(1, 0, 0), v(1, 0, 0), 0), point(v(1, 0, 0), v(1, 0, 0), 0.08)":
			"45 | 1 | 2 | 2 | 3",
		"own.noteOwnShot(v(0, -10, -10)) return pitch(), log": "-45 | []",
		"tied(true) set(camera, 'CFrame', CFrame.Angles(math.rad(30), 0, 0)) return pitch()": "30",
		"device('Touch') local before = pitch() own.noteOwnShot(v(0, -10, -10)) return before, pitch()": "nil | -45",
		"device('Touch') body.Humanoid.AutoRotate = false return pitch(), own.ownAim().pinned": "0 | true",
		"status.reloading, body.Humanoid.AutoRotate = true, false return pitch() < 0, own.ownAim().pinned": "true | true",
	},
);
