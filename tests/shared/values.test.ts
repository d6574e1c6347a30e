import { readFileSync } from "node:fs";
import { describe } from "vitest";
import { fromRoot } from "../../tools/build/paths";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

const given = sharedGame((game) => addPlayer(game, { name: "A", light: true, at: [0, 3, 0] }));
const BLASTER_TABLE = readFileSync(fromRoot("docs/attributes.md"), "utf8")
	.split("\n\n")
	.find((block) => block.includes("| `FalloffEnd` "))!;

describe("an attribute", () => {
	const check = given(`
		local attributes, spelling, texts = import("shared/attributes"), import("shared/slips/spelling"), import("shared/slips/text-values")
		local function read(name, value)
			local tool = new("Tool")
			tool:SetAttribute(name, value)
			return import("shared/blasters").readStats(tool)[name]
		end`);

	const numbers = [...BLASTER_TABLE.matchAll(/^\| `(\w+)` +\| ([\d.]+) to ([\d.]+)(, whole)? +\| ([\d.]+) /gm)];
	check("has the range and the default that the manual gives", {
		[`local count = 0 for _, rule in import("shared/blasters").STAT_RULES do count += if rule.min then 1 else 0 end return count`]: `${numbers.length}`,
		...Object.fromEntries(
			numbers.map(([, name, least, most, whole, usual]) => {
				const step = whole ? 1 : 0.01;
				const tried = [least, most, +least - step, +most + step, ...(whole ? [+least + 0.5] : [])];
				const wanted = [least, most, usual, usual, ...(whole ? [usual] : [])];
				const warnings = tried.slice(2).map(() => `Tool: attribute ${name}`);
				return [
					tried.map((value) => `read("${name}", ${value})`).join(", "),
					`${wanted.join(" | ")} warned: ${warnings.join("; ")}`,
				];
			}),
		),
	});
	check("is a near miss by one slip, or two in a long name, but not by its first letter or a number", {
		[`return spelling.isNearMiss("Damagee", "Damage"),
			spelling.isNearMiss("Dmge", "Damage"),
			spelling.isNearMiss("Dxyage", "Damage")`]: "true | false | false",
		[`return spelling.isNearMiss("RelodTim", "ReloadTime"),
			spelling.isNearMiss("RlodTim", "ReloadTime"),
			spelling.isNearMiss("Automtc", "Automatic")`]: "true | false | false",
		[`return spelling.isNearMiss("Ramage", "Damage"),
			spelling.isNearMiss("Damage2", "Damage"),
			spelling.isNearMiss("d-a_mage", "Damage")`]: "false | false | false",
	});
	check("may be typed as text whose meaning is plain", {
		"texts.booleanIn('On'), texts.booleanIn('TRUE'), texts.booleanIn('maybe')": "true | true | nil",
		"texts.numberIn('1,25'), texts.numberIn('1,250'), texts.numberIn('ten')": "1.25 | nil | nil",
		"texts.colorIn('255 128 0') == Color3.fromRGB(255, 128, 0), texts.colorIn(' ff8000 ') == Color3.fromRGB(255, 128, 0)":
			"true | true",
		"texts.colorIn('256, 0, 0'), texts.colorIn('0, 0, 0') == Color3.new()": "nil | true",
	});
});

given(`
	local settings = import("shared/settings")
	local function try(changes) return (pcall(settings.configure, changes)) end`)(
	"settings change together or not at all, and a wrong attribute gives the default",
	{
		[`return try({ FriendlyFire = true, DebugOverlay = true, MaxRewind = 0.09 }),
			settings.readSetting("FriendlyFire"),
			settings.readSetting("DebugOverlay")`]: "false | false | false",
		"try({ MaxRewind = 0.1 }), try({ MaxRewind = 1 }), try({ MaxRewind = 1.01 }), try(5)":
			"true | true | false | false",
		"settings.ROOT:SetAttribute('MaxRewind', 7) return settings.readSetting('MaxRewind')":
			"0.65 warned: LaserBlaster: attribute MaxRewind",
		[`for name in settings.SETTING_RULES do
			settings.ROOT:SetAttribute(name, nil)
		end
		local read = settings.readSettings()
		return read.GiveOnSpawn,
			read.FriendlyFire,
			read.AimAssist,
			read.View,
			read.LetPlayersChooseView,
			read.DebugOverlay,
			read.MovementGuard`]: "true | false | true | Classic | false | false | false",
	},
);

