import { describe } from "vitest";
import { idleMatch } from "./support";

const given = idleMatch("scores");

describe("the line-up", () => {
	const check = given(`
		local lineup = use("lineup")
		local function person(name, side) return enrol(name, side, nil, {}) end
		local function sides() return each(roster, function(one) return one.name .. ":" .. (Roster.sideOf(one) or "-") end) end
		local function join(inTeams, trailing) lineup.addPlayer({ DisplayName = "New" }, inTeams, trailing) return sides()[#roster] end`);

	check("puts a newcomer with fewer people, then with fewer competitors, then with those who trail", {
		[`person("P", "Blue") enrol("X", "Orange") enrol("Y", "Orange") return join(true, "Blue")`]: "New:Orange",
		[`enrol("X", "Blue") return join(true, "Blue")`]: "New:Orange",
		[`join(true, "Orange")`]: "New:Orange",
		[`join(false, "Orange"), roster[1].player.Neutral, roster[1].respawnAt`]: "New:- | true | 0",
	});
	check("between rounds drops the bots, gives everyone a side or none, and moves the newest until even", {
		[`enrol("X", "Blue") for _, name in { "P", "Q", "R", "S" } do person(name, "Orange") end
		lineup.dealSides(true) return sides()`]: "[P:Orange Q:Orange R:Blue S:Blue]",
		[`person("P") person("Q") person("R") lineup.dealSides(true) return sides()`]: "[P:Blue Q:Orange R:Blue]",
		[`person("P", "Blue") lineup.dealSides(false) return sides(), roster[1].player.Team`]: "[P:-] | nil",
	});
	check("during a round takes bots from the fuller side, and moves a bot sooner than a person", {
		[`person("P", "Blue") enrol("X", "Blue") enrol("Y", "Orange") lineup.keepLineup(2, true) return sides()`]:
			"[P:Blue Y:Orange]",
		[`person("P") enrol("X") enrol("Y") lineup.keepLineup(2, false) return sides()`]: "[P:- X:-]",
		[`local bot = enrol("X", "Blue") person("P", "Blue") lineup.keepLineup(2, true) return sides(), bot.respawnAt`]:
			"[X:Orange P:Blue] | 0",
		[`person("P", "Blue") person("Q", "Blue") lineup.keepLineup(0, false) return sides()`]: "[P:Blue Q:Blue]",
		[`person("P") lineup.keepLineup(3, false) return sides()`]: "[P:- Bot Ace:- Bot Bolt:-]",
	});
	check("destroys a departing bot's body, and leaves a player's to Roblox", {
		[`local bot, human = enrol("X", nil, v(0, 3, 0)), enrol("P", nil, v(9, 3, 0), {})
		lineup.remove(bot) lineup.remove(human)
		return bot.character.Parent, human.character.Parent, #roster`]: "nil | Workspace | 0",
	});
	check("has no side for one who is neutral or on a third team, and nobody is their own rival", {
		[`local one = person("P", "Blue") one.player.Neutral = true return sides(), Roster.areRivals(one, one)`]:
			"[P:-] | false",
		[`person("P", "Blue").player.Team = new("Team", nil, { Name = "Green" }) return sides()`]: "[P:-]",
	});
	check("adds a missing Team in its colour, which Roblox does not fill by itself", {
		[`set(game.Teams.Orange, "Parent", nil)
		require(game.ServerScriptService.Match.teams).keepTeams()
		local team = game.Teams.Orange
		afterwards(function() team:Destroy() end)
		return team.AutoAssignable, team.TeamColor == BrickColor.new(common("sides").colorOf("Orange"))`]:
			"false | true warned: Teams needs a",
	});
});

describe("an out", () => {
	const check = given(`
		local outs = use("scores/outs")
		local shooter, target = enrol("S", nil, v(0, 3, 0), A), enrol("T", nil, v(9, 3, 0))
		target.life = {}
		local function told(out) return out and { out.tagger.name, out.tagged.name, out.headShot, out.blaster } end
		local function hit(tagged, by)
			return told(outs.outByHit({ shooter = by or shooter.character, target = target.character, tool = { Name = "Lance" },
				headShot = true, tagged = tagged }))
		end
		local function claim() return told(outs.outByClaim(target)) end
		local function credit(className, value) new(className, target.character.Humanoid, { Name = "creator", Value = value }) end`);

	check("comes once from the hit that takes the last health, if a competitor fired it", {
		"hit(false), hit(true), hit(true), claim()": "nil | [S T true Lance] | nil | nil",
		"hit(true, body(v(20, 3, 0))), claim()": "nil | nil",
	});
	check("goes otherwise to the last shooter within 5 s, or to whoever another weapon credits", {
		"hit(false) target.life.lastHit.at -= 4.9 return claim(), claim()": "[S T false Lance] | nil",
		"hit(false) target.life.lastHit.at -= 5.1 return claim()": "nil",
		[`hit(false) credit("ObjectValue", enrol("Sword", nil, v(20, 3, 0)).character) return claim()`]: "[Sword T false]",
		[`enrol("Bodiless") hit(false) credit("ObjectValue") return claim()`]: "[S T false Lance]",
		[`credit("StringValue", "A") return claim()`]: "nil",
	});
});

