import { describe } from "vitest";
import { addPlayer } from "../../../tools/staging/stage";
import { sharedGame } from "../../support/cases";

const given = sharedGame(
	async (game) => {
		await game.server.run(
			`for _, part in workspace:GetChildren() do if part:IsA("SpawnLocation") then part:Destroy() end end`,
		);
		await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
		await addPlayer(game, { name: "B", light: true, at: [0, 3, 200] });
		await game.step(0.1);
	},
	{ streaming: true },
);

/** A watch over A, fed a made-up path on a clock of its own, so that a route costs no simulated time. */
const check = given(`
	local A, B = workspace.A, workspace.B
	local root, now, at, frame, silent, faults = A.HumanoidRootPart, clock(), v(0, 3, 0), 0, false, {}
	root.CFrame, root.AssemblyLinearVelocity = CFrame.new(at), v()
	local facing = CFrame.identity
	local player = { Name = "A", GetNetworkPing = function() return 0.05 end }
	local connection = import("server/guard/excuses/connection").Connection.new(player, now)
	local path = import("server/history/track").Track.new()
	local body = { model = A, humanoid = A.Humanoid, path = path, bornAt = now - 60, recording = { step = v(), sampledAt = now } }
	path:record(now, CFrame.new(at))
	local watch = import("server/guard/watch").Watch.new(body, root, connection, now)
	afterwards(function() watch:destroy() end)
	afterwards(import("server/guard/fault").movementFaultEvent.subscribe(function(fault)
		table.insert(faults, fault)
		at = fault.returnedTo
	end))
	-- Moves at a velocity, until the time is up or A is put back.
	local function go(seconds, x, y, z)
		local before = #faults
		for _ = 1, math.round(seconds * 30) do
			frame, now, at = frame + 1, now + 1 / 30, at + v(x or 0, y or 0, z or 0) / 30
			path:record(now, facing + at)
			body.recording.sampledAt = now
			if frame % 7 == 0 and not silent then connection.stalls:noteMessage(now) end
			if frame % 13 == 0 then watch:review(now) end
			watch:settle(now)
			if #faults > before then break end
		end
	end
	local function leap(x, y, z) at += v(x, y, z) go(1 / 30) end
	local function stall(seconds) silent = true go(seconds) silent = false connection.stalls:noteMessage(now) end
	local function placeAt(point) at = point root.CFrame = CFrame.new(point) end
	local function kinds()
		local found = {}
		for index, fault in faults do found[index] = fault.kind end
		return found
	end
	local function mayFire(point) watch:review(now) return watch.inspector:couldStandAt(point or at, now) end
	local function wall() return solid(v(6, 20, 0), v(1, 40, 80)) end
	local function spawnAt(x) solid(v(x, -0.5, 0), v(6, 1, 6), "SpawnLocation") end
	local function blockedFor(seconds, stallSeconds)
		local inside = import("server/history/track").Track.new()
		local walls = import("server/guard/checks/wall-check").WallCheck.new(inside, watch.inspector.scenery)
		walls:restart(v(0, 3, 0), now)
		inside:record(now + 0.1, CFrame.new(6, 3, 0))
		local breach = walls:run(v(6, 3, 0), false, stallSeconds, now + 0.1 + seconds)
		return breach and breach.studs
	end
	local function bring(character, point, walkSpeed)
		set(character.HumanoidRootPart, "CFrame", CFrame.new(point))
		set(character.Humanoid, "WalkSpeed", walkSpeed)
	end
	local function runner(point, velocity)
		local part = dummy(point).HumanoidRootPart
		part.AssemblyLinearVelocity = velocity
	end
	local function dash() go(1.3, 38) go(0.7) return kinds() end`);

