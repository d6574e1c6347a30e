import { describe } from "vitest";
import { sharedGame } from "../support/cases";

const given = sharedGame();

describe("geometry", () => {
	// The box is turned a quarter, so in the world it reaches 3 along X, 2 along Y and 1 along Z.
	const check = given(`
		local geometry = import("shared/geometry")
		local box = { frame = CFrame.new(10, 0, 0) * CFrame.Angles(0, math.pi / 2, 0), halfSize = v(1, 2, 3) }
		local function passage(origin, ...)
			local found = geometry.firstPassage({ origin = origin, direction = v(1, 0, 0) }, { ... })
			return found and { found.entry, found.exit }
		end`);

	check("of a turned box", {
		"geometry.extentOf(box)": "3, 2, 1",
		[`return geometry.depthInBox(v(12.5, 0, 0), box),
			geometry.depthInBox(v(10, -5, 0), box),
			geometry.depthInBox(v(10, 0, 0), box)`]: "0.5 | -3 | 1",
		"geometry.nearestInBox(v(0, 9, 0.5), box), geometry.nearestInBox(v(20, -9, -9), box)": "7, 2, 0.5 | 13, -2, -1",
		"passage(v(), box), passage(v(9, 0, 0), box), passage(v(14, 0, 0), box), passage(v(0, 0, 1.1), box)":
			"[7 13] | [0 4] | nil | nil",
		"local far = { frame = CFrame.new(50, 0, 0), halfSize = v(1, 1, 1) } return passage(v(), far, box, far)": "[7 13]",
	});
	check("of segments and turns", {
		"geometry.nearestOnSegment(v(3, 4, 0), v(), v(10, 0, 0)), geometry.nearestOnSegment(v(30, 4, 0), v(), v(10, 0, 0))":
			"3, 0, 0 | 10, 0, 0",
		"geometry.distanceToSegment(v(-3, 4, 0), v(), v(10, 0, 0)), geometry.distanceToSegment(v(3, 4, 0), v(), v())":
			"5 | 5",
		[`return geometry.turnBetween(CFrame.identity, CFrame.Angles(0, 0.1, 0)),
			geometry.turnBetween(CFrame.identity, CFrame.Angles(0, 0, 0.1))`]: "0.1 | 0.1",
		"geometry.travelBetween(CFrame.identity, CFrame.Angles(0, 0.1, 0) + v(3, 4, 0), 10)": "6",
	});
});

describe("spread", () => {
	const check = given(`
		local function rays(aim, count, spread, strayed)
			return import("shared/spread").rayDirections(aim, { RaysPerShot = count, Spread = spread }, strayed or 0)
		end
		local function angles(aim, ...)
			local found = {}
			for index, ray in rays(aim, ...) do found[index] = math.round(math.deg(ray:Angle(aim)) * 10) / 10 end
			return found
		end
		local function balance(directions)
			local sum, inner = v(), 0
			for _, ray in directions do
				sum += ray
				if math.deg(ray:Angle(v(1, 0, 0))) < 10 then inner += 1 end
			end
			return math.deg(sum:Angle(v(1, 0, 0))) < 2, math.round(inner / #directions * 20) / 20
		end`);

	check("gives each ray an equal area, all round the aim, even straight up", {
		"angles(v(0.6, 0.8, 0), 5, 20), angles(v(0, 1, 0), 2, 20), angles(v(1, 0, 0), 1, 0)":
			"[0 10 14.1 17.3 20] | [0 20] | [0]",
		"balance(rays(v(1, 0, 0), 16, 20))": "true | 0.25",
		[`local strays = {}
		for count = 0, 255 do
			strays[count + 1] = rays(v(1, 0, 0), 1, 20, count)[1]
		end
		return balance(strays)`]: "true | 0.25",
	});
});

describe("a trace", () => {
	const check = given(`
		local shooter, tool = dummy(v(0, 10, 0)), new("Tool")
		shooter.Humanoid.HipHeight = 2
		local handle = new("Part", tool, { Name = "Handle", Position = v(0, 10, -3) })
		local function trace(point) return import("shared/trace").traceShot(shooter, tool, point or v(0, 10, -50), 100) end`);

	check("starts at the muzzle, or as near to it as the server allows, and flies its whole range", {
		"trace().origin, trace().endPoint.Z, trace().headShot": "0, 10, -3 | -103 | false",
		"handle.Position = v(0, 10, -9) return trace().origin": "0, 10, -4.5",
		"handle.Position = v(0, 13.5, -2) return trace(v(0, 13.5, -50)).origin, trace(v(0, 90, -2)).origin":
			"0, 11.75, -1 | 0, 13.5, -2",
	});
	check("starts at the chest if the muzzle touches something, or the aim is at the muzzle", {
		"solid(v(0, 10, -3.55), v(9, 9, 1)) return trace().origin, trace().hit.distance": "0, 10, 0 | 3.05",
		"solid(v(0, 10, -3.7), v(9, 9, 1)) return trace().origin": "0, 10, -3",
		"trace(v(0, 10, -3.4)).origin, trace(v(0, 10, -3.6)).origin": "0, 10, 0 | 0, 10, -3",
		"handle.Position = v(0, 10, 0) return trace(v(0, 10, 0)).direction": "0, 0, -1",
		"trace(v(0 / 0, 0, 0))": "nil",
	});
	check("goes along the very direction that the server will read", {
		[`local direction = trace(v(13.37, 17.1, -50)).direction
		return direction == import("shared/wire/shot-message").roundDirection(direction)`]: "true",
	});
});

