import { describe } from "vitest";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

const given = sharedGame(async (game) => {
	await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
	await addPlayer(game, { name: "B", light: true, at: [0, 3, -30] });
	await game.step(0.1);
});
const BODIES = `
	local Server, shooter, target = import("server/api"), dummy(v(50, 3, 0), "Shooter"), dummy(v(50, 3, -20), "Target")
	local function statsWith(changes)
		local stats = import("shared/blasters").readStats(new("Tool"))
		for name, value in changes do stats[name] = value end
		return stats
	end`;

describe("damage", () => {
	const check = given(`${BODIES}
		local function deal(amount, player)
			local dealt = import("server/outcome/damage").dealDamage({ shooter = shooter, player = player, target = target, damage = amount })
			return { dealt.verdict, dealt.damage, dealt.tagged }
		end
		local function rule(answer) afterwards(Server.addDamageRule(function() return answer end)) end
		local function modifier(change) afterwards(Server.addDamageModifier(change)) end
		local function creators()
			local found = {}
			for _, tag in target.Humanoid:GetChildren() do if tag.Name == "creator" then table.insert(found, tag.Value) end end
			return found
		end`);

	check("is reported as the health that was lost", {
		"deal(99), deal(30), deal(30)": "[Hit 99 false] | [Hit 1 true] | [TargetGone 0 false]",
		"target.Parent = game.ServerStorage return deal(10)": "[TargetGone 0 false]",
		"target.Humanoid:Destroy() return deal(10)": "[TargetGone 0 false]",
		"modifier(function() target.Humanoid.Health = 0 end) return deal(10), creators()": "[TargetGone 0 false] | []",
		"target.Humanoid.Health = 0 rule(false) return deal(10)": "[TargetGone 0 false]",
	});
	check("is stopped by a ForceField in the body, its root or a model that holds it, but not one in Workspace", {
		"new('ForceField', target.HumanoidRootPart) return deal(10)[1]": "Shielded",
		"target.Parent = new('Model', workspace) new('ForceField', target.Parent) return deal(10)[1]": "Shielded",
		"new('ForceField', workspace) return deal(10)[1]": "Hit",
	});
	check("is forbidden by any one rule, and vetoed by a modifier's 0", {
		"rule(true) rule(false) return deal(10)[1]": "Friendly",
		"rule(false) rule(true) return deal(10)[1]": "Friendly",
		"afterwards(Server.addDamageRule(function(from, to) return from == shooter and to == target end)) return deal(10)[1]":
			"Hit",
		"modifier(function() return 0 end) return deal(10), creators()": "[Vetoed 0 false] | []",
		"modifier(function() return -5 end) modifier(function() end) return deal(10)":
			"[Hit 10 false] warned: A damage modifier",
	});
	check("goes by the player's team, even when their character is another by now", {
		[`set(game.Players.A, "Team", new("Team", game:GetService("Teams"), { Name = "Red" }))
		Server.setNpcTeam(target, "Red")
		return deal(10, game.Players.A)[1], deal(10)[1]`]: "Friendly | Hit",
	});
	check("is credited to the last shooter alone: a Player, or an NPC's Model", {
		"deal(1) return creators()": "[Shooter]",
		"deal(1) deal(1, game.Players.A) return creators(), creators()[1].ClassName": "[A] | Player",
		"deal(1) local first = target.Humanoid.creator deal(1) return target.Humanoid.creator == first": "true",
		[`new("ObjectValue", target.Humanoid, { Name = "creator", Value = shooter })
		deal(1)
		import("server/outcome/credit").expireCredits(clock() + 5.1)
		return creators()`]: "[]",
	});
});

describe("a shot's rays", () => {
	const check = given(`${BODIES}
		local impactsOf = import("server/outcome/impacts").impactsOf
		local function damageAt(studs, changes)
			return impactsOf({ { target = target, endPoint = v(studs, 0, 0) } }, statsWith(changes), v())[1].damage
		end
		local other, heard, damage = dummy(v(60, 3, -20), "Other"), {}, 10
		for _, name in { "onShot", "onHit", "onTag" } do
			afterwards(Server[name](function(shot) table.insert(heard, name .. ":" .. tostring(shot.target)) end))
		end
		local function carryOut(...)
			local rays, strikes = { ... }, {}
			for _, ray in rays do ray.endPoint = v(50, 3, -20) end
			local body = import("server/history/body-registry").bodyOf(shooter)
			local shot = { body = body, stats = statsWith({ Damage = damage, HeadShotMultiplier = 3 }), origin = v(), stance = v(), rays = rays }
			for index, strike in import("server/outcome/carry-out").carryOut(shot) do
				strikes[index] = { strike.ray, strike.verdict, strike.damage, strike.headShot or false }
			end
			return strikes
		end`);

	check("lose damage until FalloffEnd or Range, whichever is nearer", {
		"damageAt(60, { FalloffStart = 20, Range = 100 })": "7.5",
		"damageAt(103, { FalloffStart = 20, Range = 100 })": "5",
		"damageAt(103, { FalloffStart = 100, Range = 100 })": "10",
		"damageAt(50, { FalloffStart = 50, FalloffEnd = 20 }), damageAt(51, { FalloffStart = 50, FalloffEnd = 20 })":
			"10 | 5",
		[`return impactsOf(
			{ { scenery = { part = other, position = v(50, 0, 0) }, endPoint = v(100, 0, 0) } },
			statsWith({ FalloffStart = 0, Range = 100 }),
			v()
		)[1].damage`]: "7.5",
	});
	check("add up for each body, as a head shot if any was one", {
		"carryOut({}, { target = target }, { target = target, headShot = true }, { target = target })": "[[1 Hit 50 true]]",
		"carryOut({}, {}), heard": "[[0 Miss 0 false]] | [onShot:nil]",
		"carryOut({}, { targetGone = true })": "[[0 TargetGone 0 false]]",
	});
	check("put the body that fared worst first: tagged, then most hurt, then hurt at all", {
		"carryOut({ target = target }, { target = other, headShot = true }), heard":
			"[[1 Hit 30 true] [0 Hit 10 false]] | [onShot:Other onHit:Other onHit:Target]",
		"carryOut({ target = target }, { target = other })": "[[0 Hit 10 false] [1 Hit 10 false]]",
		"other.Humanoid.Health = 1 return carryOut({ target = target }, { target = other })[1], heard":
			"[1 Hit 1 false] | [onShot:Other onHit:Other onTag:Other onHit:Target]",
		"new('ForceField', target) damage = 0 return carryOut({ target = target }, { target = other })[1]":
			"[1 Hit 0 false]",
		"new('ForceField', target) return carryOut({ target = target }, { target = other }), heard":
			"[[1 Hit 10 false] [0 Shielded 0 false]] | [onShot:Other onHit:Other]",
	});
});

