import { expect, test } from "vitest";
import { playHonestly } from "../../../tools/bench/movement/false-alarms";
import { measureRough, SCENARIOS } from "../../../tools/bench/rough";
import { OURS } from "../../../tools/bench/systems";
import { takeFaults } from "../../../tools/staging/guard";
import { BLASTER, distance } from "../../support/games";
import { guarded, positionOf } from "./support";

const PRELUDE = `
	local v, RunService = Vector3.new, game:GetService("RunService")
	local character = workspace:FindFirstChild("A")
	local humanoid, root = character and character.Humanoid, character and character.PrimaryPart
	local function solid(at, size, class)
		local part = Instance.new(class or "Part")
		part.Anchored, part.Size, part.Position, part.Parent = true, size, at, workspace
		return part
	end
	local function each(seconds, work)
		local stopAt = time() + seconds
		while time() < stopAt do work(RunService.PreSimulation:Wait()) end
	end
	local function drift(seconds, velocity)
		each(seconds, function(step) root.AssemblyLinearVelocity = velocity + v(0, workspace.Gravity * step / 2, 0) end)
	end
`;
const RUN = "humanoid:Move(v(0, 0, -1))";

/** Scenery is built first. Then the server and the client each run their part, and A must get `far` from the origin. */
const SCENES: Record<string, { scenery?: string; server?: string; client?: string; far: number; seconds?: number }> = {
	"jumping without a pause": { client: `${RUN} each(4, function() humanoid.Jump = true end)`, far: 50 },
	"a steep ramp, and the fall from it": {
		scenery: `solid(v(0, 20, -14), v(20, 40, 24), "WedgePart").CFrame *= CFrame.Angles(0, math.pi, 0)`,
		client: RUN,
		far: 45,
	},
	"standing on an edge": {
		scenery: `solid(v(0, 20, -30), v(4, 40, 4))`,
		server: "character:PivotTo(CFrame.new(0, 43, -30))",
		client:
			"task.wait(2) each(4, function() root.CFrame = CFrame.new(2.8, 43, -30) root.AssemblyLinearVelocity = v() end)",
		far: 45,
		seconds: 6,
	},
	"a truss": { scenery: `solid(v(0, 50, -2.2), v(2, 100, 2), "TrussPart")`, client: "drift(4, v(0, 11, 0))", far: 35 },
	"a ladder of rungs": {
		scenery: "for y = 1, 60, 2 do solid(v(0, y, -1.5), v(4, 0.5, 0.5)) end",
		client: "drift(4, v(0, 11, 0))",
		far: 35,
	},
	swimming: {
		scenery: "workspace.Terrain:FillBlock(CFrame.new(0, 40, 0), v(200, 80, 200), Enum.Material.Water)",
		client: "drift(2, v(0, 12, 10)) drift(2, v())",
		far: 25,
	},
	"a conveyor": {
		scenery: "solid(v(0, 0.1, -210), v(20, 0.2, 400)).AssemblyLinearVelocity = v(0, 0, -60)",
		client: RUN,
		far: 150,
	},
	"a launch pad": {
		scenery: "solid(v(0, 0.1, -14), v(4, 0.2, 4)).AssemblyLinearVelocity = v(0, 200, -80)",
		client: RUN,
		far: 150,
	},
	"a fast lift": {
		server: `local lift = solid(v(0, -0.4, 0), v(12, 1, 12)) task.wait(0.5)
			each(3, function(step) lift.CFrame += v(0, 40 * step, 0) end)`,
		far: 100,
		seconds: 7,
	},
	"a train, and a jump on it": {
		server: `local deck = solid(v(0, -0.4, 0), v(20, 1, 20)) deck.Anchored = false task.wait(0.5)
			deck.AssemblyLinearVelocity = v(80, 0, 0)`,
		client: "task.wait(2.5) humanoid.Jump = true",
		far: 150,
	},
	"a seat in a plane": {
		server: `local seat = solid(v(0, 1, 30), v(2, 1, 2), "VehicleSeat") seat.Anchored = false seat:Sit(humanoid)
			seat.AssemblyLinearVelocity = v(150, 30, 0) task.wait(2) seat:Destroy()`,
		far: 250,
		seconds: 6,
	},
	"a throw by the server": { server: "root.AssemblyLinearVelocity = v(120, 150, 0)", far: 150 },
	"a short sprint": { server: "humanoid.WalkSpeed = 200 task.wait(0.3) humanoid.WalkSpeed = 16", client: RUN, far: 90 },
	"low gravity": { server: "workspace.Gravity = 20", client: "task.wait(2) humanoid.Jump = true", far: 40, seconds: 5 },
	"a floor that vanishes": {
		scenery: `solid(v(0, 60, -30), v(10, 1, 10)).Name = "Tile"`,
		server: "character:PivotTo(CFrame.new(0, 63.5, -30)) task.wait(3) workspace.Tile:Destroy()",
		far: 29,
		seconds: 7,
	},
	"a door of glass that closes just behind": {
		scenery: `local door = solid(v(0, 10, -10), v(60, 20, 1)) door.Name, door.CanCollide = "Door", false door:AddTag("LaserPassThrough")`,
		server: "task.wait(0.75) workspace.Door.CanCollide = true",
		client: RUN,
		far: 50,
	},
	"a wall that is built just behind": {
		server: "task.wait(0.75) solid(v(0, 10, -10), v(60, 20, 1))",
		client: RUN,
		far: 50,
	},
	"a wall that its collision group passes": {
		scenery: `local physics = game:GetService("PhysicsService")
			physics:RegisterCollisionGroup("Ghosts") physics:RegisterCollisionGroup("Gates")
			physics:CollisionGroupSetCollidable("Ghosts", "Gates", false)
			solid(v(0, 10, -25), v(60, 20, 1)).CollisionGroup = "Gates"`,
		server: `for _, part in character:GetChildren() do if part:IsA("BasePart") then part.CollisionGroup = "Ghosts" end end`,
		client: `task.wait(0.3) ${RUN}`,
		far: 35,
	},
	"teleports by a script": {
		server: `root.CFrame += v(100, 0, 0) task.wait(0.3) character.Head.CFrame += v(0, 80, 90) task.wait(0.3)
			character:MoveTo(v(-90, 3, 0)) each(1, function(step) character:PivotTo(character:GetPivot() + v(-200 * step, 0, 0)) end)`,
		far: 250,
	},
	"a teleport that the client is slow to obey": {
		server: "character:PivotTo(CFrame.new(100, 3, 0))",
		client: `repeat task.wait() until root.Position.X > 50
			root.CFrame -= v(100, 0, 0) task.wait(0.1) root.CFrame += v(100, 0, 0)`,
		far: 99,
	},
	"an excused dash": {
		server: `${BLASTER}.Server.excuseMovement(game.Players.A, 0.5)`,
		client: "task.wait(0.2) root.AssemblyLinearVelocity = v(150, 150, 0)",
		far: 150,
	},
	"a dash along and upward, within the studs of its excuse": {
		server: `task.wait(1) ${BLASTER}.Server.excuseMovement(game.Players.A, 0.5, 45)`,
		client: "task.wait(1.25) drift(0.4, v(80, 70, 0)) root.AssemblyLinearVelocity = v()",
		far: 28,
	},
	"a mover that the server put in": {
		server: `local mover = Instance.new("LinearVelocity", root) task.wait(1) mover:Destroy()`,
		client: "task.wait(0.2) drift(1, v(100, 20, 0))",
		far: 90,
	},
	"a mover that is switched on for a moment": {
		server: `local mover = Instance.new("LinearVelocity") mover.Enabled, mover.Parent = false, root task.wait(0.5)
			mover.Enabled = true task.wait(0.05) mover.Enabled = false`,
		client: "task.wait(0.6) drift(0.1, v(400, 0, 0))",
		far: 35,
	},
	"an explosion": {
		server: `local blast = Instance.new("Explosion") blast.DestroyJointRadiusPercent = 0 blast.Parent = workspace`,
		client: "task.wait(0.2) root.AssemblyLinearVelocity = v(100, 100, 0)",
		far: 90,
	},
};