describe("scores", () => {
	const check = given(`
		local saved, feed = {}, nil
		for _, name in { "Shot", "Tag", "Out", "Win" } do
			set(use("saves"), "record" .. name, function(player, flag) table.insert(saved, { name, tostring(player), flag }) end)
		end
		set(common("board"), "feedRemote", { FireAllClients = function(_, entry) feed = entry end })
		local scoring = fresh("scores/scoring")
		for name, member in scoring do set(use("scores/scoring"), name, member) end
		local announce = fresh("scores/result").announceResult
		set(use("scores/result"), "announceResult", announce)
		local a, b = enrol("A", "Blue", v(0, 3, 0), A), enrol("B", "Orange", nil, B)
		local function tag(tagger, tagged) scoring.scoreTag({ tagger = tagger, tagged = tagged, headShot = true, blaster = "Lance" }) end
		local function shown(...) return each({ ... }, function(name) return board:GetAttribute(name) end) end
		local function rows() return common("score-rows").scoreRows:read() end
		local rounds = fresh("rounds")
		local function step(now, mode) rounds.stepRound({ Mode = mode or "Teams", ScoreLimit = 2, RoundSeconds = 60 }, now) end`);

	check("count a competitor's shots and hits, and save a player's", {
		[`for _, verdict in { "Hit", "Hit", "Miss" } do scoring.scoreShot({ shooter = a.character, verdict = verdict }) end
		for _, shooter in { enrol("X", nil, v(9, 3, 0)).character, body(v(20, 3, 0)) } do scoring.scoreShot({ shooter = shooter }) end
		scoring.publishScores()
		local row = rows()[1]
		return row.Accuracy, row.UserId, row.subject, saved`]: "67 | 1 | A | [[Shot A true] [Shot A true] [Shot A false]]",
	});
	check("tell the feed all about a tag, and save it for players alone", {
		[`a.character.Humanoid.MaxHealth, a.character.Humanoid.Health = 80, 40.2
		tag(a, b)
		return feed.taggerId, feed.taggedId, feed.side, feed.headShot, feed.blaster, feed.health, feed.maxHealth`]:
			"1 | 2 | Blue | true | Lance | 41 | 80",
		"tag(b, a) return feed.health, feed.maxHealth": "0 | 1",
		[`local bot = enrol("X", "Orange") tag(bot, a) tag(a, bot) return saved`]: "[[Out A] [Tag A true]]",
	});
	check("are published with each tag and each reset", {
		[`tag(a, b) tag(b, a) tag(b, a)
		local before = shown("BlueScore", "OrangeScore", "BestScore")
		scoring.resetScores()
		return before, shown("BlueScore", "OrangeScore", "BestScore"), scoring.trailingSide()`]: "[1 2 2] | [0 0 0] | Blue",
		[`tag(a, b) tag(enrol("X", "Blue"), b) return scoring.leadingScore(true), scoring.leadingScore(false)`]: "2 | 1",
	});
	check("end in a result that names three scorers, and a win for the winning players alone", {
		[`for tags, name in { "W", "X", "Y" } do enrol(name).tally.tags = tags end
		a.tally.tags = 4
		announce(false)
		return shown("Winner", "Standings", "BestScore"), saved`]: "[A A 4, Y 3, X 2 4] | [[Win A]]",
		[`tag(enrol("X", "Orange"), a) table.clear(saved) announce(true) return shown("Headline"), saved`]:
			"[Orange wins 1-0] | [[Win B]]",
		[`announce(true) return shown("Headline", "Winner"), saved`]: "[Draw 0-0 ] | []",
		[`announce(false) return shown("Headline"), saved`]: "[Draw] | []",
	});
	check("belong to a round, which respawns everyone at its start and runs to its time", {
		[`step(100) step(159.9) return shown("Phase", "EndsAt"), a.respawnAt`]: "[Playing 160] | 100",
		[`step(100) step(160) return shown("Phase"), shown("EndsAt")[1] - clock()`]: "[Result] | 8",
		[`step(0) step(60)
		local ends = shown("EndsAt")[1]
		rounds.countOut({ tagger = a, tagged = b })
		step(ends - 0.1)
		local waiting = shown("Phase", "BlueScore")
		step(ends, "FreeForAll")
		return waiting, shown("Phase", "Mode"), A.Neutral`]: "[Result 0] | [Playing FreeForAll] | true",
	});
});

describe("the match's settings", () => {
	const check = given(`
		local NAMES = { "Mode", "ScoreLimit", "RoundSeconds", "ResultSeconds", "RespawnSeconds", "ProtectionSeconds", "FillWithBotsTo", "BotSkill" }
		local function read(...)
			for index, name in NAMES do attribute(storage.MatchSettings, name, (select(index, ...))) end
			local settings = use("settings").readMatchSettings()
			return each(NAMES, function(name) return settings[name] end)
		end`);

	check("fall back on what the place ships with, and take their extremes and common other names", {
		"read()": "[Teams 15 180 8 3 3 4 Normal]",
		[`read("FFA", 1, 5, 1, 0, 0, 0, "Medium")`]: "[FreeForAll 1 5 1 0 0 0 Normal]",
		[`read("TDM", 1000, 3600, 60, 60, 30, 16, "Easy")`]: "[Teams 1000 3600 60 60 30 16 Easy]",
		[`read("Team")[1]`]: "Teams",
	});
	check("give a Team without a BotSkill the match's", {
		[`use("settings").readBotSkill(game.Teams.Blue, { BotSkill = "Hard" })`]: "Hard",
	});
});
