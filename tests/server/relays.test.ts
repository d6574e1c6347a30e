import { describe } from "vitest";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

const given = sharedGame(async (game) => {
	await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
	await addPlayer(game, { name: "Leaver", light: true, at: [0, 3, 900] });
	await game.step(0.1);
	await game.server.run(`
		local model, leaver = game.ReplicatedStorage.LaserBlaster, game.Players.Leaver
		_G.leaver, _G.leaversBlaster = leaver, require(model.server.players.shooters).shooters[leaver].loadout:find(1, 0)
		headless.fireServer(leaver, game.ReplicatedStorage.LaserBlasterRemotes.Aim, require(model.shared.wire["aim-message"]).encodeAim({ pitch = 1, yaw = 0 }))
		task.wait(0.2)
		assert(require(model.server.players.shooters).shooters[leaver].body.aims, "the relay has not heard from the leaver")`);
	await game.command("leave", "Leaver");
	await game.step(0.2);
});

describe("the aim relay", () => {
	// Its clock is the test's, far ahead of the game's. `sent(player)` lists body and pitch for each message since the last.
	const check = given(`
		local relay, wire, bodyOf = import("server/outcome/aim-relay"), import("shared/wire/aim-message"), import("server/history/body-registry").bodyOf
		local A, inbox, receive = game.Players.A, {}, nil
		local remotes = { Aim = {
			OnServerEvent = { Connect = function(_, handler) receive = handler end },
			FireClient = function(_, player, batch)
				local lines = {}
				for _, record in wire.decodeAimBatch(batch) do
					local name = import("server/history/body-registry").bodyWithId(record.bodyId)
					table.insert(lines, (if name then name.model.Name else "Gone") .. ":" .. (if record.aim then math.round(math.deg(record.aim.pitch)) else "none"))
				end
				table.sort(lines)
				inbox[player] = inbox[player] or {}
				table.insert(inbox[player], lines)
			end,
		} }
		relay.listenForAims(remotes)
		local function aim(pitch) return pitch and { pitch = math.rad(pitch), yaw = 0, nearness = 0, pinned = false } end
		local function says(player, pitch) receive(player, wire.encodeAim(aim(pitch))) end
		local function step(seconds) _G.aimsAt = (_G.aimsAt or clock() + 1000) + (seconds or 0.1) relay.relayAims(remotes, _G.aimsAt) end
		local function sent(player) local got = inbox[player] or {} inbox[player] = nil return got end
		local function newcomer() local player = { Parent = game.Players } says(player) return player end
		local npc = bodyOf(dummy(v(20, 3, 0), "Npc"))
		says(A) step() step(9) step(9)
		local watcher = newcomer()
		table.clear(inbox)`);

	check("tells a newcomer once of every aim that is held, and of none that has ended", {
		"sent(newcomer())": "[]",
		"says(A, 10) relay.setAim(npc, aim(20)) step() local late = newcomer() says(late) return sent(late)":
			"[[A:10 Npc:20]]",
		"says(A, 10) relay.setAim(npc, aim(20)) step() says(A) step() return sent(newcomer())": "[[Npc:20]]",
	});
	check("sends a player no batch that holds their own aim alone, and nobody an empty one", {
		"says(A, 10) step() step() return sent(A), sent(watcher)": "[] | [[A:10]]",
		"relay.setAim(npc, aim(20)) step() return sent(A)": "[[Npc:20]]",
		"says(A, 10) relay.setAim(npc, aim(20)) step() return sent(A)": "[[A:10 Npc:20]]",
	});
	check("holds the last word for the next batch, even if it ends an aim that was never passed on", {
		"says(A, 10) step() says(A, 20) says(A, 30) step(0.09) return sent(watcher), step(0.01), sent(watcher)":
			"[[A:10]] | nil | [[A:30]]",
		"says(A, 10) says(A) step() return sent(watcher)": "[[A:none]]",
	});
	check("ends the aim of a body that leaves, once, and then forgets the body", {
		"relay.setAim(npc, aim(20)) step() npc.model:Destroy() step() step() step(9) step(9) return sent(watcher), npc.aims":
			"[[Npc:20] [Gone:none]] | nil",
	});
	check("does not listen to rubbish, nor keep a shot's aim that is not a number", {
		"local other = { Parent = game.Players } receive(other, 'up') says(A, 10) step() return sent(other)": "[]",
		"task.wait(0.1) relay.noteShotAim(npc, v(0 / 0, 0, 0)) return npc.aims": "nil",
		"relay.noteShotAim({}, v()) return": "",
	});
	check("sends nothing to a player who has left, even if a last message of theirs comes after", {
		"says(A, 10) step() return sent(watcher), sent(_G.leaver)": "[[A:10]] | []",
		"says(_G.leaver) says(A, 10) step() return sent(_G.leaver)": "[]",
	});
});

