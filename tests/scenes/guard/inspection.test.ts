import { describe } from "vitest";
import { addPlayer } from "../../../tools/staging/stage";
import { sharedGame } from "../../support/cases";
import { WALKER } from "./walker";

const given = sharedGame((game) => addPlayer(game, { name: "A", light: true, at: [-50, 3, 50] }));

describe("an inspector", () => {
	const check = given(`${WALKER}
		local inspector = import("server/guard/inspector").Inspector.new(body, root, connection, T)
		local function step(time, ...)
			go(time, ...)
			local breach = inspector:review(T + time)
			connection.judgedUntil = T + time
			return if breach then breach.kind else "ok"
		end
		local function foothold() return inspector.foothold.X - 60 end
		local function back(kind) return inspector:turnBack({ kind = kind }, T, T + 0.4).X - 60 end
		local function stands(time, ...) return inspector:couldStandAt(at(...), T + time) end
		local function push() return inspector.powers:at(T).push end
		local function conveyor(x, speed) solid(at(x, 0.5), v(4, 1, 4)).AssemblyLinearVelocity = v(speed, 0, 0) end`);

	check("surveys every 0.6 seconds, and sooner for a body that is aloft or behind a wall", {
		"step(0.5, 5), foothold(), step(0.7, 6), foothold(), step(1.2, 7), foothold()": "ok | 0 | ok | 6 | ok | 6",
		"step(0.1, 0, 14)": "Flight",
		"wall() return step(0.7, 5), foothold(), step(1.15, 5)": "ok | 0 | Wall",
		"wall() step(0.7, 5) stalled = 1 return step(1.15, 5)": "ok",
	});
	check("turns a body back to its last place, unless that was on borrowed speed, in the air or by a wall", {
		"step(0.3, 5) step(0.4, 90) return back('Speed')": "5",
		"step(0.3, 5) return back('Wall')": "0",
		"step(0.7, 12) step(1.4, 12) return foothold(), back('Speed')": "0 | 0",
		"step(0.3, 5, 8) return back('Speed')": "0",
		"wall() step(0.3, 5) return back('Speed')": "0",
	});
	check("ignores the path until a body can be back, and then goes on from there with half its savings", {
		"back('Speed') return step(0.2, 500), step(0.3, 500), step(0.45, 13)": "ok | ok | ok",
		"back('Speed') return step(0.45, 16)": "Speed",
		"back('Speed') return step(0.45, 41)": "Teleport",
		"wall() step(0.7, 5) back('Wall') return inspector.walls:isBlocked()": "false",
	});
	check("allows a flicker after a move by the server, and shots from the old place, for the lag", {
		"inspector:place(at(100, 50), T) return foothold(), stands(0.6, 100, 50)": "100 | true",
		"inspector:place(at(100), T) return step(0.1, 1), step(0.2, 100), step(0.3, 300)": "ok | ok | Teleport",
		"inspector:place(at(100), T) return step(0.8, 100), step(0.9, 0)": "ok | Teleport",
		"wall(50) inspector:place(at(100), T) return stands(0.1, 1), stands(0.1, 40), step(0.8, 100), stands(0.8, 1)":
			"true | false | ok | false",
		"step(0.1, 16) inspector:place(at(100), T + 0.1) return step(0.11, 116)": "ok",
	});
	check("remembers one departure for a script that keeps putting a body in one place", {
		"for _ = 1, 50 do inspector:place(at(100), T) end return #inspector.placements.departures": "2",
	});
	check("takes an excused move as it is, and carries its speed on only through the air, up to 200", {
		"connection:excuse(T) return step(0.5, 100), foothold(), push()": "ok | 100 | 0",
		"connection:excuse(T) return step(0.5, 30, 13), foothold(), push()": "ok | 0 | 80",
		"connection:excuse(T) step(0.01, 5, 13) return push()": "100",
		"connection:excuse(T) step(0.5, 900, 13) return push()": "200",
		"wall() connection:excuse(T) step(0.5, 100) return stands(1.5, 0), stands(1.6, 0)": "true | false",
	});
	check("takes a carried body's place and speed as they are, and lets it flicker as it gets off", {
		"root.Anchored = true return step(0.5, 40), push()": "ok | 80",
		"root.Anchored = true step(0.5, 40, 50) return foothold(), inspector.placements:areRecent(T + 0.5)": "40 | true",
		"wall() root.Anchored = true step(0.5, 150) return stands(0.5, -90)": "false",
	});
	check("lets a body through a wall only as it catches up after a stall, or while new collisions are on their way", {
		"wall() step(0.1, 5) return stands(0.1, 5)": "false",
		"wall() stalled = 1 step(0.3, 5) return stands(0.3, 5), stands(1.3, 0), stands(1.4, 0)": "true | true | false",
		"wall() stalled = 1 go(0.1, 2) step(0.2, 4) return stands(0.2, 4)": "false",
		"wall() stalled = 1 go(0.01, 2) go(0.02, 4) step(0.03, 6) return stands(0.03, 6)": "true",
		"wall() inspector:noteNewCollisions(T) return step(1, 5), step(1.7, 5), step(2.4, 0), step(2.9, 0)":
			"ok | ok | ok | Wall",
	});
	check("looks for a push when savings are low, in the air or while pushed, and no farther than 43 studs", {
		"conveyor(0, 50) step(0.1, 1) return push()": "0",
		"conveyor(0, 50) step(0.1, 0, 11) return push()": "50",
		"conveyor(0, 50) inspector.powers:notePush(1, T) step(0.1, 1) return push()": "50",
		"conveyor(-33, 50) return step(0.1, 25)": "ok",
		"conveyor(-35, 50) return step(0.1, 25)": "Teleport",
		"conveyor(-40, 50) stalled = 0.3 return step(0.1, 26)": "ok",
		"conveyor(-44, 400) return step(0.1, 100)": "ok",
		"conveyor(-46, 400) return step(0.1, 100)": "Teleport",
		"function inspector.air.momentum() return 50 end return step(0.1, 40)": "ok",
	});
	check("refuses a shot from a hover", { "step(1, 0, 11), stands(1.1, 0, 11)": "ok | false" });
});

