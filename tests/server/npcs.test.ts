import { describe } from "vitest";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

const given = sharedGame((game) => addPlayer(game, { name: "A", light: true, at: [0, 3, 90] }));
const NPC = `
	local Server, bodyOf = import("server/api"), import("server/history/body-registry").bodyOf
	local npc = workspace.A:Clone()
	npc:PivotTo(CFrame.new(0, 3, 0))
	npc.Name, npc.Parent = "Npc", workspace
	afterwards(function() npc:Destroy() end)
	local root, humanoid = npc.HumanoidRootPart, npc.Humanoid
	local function failure(...) return (select(2, pcall(...)):gsub("^.-:%d+: ", "")) end`;

describe("Server.aim", () => {
	// Aims are measured from 1.25 studs above the root.
	const check = given(`${NPC}
		local function shown()
			task.wait(0.22)
			local aim = bodyOf(npc).aims and bodyOf(npc).aims.resting
			return aim and { math.round(math.deg(aim.pitch)), math.round(math.deg(aim.yaw)), aim.pinned }
		end
		local function turnsTo()
			local aligner = root:FindFirstChildWhichIsA("AlignOrientation", true)
			return aligner and aligner.CFrame.LookVector
		end`);

	check("turns a free NPC by physics, and gives its Humanoid the turning back when it stops", {
		"Server.aim(npc, v(30, 3, 0)) Server.aim(npc) Server.aim(npc, v(0, 34.25, 30)) return turnsTo(), shown()":
			"0, 0, 1 | [45 0 false]",
		"Server.aim(npc, v(30, 34.25, 0)) return turnsTo(), humanoid.AutoRotate, shown()": "1, 0, 0 | false | [45 0 false]",
		"Server.aim(npc, v(30, 3, 0)) Server.aim(npc, v(0, 3, 30)) Server.aim(npc, v(0.1, 90, 0)) return turnsTo()":
			"0, 0, 1",
		"Server.aim(npc, v(30, 3, 0)) shown() Server.aim(npc) return turnsTo(), humanoid.AutoRotate, shown()":
			"nil | true | nil",
		[`Server.aim(npc, v(30, 3, 0))
		local aligner = root.LaserAim.LaserAim
		return aligner.Attachment0 == root.LaserAim, aligner.Mode.Name, aligner.MaxTorque`]: "true | OneAttachment | inf",
	});
	check("leaves the facing of one that is anchored, seated or turned by the game, and moves its arm", {
		[`new("Weld", root, { Part0 = solid(v(0, 3, 0), v(1, 1, 1)), Part1 = root })
		Server.aim(npc, v(30, 3, 0))
		return turnsTo()`]: "nil",
		"root.Anchored = true Server.aim(npc, v(-30, 4.25, -30)) return turnsTo(), shown()": "nil | [0 45 true]",
		[`solid(v(0, 1, 0), v(2, 1, 2), "Seat"):Sit(humanoid)
		Server.aim(npc, root.CFrame * v(-30, 1.25, 0))
		return turnsTo(), shown()`]: "nil | [0 60 true]",
		"humanoid.AutoRotate = false Server.aim(npc, v(30, 3, 0)) Server.aim(npc) return humanoid.AutoRotate": "false",
		"Server.aim(npc, v(0, 4.25, -30)) root.Anchored = true return shown(), turnsTo(), humanoid.AutoRotate":
			"[0 0 true] | nil | true",
		"root.Anchored = true Server.aim(npc, v(0, 4.25, -30)) shown() root.Anchored = false return shown(), turnsTo()":
			"[0 0 false] | 0, 0, -1",
	});
	check("keeps the NPC on its point as it moves, until it dies", {
		[`Server.aim(npc, v(30, 3, 0))
		shown()
		local told = bodyOf(npc).aims.resting
		shown()
		return bodyOf(npc).aims.resting == told`]: "true",
		"root.Anchored = true Server.aim(npc, v(0, 4.25, -30)) root.CFrame += v(0, 30, 0) return shown()": "[-45 0 true]",
		"Server.aim(npc, v(30, 3, 0)) shown() humanoid.Health = 0 return shown(), turnsTo()": "nil | nil",
		"humanoid.Health = 0 Server.aim(npc, v(30, 3, 0)) return turnsTo()": "nil",
	});
	check("says what is wrong with a call, and ignores an NPC that is gone", {
		"failure(Server.aim, root, v()):match('needs a Model')": "needs a Model",
		"failure(Server.aim, npc, v(0 / 0, 0, 0)):match('finite Vector3')": "finite Vector3",
		"failure(Server.aim, workspace.A, v()):match('is for NPCs')": "is for NPCs",
		"failure(Server.aim, new('Model', workspace), v()):match('has no Humanoid')": "has no Humanoid",
		"npc:Destroy() return (pcall(Server.aim, npc, v()))": "true",
	});
});

