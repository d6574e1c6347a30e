import { describe } from "vitest";
import { sharedGame } from "../../support/cases";

const given = sharedGame();
const CONNECTION = `
	local player = { ping = 0.1, GetNetworkPing = function(self) return self.ping end }
	local connection = import("server/guard/excuses/connection").Connection.new(player, 100)
	local function judgedTo(time)
		connection.judgedUntil, connection.stalls.movedAt = time, time
		return time
	end`;
// With the margin that is 23 studs a second, and a jump of 6.25 studs.
const POWERS = "local powers = { walkSpeed = 20, jumpSpeed = 50, gravity = 200, push = 0 }";

describe("a stall", () => {
	const check = given(`
		local stalls = import("server/latency/stalls").Stalls.new(100)
		local function pulses(from, to) for time = from, to, 0.25 do stalls:noteMessage(time) end end
		local function moves(time, pause) stalls:noteMovement({ briskAt = time, longestPause = pause }, time) end`);

	check("takes both silence and a frozen character, and counts for 3 seconds at most", {
		"stalls:isUnderWay(100.4), stalls:isUnderWay(100.5)": "false | true",
		"stalls:secondsSince(100, 100.4), stalls:secondsSince(100, 101), stalls:secondsSince(100, 110)": "0 | 1 | 3",
		"pulses(100, 102) return stalls:isUnderWay(102), stalls:secondsSince(100, 102)": "false | 0",
		"moves(102, 0.03) return stalls:isUnderWay(102), stalls:secondsSince(100, 102)": "false | 0",
	});
	check("excuses the movement that arrives just after it, by the shorter of the silence and the pause", {
		"pulses(101, 101) moves(101.1, 1.1) return stalls:secondsSince(101, 101.2), stalls:secondsSince(101.15, 101.2)":
			"1 | 0",
		"pulses(101, 101) moves(101.1, 0.5) return stalls:secondsSince(101, 101.2)": "0.5",
		"pulses(101, 101) pulses(101.75, 101.75) moves(101.8, 1.8) return stalls:secondsSince(101, 101.8)": "1.75",
		"pulses(101, 102.5) moves(102.5, 2.5) return stalls:secondsSince(100, 102.5)": "0",
		"pulses(101, 101) moves(101, 1) moves(112, 0) return stalls:secondsSince(100, 112)": "0",
	});
});

describe("a connection", () => {
	const check = given(CONNECTION);

	check("is allowed twice its ping, up to a limit that a cheat cannot raise", {
		"connection:roundTrip(), connection:echoSeconds()": "0.2 | 0.7",
		"player.ping = 30 return connection:roundTrip()": "2",
		"player.ping = -1 return connection:roundTrip()": "0",
	});
	check("keeps an excuse for its lag and any stall, and a shorter excuse does not cut it", {
		"connection:isExcused(judgedTo(100))": "false",
		"connection:excuse(105) connection:excuse(101) return connection:isExcused(judgedTo(105.6))": "true",
		"connection:excuse(105) return connection:isExcused(judgedTo(105.8))": "false",
		"connection:excuse(100) connection.judgedUntil = 102 return connection:isExcused(102)": "true",
		"connection:excuse(100) connection:isExcused(judgedTo(101)) return connection:isExcused(104)": "false",
	});
	check("is not paused in a place without streaming", {
		"player.GameplayPaused = true return connection:isPaused()": "false",
	});
});

