import { describe } from "vitest";
import { sharedGame } from "../support/cases";

const given = sharedGame();

given(`
	local attributes, preferences = import("shared/attributes"), import("shared/preferences")
	local function failure(changes) return (select(2, pcall(preferences.withChanges, preferences.DEFAULT_PREFERENCES, changes)):gsub("^.-:%d+: ", "")) end`)(
	"a wrong value is told what is allowed, and a name that is plainly meant beats one that is near",
	{
		"attributes.describeRule({ min = 1, max = 3, whole = true })": "a whole number from 1 to 3",
		"failure({ aimAssist = 1 })": "aimAssist must be true or false",
		"failure({ touchScheme = 'Tap' })": "touchScheme must be one of Point, Button",
		"failure({ view = 1 })": "view must be one of Default, Classic, Shoulder, FirstPerson",
		"failure({ sensitivity = '2' })": "sensitivity must be a number from 0.1 to 4",
		"failure(5)": "Preferences must be a table, not number",
		"local rules = { Laps = {}, Lips = {} } return attributes.guessName('laps', rules).name, attributes.guessName('lips', rules).name":
			"Laps | Lips",
		"import('shared/slips/text-values').booleanIn('yes'), import('shared/slips/text-values').colorIn('no such colour') == nil":
			"true | true",
		"(pcall(import('util/event').createEvent().subscribe, 5))": "false",
	},
);

describe("a Tool and a body", () => {
	const check = given(`
		local blasters, bodies, tool, body = import("shared/blasters"), import("shared/bodies"), new("Tool"), dummy(v(0, 10, 0))
		local function part(parent, name) return new("Part", parent, { Name = name, Anchored = true }) end`);

	check("have the Handle and the Muzzle that are in the usual place before any other", {
		"part(new('Model', tool), 'Handle') part(tool, 'Handle') return blasters.handleOf(tool).Parent": "Tool",
		"new('Attachment', part(tool, 'Tip'), { Name = 'Muzzle' }) new('Attachment', part(tool, 'Handle'), { Name = 'Muzzle' }) return blasters.muzzleOf(tool.Handle).Parent":
			"Handle",
		"new('Sound', part(tool, 'Handle'), { Name = 'Muzzle' }) return blasters.muzzleOf(tool.Handle)": "nil",
		"local loose = part(nil, 'Handle') part(loose, 'muzzle') return blasters.muzzleOf(loose)": "muzzle",
		"local model = new('Model') model:AddTag('LaserBlaster') return blasters.isBlaster(model), blasters.isBlaster(tool)":
			"false | false",
	});
	check("own a fallen body within, but not a living one, and need a Humanoid and a numeric id", {
		"local rider = dummy(v(), 'Rider') rider.Parent = body local living = bodies.ownPartsOf(body) rider.Humanoid.Health = 0 return living, bodies.ownPartsOf(body)":
			"[HumanoidRootPart] | [Dummy]",
		"bodies.isAlive(new('Model', workspace)), bodies.rootOf(new('Model'))": "false | nil",
		"tool:SetAttribute('LaserBodyId', '7') tool:SetAttribute('LaserToolId', '7') return bodies.bodyIdOf(tool), import('shared/wire/shot-message').toolKeyOf(tool)":
			"nil | 0",
		"part(tool, 'Handle') return import('shared/trace').traceShot(new('Model'), tool, v(9, 9, 9), 50)": "nil",
	});
});

given(`
	local function kind(part) return import("shared/part-roles").roleOf(part).kind end
	local function fallen(name, anchored)
		local model = new("Model")
		new("Humanoid", model, { Health = 0 })
		return new("Part", model, { Name = name, Anchored = anchored })
	end`)("a Humanoid of no health is a sign only on anchored scenery that never lived, and the nearest tag decides", {
	"kind(fallen('Wall', true)), kind(fallen('Wall', false)), kind(fallen('HumanoidRootPart', true))":
		"Solid | Limb | Limb",
	"local part = fallen('Wall', true) part.Parent:AddTag('LaserBody') return kind(part)": "Limb",
	"local body = dummy(v()) body:AddTag('LaserPassThrough') return kind(body.HumanoidRootPart)": "Gear",
	[`local outer = new("Folder") local inner = new("Folder", outer)
	outer:AddTag("LaserBlock") inner:AddTag("LaserPassThrough")
	local both = new("Part", inner)
	both:AddTag("LaserBlock") both:AddTag("LaserPassThrough")
	return kind(new("Part", inner)), kind(both)`]: "Clear | Solid",
});

given(`
	local firing, tool = import("shared/firing"), new("Tool")
	local stats, arsenal = import("shared/blasters").readStats(tool), firing.Arsenal.new()
	local function state() return arsenal:get(tool, stats) end
	local function fire(time) arsenal:set(tool, firing.afterShot(state(), stats, time)) end`)(
	"an arsenal counts stray shots round to 0, keeps nothing for a plain blaster, and keeps the cooldown through a refill",
	{
		"stats.Spread = 5 for shot = 1, 255 do fire(shot) end local last = state().strayCount fire(256) return last, state().strayCount":
			"255 | 0",
		"fire(100) return next(arsenal.states)": "nil",
		"stats.MagazineSize = 5 fire(100) arsenal:refill() return state().rounds, state().readyAt": "5 | 100.3",
		"stats.MagazineSize = 3 fire(100) fire(101) fire(102) fire(104) return state().rounds, state().loadedAt":
			"2 | 103.5",
	},
);