describe("what moves a character", () => {
	const check = given(`${WALKER}
		local forces = import("server/guard/excuses/forces")
		local function lent(...)
			local parts = { ... }
			return forces.speedOfContacts({ { position = v() } }, 5, { partsNear = function() return parts end }, 20)
		end`);
	// The engine cannot make most of these, so they are asked about by name.
	const areMovers = (expected: boolean, ...names: string[]) =>
		Object.fromEntries(names.map((name) => [`forces.isMover({ ClassName = "${name}" })`, `${expected}`]));

	check("is any force, tether or older body mover, and nothing that only turns or joins it", {
		...areMovers(true, "AlignPosition", "LinearVelocity", "LineForce", "VectorForce"),
		...areMovers(true, "PrismaticConstraint", "RodConstraint", "RopeConstraint", "SpringConstraint"),
		...areMovers(true, "BodyForce", "BodyPosition", "BodyThrust", "BodyVelocity", "RocketPropulsion"),
		...areMovers(false, "AlignOrientation", "AnimationConstraint", "BallSocketConstraint", "BodyGyro"),
		"return forces.isActing({ IsA = function() return false end })": "true",
	});
	check("carries it if it is anchored, seated, or welded to something outside itself", {
		"forces.isCarried(root, humanoid), forces.isCarried(root, { SeatPart = root })": "false | true",
		"forces.isCarried({ Anchored = true }, {}), forces.isCarried({ Anchored = false }, {})": "true | false",
		"forces.isCarried({ AssemblyRootPart = wall(), Parent = model }, {})": "true",
		"forces.isCarried({ AssemblyRootPart = root, Parent = model }, {})": "false",
	});
	check("lends the speed of the fastest contact: an NPC's on the level, and only a player's WalkSpeed", {
		"root.AssemblyLinearVelocity = v(30, 99, 40) return lent(root, wall())": "30",
		"local belt = wall() belt.AssemblyLinearVelocity = v(0, 30, 40) return lent(wall(), belt, root)": "50",
		[`set(workspace.A.Humanoid, "WalkSpeed", 25)
		set(workspace.A.HumanoidRootPart, "AssemblyLinearVelocity", v(400, 0, 0))
		return lent(workspace.A.HumanoidRootPart)`]: "5",
	});
});