describe("speed", () => {
	check("a little over WalkSpeed passes for ever, and more does not", {
		"go(12, 18) return kinds()": "[]",
		"go(12, 21) return kinds()": "[Speed]",
	});
	check("a shove by another body is allowed, up to the speed that the server knows that body to have", {
		"bring(B, v(15, 3, 2), -40) return dash()": "[]",
		"dash()": "[Speed]",
		"bring(B, v(15, 3, 2), 40) return dash()": "[]",
		"bring(B, v(15, 3, 40), 40) return dash()": "[Speed]",
		"bring(B, v(15, 3, 2), 16) set(B.HumanoidRootPart, 'AssemblyLinearVelocity', v(90, 0, 0)) return dash()": "[Speed]",
		"runner(v(15, 3, 3), v(40, 0, 0)) return dash()": "[]",
		"runner(v(15, 3, 3), v(16, 0, 0)) return dash()": "[Speed]",
		"runner(v(15, 3, 3), v(0, -90, 0)) return dash()": "[Speed]",
	});
	check("a conveyor lends its speed only if the character can collide with it", {
		"solid(v(15, 0, 0), v(9, 0.2, 9)).AssemblyLinearVelocity = v(24, 0, 0) return dash()": "[]",
		[`new(
			"Part",
			workspace,
			{ Anchored = true, CanCollide = false, Position = v(15, 0, 0), AssemblyLinearVelocity = v(24, 0, 0) }
		)
		return dash()`]: "[Speed]",
	});
	check("a stall pays for the run that it held back, and standing still or a longer stall does not", {
		"stall(2) leap(32, 0, 0) go(1) return kinds()": "[]",
		"go(2) leap(32, 0, 0) go(1) return kinds()": "[Teleport]",
		"stall(6) leap(96, 0, 0) go(1) return kinds()": "[Teleport]",
	});
});

describe("what the server does", () => {
	check("a mover excuses the character while it is in it and enabled", {
		"new('LinearVelocity', root) return dash()": "[]",
		"new('LinearVelocity', root, { Enabled = false }) return dash()": "[Speed]",
		"new('LinearVelocity', root).Parent = nil go(2) return dash()": "[Speed]",
	});
	check("an anchored or welded character is not judged, and keeps its speed for a moment when it is let go", {
		"set(root, 'Anchored', true) return dash()": "[]",
		"new('Weld', root, { Part0 = solid(v(0, 3, 0), v(1, 1, 1)), Part1 = root }) return dash()": "[]",
		"set(root, 'Anchored', true) go(1.3, 90) root.Anchored = false go(0.9, 90) go(1) return kinds()": "[]",
		"set(root, 'Anchored', true) go(1.3, 90) root.Anchored = false go(8, 90) return #faults": "1",
	});
	check("an excused run along the ground leaves no speed behind, and an excused leap does", {
		"connection:excuse(now) go(1.3, 60) go(1.3, 60) return #faults": "1",
		"connection:excuse(now) go(0.2, 60, 30) go(1.1, 60) go(0.2, 60, -30) go(1.1, 60) go(0.5) return kinds()": "[]",
	});
	check("is no longer heard once the watch is over", {
		[`watch:destroy()
		set(A.Humanoid, "WalkSpeed", 90)
		placeAt(v(70, 3, 0))
		return watch.inspector.powers:at(now).walkSpeed, watch.inspector.foothold`]: "16 | 0, 3, 0",
	});
	check("a velocity that a script sets is a push", {
		"root.AssemblyLinearVelocity = v(40, 0, 0) return dash()": "[]",
	});
	check("a teleport or an excuse that comes just after a suspicion clears it", {
		[`connection:excuse(now + 9)
		body.recording.step = nil
		headless.forgeCFrame(root, CFrame.new(0 / 0, 3, 0))
		go(1)
		return kinds(), root.Position`]: "[NotFinite] | 0, 3, 0",
		"leap(50, 0, 0) watch:review(now) go(1) return kinds()": "[Teleport]",
		"leap(50, 0, 0) watch:review(now) go(0.1) placeAt(at) go(1) return kinds()": "[]",
		"leap(50, 0, 0) watch:review(now) go(0.1) connection:excuse(now) go(1) return kinds()": "[]",
	});
	check("a new character may jump to a spawn, once, in its first second", {
		"spawnAt(90) body.bornAt = now leap(90, 0, 0) go(1) return kinds()": "[]",
		"spawnAt(90) leap(90, 0, 0) go(1) return kinds()": "[Teleport]",
		"spawnAt(-90) body.bornAt = now leap(90, 0, 0) go(1) return kinds()": "[Teleport]",
		"spawnAt(90) spawnAt(-8) body.bornAt = now leap(90, 0, 0) go(1) return kinds()": "[Teleport]",
		"spawnAt(90) spawnAt(180) body.bornAt = now leap(90, 0, 0) go(0.5) leap(90, 0, 0) go(1) return kinds()":
			"[Teleport]",
	});
});