describe("what a part is to a laser", () => {
	const check = given(`
		local body, bodies = dummy(v(0, 10, -20)), import("shared/bodies")
		local function kind(parent, tag)
			local part = new("Part", parent, { Anchored = true })
			if tag then part:AddTag(tag) end
			return import("shared/part-roles").roleOf(part).kind
		end
		local function cast(reach)
			local hit = import("shared/laser").castLaser(v(0, 10, 0), reach or v(0, 0, -50), {})
			return hit and hit.distance
		end
		local function leaf(z) local part = solid(v(0, 10, z), v(9, 9, 1)) part.CanCollide = false return part end`);

	check("depends on whether it is carried, and on its tags", {
		"kind(body), kind(new('Tool', body)), kind(new('Accessory', body)), kind(new('Tool', workspace))":
			"Limb | Gear | Gear | Solid",
		"kind(new('Tool', body), 'LaserBlock'), kind(body, 'LaserBlock'), kind(body, 'LaserPassThrough')":
			"Solid | Solid | Gear",
		"body.Humanoid.MaxHealth = 0 body.Parent = dummy(v(0, 50, 0)) return kind(body)": "Solid",
	});
	check("is followed behind leaves as tags come and go, and water stops nothing", {
		[`leaf(-5)
		local screen = leaf(-10)
		local before = cast()
		screen:AddTag("LaserBlock")
		local tagged = cast()
		screen:RemoveTag("LaserBlock")
		return before, tagged, cast()`]: "19 | 9.5 | 19",
		"leaf(-5) solid(v(0, 10, -10), v(9, 9, 1)) return cast()": "9.5",
		"cast(v()), cast(v(0, 0, -huge)), cast(v(0, 0, -18.9))": "nil | nil | nil",
		"workspace.Terrain:FillBlock(CFrame.new(40, 12, 0), v(8, 8, 8), Enum.Material.Water) return cast(v(90, 0, 0))":
			"nil",
	});
	check("a body's root is its Humanoid's, its PrimaryPart or its first own part, and it lives only in Workspace", {
		[`new("Part", body)
		body.PrimaryPart = new("Part", body, { Name = "Main" })
		local first = bodies.rootOf(body).Name
		body.HumanoidRootPart:Destroy()
		return first, bodies.rootOf(body)`]: "HumanoidRootPart | Main",
		[`body.HumanoidRootPart:Destroy()
		dummy(v()).Parent = body
		new("Part", body, { Name = "Own" })
		return bodies.rootOf(body)`]: "Own",
		"new('Folder', body, { Name = 'Head' }) return bodies.headOf(body)": "nil",
		"local before = bodies.isAlive(body) body.Parent = game.ServerStorage return before, bodies.isAlive(body)":
			"true | false",
		"new('Folder', workspace):AddTag('LaserBody') return bodies.knownBodies()": "[Dummy]",
	});
});

describe("an aim", () => {
	const check = given(`
		local aims, rad = import("shared/pose/aim"), math.rad
		local function degrees(aim) return { math.deg(aim.pitch), math.deg(aim.yaw), aim.nearness } end
		local function aim(pitch, yaw, pinned) return { pitch = rad(pitch), yaw = rad(yaw), nearness = 0, pinned = pinned or false } end
		local shoulder = CFrame.new(1.5, 1, 0)
		local stance = { shoulder = shoulder, neck = CFrame.new(0, 1, 0), barrel = shoulder + v(0, 0.25, -2), canTwist = true }
		local function pose(pitch, yaw, pinned)
			local solved = import("shared/pose/pose").solvePose(stance, aim(pitch, yaw), pinned)
			local function angles(turn) local x, y = turn:ToOrientation() return { math.round(math.deg(x)), math.round(math.deg(y)) } end
			return angles(solved.arm), angles(solved.head), angles(solved.twist)[2]
		end`);

	check("is measured from the sight, with pitch upward and yaw to the left", {
		"degrees(aims.aimAt(CFrame.new(5, 0, 0), v(-5, 1.25, 0))), degrees(aims.aimAt(CFrame.identity, v(0, 1.75, 0)))":
			"[0 90 0.1] | [90 0 0.4]",
		[`return degrees(aims.restingAim(aim(10, -120), true)),
			degrees(aims.restingAim(aim(10, 120), true)),
			degrees(aims.restingAim(aim(10, 40), false))`]: "[10 -90 0] | [10 60 0] | [10 0 0]",
	});
	check("is worth a message once it has changed by 2 degrees, been pinned, or ended", {
		[`return aims.looksTheSame(aim(0, 0), aim(1.9, -1.9)),
			aims.looksTheSame(aim(0, 0), aim(2.1, 0)),
			aims.looksTheSame(aim(0, 0), aim(0, 2.1))`]: "true | false | false",
		"aims.looksTheSame(aim(0, 0), aim(0, 0, true)), aims.looksTheSame(aim(0, 0), nil), aims.looksTheSame(nil, nil)":
			"false | false | true",
		[`local isPinned = import("shared/pose/freedom").isPinned
		return isPinned({ AutoRotate = true }),
			isPinned({ AutoRotate = true, SeatPart = {} }),
			isPinned({ AutoRotate = false })`]: "false | true | true",
	});
	check("is shared out between the arm, the head and a twist of the body", {
		"stance.neck = nil return (select(2, pose(50, 0)))": "[0 0]",
		"pose(50, 0)": "[50 0] | [30 0] | 0",
		"pose(0, 100)": "[0 25] | [0 25] | 75",
		"pose(0, -100, true)": "[0 -90] | [0 -60] | 0",
		"stance.canTwist = false return pose(0, 100)": "[0 60] | [0 60] | 0",
	});
});