given(`
	local function share(offset, direction) return import("shared/reach").shareWithinReach(nil, offset, direction) end`)(
	"a shot may start higher, or lower, only the way that it goes",
	{
		"share(v(0, 3.5, 0), v(0, 1, 0)), share(v(0, 3.5, 0), v(0, -1, 0))": "1 | 0.5",
		"share(v(0, -3.5, 0), v(0, -1, 0)), share(v(0, -3.5, 0), v(0, 1, 0))": "1 | 0.5",
	},
);

describe("a pose", () => {
	const check = given(`
		local rigs, poses, freedom = import("shared/pose/rig"), import("shared/pose/pose"), import("shared/pose/freedom")
		local body = dummy(v(0, 10, 0))
		local root, arm, tool = body.HumanoidRootPart, new("Part", body, { Name = "Right Arm" }), new("Tool")
		local handle = new("Part", tool, { Name = "Handle" })
		new("Motor6D", root, { C0 = CFrame.new(1, 1, 0), C1 = CFrame.new(0, 2, 0), Part0 = root, Part1 = arm })
		tool:AddTag("LaserBlaster")
		tool.Parent = body
		for _, joint in handle:GetJoints() do joint:Destroy() end
		local grip = new("Weld", arm, { Part0 = arm, Part1 = handle })
		local function barrel(muzzle)
			new("Attachment", handle, { Name = "Muzzle", Position = muzzle })
			local frame = rigs.findRig(body).barrel
			handle.Muzzle:Destroy()
			return frame.LookVector
		end`);

	check("takes the barrel from the muzzle's side, or from the Grip if the muzzle is at the middle", {
		"barrel(v(0, 0, 2)), barrel(v(0, -2, 0)), barrel(v(2, 0, 0)), barrel(v(0.2, 0, 0))":
			"0, 0, 1 | 0, -1, 0 | 1, 0, 0 | 0, 0, -1",
		"tool.Grip = CFrame.Angles(0, math.pi / 2, 0) return barrel(v())": "-1, 0, 0",
	});
	check("needs the blaster in the right hand, and moves what is welded to the arm, while the weld holds", {
		"grip.Part0 = root return rigs.findRig(body)": "nil",
		[`local weld = new("WeldConstraint", arm, { Part0 = arm, Part1 = new("Part", body) })
		local before = #rigs.partsBeyond(rigs.findRig(body).shoulder)
		weld.Enabled = false
		return before, #rigs.partsBeyond(rigs.findRig(body).shoulder)`]: "3 | 2",
	});
	check("is measured in the root's space, without any twist, from the animation that is given", {
		[`local stance = poses.measureStance(rigs.findRig(body), CFrame.Angles(math.pi / 2, 0, 0))
		return stance.shoulder.Position, stance.handle.Position, stance.canTwist, stance.neck`]:
			"1, 1, 0 | 1, 1, -2 | false | nil",
		"poses.measureStance(rigs.findRig(body), CFrame.identity, CFrame.Angles(0, math.pi / 2, 0)).shoulder.Position":
			"0, 1, 1",
	});
	check("turns the arm about its shoulder until the barrel is on a near point, and the head about its neck", {
		[`local stance = { shoulder = CFrame.new(1.5, 1, 0), neck = CFrame.new(0, 1, 0), barrel = CFrame.new(1.5, 1.5, -2) }
		local pose = poses.solvePose(stance, { pitch = math.asin(0.6), yaw = 0, nearness = 0.2 }, false)
		local seen = (pose.arm * stance.barrel):PointToObjectSpace(v(0, 4.25, -4))
		return seen.X, seen.Y, seen.Z < 0, pose.arm * v(1.5, 1, 0), pose.head * v(0, 1, 0)`]:
			"0 | 0 | true | 1.5, 1, 0 | 0, 1, 0",
	});
	check("may not turn a body that sits, or a root that is anchored or part of something else", {
		"freedom.isSeated({ Sit = true }), freedom.isHeldFast({}, body), freedom.isHeldFast(root, body)":
			"true | true | true",
		"root.Anchored = false return freedom.isHeldFast(root, body), freedom.isHeldFast({ AssemblyRootPart = new('Part') }, body)":
			"false | true",
		[`local isSound = import("shared/pose/aim").isSoundAim
		return isSound({ pitch = 0 / 0, yaw = 0, nearness = 0 }), isSound({ pitch = 0, yaw = 0 / 0, nearness = 0 }), isSound({ pitch = 0, yaw = 0, nearness = huge })`]:
			"false | false | false",
	});
});

given(`
	local verdicts, shots = import("shared/verdicts"), import("shared/wire/shot-message")
	local function shot(origin) return shots.decodeAction(shots.encodeAction({ kind = "Shot", sequence = 1, toolKey = 1, time = 1, origin = origin, direction = v(0, 0, 1) }), 1) end`)(
	"verdicts keep their numbers on the wire and all but six are refusals, and a shot needs a finite origin",
	{
		"local outcomes = {} for _, name in verdicts.VERDICTS do if not verdicts.isRefusal(name) then table.insert(outcomes, name) end end return outcomes":
			"[Friendly Hit Miss Shielded TargetGone Vetoed]",
		"verdicts.VERDICTS[1], #verdicts.VERDICTS": "Dead | 22",
		"shot(v(0, huge, 0)), shot(v(0 / 0, 0, 0))": "nil | nil",
	},
);