describe("beams", () => {
	// A is at the origin. The relay's clock is the test's, and later for each case.
	const check = given(`
		local relay, A, B = import("server/outcome/beam-relay"), game.Players.A, game.Players.B
		local shooters, got = import("server/players/shooters").shooters, nil
		set(shooters[A], "listens", true)
		local remotes = { Beams = { FireClient = function(_, player, batch)
			for _, beam in import("shared/wire/beam-batch").decodeBeams(batch) do
				table.insert(got, if beam.hurtFrom then { player, beam.shooterId, beam.hurtFrom } else { player, beam.shooterId })
			end
		end } }
		local function queue(id, x, shot)
			shot = shot or {}
			shot.origin, shot.endPoint = v(x, 3, 0), v(x, 3, -50)
			relay.queueBeams(id, { { endPoint = shot.endPoint } }, { shot })
		end
		local function send(seconds)
			got, _G.relayAt = {}, (_G.relayAt or clock() + 100) + (seconds or 1)
			relay.relayBeams(remotes, _G.relayAt)
			return got
		end
		send()`);

	check("go to a listener within 300 studs, or without a body, and never back to their shooter", {
		"queue(1, 295) queue(2, 305) return send(), send()": "[[A 1]] | []",
		"queue(1, -400) queue(2, 400) return send()": "[]",
		"queue(1, 10, { player = A }) queue(2, 10, { player = B }) return send()": "[[A 2]]",
		"set(shooters[A].body, 'present', false) queue(1, 900) return send()": "[[A 1]]",
	});
	check("tell a player where they came from only if they hurt, however far off", {
		"queue(1, 900, { verdict = 'Hit', target = A.Character }) return send()": "[[A 1 900, 3, 0]]",
		"queue(1, 10, { verdict = 'Shielded', target = A.Character }) return send()": "[[A 1]]",
		"queue(1, 10, { verdict = 'Hit', target = B.Character }) queue(2, 10, { player = A }) return send()": "[[A 1]]",
	});
	check("are held for the next batch, twenty a second", {
		"queue(1, 10) send() queue(2, 10) return send(0.04), send(0.01)": "[] | [[A 2]]",
	});
});

describe("the debug overlay's reports", () => {
	const check = given(`
		local reports, A, sent = import("server/outcome/debug-report"), game.Players.A, {}
		local shooter = import("server/players/shooters").shooters[A]
		local remotes = { Debug = { FireClient = function(_, player, report) table.insert(sent, report) end } }
		local function allow(choice) A:SetAttribute("LaserDebug", choice) afterwards(function() A:SetAttribute("LaserDebug", nil) end) end
		local function faultsSent() reports.sendFaultReport(remotes, { player = game.Players.B, kind = "Wall", studs = 2 }) return #sent end
		-- The target ran from x = 0 to x = 10 in the last half second.
		local function reportOn(x)
			local path = import("server/history/track").Track.new()
			for step = 0, 10 do path:record(99.5 + step / 20, CFrame.new(step, 0, -20)) end
			local boxes = { { frame = CFrame.new(0, 1, 0), halfSize = v(2, 2, 2) } }
			local claim = { ray = { origin = v(x, 1, 0), direction = v(0, 0, -1) }, target = { path = path }, from = 99.5, check = { boxes = boxes } }
			allow(true) set(shooter, "watchesDebug", true)
			reports.sendDebugReport(remotes, shooter, { sequence = 1 }, 100, claim)
			return sent[1]
		end`);

	check("go only to a player who asks and is allowed, and the player's own attribute decides", {
		"allow(true) return faultsSent()": "0",
		"set(shooter, 'watchesDebug', true) return faultsSent()": "0",
		"allow(true) set(shooter, 'watchesDebug', true) return faultsSent(), sent[1].name": "1 | B",
		[`local configure = import("server/api").configure
		configure({ DebugOverlay = true })
		afterwards(function()
			configure({ DebugOverlay = false })
		end)
		set(shooter, "watchesDebug", true)
		local byPlace = faultsSent()
		allow(false)
		return byPlace, faultsSent()`]: "1 | 1",
	});
	check("show the target where the ray met it most squarely, or else both ends of its path", {
		[`local report = reportOn(4.5)
		return #report.boxes, report.boxes[1].frame.Position, report.rewindSeconds, report.windowSeconds`]:
			"1 | 4.5, 1, -20 | 0.25 | 0.5",
		"local report = reportOn(40) return report.boxes[1].frame.X, report.boxes[2].frame.X, report.rewindSeconds":
			"10 | 0 | nil",
	});
});