given(`
	local preferences = import("shared/preferences")
	local usual = preferences.DEFAULT_PREFERENCES`)("preferences take what is valid, and keep the rest", {
	[`local got =
		preferences.pickPreferences({ aimAssist = false, sensitivity = 4.1, view = "Side", cheat = 1 })
	return got.aimAssist, got.sensitivity, got.view, got.cheat`]: "false | nil | nil | nil",
	"next(preferences.pickPreferences('text')), preferences.pickPreferences({ sensitivity = 0.09 }).sensitivity":
		"nil | nil",
	"preferences.withChanges(usual, { aimAssist = true }) == usual": "true",
	[`local got = preferences.withChanges(
		usual,
		{ autoFire = true, aimAssist = true, view = "Default", sensitivity = 1 }
	)
	return got.autoFire, got.touchScheme, usual.autoFire`]: "true | Point | false",
});

given(`
	local event, heard = import("util/event").createEvent(), {}
	local function note(value) table.insert(heard, value) end`)(
	"an event's listeners may repeat, yield, and come and go while it fires",
	{
		"local stop = event.subscribe(note) event.subscribe(note) event.emit(1) stop() stop() event.emit(2) return heard":
			"[1 1 2]",
		"event.subscribe(function() task.wait(0.1) note('late') end) event.subscribe(note) event.emit(1) return heard":
			"[1]",
		[`local stop
		stop = event.subscribe(function()
			stop()
			event.subscribe(note)
		end)
		event.subscribe(note)
		event.emit(1)
		event.emit(2)
		return heard`]: "[1 2 2]",
	},
);

given(`
	local api = import("shared/slips/colons").forgiveColons({ echo = function(...) return { tostring((...)), select(4, ...) } end, size = 5 })`)(
	"a call with a colon gets the same arguments as one with a dot",
	{ "api.echo(nil, 2, 3, 4), api:echo(nil, 2, 3, 4), api.echo({}, 2, 3, 4)[2], api.size": "[nil 4] | [nil 4] | 4 | 5" },
);

given(`
	local teams, Server, A = import("shared/teams"), import("server/api"), game.Players.A
	local red, first, second = new("Team", game:GetService("Teams"), { Name = "Red" }), dummy(v()), dummy(v())
	new("Team", game.Teams, { Name = "Blue" })
	set(A, "Team", red)`)("teammates need one team, and a neutral player or a blank name is on none", {
	"teams.areTeammates(first, second), teams.areTeammates(A, first)": "false | false",
	"first:SetAttribute('LaserTeam', '') return teams.areTeammates(first, first:Clone())": "false",
	[`Server.setNpcTeam(first, red)
	Server.setNpcTeam(second, "Blue")
	return teams.areTeammates(first, A), teams.areTeammates(second, A), teams.areTeammates(first, second)`]:
		"true | false | false",
	"Server.setNpcTeam(first, red) A.Neutral = true return teams.areTeammates(A, first)": "false",
	"Server.setNpcTeam(first, red) Server.setNpcTeam(first, nil) return teams.areTeammates(A, first)": "false",
	"teams.findTeam(workspace), teams.findTeam(7)": "nil | nil",
});

describe("the firing rules", () => {
	const check = given(`
		local firing, tool, other = import("shared/firing"), new("Tool"), new("Tool")
		local stats, arsenal = import("shared/blasters").readStats(tool), firing.Arsenal.new()
		stats.Cooldown, stats.BurstCount, stats.BurstInterval = 1, 3, 0.1
		local function state(which) return arsenal:get(which or tool, stats) end
		local function fire(time, which) arsenal:set(which or tool, firing.afterShot(state(which), stats, time)) return firing.dueAt(state(which), stats) end`);

	check("pace a burst by its interval, or the cooldown if that is shorter, and start afresh after a pause", {
		"fire(100), fire(100.1), fire(100.2)": "100.1 | 100.2 | 101.2",
		"stats.Cooldown = 0.05 return fire(100)": "100.05",
		"fire(100) fire(102) return state().burstLeft": "2",
		"fire(100) stats.BurstCount = 2 return state().burstLeft": "1",
		"fire(100) fire(101, other) return state().burstLeft": "0",
	});
	check("reload at the last round, which ends a burst, and name the reload before the cooldown", {
		"stats.MagazineSize = 2 fire(100) fire(100.1) return state().rounds, state().loadedAt, state().burstLeft":
			"2 | 101.6 | 0",
		[`stats.MagazineSize = 1
		fire(100)
		return firing.reasonToWait(state(), stats, 100.5),
			firing.reasonToWait(state(), stats, 101.49),
			firing.reasonToWait(state(), stats, 101.498)`]: "Reloading | Reloading | nil",
		"stats.Spread, stats.RaysPerShot = 5, 2 fire(100) return state().strayCount": "0",
	});
});