describe("in the air", () => {
	check("a streaming pause may hold a character up for as long as it lasts, but it may not fire from there", {
		"go(0.2, 0, 30) go(4) return kinds()": "[Flight]",
		"go(0.2, 0, 30) player.GameplayPaused = true go(6) return kinds(), mayFire()": "[] | false",
		[`go(0.2, 0, 30)
		player.GameplayPaused = true
		go(6)
		player.GameplayPaused = false
		go(0.2, 0, -30)
		go(2)
		return kinds(), mayFire()`]: "[] | true",
		"go(0.2, 0, 30) player.GameplayPaused = true go(3) player.GameplayPaused = false go(3) return kinds()": "[Flight]",
		"player.GameplayPaused = true go(3, 0, 15) return kinds()": "[Flight]",
		"player.GameplayPaused = true go(2) return mayFire(), dash()": "true | [Speed]",
	});
	check("a character may hang where the server put it, but not fire from there for long, nor drift", {
		"placeAt(v(0, 90, 0)) go(0.3) return mayFire()": "true",
		"placeAt(v(0, 90, 0)) go(6) return kinds(), mayFire()": "[] | false",
		"placeAt(v(0, 90, 0)) go(6, 5) return kinds(), faults[1].returnedTo": "[Flight] | 0, 90, 0",
	});
	check("a jumper may fire, and be left in the air by a stall", {
		"go(0.2, 0, 30) return mayFire()": "true",
		"go(0.2, 0, 30) go(0.6) return mayFire()": "false",
		"go(0.2, 0, 30) stall(2.5) return mayFire(), kinds()": "true | []",
		"go(0.2, 0, 30) for _ = 1, 15 do go(0.2, 0, -10) go(0.2, 0, 10) end return kinds(), mayFire()": "[] | true",
	});
	check("a fall at half speed passes, and a slow glide does not", {
		"placeAt(v(0, 200, 0)) for tick = 1, 80 do go(1 / 30, 0, -49 * tick / 30) end return kinds()": "[]",
		"placeAt(v(0, 200, 0)) go(5, 0, -8) return kinds()": "[Flight]",
	});
	check("the side of a wall holds nobody up, and its top edge does", {
		"wall() go(0.25, 16) go(3, 0, 8) return kinds()": "[Flight]",
		"wall() placeAt(v(3, 43, 0)) go(4, 0, 0, 5) return kinds(), mayFire()": "[] | true",
		"wall() placeAt(v(2, 43, 0)) go(4, 0, 0, 5) return kinds()": "[Flight]",
	});
});

describe("a wall", () => {
	check("stops a character if it is anchored scenery that collides", {
		"wall() go(0.7, 16) go(2) return kinds(), faults[1].returnedTo": "[Wall] | 0, 3, 0",
		"wall().CanCollide = false go(0.7, 16) go(2) return kinds()": "[]",
		"wall().Anchored = false go(0.7, 16) go(2) return kinds()": "[]",
		"dummy(v(6, 3, 0)).HumanoidRootPart.Size = v(1, 40, 80) go(0.7, 16) go(2) return kinds()": "[]",
		"dummy(v(3, 3, 0)) wall() go(0.7, 16) go(2) return kinds()": "[Wall]",
	});
	check("may hold the server's copy for 0.4 s as it glides through a corner, and for as long as a stall", {
		"wall() return blockedFor(0.3, 0), blockedFor(0.5, 0), blockedFor(1.3, 1), blockedFor(1.5, 1)": "nil | 6 | nil | 6",
	});
	check("may be gone round, and a thin post brushed through", {
		"solid(v(6, 20, 0), v(1, 40, 10)) go(0.4, 0, 0, 16) go(0.6, 16) go(0.4, 0, 0, -16) go(2) return kinds(), mayFire()":
			"[] | true",
		"solid(v(6, 20, 0), v(1, 40, 3)) go(0.7, 16) go(2) return kinds()": "[]",
	});
	check("may have been gone round in a stall, or passed by a client that has not heard of its new group", {
		"wall() set(root, 'CollisionGroup', 'Other') go(0.7, 16) go(2) return kinds()": "[]",
		"wall() stall(1) leap(12, 0, 0) go(2) return kinds()": "[]",
		"wall() go(1) leap(12, 0, 0) go(2) return kinds()": "[Wall]",
		"wall() watch.inspector:noteNewCollisions(now) go(0.7, 16) go(2) return kinds()": "[]",
		"wall() watch.inspector:noteNewCollisions(now) go(3) go(0.7, 16) go(2) return kinds()": "[Wall]",
	});
	check("cannot be fired from behind, unless an excuse or the server's own move explains it", {
		[`solid(v(3, 20, -16), v(0.5, 40, 40))
		go(0.3, 0, 0, 16)
		go(0.3, 18)
		go(0.3, 0, 0, -16)
		watch.inspector.surveyedAt = 0
		return mayFire(v(0, 3, 1.6))`]: "true",
		[`solid(v(3, 20, -16), v(0.5, 40, 40))
		go(0.3, 0, 0, 16)
		go(0.3, 18)
		go(0.3, 0, 0, -16)
		watch.inspector.surveyedAt = huge
		return mayFire()`]: "true",
		"wall() go(0.3, 16) leap(3, 0, 0) leap(-3, 0, 0) go(0.1) return mayFire(v(7.8, 3, 0)), mayFire()": "false | true",
		"wall() connection:excuse(now) go(0.5) return mayFire(v(7.8, 3, 0))": "true",
		"wall() placeAt(v(30, 3, 0)) go(0.2) return mayFire(v(0, 3, 0))": "true",
		"wall() placeAt(v(30, 3, 0)) go(2) return mayFire(v(0, 3, 0))": "false",
	});
});