describe("a watch", () => {
	const check = given(`${WALKER}
		local Watch, watch, faults = import("server/guard/watch").Watch, nil, {}
		local function start() if watch then watch:destroy() end watch = Watch.new(body, root, connection, T) end
		start()
		afterwards(function() watch:destroy() end)
		afterwards(import("server/api").onMovementFault(function(fault) table.insert(faults, fault) end))
		local function excused(time) watch:review(T + time) return connection:isExcused(T + time) end
		local function leap(time, x) go(time, x) watch:review(T + time) return watch.suspicion ~= nil end
		local function fault(time, kind)
			watch.suspicion = { breach = { kind = kind, studs = 1, position = v() }, at = T + time - 0.16 }
			watch:settle(T + time)
			return math.max(watch.barredUntil - T - time, 0)
		end
		local rewind = import("shared/settings").readSetting("MaxRewind")
		local function spawnAt(x) solid(at(x, 0.5), v(4, 1, 4), "SpawnLocation") end
		local function foothold() return watch.inspector.foothold.X end
		local function push() return watch.inspector.powers:at(T).push end`);

	check("excuses a mover while it is in the character and enabled, or switched between two reviews", {
		"new('LinearVelocity', root) return excused(5), excused(9)": "true | true",
		"new('LinearVelocity', root) start() return excused(5)": "true",
		"new('LinearVelocity', root, { Enabled = false }) new('AlignOrientation', root) return excused(0.1)": "false",
		"local mover = new('LinearVelocity', root) mover.Enabled = false return excused(0.1), excused(5)": "true | false",
		"new('LinearVelocity', root).Parent = nil return excused(1), excused(5)": "true | false",
		[`local mover = new("LinearVelocity", root, { Enabled = false })
		mover.Parent = nil
		watch:review(T + 0.1)
		mover.Enabled = true
		return excused(0.2)`]: "false",
	});
	check("hears the server move or throw any of the character's own parts, or change what it collides with", {
		"leap(0.1, 200) root.CFrame = CFrame.new(7, 3, 0) return foothold(), watch.suspicion": "7 | nil",
		"new('Part', model).CFrame = CFrame.new(7, 3, 0) return foothold()": "-90",
		"new('Part', new('Folder', model)).CFrame = CFrame.new(7, 3, 0) return foothold()": "60",
		"headless.forgeCFrame(root, CFrame.new(0 / 0, 3, 0)) return foothold()": "60",
		"root.AssemblyLinearVelocity = v(0, 80, 0) return push()": "80",
		"root.AssemblyLinearVelocity = v(0, 80, 0) start() watch:noteChange('Velocity') return push()": "80",
		"wall() root.CollisionGroup = 'Other' return watch.inspector:couldStandAt(at(5), T)": "true",
	});
	check("hears nothing more once it is destroyed", {
		[`new("Part", model).Parent = nil
		watch:destroy()
		root.CFrame, humanoid.WalkSpeed, workspace.Gravity = CFrame.new(7, 3, 0), 90, 10
		new("LinearVelocity", root)
		local powers = watch.inspector.powers:at(T)
		return foothold(), powers.walkSpeed, powers.gravity, excused(0.1)`]: "60 | 20 | 200 | false",
		"root.Parent = nil root.Parent = model watch:destroy() root.CFrame = CFrame.new(7, 3, 0) return foothold()": "60",
	});
	check("holds a suspicion for 0.15 seconds, in which an excuse clears any but a position that is no number", {
		"leap(0.1, 200) leap(0.2, 400) watch:settle(T + 0.24) local early = #faults watch:settle(T + 0.26) return early, #faults, watch.suspicion":
			"0 | 1 | nil",
		"connection:excuse(T) return fault(0, 'Speed'), #faults, fault(0, 'NotFinite') > 0": "0 | 0 | true",
	});
	check("bars shots for the way back and the rewind, and longer for a flier or a fault within 5 seconds", {
		"fault(0, 'Speed') - rewind, fault(4.9, 'Speed') - rewind, fault(10, 'Speed') - rewind": "0.7 | 2.2 | 0.7",
		"fault(0, 'Flight')": "1.75",
	});
	check("puts the living back upright, at rest and facing as they did, and does not take that for a teleport", {
		[`path:record(T + 0.01, CFrame.fromEulerAnglesYXZ(0.5, 1, 0))
		root.AssemblyLinearVelocity, root.AssemblyAngularVelocity = v(9, 9, 9), v(9, 9, 9)
		fault(0.1, "Speed")
		return root.Position, root.CFrame.LookVector, root.AssemblyLinearVelocity, root.AssemblyAngularVelocity`]:
			"60, 3, 60 | -0.84, 0, -0.54 | 0, 0, 0 | 0, 0, 0",
		"fault(0, 'Wall') return faults[1].player, faults[1].kind, faults[1].returnedTo, table.isfrozen(faults[1])":
			"A | Wall | 60, 3, 60 | true",
		"fault(0, 'Speed') return watch.inspector.placements:areRecent(T)": "false",
		"fault(0, 'Speed') root.CFrame = CFrame.new(7, 3, 0) return foothold()": "7",
		"fault(-1, 'Speed') root.CFrame *= CFrame.Angles(0, 1, 0) return watch.inspector.placements:areRecent(T)": "true",
		"body.diedAt = T return fault(0, 'Speed') > 0, #faults, root.Position.X": "true | 0 | -90",
	});
	check("lets a character leap to a spawn once, in its first second, unless it began at one", {
		"spawnAt(100) spawnAt(180) return leap(0.1, 100), foothold(), leap(0.2, 180)": "false | 160 | true",
		"spawnAt(100) return leap(1.1, 100)": "true",
		"spawnAt(100) return leap(0.1, 120)": "true",
		"spawnAt(0) spawnAt(100) return leap(0.1, 100)": "true",
	});
});
