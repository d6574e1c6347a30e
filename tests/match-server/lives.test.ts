import { describe } from "vitest";
import { idleMatch } from "./support";

const given = idleMatch("lives");

describe("a spawn spot", () => {
	const check = given(`
		local spots, me = fresh("lives/spots"), enrol("Me", "Blue")
		local function pad(x, size, side) return marker((side or "Blue") .. "Spawn", v(x, 0.5, 0), size) end
		local function spot(now, who) return spots.chooseSpot(who or me, now or 0).frame.Position end
		local function seen(axis)
			local values = {}
			for _ = 1, 60 do
				local value = spot()[axis]
				if not table.find(values, value) then table.insert(values, value) end
			end
			table.sort(values)
			return values
		end`);

	check("is on the side's own pads, or any if it has none, and faces as the pad does", {
		[`pad(0) pad(50, nil, "Orange") return seen("X")`]: "[0]",
		[`pad(50, nil, "Orange") pad(0).Parent = storage new("Model", workspace):AddTag("BlueSpawn") return seen("X")`]:
			"[50]",
		[`pad(0) pad(50, nil, "Orange") me.dealtSide = nil return seen("X")`]: "[0 50]",
		"pad(0).CFrame *= CFrame.Angles(0, math.pi / 2, 0) return spots.chooseSpot(me, 0).frame.LookVector": "-1, 0, 0",
		"spots.chooseSpot(me, 0)": "nil",
	});
	check("is kept from others for a second and a half, but never from its own holder", {
		[`pad(0) return spot(10), spot(11.4, enrol("Other", "Blue"))`]: "0, 4.5, 0 | 0, 10.5, 0",
		[`pad(0) return spot(10), spot(11.6, enrol("Other", "Blue"))`]: "0, 4.5, 0 | 0, 4.5, 0",
		"pad(0) return spot(10), spot(10)": "0, 4.5, 0 | 0, 4.5, 0",
	});
	check("is clear of every other living body", {
		[`pad(0) enrol("Other", "Blue", v(3, 4, 3)) return spot().Y`]: "10.5",
		[`pad(0) enrol("Other", "Blue", v(3.5, 4, 3.5)) enrol("Above", "Blue", v(0, 11, 0)) return spot().Y`]: "4.5",
		[`pad(0) enrol("Out", "Blue", v(0, 4, 0)).character.Humanoid.Health = 0 return spot().Y`]: "4.5",
		"pad(0) me.character = body(v(0, 4, 0)) return spot().Y": "4.5",
		[`pad(0) pad(50) enrol("Other", "Blue", v(0, 4, 0)) return seen("X"), seen("Y")`]: "[50] | [4.5]",
	});
	check("is one of up to five each way, a stud inside the pad's edge", {
		[`pad(0, v(11, 1, 10.5)) return seen("X"), seen("Z")`]: "[-4.5 0 4.5] | [-2.25 2.25]",
		[`pad(0, v(200, 1, 1)) return seen("X"), seen("Z")`]: "[-9 -4.5 0 4.5 9] | [0]",
	});
	check("is as far as can be from the nearest rival, up to 70 studs", {
		[`pad(0) pad(20) enrol("Near", "Orange", v(-40, 3, 0))
		headless.forgeCFrame(enrol("Nowhere", "Orange", v(0, 3, 0)).character.HumanoidRootPart, CFrame.new(0 / 0, 3, 0))
		return seen("X")`]: "[20]",
		[`pad(0) pad(20) enrol("Near", "Orange", v(-40, 3, 0)) enrol("Far", "Orange", v(85, 3, 0)) return seen("X")`]:
			"[20]",
		[`pad(0) pad(20) enrol("Far", "Orange", v(-75, 3, 0)) enrol("Friend", "Blue", v(-9, 3, 0)) return seen("X")`]:
			"[0 20]",
	});
});

