import { describe } from "vitest";
import { addPlayer } from "../../tools/staging/stage";
import { sharedGame } from "../support/cases";

const given = sharedGame(async (game) => {
	await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
	await addPlayer(game, { name: "B", light: true, at: [0, 3, -30] });
});

given(`
	local bucket = import("server/intake/leaky-bucket").LeakyBucket.new({ perSecond = 10, burst = 3 })
	local function takes(now) local count = 0 for _ = 1, 20 do count += if bucket:take(now) then 1 else 0 end return count end`)(
	"an allowance gives its burst, then its rate, and saves up no more than the burst",
	{ "takes(100), takes(100.05), takes(100.1), takes(100.3), takes(900)": "3 | 0 | 1 | 2 | 3" },
);

describe("a shot's date", () => {
	const check = given(`
		local dates, ping = import("server/latency/timestamps").DateCheck.new(), 0.1
		local function arrives(time, trip) return dates:check(time - trip, time, ping) end`);

	check("may be 0.1 s ahead, or the ping and 0.4 s behind, but never 0.65 s behind, nor a repeat", {
		"arrives(100, -0.11), arrives(100, -0.09)": "Future | 0",
		"arrives(100, 0.49), arrives(100, 0.51)": "0 | Stale",
		"ping = 0.6 return arrives(100, 0.64), arrives(100, 0.66)": "0 | Stale",
		"dates.lastFiredAt = 100 return arrives(100, 0.01), arrives(100, 0), arrives(100, -0.01)":
			"Replayed | Replayed | 0",
	});
	check("shows a stall when it is late after a prompt one, for those that arrive with it too", {
		"arrives(100, 0.1), arrives(101, 0.6), arrives(101.05, 0.4), arrives(101.1, 0.4)": "0 | 0.5 | 0.3 | 0",
		"arrives(100, 0.1), arrives(101, 0.17), arrives(102, 0.19)": "0 | 0 | 0.02",
		"arrives(100, 0.1), arrives(101, 0.6), arrives(101, 0.05)": "0 | 0.5 | 0",
		"arrives(100, -0.09), arrives(101, 0.4)": "0 | 0.4",
		"arrives(100, 0.3), arrives(101, 0.6)": "0 | Stale",
	});
	check("is allowed two stalls at once, and then one a second", {
		[`local got = {}
		for index, time in { 100, 100.2, 100.4, 101.1 } do
			arrives(time, 0.1)
			got[index] = arrives(time, 0.4)
		end
		return got`]: "[0.3 0.3 0 0.3]",
	});
});

describe("admission", () => {
	const check = given(`
		local admission, tool, ping = import("server/shots/admission"), new("Tool"), 0.1
		local body = { model = {}, present = true, bornAt = 50 }
		local blaster = { tool = tool, watch = {} }
		local shooter = {
			player = { Character = body.model, GetNetworkPing = function() return ping end }, body = body,
			loadout = { find = function(_, key) return if key == 1 then blaster else nil end },
			arsenal = import("shared/firing").Arsenal.new(), dates = import("server/latency/timestamps").DateCheck.new(),
		}
		local function admit(time, now) return admission.admitShot(shooter, { time = time, toolKey = 1, direction = v(0, 0, -1) }, now or 100) end
		local function state() return shooter.arsenal:get(tool, import("shared/blasters").readStats(tool)) end`);

	check("rewinds by twice the ping and 0.31 s, and any stall, up to MaxRewind", {
		"admit(99.9).rewindSeconds": "0.51",
		"admit(99.55).rewindSeconds": "0.51",
		"ping = 0 return admit(100).rewindSeconds": "0.35",
		"ping = 0.4 return admit(99.9).rewindSeconds": "0.65",
		"ping = 0.02 admit(99, 99) local shot = admit(99.8) return shot.rewindSeconds, shot.stallSeconds": "0.55 | 0.2",
	});
	check("believes a date only as far back as the ping and any stall explain", {
		"admit(99.9).firedAt": "99.9",
		"admit(99.6).firedAt": "99.82",
		"ping = -5 return admit(99.7).firedAt": "99.92",
		"admit(99, 99.1) return admit(99.6).firedAt": "99.6",
		"body.diedAt = 99.7 return admit(99.6).refusal": "Dead",
	});
	check("takes a shot only from a body that was alive, and the player's own", {
		"body.diedAt = 99.95 return admit(99.96).refusal, admit(99.95).refusal, admit(99.94).refusal": "Dead | Dead | nil",
		"body.bornAt = 100 return admit(99.89).refusal, admit(99.91).refusal": "Dead | nil",
		"body.present = false return admit(100).refusal": "Dead",
		"shooter.player.Character = {} return admit(100).refusal": "Dead",
		"shooter.body = nil return admit(100).refusal": "Dead",
		"shooter.lastBody = { diedAt = 99.95 } return admit(99.9).body == shooter.lastBody, admit(101, 101).body == body":
			"true | true",
	});
	check("charges for an admitted shot alone, and tells a refused one how things stand", {
		[`tool:SetAttribute("MagazineSize", 5)
		admit(100)
		local late = admit(100.05)
		return late.refusal, late.state.rounds, state().rounds, state().readyAt`]: "TooFast | 4 | 4 | 100.3",
		"admit(100.5) return shooter.dates.lastFiredAt, admit(100).refusal, shooter.dates.lastFiredAt": "0 | nil | 100",
		[`tool:SetAttribute("MagazineSize", 5)
		admit(100)
		admission.admitReload(shooter, { toolKey = 2, time = 101 }, 101)
		return state().rounds`]: "4",
	});
});

