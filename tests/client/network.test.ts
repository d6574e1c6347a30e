import { expect, test } from "vitest";
import { open } from "../support/games";
import { sharedClient, STAND_INS } from "./support";

const given = sharedClient();

const clock = given(`
	local clock = fresh("network/clock", { Workspace = { GetServerTimeNow = gives(100) }, Players = { LocalPlayer = { GetNetworkPing = gives(0.2) } } })
	local function after(...)
		for _, answer in { ... } do clock.adjustClock(answer[1], answer[2], answer[3] or 0) end
		return clock.clockOffset()
	end`);
clock("a fast clock is set back at once, allowing for half the ping, and only once for shots in flight together", {
	"after({ 'Future', -1 }), clock.now()": "-1.1 | 98.9",
	"after({ 'Future', -1 }, { 'Future', -1 })": "-1.1",
	"after({ 'Future', -1, 0.5 })": "-0.6",
});
clock("a slow clock is set forward only by two stale shots in a row that are equally late", {
	"after({ 'Stale', 1 }, { 'Stale', 1.02 })": "0.92",
	"after({ 'Stale', 2 }, { 'Stale', 1 }, { 'Stale', 1 })": "0.9",
	"after({ 'Stale', 1 })": "0",
	"after({ 'Stale', 1 }, { 'Stale', 1.06 }, { 'Stale', 1 })": "0",
	"after({ 'Stale', 1 }, { 'TooFast', 1 }, { 'Stale', 1 })": "0",
});

const index = given(`
	local added, removed = signal(), signal()
	local function body(name, id, className)
		local model = new(className or "Model", workspace, { Name = name })
		model:SetAttribute("LaserBodyId", id)
		return model
	end
	local first = body("First", 1)
	local index = fresh("network/body-index", { knownBodies = gives({ first }),
		CollectionService = { GetInstanceAddedSignal = gives(added), GetInstanceRemovedSignal = gives(removed) } })
	index.indexBodies()
	local function tagged(...) local model = body(...) added.emit(model) return model end
	local function number(model, id) model:SetAttribute("LaserBodyId", id) end
	local function found() return index.bodyWithId(1), index.bodyWithId(2) end`);
index("a body is found by its present id, whether that came before its tag or after", {
	"tagged('Second', 2) return found()": "First | Second",
	"number(tagged('Late'), 2) return found()": "First | Late",
	"number(first, 2) return found()": "nil | First",
	"tagged('Folder', 2, 'Folder') return found()": "First | nil",
});
index("a copy takes its original's id only once that has left the world", {
	"tagged('Copy', 1) return found()": "First | nil",
	"number(tagged('Copy', 1), 2) return found()": "First | Copy",
	"removed.emit(tagged('Copy', 1)) return found()": "First | nil",
	"first.Parent = nil tagged('Copy', 1) removed.emit(first) return found()": "Copy | nil",
});
index("a body that streams out is forgotten until it comes back", {
	"removed.emit(first) number(first, 2) return found()": "nil | nil",
	"added.emit(first) removed.emit(first) number(first, 2) return found()": "nil | nil",
	"removed.emit(first) added.emit(first) return found()": "First | nil",
});

const sender = given(`
	local arsenal, answers, sent, results, learnt = import("shared/firing").Arsenal.new(), signal(), {}, {}, nil
	local function same(value) return value end
	local sender = fresh("network/shot-sender", { arsenal = arsenal, encodeAction = same, decodeVerdict = same, toolKeyOf = gives(7),
		clockOffset = gives(0.5), adjustClock = function(...) learnt = { ... } end })
	sender.connectShotSender({ Shot = { OnClientEvent = answers, FireServer = function(_, action) table.insert(sent, action) end } })
	sender.verdictEvent.subscribe(function(result) table.insert(results, result) end)
	local blaster, target = blasterWith({ MagazineSize = 10, Cooldown = 1 }), new("Model", nil, { Name = "Target" })
	target:SetAttribute("LaserBodyId", 4)
	local rays = { { headShot = false }, { headShot = true, hit = { body = target, position = v(1, 2, 3) } } }
	local function shoot(time, from) sender.sendShot(from or blaster, { sequence = sender.nextSequence(), time = time, rays = rays }, v(0, 0, 1)) end
	local function answer(sequence, verdict, correction)
		answers.emit({ sequence = sequence, strikes = { { ray = 1, verdict = verdict, damage = 5, tagged = true, headShot = true } },
			correction = correction and with({ age = 0.2, rounds = 5, readyAt = 1, loadedAt = 0, burstLeft = 0, strayCount = 0 }, correction) })
		return results[#results]
	end
	local function state() local now = arsenal:get(blaster.tool, blaster.stats) return now.rounds, now.readyAt, now.loadedAt end`);