describe("a message", () => {
	const check = given(`
		local shots, verdicts, aims, beams = import("shared/wire/shot-message"), import("shared/wire/verdict-message"), import("shared/wire/aim-message"), import("shared/wire/beam-batch")
		local function bytes(...) return buffer.fromstring(string.char(...)) end
		local function joined(first, ...) return buffer.fromstring(buffer.tostring(first) .. string.char(...)) end
		local function cut(whole) return buffer.fromstring(buffer.tostring(whole):sub(1, -2)) end
		local shot = shots.encodeAction({ kind = "Shot", sequence = 1, toolKey = 1, time = 1, origin = v(), direction = v(0, 0, 1) })
		local function kind(message) local decoded = shots.decodeAction(message, 1) return decoded and decoded.kind end
		local strike = { ray = 0, verdict = "Hit", damage = 1 }
		local function verdict(correction) return verdicts.encodeVerdict({ sequence = 1, strikes = { strike }, correction = correction }) end`);

	check("from a client must have a known kind and exactly its length", {
		"kind(shot), shots.decodeAction(shot, 1).targetId, kind(cut(shot))": "Shot | nil | nil",
		"kind(bytes(3, 0, 0, 0, 0)), kind(bytes(3, 0, 0, 0, 0, 0))": "Reload | nil",
		"buffer.writeu8(shot, 0, 5) return kind(shot)": "nil",
		[`return kind(joined(shot, 17, 9, 0)),
			kind(joined(shot, 33, 9, 0)),
			kind(joined(shot, 1, 0, 0)),
			kind(joined(shot, 1, 9, 0, 2))`]: "Shot | nil | nil | nil",
		"shots.isGreeting(bytes(4)), shots.isGreeting(bytes(4, 0)), shots.isGreeting(bytes(3))": "true | false | false",
		"aims.decodeAim(bytes(180)) ~= nil, aims.decodeAim(bytes(181)), aims.decodeAim(bytes(90, 0))": "true | nil | nil",
		"aims.decodeAim(bytes(254, 90, 150)) ~= nil, aims.decodeAim(bytes(254, 90, 151))": "true | nil",
		"shots.toolKeyOf(new('Tool')), shots.roundTime(1.2346) * 1000": "0 | 1235",
	});
	check("from the server is dropped if it is cut short, too long or senseless, and a long wait does not wrap", {
		"verdicts.decodeVerdict(joined(verdict(), 0)), verdicts.decodeVerdict(cut(verdict()))": "nil | nil",
		"strike.damage = 0 / 0 return verdicts.decodeVerdict(verdict())": "nil",
		"local message = verdict() buffer.writeu8(message, 1, 200) return verdicts.decodeVerdict(message)": "nil",
		[`local got = verdicts.decodeVerdict(
			verdict({ rounds = 0, readyAt = 40, loadedAt = -1e9, age = 0, burstLeft = 0, strayCount = 0 })
		).correction
		return got.readyAt, got.loadedAt`]: "32.77 | -32.77",
		"aims.decodeAimBatch(bytes(1, 0, 90, 2, 0))": "nil",
		[`return beams.decodeBeams(
			cut(beams.encodeBeam({ shooterId = 1, rays = { { endPoint = v() } }, hurtFrom = v() }))
		),
			beams.batchBeams({})`]: "nil | []",
	});
	check("of a beam that hurt is read from its origin, however far the listener's camera is", {
		[`return beams.decodeBeams(
			beams.encodeBeam({
				shooterId = 1,
				rays = { { endPoint = v(70005, 0, 0) } },
				hurtFrom = v(70000, 0, 0),
			}),
			v()
		)[1].rays[1].endPoint`]: "70005, 0, 0",
	});
});