describe("Server.fire", () => {
	const check = given(`${NPC}
		local tool, shots, sky = Server.giveBlaster(npc), {}, v(0, 90, -90)
		afterwards(Server.onShot(function(shot) table.insert(shots, shot) end))
		local function stats(values) for name, value in values do tool:SetAttribute(name, value) end end
		local function burst(during)
			stats({ BurstCount = 3, BurstInterval = 0.06, Cooldown = 0.1 })
			Server.fire(npc, sky)
			if during then during() end
			task.wait(0.35)
			return #shots
		end`);

	check("runs a burst once, and ends it at a reload, a death or a change of blaster", {
		"burst(), Server.fire(npc, sky)": "3 | Miss",
		"stats({ MagazineSize = 2, ReloadTime = 0.1 }) return burst(), Server.fire(npc, sky)": "2 | Miss",
		"burst(function() humanoid.Health = 0 shots[2] = Server.fire(npc, sky) end), shots[2]": "2 | Dead",
		"burst(function() Server.giveBlaster(npc) end), tool.Parent": "1 | nil",
	});
	check("keeps a burst's pace whatever the frame rate", {
		[`stats({ BurstCount = 5, BurstInterval = 0.055 })
		local start = clock()
		Server.fire(npc, sky)
		task.wait(0.3)
		return bodyOf(npc).arsenal.readyAt - start`]: "0.52",
	});
	check("makes head shots, and needs a Handle", {
		[`stats({ HeadShotMultiplier = 2 })
		local target = dummy(v(0, 3, -20))
		new("Part", target, { Name = "Head", Anchored = true, Position = v(0, 9, -20) })
		return Server.fire(npc, v(0, 9, -20)), shots[1].damage, shots[1].headShot`]: "Hit | 20 | true",
		"tool.Handle:Destroy() return Server.fire(npc, sky), #shots": "Unarmed | 0",
		"failure(Server.fire, root, sky):match('needs a Model')": "needs a Model",
	});
});

describe("Server.giveBlaster", () => {
	const check = given(`${NPC}
		local stock = game.ReplicatedStorage.LaserBlaster.Blasters`);

	check("gives the stock blaster by name, or else the first, and a player's goes to their Backpack", {
		[`local tool = stock.Blaster
		local found = Server.getStockBlaster()
		set(tool, "Parent", nil)
		return found == tool, failure(Server.getStockBlaster):match("no stock blaster")`]: "true | no stock blaster",
		[`local other = stock.Blaster:Clone()
		afterwards(function()
			other:Destroy()
		end)
		local first = stock.Blaster
		first.Parent = nil
		other.Name, other.Parent, first.Parent = "Other", stock, stock
		local named = Server.giveBlaster(npc).Name
		set(first, "Name", "Renamed")
		return named, Server.giveBlaster(npc).Name`]: "Blaster | Other",
		"Server.giveBlaster(workspace.A).Parent": "Backpack",
		[`local tool = new("Tool")
		new("Part", tool, { Name = "handle" }):AddTag("laser blaster")
		local given = Server.giveBlaster(npc, tool)
		return given:HasTag("LaserBlaster"), given:FindFirstChild("Handle")`]: "true | Handle",
		"failure(Server.giveBlaster, new('Model')):match('has no Humanoid')": "has no Humanoid",
	});
	check("mounts it only on a body with no hand, on the head if there is one", {
		"Server.giveBlaster(npc).Handle:FindFirstChild('Mount')": "nil",
		[`local turret = dummy(v(20, 3, 0))
		new("Part", turret, { Name = "Head", Anchored = true, Size = v(2, 2, 4), Position = v(20, 9, 0) })
		local tool = Server.giveBlaster(turret)
		return tool.Handle.Mount.Part0, (tool.Handle.CFrame * tool.Grip).Position`]: "Head | 20, 9, -2",
	});
});