sender("a shot is answered once, and not after five seconds of newer shots", {
	"shoot(10) answer(1, 'Hit') answer(1, 'Hit') answer(2, 'Hit') answers.emit(nil) return #results": "1",
	"shoot(10) shoot(14) answer(1, 'Hit') return #results": "1",
	"shoot(10) shoot(11) shoot(17) answer(1, 'Hit') answer(2, 'Hit') return #results": "0",
	"shoot(10) answer(1, 'Stale', {}) return learnt": "[Stale 0.2 0.5]",
});
sender("each ray's claim goes up, and only a body that the server met comes back as a target", {
	"shoot(10) local claim = sent[1].moreClaims[1] return claim.ray, claim.targetId, claim.headShot": "1 | 4 | true",
	"shoot(10) local r = answer(1, 'Hit') return r.refused, r.damage, r.tagged, r.headShot": "false | 5 | true | true",
	"shoot(10) local t = answer(1, 'Hit').targets[1] return t.target, t.position, t.verdict, t.damage, t.tagged, t.headShot":
		"Target | 1, 2, 3 | Hit | 5 | true | true",
	"shoot(10) return #answer(1, 'Miss').targets": "0",
	"shoot(10) return #answer(1, 'TargetGone').targets": "0",
	"shoot(10) return answer(1, 'Obstructed').refused, #results[1].targets": "true | 0",
});
sender("a correction counts from its shot, keeps that tool's later actions, and never shortens the cooldown", {
	"shoot(10) answer(1, 'TooFast', { readyAt = 3, loadedAt = 2 }) return state()": "5 | 13 | 12",
	"shoot(10) answer(1, 'TooFast', { readyAt = 0.2 }) return state()": "5 | 11 | 10",
	"shoot(10) sender.sendReload(blaster, 11) answer(1, 'TooFast', {}) return state()": "10 | 11 | 12.5",
	"local other = blasterWith({ MagazineSize = 3 }) shoot(10) shoot(11, other) answer(1, 'TooFast', {}) return arsenal:get(other.tool, other.stats).rounds":
		"2",
	"blaster.character = target shoot(10) answer(1, 'TooFast', {}) return state()": "9 | 11 | 0",
});

given(`
	local beams, muzzle, shown, hurt = signal(), nil, nil, {}
	fresh("network/remote-beams", { decodeBeams = function(batch) return batch end, showAimAt = noted("aim"), ownedBlasters = gives({ "inHand", "spare" }),
		bodyWithId = function(id) return if id == 1 then "Body" else nil end, showShot = function(sight) shown = sight return muzzle end,
		incomingFireEvent = { emit = function(from) table.insert(hurt, from) end },
	}).listenForBeams({ Beams = { OnClientEvent = beams }, Shot = { FireServer = noted("greet") } })
	local function beam(id, hurtFrom) beams.emit({ { shooterId = id, rays = { {} }, hurtFrom = hurtFrom } }) end`)(
	"incoming fire comes from the muzzle, or from where the server says if the shooter is not streamed in",
	{
		"beam(1) beams.emit(nil) return log, shown.tool, shown.own, hurt": "[greet aim:Body] | inHand | false | []",
		"muzzle = v(1, 1, 1) beam(1, v(2, 2, 2)) return hurt": "[1, 1, 1]",
		"beam(2, v(2, 2, 2)) return log, shown.origin, hurt": "[greet] | 2, 2, 2 | [2, 2, 2]",
	},
);