describe("after a fault", () => {
	check("the character stands where it last did, upright, facing as it was, and at rest", {
		"go(5, 30) return kinds(), root.Position": "[Speed] | 0, 3, 0",
		"go(1.3) go(5, 0, 15) return kinds(), root.Position": "[Flight] | 0, 3, 0",
		"go(3, 10) go(0.5) leap(90, 0, 0) go(1) return root.Position, faults[1].position": "30, 3, 0 | 120, 3, 0",
		"go(1.3, 10) leap(90, 0, 0) go(1) return root.Position": "13, 3, 0",
		"facing = CFrame.fromOrientation(0.5, 1, 0) leap(90, 0, 0) go(1) return root.CFrame.LookVector": "-0.84, 0, -0.54",
		[`root.AssemblyLinearVelocity, root.AssemblyAngularVelocity = v(1, 0, 0), v(0, 9, 0)
		leap(90, 0, 0)
		go(1)
		return root.AssemblyLinearVelocity, root.AssemblyAngularVelocity`]: "0, 0, 0 | 0, 0, 0",
	});
	// The round trip, 0.35 seconds to obey, and MaxRewind.
	check("its shots are barred until the illegal path is too old, and for longer if it keeps at it", {
		"leap(90, 0, 0) go(1) return watch.barredUntil - now": "1.25",
		"leap(90, 0, 0) go(1) go(2) leap(90, 0, 0) go(1) return watch.barredUntil - now": "2.75",
		"leap(90, 0, 0) go(1) go(6) leap(90, 0, 0) go(1) return watch.barredUntil - now": "1.25",
	});
	check("its client has a round trip to obey", {
		"leap(90, 0, 0) go(1) leap(90, 0, 0) go(0.3) leap(-90, 0, 0) go(2) return kinds()": "[Teleport]",
		"leap(90, 0, 0) go(1) leap(90, 0, 0) go(2) return #faults": "2",
	});
	check("a character that has died meanwhile is left where it is", {
		"leap(90, 0, 0) watch:review(now) body.diedAt = now go(0.3) return kinds(), watch.barredUntil > now": "[] | true",
	});
});

describe("a jump off a ledge", () => {
	// Three hops, the last from the edge, at each timing of the guard's reviews. Gives the timings that were faulted.
	const hopOff = (height: number, power: number, short: number) => `
		local faulted, airSeconds = {}, 2 * ${power} / workspace.Gravity
		set(A.Humanoid, "JumpPower", ${power})
		solid(v(-50, ${height} / 2, 0), v(100, ${height}, 20))
		for timing = 0, 12 do
			placeAt(v(-32 * airSeconds - ${short}, ${height} + 3, 0))
			go(3)
			while frame % 39 ~= timing * 3 + timing % 3 do go(1 / 30) end
			local before, elapsed = #faults, 0
			while #faults == before and at.Y > 3 do
				elapsed += 1 / 30
				local aloft = if elapsed < 2 * airSeconds then elapsed % airSeconds else elapsed - 2 * airSeconds
				leap(16 / 30, math.max(${height} + 3 + ${power} * aloft - workspace.Gravity * aloft ^ 2 / 2, 3) - at.Y, 0)
			end
			go(1)
			if #faults > before then table.insert(faulted, timing) end
		end
		return faulted`;

	check(
		"is measured from the ledge, and not from the ground that it passes over",
		Object.fromEntries(
			[
				[5, 50],
				[8, 100],
				[15, 100],
				[30, 150],
			].flatMap(([height, power]) => [0.5, 3].map((short) => [hopOff(height, power, short), "[]"])),
		),
	);
});