describe("spawning", () => {
	const check = given(`
		local published, dressed, loads = 0, 0, 0
		set(use("scores/standings"), "publishStandings", function() published += 1 end)
		set(use("lives/outfit"), "stepOutfit", function() dressed += 1 end)
		set(use("lives/spots"), "chooseSpot", fresh("lives/spots").chooseSpot)
		local spawning, SETTINGS = fresh("lives/spawning"), { RespawnSeconds = 3, ProtectionSeconds = 0 }
		local player = { Name = "P", Parent = game.Players }
		function player:SetAttribute(name, value) self[name] = value end
		function player:LoadCharacterAsync()
			loads += 1
			if self.meanwhile then self.meanwhile() end
			self.Character = body(v(0, 3, 0), "Loaded")
		end
		local me = enrol("Me", "Blue", nil, player)
		local function step(now, who) spawning.stepSpawning(who or me, SETTINGS, now) end
		local function spawnNow(who) (who or me).respawnAt = 0 step(0, who) end
		local function adopt() spawning.adoptCharacter(me, SETTINGS) return me.character end`);

	check("counts down, and then starts a life that is dressed and listed at once", {
		"step(10) step(12.9) return player.RespawnAt, loads": "13 | 0",
		"step(10) step(13) step(20) return player.RespawnAt, me.respawnAt, loads, dressed, published":
			"nil | nil | 1 | 1 | 1",
		"me.kit, me.life = { hasFired = true }, { lastHit = {} } spawnNow() return me.kit.hasFired, me.life.lastHit":
			"nil | nil",
		[`spawnNow() return me.character:FindFirstChildOfClass("ForceField")`]: "nil",
	});
	check("puts the root on the spot wherever the pivot is, and tells Roblox of a SpawnLocation alone", {
		[`marker("BlueSpawn", v(40, 0.5, 0), nil, "SpawnLocation").CFrame *= CFrame.Angles(0, math.pi / 2, 0)
		spawnNow()
		return player.RespawnLocation, me.character:GetAttribute("SpawnFacing")`]: "SpawnLocation | -1, 0, 0",
		[`marker("BlueSpawn", v(40, 0.5, 0)) player.RespawnLocation = workspace spawnNow() return player.RespawnLocation`]:
			"nil",
		[`marker("BlueSpawn", v(40, 0.5, 0))
		player.Character = body(v(0, 3, 0))
		player.Character.PrimaryPart = player.Character.Head
		return adopt().HumanoidRootPart.Position`]: "40, 4.5, 0",
	});
	check("leaves a player alone while Roblox loads them, and gives nobody the life that was cut short", {
		[`local during
		function player.meanwhile()
			player.meanwhile, player.Character = nil, body(v(9, 3, 0))
			step(50) step(60)
			during = { tostring(adopt()), tostring(me.life) }
		end
		me.life = {}
		spawnNow()
		return during, loads, me.character`]: "[nil nil] | 1 | Loaded",
		"function player.meanwhile() player.Parent = nil end spawnNow() return me.character": "nil",
	});
	check("tries again after a load that failed", {
		[`function player.meanwhile() player.meanwhile = nil error("down") end
		spawnNow() step(1) step(4)
		return loads, me.character`]: "2 | Loaded warned: P could not",
	});
	check("takes in another script's character once, when it is whole and in the world", {
		"player.Character = body(v(0, 3, 0)) me.respawnAt = 9 adopt() return adopt(), dressed, me.respawnAt":
			"Body | 1 | nil",
		"player.Character = body(v(0, 3, 0)) player.Character.Parent = storage return adopt()": "nil",
		[`player.Character = new("Model", workspace) new("Humanoid", player.Character) return adopt()`]: "nil",
	});
	check("replaces a bot's body with one of its name and team", {
		[`local bot = enrol("Bot Ace", "Orange", v(0, 3, 0))
		local old = bot.character
		spawnNow(bot)
		afterwards(function() bot.character:Destroy() end)
		task.wait(0.05)
		return old.Parent, Roster.shooterOf(old) == bot, bot.character, bot.character:GetAttribute("LaserTeam")`]:
			"nil | true | Bot Ace | Orange",
		[`set(storage.Bot, "Name", "Gone")
		return select(2, pcall(spawnNow, enrol("Bot"))):match("needs a Model named Bot")`]: "needs a Model named Bot",
	});
});

describe("an outfit", () => {
	const check = given(`
		local me, colorOf = enrol("Me", "Blue", v(0, 3, 0)), common("sides").colorOf
		local character = me.character
		me.kit = { items = {} }
		local function dress() use("lives/outfit").stepOutfit(me, {}, 0) end`);

	check("has one glow in the side's colour, which walls hide, and spares parts that keep their colour", {
		[`local visor = character.Visor.Color
		dress()
		local glow = character.TeamGlow
		me.dealtSide = "Orange"
		dress()
		return character.Visor.Color == visor, glow.FillColor == colorOf("Orange"), glow.OutlineColor == common("sides").textColorOf("Orange"),
			glow.DepthMode.Name, glow.FillTransparency > 0.5`]: "true | true | true | Occluded | true",
	});
	check("is painted again only after a change, and without a side leaves the beam its own colour", {
		"dress() character.Head.Color = Color3.new() dress() return character.Head.Color.B": "0",
		[`me.dealtSide = nil dress()
		return character.Head.Color == colorOf(), character.Blaster:GetAttribute("BeamColor").G`]: "true | 0",
	});
});