describe("what screens have shown of an aim", () => {
	const check = given(`
		local history = import("server/history/aim-history").AimHistory.new()
		local function aim(pitch, yaw) return { pitch = pitch, yaw = yaw or 0, nearness = 0 } end
		local function since(from) local range = history:since(from) return { range.low.pitch, range.high.pitch, range.unposed } end
		local function isTwisted(yaw, humanoid)
			history:noteShot(aim(0, math.rad(yaw)), 100)
			return import("server/history/aimed-limbs").isTwisted({ aims = history, humanoid = humanoid or { AutoRotate = true } }, 100)
		end`);

	check("takes in a former aim while a screen eases out of it, and a shot's for 1.1 s more", {
		"history:rest(aim(1), 100) return since(100.15), since(100.25)": "[0 1 true] | [1 1 false]",
		"history:rest(aim(1), 90) history:rest(aim(-1), 100) return since(100.15), since(100.25)":
			"[-1 1 false] | [-1 -1 false]",
		"history:rest(aim(1), 90) history:rest(nil, 100) return since(100.15), since(100.25)": "[0 1 true] | [0 0 true]",
		"history:noteShot(aim(1), 100) history:noteShot(aim(-0.5), 102) return since(101.25), since(101.35)":
			"[-0.5 1 true] | [-0.5 0 true]",
	});
	check("is kept for the longest rewind, in no more room than that takes", {
		"history:noteShot(aim(1), 100) return history:isSpent(102.3), history:isSpent(102.4)": "false | true",
		"history:rest(aim(1), 100) return history:isSpent(900)": "false",
		"for time = 1, 200 do history:rest(aim(1), time) end return #history.aims": "2",
	});
	check("twists a body that shoots over 25 degrees aside, unless it is pinned", {
		"isTwisted(24), isTwisted(26)": "false | true",
		"isTwisted(-24), isTwisted(-26)": "false | true",
		"isTwisted(90, { AutoRotate = false })": "false",
		"history.resting = { pitch = 0, yaw = 0, nearness = 0, pinned = true } return isTwisted(90)": "false",
	});
});

describe("a rig", () => {
	const check = given(`${NPC}
		local rigs, tool = import("shared/pose/rig"), Server.giveBlaster(npc)
		task.wait(0.05)
		local function beyond(joint, name) return table.find(rigs.partsBeyond(joint), npc:FindFirstChild(name, true)) ~= nil end
		local function turns(...)
			local history = import("server/history/aim-history").AimHistory.new()
			for index, aim in { ... } do history:rest({ pitch = aim[1], yaw = aim[2] or 0, nearness = aim[3] or 0 }, index * 10) end
			local body = { model = npc, humanoid = humanoid, aims = history }
			local limbs = import("server/history/aimed-limbs").aimedLimbs(body, select("#", ...) * 10)
			return { #limbs[npc.RightHand], #limbs[npc.Head], limbs[npc.LeftHand] == nil }
		end`);

	check("has joints that take the arm with its blaster, and the head, and nothing that is switched off", {
		[`local rig = rigs.findRig(npc)
		return beyond(rig.shoulder, "Handle"),
			beyond(rig.shoulder, "UpperTorso"),
			rig.neck.child,
			rig.spine.child`]: "true | false | Head | LowerTorso",
		"rigs.findRig(npc).shoulder.instance.Enabled = false return rigs.findRig(npc)": "nil",
		"rigs.findRig(npc).spine.instance.Attachment0 = new('Attachment', new('Part', npc)) return rigs.findRig(npc).spine":
			"nil",
		"tool.Parent = nil return rigs.findRig(npc)": "nil",
	});
	check("is tried every 0.4 radians between its aims, and unposed too if it has only just been raised", {
		"local count = turns({ -1.5, -3 }, { 1.5, 3, 0.4 })[1] return count > 40, count <= 80": "true | true",
		"humanoid.AutoRotate = false return turns({ 0, 0 }, { 0, 3 })": "[4 4 true]",
		"turns({ 0 }, { 0.02 }), turns({ 0 }, { 1.2 }), turns({ 0, -0.4 }, { 0.4, 0.4 })":
			"[1 1 true] | [4 4 true] | [6 6 true]",
		"turns({ 0 }, { 0, 0, 0.5 }), turns({ 0 })": "[3 1 true] | [2 2 true]",
	});
});

describe("the aim relay", () => {
	const check = given(`${NPC}
		local relay, body = import("server/outcome/aim-relay"), bodyOf(npc)
		local up = { pitch = 1, yaw = 0, nearness = 0, pinned = false }`);

	check("lowers a dead body's arm, and forgets an aim that no rewind can reach", {
		[`relay.setAim(body, up)
		task.wait(0.12)
		local before = body.aims.resting.pitch
		humanoid.Health = 0
		task.wait(0.12)
		return before, body.aims.resting`]: "1 | nil",
		"humanoid.Health = 0 relay.setAim(body, up) repeat task.wait() until body.aims return body.aims.resting": "nil",
		"relay.setAim(body, nil) task.wait(1) local kept = body.aims ~= nil task.wait(0.6) return kept, body.aims":
			"true | nil",
	});
	check("counts a shot as an aim, and gives the poses for the moment asked about", {
		[`local aimedLimbs = import("server/history/aimed-limbs").aimedLimbs
		Server.giveBlaster(npc)
		relay.setAim(body, up)
		task.wait(0.4)
		return #aimedLimbs(body, clock() - 0.4)[npc.RightHand] > 1, #aimedLimbs(body, clock())[npc.RightHand]`]: "true | 1",
		[`Server.giveBlaster(npc)
		task.wait(0.05)
		Server.fire(npc, v(0, 404.25, -400))
		return math.round(math.deg(body.aims:since(clock()).high.pitch))`]: "45",
	});
});