const trigger = given(`
	local time, dates, arsenal, firing = 10, {}, import("shared/firing").Arsenal.new(), import("shared/firing")
	local blaster = blasterWith({ Cooldown = 0.05 })
	local held = source(blaster)
	local trigger = fresh("firing/tool-controller", { held = held, arsenal = arsenal, now = function() return time end,
		refreshHeld = noted("refresh"), sendReload = noted("reload"), fireShot = function(with, _, date)
			arsenal:set(with.tool, firing.afterShot(arsenal:get(with.tool, with.stats), with.stats, date))
			table.insert(dates, date - 10)
			return true
		end })
	local function pull(name) trigger.pullTrigger(name, gives(name)) end
	local function at(seconds) time = 10 + seconds trigger.stepTrigger() return dates end`);
trigger("shots are dated when they fell due, but not before a long freeze, a reload's end or a disabled spell", {
	"pull('a') return at(0.12)": "[0 0.05 0.1]",
	"pull('a') return at(2)": "[0 1.85 1.9 1.95 2]",
	"blaster.stats.MagazineSize = 1 pull('a') return at(1.55)": "[0 1.5]",
	"blaster.tool.Enabled = false pull('a') at(1) blaster.tool.Enabled = true return at(1.02)": "[1]",
});
trigger("a lifted finger fires once at most, and losing focus or the blaster ends a burst", {
	"pull('a') trigger.liftFinger('a') return at(0.06)": "[0]",
	"pull('a') pull('b') trigger.releaseTrigger('a') trigger.liftFinger('b') return at(0.1)": "[0 0.05]",
	"blaster.stats.BurstCount = 3 pull('a') trigger.releaseAllTriggers() return at(0.1)": "[0]",
	"blaster.stats.BurstCount = 3 pull('a') held(nil) at(0.01) held(blaster) return at(0.1)": "[0]",
	"pull('a') pull('b') return trigger.activePointer()": "b",
	"held(nil) pull('a') trigger.reload() return log, trigger.activePointer()": "[refresh refresh] | nil",
});

given(`
	local character, held = dummy(v(50, 3, 0)), source()
	local owner = { Character = character }
	local refresh = fresh("firing/held-blaster", { held = held, Players = { LocalPlayer = owner }, arsenal = { refill = noted("refill") },
		playToolSound = noted("sound") }).refreshHeld
	local tool = new("Tool", character)
	tool:AddTag("LaserBlaster")
	refresh()`)("only a living character holds a blaster, and one that was put away is no longer followed", {
	"refresh() return log": "[refill sound]",
	"character.Humanoid.Health = 0 refresh() return held()": "nil",
	"owner.Character = nil refresh() return held(), log": "nil | [refill sound refill]",
	"tool.Parent = nil refresh() tool:SetAttribute('Damage', 3) return held()": "nil",
});

test("a Translator that failed to load is asked for again after half a minute, and then followed", async () => {
	const game = await open();
	await game.server.run(`${STAND_INS}
		local changed = signal()
		local translator = { LocaleId = "es-es", GetPropertyChangedSignal = gives(changed) }
		_G.tries = 0
		function _G.choose(locale) translator.LocaleId = locale changed.emit() end
		_G.locale = fresh("texts/locale", { RunService = { IsClient = gives(true) }, Players = { LocalPlayer = { LocaleId = "pt-br" } },
			LocalizationService = { GetTranslatorForPlayerAsync = function() _G.tries += 1 assert(_G.tries > 1) return translator end },
		}).currentLocale
		_G.locale()`);
	const after = (seconds: number) => game.step(seconds).then(() => game.server.run("return { _G.locale(), _G.tries }"));
	expect([await after(29), await after(2)]).toEqual([
		["pt-br", 1],
		["es-es", 2],
	]);
	await game.server.run(`_G.choose("ja-jp")`);
	expect(await after(0.1)).toEqual(["ja-jp", 2]);
	expect(await game.server.run(`${STAND_INS} return fresh("texts/locale").currentLocale()`)).toBeUndefined();
});