describe("arming", () => {
	const check = given(`
		local saved, saves = {}, 0
		set(use("saves"), "getLoadout", function() return saved end)
		set(use("saves"), "setLoadout", function(_, names) saved = names saves += 1 end)
		local send
		set(common("loadout"), "loadoutRemote", { OnServerEvent = { Connect = function(_, hear) send = hear end } })
		local loadout, tools = fresh("arms/loadout"), use("arms/rack").rack()
		loadout.listenForLoadouts()
		local function chosen(now) return loadout.stepLoadout(A, tools, now or 10) end
		set(use("arms/loadout"), "stepLoadout", loadout.stepLoadout)
		local arming, me = fresh("arms/arming"), enrol("Me", "Blue", v(0, 3, 0))
		me.kit = { items = {} }
		local function arm(onLadder) return arming.stepArms(me, tools, onLadder or false, 10) end
		local function held() return each(me.kit.items, "tool") end`);

	check("saves each valid request at once, and heeds the latest half a second after the last change", {
		[`send(A, "Burst", "Scatter") chosen(10) send(A, "Rapid", "Burst") return chosen(10.4), chosen(10.5), chosen(20), saves`]:
			"[Burst Scatter] | [Rapid Burst] | [Rapid Burst] | 2",
		[`send(A, "Burst", "Scatter") send(A, 1, "Rapid") send(A, "Rapid", 1) return chosen()`]: "[Burst Scatter]",
		[`send(A, "Burst", "Scatter") chosen(10) send(A, "Rapid", "Burst") return saved`]: "[Rapid Burst]",
		[`send(A, "Burst", "Burst") send(A, "Burst", "Retired") return saves`]: "0",
	});
	check("fills the slots from whatever the rack has, and empties one that it cannot fill", {
		"tools = { tools[1], tools[4] } return chosen()": "[Burst Scatter]",
		[`chosen() tools = { tools[1] } chosen() return A:GetAttribute("LoadoutSlot2"), A:GetAttribute("LoadoutSlot3")`]:
			"Burst | nil",
	});
	check("arms only the living who have loaded, and says whether anything changed", {
		"arm(true), arm(true), held()": "true | false | [Burst]",
		"arm(), arm(), #held()": "true | false | 1",
		"me.loading = true return arm(), held()": "false | []",
		"me.character.Humanoid.Health = 0 return arm(), held()": "false | []",
		"me.kit = nil return arm()": "false",
	});
	check("replaces a player's blasters from the first difference on, and leaves the one in hand there", {
		[`A:LoadCharacterAsync()
		afterwards(function() A.Character:Destroy() end)
		me.player, me.character = A, A.Character
		arm()
		local before = held()
		me.character.Humanoid:EquipTool(before[2])
		saved = { "Lance", "Burst" }
		arm()
		local changed = held()
		tools = { tools[2] }
		return changed, before[3].Parent, arm(), held(), me.character:FindFirstChildOfClass("Tool") == before[2]`]:
			"[Blaster Lance Burst] | nil | true | [Blaster Lance] | true",
	});
	check("offers the rack's Tools by name, each with the damage and the time of a whole pull", {
		[`new("Folder", storage.MatchBlasters)
		local tool = copyOf(tools[1])
		tool.Name, tool.ToolTip = "Arc", "Sparks"
		for name, value in { Damage = 5, RaysPerShot = 2, BurstCount = 3, BurstInterval = 0.1, Cooldown = 1, Range = 250 } do
			tool:SetAttribute(name, value)
		end
		tool.Parent = storage.MatchBlasters
		use("arms/rack").publishRack()
		local offer = common("loadout").offers:read()[1]
		return offer.Name, offer.ToolTip, offer.Damage, offer.Period, offer.Range`]: "Arc | Sparks | 30 | 1.2 | 250",
		[`set(storage.MatchBlasters, "Name", "Gone") return use("arms/rack").rack(), use("arms/ladder").ladderLength()`]:
			"[] | 1",
	});
});
