import { describe } from "vitest";
import { addPlayer } from "../../../tools/staging/stage";
import { sharedGame } from "../../support/cases";

const given = sharedGame((game) => addPlayer(game, { name: "A", light: true, at: [50, 3, 50] }));

describe("the guard", () => {
	// A leap is written into the recorded path, since the server moves a light client and would excuse its own move.
	const check = given(`
		local Server, guard, A, faults = import("server/api"), import("server/guard/guard"), game.Players.A, 0
		local function body() return import("server/history/body-registry").bodyOf(A.Character) end
		Server.configure({ MovementGuard = true })
		afterwards(function() Server.configure({ MovementGuard = false }) end)
		afterwards(Server.onMovementFault(function() faults += 1 end))
		task.wait(0.1)
		local function leap() body().path:record(clock() + 0.001, CFrame.new(900, 3, 0)) task.wait(0.05) end
		local function faultsAfterLeap() leap() task.wait(0.7) return faults end
		local function blast(x, pressure) new("Explosion", workspace, { Position = v(50 + x, 3, 50), BlastRadius = 10, BlastPressure = pressure, DestroyJointRadiusPercent = 0 }) end`);

	check("makes a shot wait while it has a suspicion, then refuses it, and forgets all when it is switched off", {
		"guard.objectionTo(body()), faultsAfterLeap()": "nil | 1",
		"leap() local first = guard.objectionTo(body()) task.wait(0.2) return first, guard.objectionTo(body())":
			"Waiting | IllegalPosition",
		[`leap()
		guard.objectionTo(body())
		Server.configure({ MovementGuard = false })
		task.wait(0.7)
		return faults, guard.objectionTo(body()), guard.couldStandAt(body(), v())`]: "0 | nil | true",
	});
	check("judges the place that a shot was fired from, and not where its shooter now stands", {
		[`solid(v(50, 5, 45), v(20, 10, 1))
		task.wait(2)
		return guard.couldStandAt(body(), v(50, 3, 48)), guard.couldStandAt(body(), v(50, 3, 42))`]: "true | false",
	});
	check("leaves NPCs and the dead alone, and watches a next life and a new root", {
		[`local npc = dummy(v(0, 90, 0))
		task.wait(0.1)
		body = function()
			return import("server/history/body-registry").bodyOf(npc)
		end
		leap()
		return guard.objectionTo(body())`]: "nil",
		[`A.Character.Humanoid.Health = 0
		local dead = faultsAfterLeap()
		A:LoadCharacterAsync()
		A.Character:PivotTo(CFrame.new(50, 3, 50))
		task.wait(1.1)
		return dead, faultsAfterLeap()`]: "0 | 1",
		[`local old = A.Character.HumanoidRootPart
		local fresh = old:Clone()
		old:Destroy()
		fresh.Parent = A.Character
		task.wait(0.6)
		fresh.Position += v(500, 0, 0)
		task.wait(0.7)
		local moved = faults
		return moved, faultsAfterLeap()`]: "0 | 1",
	});
	check("excuses those near an explosion that pushes, and nobody else", {
		[`A:LoadCharacterAsync()
		A.Character:PivotTo(CFrame.new(50, 3, 50))
		task.wait(1.1)
		blast(31, 500)
		return faultsAfterLeap()`]: "1",
		"blast(0, 0) return faultsAfterLeap()": "1",
		"blast(29, 500) return faultsAfterLeap()": "0",
	});
});

describe("the scenery that the guard knows", () => {
	// The character's root stands 3 studs above its floor.
	const check = given(`
		local A = workspace.A
		local scenery = import("server/guard/scenery").Scenery.new(A, A.Humanoid, A.HumanoidRootPart)
		local function isOpen() return scenery:isOpen(v(-20, 50, 0), v(20, 50, 0), clock()) end
		local function wall(x) return solid(v(x or 0, 50, 0), v(1, 9, 9)) end
		local function hold(x, y) return scenery:handholdLevel(v(x, y, 0), 3) end`);

	check("has a wall only where a part has been anchored and unchanged for 2 seconds", {
		[`import("server/guard/scenery").noteNewPart(wall())
		task.wait(1.9)
		local young = isOpen()
		task.wait(0.2)
		return young, isOpen()`]: "true | false",
		[`local part = wall()
		task.wait(0.05)
		part.Position += v(1, 0, 0)
		task.wait(1.9)
		local moved = isOpen()
		task.wait(0.2)
		return moved, isOpen()`]: "true | false",
		[`local loose = wall(-5)
		loose.Anchored = false
		local through = isOpen()
		wall()
		local behind = isOpen()
		loose.Anchored = true
		return through, behind, scenery:floorLevel(v(-5, 58, 0), 1)`]: "true | false | 57.5",
	});
	check("buries a point only in a block", {
		"wall() return scenery:isBuried(v(0.4, 50, 0), clock()), scenery:isBuried(v(0.55, 50, 0), clock())": "true | false",
		"solid(v(0, 50, 0), v(9, 9, 9), 'WedgePart') return scenery:isBuried(v(0, 50, 0), clock())": "false",
		"wall().Anchored = false return scenery:isBuried(v(0, 50, 0), clock())": "false",
	});
	check("holds a body up on a floor within reach, by an edge, or beside anything that slopes", {
		"scenery:floorLevel(v(20, 4.9, 20), 2), scenery:floorLevel(v(20, 5.1, 20), 2)": "3 | nil",
		"wall() return hold(3.4, 58.5), hold(3.6, 58.5), hold(0, 61), hold(2, 52), hold(2, 51)":
			"57.5 | nil | nil | 52 | nil",
		"wall().CFrame *= CFrame.Angles(0.3, 0, 0) return hold(3.4, 48), hold(3.6, 48)": "48 | nil",
		"solid(v(0, 50, 0), v(2, 2, 2), 'WedgePart') return hold(0, 56.9), hold(0, 57.1)": "56.9 | nil",
		"set(A.Humanoid, 'HipHeight', 5) hold(0, 0) return scenery:floorLevel(v(20, 6, 20), 1)": "6",
	});
});