describe("a player's blasters", () => {
	const check = given(`
		local A, B = game.Players.A, game.Players.B
		local shooters = import("server/players/shooters").shooters
		local function give(holder)
			local tool = new("Tool")
			new("Part", tool, { Name = "Handle" })
			tool:AddTag("LaserBlaster")
			tool.Parent = holder
			return tool, tool:GetAttribute("LaserToolId")
		end
		local function find(id, secondsAgo, player) return shooters[player or A].loadout:find(id, clock() - (secondsAgo or 0)) end`);

	check("are found by their ids, and the one in hand by 0", {
		[`local stowed, held = give(A.Backpack), give(A.Character)
		local owned = import("shared/blasters").ownedBlasters(A.Character)
		return owned[1] == held, owned[#owned] == stowed`]: "true | true",
		"local tool, id = give(A.Backpack) return find(id).tool == tool, find(id).heldUntil, find(0), find(id + 1)":
			"true | -inf | nil | nil",
		"local tool = give(A.Character) return find(0).tool == tool, find(0).heldUntil, find(0, 0, B)": "true | inf | nil",
		"local _, id = give(new('Folder', A)) return id": "nil",
	});
	check("can have fired until they left the hand, even if they are gone since", {
		"local tool, id = give(A.Character) tool.Parent = A.Backpack task.wait(0.2) return clock() - find(id).heldUntil":
			"0.2",
		[`local tool, id = give(A.Character)
		tool.Parent = workspace
		task.wait(0.2)
		return find(id, 0.25) ~= nil, find(id, 0.15)`]: "true | nil",
		[`local tool, id = give(A.Character)
		tool:Destroy()
		give(A.Backpack)
		task.wait(0.1)
		return shooters[A].loadout.byId[id] ~= nil, find(id)`]: "true | nil",
		"local tool, id = give(A.Backpack) tool.Parent = nil return find(id, 0.5)": "nil",
	});
	check("change hands, and come back under their old id", {
		[`local tool, id = give(A.Character)
		tool.Parent = B.Character
		task.wait(0.1)
		return find(id), find(tool:GetAttribute("LaserToolId"), 0, B).tool == tool`]: "nil | true",
		[`local tool, id = give(A.Character)
		tool.Parent = B.Backpack
		tool.Parent = A.Backpack
		return tool:GetAttribute("LaserToolId") == id`]: "true",
	});
	check("keep their attributes up to date, even after a time away", {
		[`local tool, id = give(A.Backpack)
		local statsOf = import("server/players/loadout").statsOf
		statsOf(find(id))
		tool.Parent = workspace
		shooters[A].loadout:reviewAll()
		tool.Parent = A.Backpack
		tool:SetAttribute("Damage", 7)
		return statsOf(find(id)).Damage`]: "7",
		[`local tool, id = give(A.Backpack)
		local statsOf = import("server/players/loadout").statsOf
		statsOf(find(id))
		tool:SetAttribute("Damage", 7)
		return statsOf(find(id)).Damage`]: "7",
	});
	check("belong to a record that keeps the last body only while its shots may be on their way", {
		[`local old = shooters[B].body
		B.Character.Humanoid.Health = 0
		task.wait(0.1)
		B:LoadCharacterAsync()
		return shooters[B].lastBody == old, shooters[B].body.model == B.Character`]: "true | true",
		"B.Character.Humanoid.Health = 0 task.wait(0.7) B:LoadCharacterAsync() return shooters[B].lastBody": "nil",
	});
});

describe("refusals", () => {
	const check = given(`
		local replies, Server = import("server/outcome/replies"), import("server/api")
		local shooter, heard = { refusals = {}, floodReportedAt = 0 }, {}
		afterwards(Server.onRefusal(function(refusal) table.insert(heard, refusal.reason) end))`);

	check("are all counted, and a flood is announced once a second", {
		[`for _, now in { 100, 100.9, 101.1, 101.2 } do
			replies.recordRefusal(shooter, "Flood", now)
			replies.recordRefusal(shooter, "Stale", now)
		end
		return heard, shooter.refusals.Flood, shooter.refusals.Stale`]: "[Flood Stale Stale Flood Stale Stale] | 4 | 4",
		"Server.getRefusalCounts(game.Players.A).Stale = 5 return Server.getRefusalCounts(game.Players.A).Stale": "nil",
		"local own = import('server/players/shooters').shooters[game.Players.A] for _ = 1, 99 do import('server/shots/queue').receiveMessage(nil, own, buffer.fromstring('\\4')) end return heard, own.listens":
			"[] | true",
	});
	check("carry the server's state, counted from the shot's date", {
		[`local now, sent = clock(), nil
		local remotes = { Shot = { FireClient = function(_, _, bytes) sent = import("shared/wire/verdict-message").decodeVerdict(bytes) end } }
		local state = { readyAt = now + 1, loadedAt = now + 2, rounds = 3, burstLeft = 1, strayCount = 9 }
		replies.sendRefusal(remotes, shooter, { sequence = 7, time = now - 0.25 }, "TooFast", state)
		local got = sent.correction
		return sent.sequence, sent.strikes[1].damage, sent.strikes[1].tagged, got.readyAt, got.loadedAt, got.age, got.rounds`]:
			"7 | 0 | false | 1.25 | 2.25 | 0.25 | 3",
	});
});