const CONNECTIONS = [
	{ ping: 0.05, rig: "R6", stall: 0 },
	{ ping: 0.5, jitter: 0.05, frameRate: 15, stall: 1.5 },
] as const;

test.each(Object.keys(SCENES))("%s trips nothing", async (name) => {
	const { scenery = "", server = "", client: onClient = "", far, seconds = 4 } = SCENES[name];
	for (const { stall, ...options } of CONNECTIONS) {
		const { game, client } = await guarded(options, (stage) => stage.server.run(PRELUDE + scenery));
		await game.server.run(`${PRELUDE} task.spawn(function() ${server} end)`);
		await client.run(`${PRELUDE} task.spawn(function() ${onClient} end)`);
		await game.step(1.2);
		await client.stall(stall);
		await game.step(seconds - 1.2);
		const reached = distance(await positionOf(client), [0, 3, 0]);
		await game.step(1.5);
		expect(await takeFaults(game)).toEqual([]);
		// In a stall, what the server moves stands still for the client.
		expect(reached).toBeGreaterThan(stall > 0 ? far / 3 : far);
	}
});

test.each(["carried", "teleported", "passengers", "lift"])("every hit counts in the scenario %s", async (name) => {
	const speaker = `${OURS.speaker} ${BLASTER}.Server.configure({ MovementGuard = true })`;
	const scenario = SCENARIOS.find((each) => each.name === name);
	const { accepted, claimed } = await measureRough({ ...OURS, speaker }, scenario, { hits: 20, seed: 1 });
	expect(accepted).toBe(claimed);
});

test("a copy that creeps during a stall trips nothing", async () => {
	const { game, client } = await guarded();
	await client.run(`${PRELUDE} task.spawn(function()
		game.ReplicatedStorage.LaserBlaster:SetAttribute("MovementGuard", false)
		each(1.5, function(step) root.CFrame += v(step, 0, 0) end)
		game.ReplicatedStorage.LaserBlaster:SetAttribute("MovementGuard", true)
		root.CFrame += v(22, 0, 0)
	end)`);
	await game.step(3);
	expect(await takeFaults(game)).toEqual([]);
	expect((await positionOf(client))[0]).toBeGreaterThan(23);
});

test("a corner that is cut at 4 frames a second trips nothing", async () => {
	const wall = (game) => game.server.run(`${PRELUDE} solid(v(1.5, 10, 17), v(0.5, 20, 40))`);
	const { game, client } = await guarded({ frameRate: 4 }, wall);
	await client.run(`${PRELUDE} task.spawn(function()
		for _, point in { v(0, 3, -1.5), v(3, 3, -1.5), v(3, 3, 2), v(3, 3, 6) } do task.wait() root.CFrame = CFrame.new(point) end
	end)`);
	await game.step(3);
	expect(await takeFaults(game)).toEqual([]);
	expect(await positionOf(client)).toEqual([3, 3, 6]);
});

test("half a minute in the benchmark's park trips nothing", async () => {
	const { alarms, stalls, meddlings } = await playHonestly(101, 30);
	expect(alarms).toEqual([]);
	expect(Math.min(stalls, meddlings)).toBeGreaterThan(2);
});