given("")("a player who has left has no record, and their blasters are not watched", {
	"import('server/players/shooters').shooters[_G.leaver], _G.leaversBlaster.watch.Connected": "nil | false",
});

describe("the beam relay", () => {
	// A is at 0, 3, 0.
	const check = given(`
		local relay, A, got = import("server/outcome/beam-relay"), game.Players.A, {}
		local shooter = import("server/players/shooters").shooters[A]
		set(shooter, "listens", true)
		local remotes = { Beams = { FireClient = function(_, player, batch)
			if player ~= A then return end
			for _, beam in import("shared/wire/beam-batch").decodeBeams(batch) do table.insert(got, { beam.shooterId, beam.hurtFrom ~= nil }) end
		end } }
		local function queue(id, from, to, ...)
			relay.queueBeams(id, { { endPoint = v(to, 3, 0) } }, { { origin = v(from, 3, 0), endPoint = v(to, 3, 0) }, ... })
		end
		local function send() _G.beamsAt = (_G.beamsAt or clock() + 1000) + 1 relay.relayBeams(remotes, _G.beamsAt) return got end
		table.clear(send())`);

	check("judges each beam of a batch by its own nearest point, whichever came first", {
		"queue(1, 10, 20) queue(2, -400, -500) return send()": "[[1 false]]",
		"queue(1, 10, 20) queue(2, 400, 500) return send()": "[[1 false]]",
		"queue(1, 900, 290) queue(2, 900, 310) return send()": "[[1 false]]",
	});
	check("says whether an NPC's beam ends on something", {
		[`local Server, struck = import("server/api"), {}
		remotes.Beams.FireClient = function(_, _, batch)
			for _, beam in import("shared/wire/beam-batch").decodeBeams(batch) do table.insert(struck, beam.rays[1].struck) end
		end
		for _, height in { -90, 90 } do
			local npc = dummy(v(20, 9, 0))
			Server.giveBlaster(npc)
			Server.fire(npc, v(20, height, -50))
			npc:Destroy()
		end
		send()
		return struck`]: "[true false]",
	});
	check("tells each body that a shot hurt, not only the first, and sends nothing before a client listens", {
		"queue(1, 10, 20, { verdict = 'Hit', target = A.Character }) queue(2, 10, 20) return send()":
			"[[1 true] [2 false]]",
		"shooter.listens = false queue(1, 10, 20) return send()": "[]",
	});
});

describe("a debug report", () => {
	// The target stands at 10, 0, -20, turned a quarter to the left, so what is ahead of it lies toward -X.
	const check = given(`
		local reports, A, sent = import("server/outcome/debug-report"), game.Players.A, {}
		local shooter = import("server/players/shooters").shooters[A]
		local remotes = { Shot = { FireClient = function() end }, Debug = { FireClient = function(_, _, report) table.insert(sent, report) end } }
		A:SetAttribute("LaserDebug", true)
		set(shooter, "watchesDebug", true)
		set(shooter, "refusals", { Stale = 2 })
		local path = import("server/history/track").Track.new()
		local boxes = {
			{ frame = CFrame.new(0, 1, -3), halfSize = v(1, 2, 0.5) },
			{ frame = CFrame.new(2, 0, 0) * CFrame.Angles(math.pi / 2, 0, 0), halfSize = v(1, 1, 1) },
		}
		local function stand() for _, time in { 99, 100 } do path:record(time, CFrame.new(10, 0, -20) * CFrame.Angles(0, math.pi / 2, 0)) end end
		local function reportOn(x)
			local claim = { ray = { origin = v(x, 1, 0), direction = v(0, 0, -1) }, target = { path = path }, from = 99.5, check = { boxes = boxes } }
			reports.sendDebugReport(remotes, shooter, { sequence = 7 }, 100, claim)
			return sent[1]
		end
		local function places(report)
			local found = {}
			for index, box in report.boxes do found[index] = { box.frame.Position, box.frame.LookVector, box.halfSize } end
			return found
		end`);
	const BOXES = "[7, 1, -20 -1, 0, 0 1, 2, 0.5] [10, 0, -22 0, 1, 0 1, 1, 1]";

	check("places and turns every box with its body, for a hit and for a miss", {
		"stand() return places(reportOn(7))": `[${BOXES}]`,
		"stand() return places(reportOn(40))": `[${BOXES} ${BOXES}]`,
	});
	check("names its shot and counts the refusals, even with no path to show or for a shot refused at once", {
		"local report = reportOn(7) return report.sequence, report.refusals.Stale, report.boxes, report.windowSeconds":
			"7 | 2 | [] | nil",
		[`local shot = { kind = "Shot", sequence = 9, toolKey = 200, time = clock(), origin = v(), direction = v(0, 0, 1) }
		import("server/shots/queue").receiveMessage(remotes, shooter, import("shared/wire/shot-message").encodeAction(shot))
		return sent[1].sequence, sent[1].refusals.Unarmed`]: "9 | 1",
		"shooter.watchesDebug = false return reportOn(7)": "nil",
	});
	check("of a fault says whose, what and how far", {
		"reports.sendFaultReport(remotes, { player = A, kind = 'Wall', studs = 2 }) return sent[1].name, sent[1].kind, sent[1].studs":
			"A | Wall | 2",
	});
});

