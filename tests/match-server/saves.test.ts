import { describe } from "vitest";
import { idleMatch } from "./support";

const given = idleMatch("saves");
const DATA = `
	local format, Visit, week = use("saves/profile/format"), use("saves/profile/visit"), use("saves/week").currentWeek()
	local data, visit = format.emptyData(), Visit.startVisit()
	local services = require(game.ReplicatedStorage.LaserBlaster.node_modules["@rbxts"].services)`;

describe("a guest", () => {
	const check = given(`${DATA}
		local keeper, sent = { visit = visit, current = function() end, finish = function() end }, {}
		set(use("saves/profile/keeper"), "Keeper", { new = function() return keeper end })
		set(common("records"), "ownRecordRemote", { FireClient = function(_, _, record) table.insert(sent, record) end })
		local guest = fresh("saves/guest").Guest.new(A)
		local function choose(sensitivity) guest:hearPreferences({ sensitivity = sensitivity }) end
		local function after(seconds) task.wait(seconds) return visit.preferences.sensitivity end`);

	check("has a choice made during the rest read when the rest ends, and the next at once after a pause", {
		"choose(2) choose(3) choose(4) return after(0.2), after(0.1), visit.revision": "2 | 4 | 2",
		"choose(2) choose(3) after(0.3) choose(4) return after(0.1), after(0.2)": "3 | 4",
		"choose(2) after(0.3) choose(3) return after(0), after(0.3), visit.revision": "3 | 3 | 2",
	});
	check("changes nothing for junk, or after leaving, and keeps earlier choices", {
		[`guest:hearPreferences({ view = "Drone" }) return visit.revision`]: "0",
		"choose(2) guest:leave() choose(3) return after(0.3)": "2",
		"choose(2) guest:hearPreferences({ autoFire = true }) return after(0.3), visit.preferences.autoFire": "2 | true",
	});
	check("is sent their record when a total changes, the profile arrives or the week ends, and not otherwise", {
		[`guest:showRecord() guest:showRecord() Visit.count(visit, "hits") guest:showRecord() return #sent, sent[2].scores`]:
			"2 | nil",
		[`function keeper.current() return data end
		data.totals.tags, data.week = 9, { number = week, tags = 4 }
		guest:showRecord()
		data.week.number -= 1
		guest:showRecord()
		return sent[1].scores.allTime, sent[1].scores.weekly, sent[2].scores.weekly`]: "9 | 4 | 0",
	});
});

describe("the leaderboard's names", () => {
	const check = given(`${DATA}
		local asked = {}
		set(services, "UserService", { GetUserInfosByUserIdsAsync = function(_, ids)
			table.insert(asked, ids)
			return each(ids, function(id) return { Id = id, DisplayName = "Name" .. #asked } end)
		end })
		local names = fresh("saves/leaderboard/names")
		local function keep(...)
			local ids = {}
			for _, id in { ... } do ids[id] = true end
			names.keepNamesOf(ids)
		end`);

	check("are forgotten off the boards, and asked for only when missing and of a real user", {
		"keep(7) keep(7, 8) keep(8) return names.nameOf(7), names.nameOf(8), asked": "nil | Name2 | [[7] [8]]",
		"keep(7) keep() keep(7) return names.nameOf(7)": "Name2",
		"names.noteName(A) keep(1, -1, 0) return names.nameOf(1), asked": "A | []",
	});
});

describe("the standings", () => {
	const check = given(`${DATA}
		local sent, reads, page, delay, access = {}, 0, {}, nil, true
		set(use("saves/profile/profile-store"), "hasAccess", function() return access end)
		set(use("saves/leaderboard/names"), "keepNamesOf", function() end)
		set(use("saves/leaderboard/boards"), "storeOf", function()
			return { GetSortedAsync = function()
				reads += 1
				if delay then task.wait(delay) end
				return { GetCurrentPage = function() return page end }
			end }
		end)
		local function note(_, standings) table.insert(sent, standings) end
		set(common("records"), "standingsRemote", { FireAllClients = note, FireClient = function(_, _, ...) note(_, ...) end })
		local standings = fresh("saves/leaderboard/standings")
		local function step(times) for _ = 1, times do standings.stepStandings() end end
		local function row(id, value) table.insert(page, { key = "User_" .. id, value = value }) end`);

	check("are sent once they have been read, and then only to newcomers until they change", {
		"standings.showStandingsTo(A) step(1) return #sent": "0",
		"step(4) standings.showStandingsTo(A) return #sent, reads": "2 | 2",
		"delay = 0.02 step(3) local early = #sent task.wait(0.1) step(1) return early, #sent": "0 | 1",
		"access = false step(2) return reads, sent[1].allTime": "0 | nil",
	});
	check("put the older account first among equals, and skip what is no score", {
		[`row(9, 5) row(3, 5) row(-4, 6) row(6, 5) row(8, "x") step(2) return each(sent[1].allTime, "userId")`]:
			"[-4 3 6 9]",
	});
});

describe("a visit", () => {
	const check = given(`${DATA}
		local function tally(changes)
			for name, value in changes do visit[name] = value end
			return format.isTally(visit)
		end`);

	check("is no tally if any one field is wrong", {
		"tally({}), format.isTally(5)": "true | false",
		"tally({ id = 1 })": "false",
		"tally({ startedAt = -1 })": "false",
		"tally({ revision = 0.5 })": "false",
		"tally({ totals = 3 })": "false",
		"tally({ week = { number = week } })": "false",
		"tally({ week = { number = -1, tags = 0 } })": "false",
		"tally({ week = { number = week + 2, tags = 0 } })": "false",
		[`format.isLoadout({ first = "Lance" }), format.isLoadout("Lance"), format.isLoadout({ "Lance", nil, "Burst" })`]:
			"false | false | false",
	});
	check("counts only tags of players for the week, and each in the week that it was made", {
		[`Visit.count(visit, "botTags") Visit.count(visit, "tags") return visit.week.tags, visit.revision`]: "1 | 2",
		[`visit.week, visit.revision = { number = week - 1, tags = 5 }, 1
		Visit.addVisit(data, visit) Visit.count(visit, "tags") Visit.addVisit(data, visit)
		return data.week.number - week, data.week.tags`]: "0 | 1",
	});
	check("comes after every stored visit and choice, and may change its own mind", {
		"visit.startedAt = 1 Visit.makeLatest(visit, { visits = { { startedAt = 7 } }, chosenAt = { view = {} } }) return visit.startedAt":
			"8",
		[`for revision, name in { "Lance", "Burst" } do visit.revision, visit.loadout = revision, { name } Visit.addVisit(data, visit) end
		return data.loadout, data.chosenAt.loadout == visit.startedAt`]: "[Burst] | true",
	});
});
