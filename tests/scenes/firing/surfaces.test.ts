import { expect, test } from "vitest";
import { forge } from "../../../tools/staging/forger";
import { addWall, healthOf } from "../../../tools/staging/stage";
import { BLASTER, duel, shoot, verdicts } from "../../support/games";

/** Puts a wall between A and B, in a Model, in place of the last one. The code may change `wall` and `model`. */
const fence = (code: string) => `
	if workspace:FindFirstChild("Fence") then workspace.Fence:Destroy() end
	local model, wall = Instance.new("Model"), Instance.new("Part")
	model.Name, wall.Anchored, wall.Size, wall.Position, wall.Parent = "Fence", true, Vector3.new(60, 20, 1), Vector3.new(0, 10, -15), model
	${code}
	model.Parent = workspace`;

const LEAVES = `
	local count, tag = ...
	local bush = Instance.new("Model")
	for index = 1, count do
		local leaf = Instance.new("Part")
		leaf.Anchored, leaf.CanCollide, leaf.Size = true, tag ~= nil, Vector3.new(40, 20, 0.01)
		leaf.Position, leaf.Parent = Vector3.new(0, 10, -5 - index * 5 / count), bush
		if tag then leaf:AddTag(tag) end
	end
	bush.Parent = workspace`;

/** What an honest shot at B comes to, and then one that claims a hit whatever is in the way. */
async function tryBoth(game, a) {
	await game.step(0.1);
	await shoot(a);
	await game.step(0.1);
	await forge(game, { from: "A", target: "B" });
	await game.step(0.3);
	return (await verdicts(game)).join();
}

const [PASSES, STOPS] = ["Hit,Hit", "Miss,Obstructed"];
const OPTIONS = { stats: { Cooldown: 0.05, Damage: 1 } };

test("tags say what stops a laser, on a part or a Model, in the open and behind leaves", async () => {
	const { game, a } = await duel(OPTIONS);
	for (const leaves of [0, 3]) {
		await game.server.run(LEAVES, leaves);
		for (const [code, result] of [
			[`wall:AddTag("LaserPassThrough")`, PASSES],
			[`model:AddTag("LaserPassThrough")`, PASSES],
			[`wall.CanCollide = false wall:AddTag("LaserBlock")`, STOPS],
			[`wall.CanCollide = false model:AddTag("LaserBlock")`, STOPS],
			[`model:AddTag("LaserPassThrough") wall:AddTag("LaserBlock")`, STOPS],
			[`model:AddTag("LaserBlock") wall:AddTag("LaserPassThrough")`, PASSES],
		]) {
			await game.server.run(fence(code));
			expect(await tryBoth(game, a), code).toBe(result);
		}
	}
	await game.server.run(`workspace.Fence:Destroy() workspace.B:AddTag("LaserPassThrough")`);
	expect(await tryBoth(game, a)).toBe("Miss,OffTarget");
});

test.each(["Immediate", "Deferred"] as const)(
	"a wall with a Humanoid for its name stops a laser, and a fallen character does not (%s signals)",
	async (signals) => {
		const { game, a } = await duel({ ...OPTIONS, place: { signals } });
		const named = `local humanoid = Instance.new("Humanoid", model)`;
		for (const [code, result] of [
			[`${named} humanoid.MaxHealth = 0`, STOPS],
			[`${named} humanoid.Health = 0`, STOPS],
			[`${named} model.Parent = workspace humanoid.Health = 0`, STOPS],
			[`${named} model.Parent = workspace task.wait(0.1) humanoid.Health = 0`, PASSES],
			[`${named} wall.Name = "HumanoidRootPart" humanoid.Health = 0`, PASSES],
		]) {
			await game.server.run(fence(code));
			expect(await tryBoth(game, a), code).toBe(result);
		}
	},
);

test("each part counts for its nearest owner alone, living or dead", async () => {
	const { game, a } = await duel(OPTIONS);
	await game.server.run(fence(`Instance.new("Humanoid", model)`));
	const shootThrough = async (code: string) => {
		await game.server.run(`local B, fence = game.Players.B.Character, workspace:FindFirstChild("Fence", true) ${code}`);
		await game.step(0.1);
		await shoot(a, [8, 3, -30]);
		await game.step(0.1);
		return game.server.run(`return table.remove(_G.shots).target`);
	};
	expect(await shootThrough("B.Parent = fence")).toBe("Fence");
	expect(await shootThrough("B.Parent = workspace fence.Parent = B")).toBe("Fence");
	expect(await shootThrough("fence.Parent = workspace.A")).toBe("Fence");
	expect(await shootThrough("fence.Parent = B fence.Humanoid.Health = 0")).toBe("B");
	expect(await shootThrough("fence.Parent = workspace B.Parent = fence")).toBe("B");
});

test("1,000 leaves, walk-through or tagged, cost a shot and the aim a handful of casts", async () => {
	const { game, a } = await duel(OPTIONS);
	const casts = async () => {
		await game.step(0.1);
		const before = await Promise.all([game.server.stats(), a.stats()]);
		await shoot(a);
		await game.step(0.1);
		const after = await Promise.all([game.server.stats(), a.stats()]);
		return after.map(({ raycasts }, peer) => raycasts - before[peer].raycasts);
	};
	await game.server.run(LEAVES, 1000);
	await game.server.run(LEAVES, 200, "LaserPassThrough");
	const [onServer, onClient] = await casts();
	expect(onServer).toBeLessThanOrEqual(8);
	expect(onClient).toBeLessThanOrEqual(21);
	expect(await healthOf(game, "B")).toBe(99);
});

test("castLaser offers each thing that would stop it to passesThrough, nearest first, leaves or no leaves", async () => {
	const { game } = await duel();
	for (const z of [-20, -40]) await addWall(game, [8, 5, z], [4, 10, 1]);
	for (const leaves of [0, 3]) {
		await game.server.run(LEAVES, leaves);
		const offered = await game.server.run(`
			local offered = {}
			${BLASTER}.castLaser(Vector3.new(8, 3, 0), Vector3.zAxis * -100, {}, function(hit)
				table.insert(offered, { (hit.body or hit.part).Name, hit.distance })
				return true
			end)
			return offered`);
		expect(offered).toEqual([
			["Wall", 19.5],
			["B", 29.5],
			["Wall", 39.5],
		]);
	}
});
