import fc from "fast-check";
import { CylinderGeometry, Euler, Mesh, Raycaster, SphereGeometry, Vector3 } from "three";
import { ConvexGeometry } from "three/addons/geometries/ConvexGeometry.js";
import { expect, test } from "vitest";
import { addPlayer, addWall, teleport } from "../../tools/staging/stage";
import { distance, open } from "../support/games";

const between = (min: number, max: number) =>
	fc.noBias(fc.integer({ min: min * 1000, max: max * 1000 })).map((steps) => steps / 1000);
const triple = (min: number, max: number) => fc.tuple(between(min, max), between(min, max), between(min, max));

const BASE = [-1, 1].flatMap((x) => [-1, 1].map((z) => [x, -1, z]));
const hull = (top: number[][]) => (size: number[]) =>
	new ConvexGeometry([...BASE, ...top].map((corner) => new Vector3(...corner.map((v, axis) => (v * size[axis]) / 2))));
const box = hull(BASE.map(([x, , z]) => [x, 1, z]));
const wedge = hull([-1, 1].map((x) => [x, 1, 1]));
const cornerWedge = hull([[1, 1, -1]]);
const ball = (size: number[]) => new SphereGeometry(Math.min(...size) / 2, 160, 80);
const cylinder = ([x, y, z]: number[]) =>
	new CylinderGeometry(Math.min(y, z) / 2, Math.min(y, z) / 2, x, 360).rotateZ(Math.PI / 2);

const MAKE = `
	local function make(kind, size, frame)
		local className, shape = unpack(kind:split(" "))
		local part = Instance.new(className)
		if shape then part.Shape = Enum.PartType[shape] end
		part.Name, part.Anchored, part.Size, part.CFrame, part.Parent = "Made", true, size, frame, workspace
		return part
	end`;

test.each([
	["WedgePart", wedge],
	["Part Wedge", wedge],
	["CornerWedgePart", cornerWedge],
	["Part CornerWedge", cornerWedge],
	["Part Cylinder", cylinder],
	["Part Ball", ball],
	["MeshPart", box],
])("rays meet a %s where three.js says, with its normal", async (kind, geometryOf) => {
	const game = await open();
	const scenes = fc.sample(
		fc.record({
			size: triple(3, 14),
			angles: triple(-3, 3),
			rays: fc.array(fc.tuple(triple(-14, 14), triple(-3, 3)), { minLength: 20, maxLength: 20 }),
		}),
		{ seed: 7, numRuns: 5 },
	);
	const outcomes = { hit: 0, miss: 0 };
	for (const { size, angles, rays } of scenes) {
		const got = await game.server.run<(number[][] | false)[]>(
			`${MAKE}
			local kind, size, angles, rays = ...
			local above, hits = Vector3.new(0, 100, 0), {}
			local part = make(kind, Vector3.new(unpack(size)), CFrame.Angles(unpack(angles)) + above)
			for index, ray in rays do
				local from, to = Vector3.new(unpack(ray[1])), Vector3.new(unpack(ray[2]))
				local hit = workspace:Raycast(from + above, (to - from).Unit * 50)
				hits[index] = hit and { hit.Position - above, hit.Normal } or false
			end
			part:Destroy()
			return hits`,
			kind,
			size,
			angles,
			rays,
		);
		const mesh = new Mesh(geometryOf(size));
		mesh.setRotationFromEuler(new Euler(...angles));
		mesh.updateMatrixWorld();
		rays.forEach(([from, to], index) => {
			const origin = new Vector3(...from);
			const [hit] = new Raycaster(origin, new Vector3(...to).sub(origin).normalize()).intersectObject(mesh);
			outcomes[hit ? "hit" : "miss"] += 1;
			if (!hit) return expect(got[index]).toBe(false);
			expect(distance(got[index][0], hit.point.toArray())).toBeLessThan(0.02);
			expect(distance(got[index][1], hit.face.normal.transformDirection(mesh.matrixWorld).toArray())).toBeLessThan(
				0.04,
			);
		});
	}
	expect(Math.min(outcomes.hit, outcomes.miss)).toBeGreaterThan(3);
});