given(`
	local replies, sent = import("server/outcome/replies"), nil
	local remotes = { Shot = { FireClient = function(_, _, bytes) sent = import("shared/wire/verdict-message").decodeVerdict(bytes) end } }
	local function outcome(spread)
		local state = { readyAt = clock() + 1, loadedAt = 0, rounds = 3, burstLeft = 0, strayCount = 9 }
		local shot = { shooter = {}, message = { sequence = 4, time = clock() - 0.5 }, stats = { Spread = spread, RaysPerShot = 1 }, state = state }
		replies.sendOutcome(remotes, shot, { { ray = 0, verdict = "Miss", damage = 0 } })
		return sent.correction
	end`)("a verdict carries a correction only for a stray shot, or a refusal that knows the state", {
	"outcome(0), sent.sequence": "nil | 4",
	"local got = outcome(5) return got.strayCount, got.readyAt, got.age": "9 | 1.5 | 0.5",
	"replies.sendRefusal(remotes, { refusals = {} }, { sequence = 1, time = 0 }, 'Dead') return sent.correction, sent.strikes[1].ray, sent.strikes[1].headShot":
		"nil | 0 | false",
});

given(`
	local Server, heard = import("server/api"), {}
	local shooter, target, wall = dummy(v(50, 3, 0), "Shooter"), dummy(v(50, 3, -20), "Target"), solid(v(60, 3, -20), v(1, 1, 1))
	for _, name in { "onShot", "onHit", "onSceneryHit" } do afterwards(Server[name](function(event) heard[name] = event end)) end
	afterwards(Server.addDamageModifier(function(hit) heard.modifier = hit end))
	local tool = new("Tool")
	import("server/outcome/carry-out").carryOut({
		body = import("server/history/body-registry").bodyOf(shooter), player = game.Players.A, tool = tool,
		stats = import("shared/blasters").readStats(tool), origin = v(1, 2, 3), stance = v(),
		rays = {
			{ endPoint = v(9, 9, 9), scenery = { part = wall, position = v(4, 5, 6), normal = v(0, 1, 0) } },
			{ endPoint = v(7, 8, 9), target = target, headShot = true },
		},
	})
	local function source(event) return { event.shooter, event.player, event.tool, event.origin } end`)(
	"game code is told who fired what from where, and cannot change what the next listener hears",
	{
		"source(heard.onHit), heard.onHit.endPoint, heard.onShot.endPoint": "[Shooter A Tool 1, 2, 3] | 7, 8, 9 | 7, 8, 9",
		"source(heard.onSceneryHit), heard.onSceneryHit.position, heard.onSceneryHit.damage":
			"[Shooter A Tool 1, 2, 3] | 4, 5, 6 | 10",
		"source(heard.modifier), heard.modifier.target, heard.modifier.headShot": "[Shooter A Tool] | Target | true",
		"table.isfrozen(heard.onShot), table.isfrozen(heard.onSceneryHit)": "true | true",
	},
);