describe("a character's powers", () => {
	const check = given(`${CONNECTION}
		local humanoid = new("Humanoid", nil, { WalkSpeed = 20, UseJumpPower = true, JumpPower = 50, JumpHeight = 4 })
		set(workspace, "Gravity", 200)
		local record = import("server/guard/excuses/powers").PowerRecord.new(humanoid, connection)
		local function after(seconds) return record:at(judgedTo(clock() + seconds)) end`);

	check("follow the server's Humanoid and gravity at once", {
		"humanoid.WalkSpeed = -30 return after(0).walkSpeed": "30",
		"humanoid.JumpPower = 80 return after(0).jumpSpeed": "80",
		"humanoid.UseJumpPower = false return after(5).jumpSpeed": "40",
		"humanoid.UseJumpPower = false humanoid.JumpHeight = 16 return after(0).jumpSpeed": "80",
		"humanoid.UseJumpPower = false humanoid.JumpHeight = -1 return after(5).jumpSpeed": "0",
		"workspace.Gravity = 0 return after(0).gravity": "1",
	});
	check("outlast their loss by the lag, and a jump or a throw by its time in the air too", {
		"humanoid.WalkSpeed = 5 return after(0.65).walkSpeed, after(0.9).walkSpeed": "20 | 5",
		"humanoid.WalkSpeed = 5 humanoid.WalkSpeed = 4 return after(0.5).walkSpeed": "20",
		"humanoid.JumpPower = 0 return after(1.15).jumpSpeed, after(1.4).jumpSpeed": "50 | 0",
		"workspace.Gravity = 400 return after(1.15).gravity, after(1.4).gravity": "200 | 400",
		"record:notePush(150, clock()) return after(2.65).push, after(2.9).push": "150 | 0",
		"record:notePush(9000, clock()) return after(0).push": "500",
	});
});

describe("the speed balance", () => {
	// Each case that fails goes one stud too far.
	const check = given(`${POWERS}
		local speed, stall, balance = import("server/guard/checks/speed-check").SpeedCheck.new(), 0, nil
		local function move(at, way)
			local stretch = {
				startedAt = at, endedAt = at + (way.seconds or 0), longestStep = way.step or 2,
				across = way.across or 0, up = way.up or 0, down = way.down or 0,
			}
			balance = speed:balanceAfter(stretch, powers, stall)
			local breach = speed:pay(stretch, balance, stall)
			return if breach then { breach.kind, breach.studs } else "paid"
		end`);

	check("saves up 0.6 seconds and 3 studs, a stall's worth more after one, and earns at 1.15 times WalkSpeed", {
		"move(100, { across = 17.8 }), move(100, { across = 16.7 })": "[Speed 1] | paid",
		"move(100, { across = 17.8, step = 9.9 }), move(100, { across = 17.8, step = 10.1 })": "[Speed 1] | [Teleport 1]",
		"move(100, { across = 63.8, seconds = 2 })": "[Speed 1]",
		"move(100, { across = 16 }), move(100.5, { across = 13.3 }), move(160, { across = 17.8 })":
			"paid | [Speed 1] | [Speed 1]",
		"stall = 1 return move(100, { across = 40.8 })": "[Speed 1]",
	});
	check("is low once half of it is gone, across or upward", {
		"move(100, { across = 8, up = 9 }), balance.isLow": "paid | false",
		"move(100, { across = 9 }), balance.isLow": "paid | true",
		"move(100, { up = 10 }), balance.isLow": "paid | true",
	});
	check("adds a push, and pays back a second of one that is found late", {
		"powers.push = 10 return move(100, { across = 23.8 })": "[Speed 1]",
		"move(100, { across = 16 }) powers.push = 10 return move(100, { across = 11.8 })": "[Speed 1]",
		"move(100, { up = 18 }) powers.push = 10 return move(100, { up = 11.45 })": "[Flight 1]",
	});
	check("lets a body rise by a jump at once, and then as fast as from ledge to ledge", {
		"move(100, { up = 19.45 }), move(100, { up = 72.45, seconds = 1 })": "[Flight 1] | [Flight 1]",
		"move(100, { up = 18 }), move(100.2, { up = 12.05 })": "paid | [Flight 1]",
	});
	check("lets a fall gather speed, until the body lands or rises", {
		"move(100, { down = 50.8 })": "[Speed 1]",
		"move(100, { down = 90, seconds = 1 }), move(101, { down = 242.8 })": "paid | [Speed 1]",
		"move(100, { down = 90, seconds = 1 }), move(103, { down = 50.8 })": "paid | [Speed 1]",
		"move(100, { down = 90, seconds = 1 }), move(101, { up = 1 }), move(101, { down = 50.8 })":
			"paid | paid | [Speed 1]",
		"move(100, { down = 90, seconds = 1 }) speed:refill(101.5) return move(101.5, { down = 302.8 })": "[Speed 1]",
	});
	check("is full after a move by the server, and half full after a fault", {
		"move(100, { across = 16, up = 18 }) speed:refill(100) return move(100, { across = 16, up = 18 })": "paid",
		"speed:restart(powers, 100, 100.4) return move(100.4, { across = 14, step = 14 })": "[Speed 1]",
		"speed:restart(powers, 100, 102) return move(102, { across = 30 })": "paid",
		"speed:restart(powers, 100, 100.4) return move(105, { across = 17.8, step = 17.8 })": "[Teleport 1]",
	});
});