const SOLIDS = ["Part Block", "Part Ball", "Part Cylinder", "Part Wedge", "Part CornerWedge", "WedgePart"]
	.concat(["CornerWedgePart", "TrussPart", "MeshPart", "UnionOperation", "IntersectOperation"])
	.concat(["Seat", "VehicleSeat", "SpawnLocation"]);

test("every kind of part stops a ray and a walker, and those taken for boxes are listed", async () => {
	const game = await open();
	for (const [index, kind] of SOLIDS.entries()) {
		await addPlayer(game, { name: kind, light: true, at: [index * 30, 3, 8] });
	}
	const stops = await game.server.run<number[][]>(
		`${MAKE}
		local kinds, stops = ..., {}
		for index, kind in kinds do
			-- A corner wedge's upright sides are its front and its right.
			local turn = CFrame.Angles(0, if kind:match("Corner") then math.pi else 0, 0)
			make(kind, Vector3.one * 12, turn + Vector3.new((index - 1) * 30, if kind:match("Wedge") then 6 else 3.2, 0))
			workspace[kind].Humanoid:Move(-Vector3.zAxis)
		end
		task.wait(0.5)
		for index, kind in kinds do
			local ray = workspace:Raycast(Vector3.new((index - 1) * 30, 3.2, 6.2), -Vector3.zAxis)
			stops[index] = { ray.Position.Z, workspace[kind]:GetPivot().Z }
		end
		return stops`,
		SOLIDS,
	);
	SOLIDS.forEach((kind, index) => expect(distance(stops[index], [6, 7]), kind).toBeLessThan(0.1));
	expect(await game.unsimulated()).toEqual(
		["IntersectOperation", "MeshPart", "TrussPart", "UnionOperation"].map((name) => `${name} shape`),
	);
});

test("a walker climbs a wedge's slope, and passes the empty part of a corner wedge's box", async () => {
	const game = await open();
	await addPlayer(game, { name: "A", light: true, at: [0, 3, -14] });
	await addPlayer(game, { name: "B", light: true, at: [40, 3, -14] });
	const [a, b] = await game.server.run<number[][]>(`${MAKE}
		make("WedgePart", Vector3.new(8, 10, 20), CFrame.new(0, 5, 0))
		make("CornerWedgePart", Vector3.new(20, 10, 8), CFrame.new(49, 5, 0))
		workspace.A.Humanoid:Move(Vector3.zAxis)
		workspace.B.Humanoid:Move(Vector3.zAxis)
		task.wait(1.25)
		return { workspace.A:GetPivot().Position, workspace.B:GetPivot().Position }`);
	expect(distance(a, [0, 3 + 8, 6])).toBeLessThan(0.5);
	expect(distance(b, [40, 3, 6])).toBeLessThan(0.5);
});

test("no walker gets inside a shape, however it is turned and however fast they come", async () => {
	const game = await open();
	await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
	const scene = fc.record({
		kind: fc.constantFrom("WedgePart", "CornerWedgePart", "Part Cylinder", "Part Ball"),
		size: triple(8, 20),
		angles: triple(-3, 3),
		speed: between(16, 200),
	});
	const scenes = fc.sample(scene, { seed: 3, numRuns: 24 });
	const paths = await game.server.run<number[][][]>(
		`${MAKE}
		local paths = {}
		for index, scene in ... do
			local part = make(scene.kind, Vector3.new(unpack(scene.size)), CFrame.Angles(unpack(scene.angles)) + Vector3.yAxis * 4)
			workspace.A:PivotTo(CFrame.new(0, 3, 19))
			workspace.A.Humanoid.WalkSpeed = scene.speed
			workspace.A.Humanoid:Move(-Vector3.zAxis)
			paths[index] = {}
			for frame = 1, 30 * 60 / scene.speed do
				task.wait()
				paths[index][frame] = part.CFrame:PointToObjectSpace(workspace.A:GetPivot().Position)
			end
			part:Destroy()
		end
		return paths`,
		scenes,
	);
	const depths = scenes.flatMap(({ kind, size }, index) =>
		paths[index].map(([x, y, z]) => {
			const [u, v, w] = [x, y, z].map((value, axis) => (2 * value) / size[axis]);
			const inBox = 1 - Math.max(Math.abs(u), Math.abs(v), Math.abs(w));
			return {
				WedgePart: Math.min(inBox, w - v),
				CornerWedgePart: Math.min(inBox, u - v, -w - v),
				"Part Cylinder": Math.min(inBox, 1 - (2 * Math.hypot(y, z)) / Math.min(size[1], size[2])),
				"Part Ball": 1 - (2 * Math.hypot(x, y, z)) / Math.min(...size),
			}[kind];
		}),
	);
	expect(Math.max(...depths)).toBeLessThan(0);
	expect(depths.filter((depth) => depth > -0.3).length).toBeGreaterThan(50);
});

test("a wall whose model holds a Humanoid stops walkers, unless its collision group lets them through", async () => {
	const game = await open();
	await addWall(game, [0, 5, -5], [10, 10, 2], { CollisionGroup: "Glass" });
	await addPlayer(game, { name: "A", light: true, at: [0, 3, 0] });
	const attempt = `
		workspace.A.Humanoid:Move(-Vector3.zAxis)
		task.wait(0.6)
		local params = RaycastParams.new()
		params.CollisionGroup = "Glass"
		local function hits(params) return workspace:Raycast(Vector3.new(4, 3, 0), -Vector3.zAxis * 9, params) ~= nil end
		return { workspace.A:GetPivot().Z > -5, hits(), hits(params) }`;
	await game.server.run(`
		local sign = Instance.new("Model", workspace)
		Instance.new("Humanoid", sign)
		workspace.Wall.Parent = sign`);
	expect(await game.server.run(attempt)).toEqual([true, true, true]);
	await game.server.run(`
		game:GetService("PhysicsService"):RegisterCollisionGroup("Glass")
		game:GetService("PhysicsService"):CollisionGroupSetCollidable("Glass", "Default", false)`);
	await teleport(game, "A", [0, 3, 0]);
	expect(await game.server.run(attempt)).toEqual([false, false, true]);
});

test("an include list finds a part among many as it joins, leaves and rejoins what is listed", async () => {
	const game = await open();
	expect(
		await game.server.run(`${MAKE}
			local listed, params, seen = Instance.new("Folder", workspace), RaycastParams.new(), {}
			params.IncludeInstances = { listed }
			for z = 1, 40 do make("Part", Vector3.one, CFrame.new(5, 5, z / 10)).CanCollide = false end
			local leaf = workspace.Made
			local group = Instance.new("Folder", workspace)
			leaf.Parent = group
			for _, parent in { workspace, listed, workspace, listed } do
				group.Parent = parent
				table.insert(seen, workspace:Raycast(Vector3.new(5, 5, 9), Vector3.zAxis * -20, params) ~= nil)
			end
			return seen`),
	).toEqual([false, true, false, true]);
});

test("the older casts filter alike, and rays that Roblox does not define miss and are counted", async () => {
	const game = await open();
	await addWall(game, [0, 5, 0], [4, 2, 4], { CanCollide: false });
	expect(
		await game.server.run(`
			local ray, wall, floor = Ray.new(Vector3.new(0, 10, 0), Vector3.new(0, -20, 0)), workspace.Wall, workspace.Baseplate
			local solid = RaycastParams.new()
			solid.RespectCanCollide = true
			return {
				{ workspace:FindPartOnRay(ray) }, (workspace:FindPartOnRay(ray, wall)),
				(workspace:FindPartOnRayWithIgnoreList(ray, { wall })), (workspace:FindPartOnRayWithWhitelist(ray, { floor })),
				workspace:Raycast(ray.Origin, ray.Direction, solid).Instance,
				{ select(2, workspace:FindPartOnRayWithWhitelist(ray, {})) },
			}`),
	).toEqual([
		["Wall", [0, 6, 0], [0, 1, 0], "Enum.Material.Plastic"],
		...Array(4).fill("Baseplate"),
		[[0, -10, 0], [0, 0, 0], "Enum.Material.Air"],
	]);
	expect((await game.server.stats()).undefinedRays).toBe(0);
	expect(
		await game.server.run(`
			return workspace:Raycast(Vector3.yAxis, Vector3.zero) or workspace:Raycast(Vector3.yAxis, Vector3.zero.Unit)
				or workspace:FindPartOnRay(Ray.new(Vector3.one / 0, -Vector3.yAxis)) or "missed"`),
	).toBe("missed");
	expect((await game.server.stats()).undefinedRays).toBe(3);
});