describe("after the server moves a character", () => {
	const check = given(`${CONNECTION} ${POWERS}
		local placements = import("server/guard/excuses/placements").Placements.new(connection)
		placements:note(v(0, 0, 0), v(500, 0, 0), 100)
		local function near(point, time) return placements:isLeftBehind(point, powers, time or 100) end`);

	check("its client may go on from the old place, as far as it can run, jump or fall, for its lag", {
		"near(v(16, 0, 0)), near(v(0, 0, 17.5)), near(v(0, 0, 28), 100.5), near(v(0, 0, 29), 100.5)":
			"true | false | true | false",
		"near(v(0, 14, 0)), near(v(0, 15, 0)), near(v(0, -90, 0))": "true | false | true",
		"powers.push = 50 return near(v(46, 48, 0))": "true",
		"placements:areRecent(judgedTo(100.6)), placements:areRecent(judgedTo(100.8)), near(v())": "true | false | false",
		"placements:note(v(500, 0, 0), v(900, 0, 0), 100) return near(v()), near(v(500, 0, 0))": "true | true",
	});
	check("a flicker between the two places is explained, and a third place is not", {
		"placements:explain({ v(501, 0, 0), v(2, 0, 0) }, powers, 100)": "true",
		"placements:explain({ v(501, 0, 0), v(2, 0, 0), v(250, 0, 0) }, powers, 100)": "false",
		"placements:explain({ v(501, 0, 0) }, powers, 100)": "false",
	});
});

describe("a path", () => {
	const check = given(`
		local trail, path = import("server/guard/trail"), import("server/history/track").Track.new()
		local function through(...) for index, point in { ... } do path:record(100 + index / 10, CFrame.new(point)) end end
		local function heights(...)
			for index, y in { ... } do path:record(100 + index / 10, CFrame.new(0, y, 0)) end
			local found = trail.heightsOf(path, 100)
			return { found.lowest, found.highest, found.bounces }
		end
		local function stretch(after) return trail.readStretch(path, v(), after or 100, 100) end`);

	check("is measured step by step, so going out and back costs both ways, and trembling costs nothing", {
		[`through(v(3, 0, 4), v(3, 2, 4), v(0, -1, 0))
		local s = stretch()
		return s.across, s.up, s.down, s.longestStep, s.finish`]: "10 | 2 | 3 | 5.83 | 0, -1, 0",
		"through(v(), v(1, 0, 0), v(2, 0, 0), v(2, 0, 0)) return stretch().startedAt, stretch().endedAt": "100.2 | 100.3",
		"through(v(0.01, 0, 0), v(0, 0.01, 0)) return stretch()": "nil",
		"through(v(50, 0, 0), v(1, 0, 0)) return stretch(100.15).across": "1",
		[`through(v(1, 0, 0), v(1.1, 0, 0), v(1.2, 0, 0), v(9, 0, 0), v(10, 0, 0), v(10.1, 0, 0))
		return stretch().longestPause, stretch().briskAt`]: "0.3 | 100.5",
	});
	check("bounces only if it comes down and goes up again", {
		"heights(5, 3, 4)": "[3 5 true]",
		"heights(3, 5, 4)": "[3 5 false]",
		"heights(5, 4.9, 5.3)": "[4.9 5.3 false]",
		"heights(5, 3, 3.1)": "[3 5 false]",
	});
	check("is thinned from its newest place backward", {
		[`through(v(), v(1, 0, 0), v(2, 0, 0), v(3, 0, 0))
		local kept = trail.trailOf(path, 100, 1.5)
		return #kept, kept[1].time, kept[2].position`]: "2 | 100.4 | 1, 0, 0",
	});
});
