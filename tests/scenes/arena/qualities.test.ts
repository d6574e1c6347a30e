// What makes the stock arena a good one. These depend on its shape, so `npm run test:arena` runs them and `npm test` does not.
import { beforeAll, expect, test } from "vitest";
import { PLAN } from "../../../assets/arena/stock";
import { fromRoot } from "../../../tools/build/paths";
import { setMatchSettings, teleport } from "../../../tools/staging/stage";
import { buildTestPlace } from "../../../tools/staging/test-builds";
import { LIGHT_CLIENTS_LOAD, open } from "../../support/games";
import { joinAll } from "../../support/match";

const STOCK_PLACE_FILE = fromRoot("build/staging/stock-arena.rbxlx");

beforeAll(() => buildTestPlace(PLAN, STOCK_PLACE_FILE));

async function openArena() {
	const game = await open(STOCK_PLACE_FILE);
	await setMatchSettings(game, { FillWithBotsTo: 0 });
	await game.server.run(LIGHT_CLIENTS_LOAD);
	return game;
}

const SPAWNS = `
	local tags = game:GetService("CollectionService")
	local spawns = tags:GetTagged("BlueSpawn")
	for _, pad in tags:GetTagged("OrangeSpawn") do table.insert(spawns, pad) end`;

test("the arena is in the place file, anchored, under 400 parts, and the same from either end", async () => {
	const game = await openArena();
	const parts = await game.server.run<{ at: number[]; size: number[]; anchored: boolean }[]>(`
		local parts = {}
		for _, part in workspace.Arena:GetDescendants() do
			if part:IsA("BasePart") then table.insert(parts, { at = part.Position, size = part.Size, anchored = part.Anchored }) end
		end
		return parts`);
	const describeAll = (turn: number) =>
		parts.map(({ at: [x, y, z], size }) => `${x * turn + 0} ${y} ${z * turn + 0} ${size}`).sort();
	expect(parts.length).toBeLessThan(400);
	expect(parts.every(({ anchored }) => anchored)).toBe(true);
	expect(describeAll(-1)).toEqual(describeAll(1));
	expect(await game.unsimulated()).toEqual([]);
});

test("no corner of a spawn can see any corner of another, standing or at the top of a jump", async () => {
	const game = await openArena();
	const { lines, clear } = await game.server.run<Record<string, number>>(`${SPAWNS}
		local eyes, lines, clear = {}, 0, 0
		for _, pad in spawns do
			for corner = 0, 7 do
				local offset = Vector3.new(corner % 2 - 0.5, 0, corner // 2 % 2 - 0.5) * pad.Size
				table.insert(eyes, { pad = pad, at = pad.CFrame * offset + Vector3.new(0, if corner < 4 then 5 else 11.5, 0) })
			end
		end
		for _, from in eyes do
			for _, to in eyes do
				if from.pad == to.pad then continue end
				lines += 1
				if not workspace:Raycast(from.at, to.at - from.at) then clear += 1 end
			end
		end
		return { lines = lines, clear = clear }`);
	const corners = 2 * PLAN.half.spawns.length * 8;
	expect([lines, clear]).toEqual([corners * (corners - 8), 0]);
});

test("every waypoint can be reached from every spawn, on more than one level, with long and short sight lines", async () => {
	const game = await openArena();
	const { reached, total, heights, longest, hidden } = await game.server.run<Record<string, number>>(`${SPAWNS}
		local routes, waypoints = require(game.ServerScriptService.Match.bots.routes).Routes.new(), tags:GetTagged("BotWaypoint")
		local queue, seen, heights = { routes:reachableWaypoint(spawns[1].Position + Vector3.yAxis * 3) }, {}, {}
		seen[queue[1]] = true
		for _, waypoint in queue do
			heights[math.round(waypoint.position.Y / 8) + 1] = true
			for _, linked in routes:linksOf(waypoint) do
				if not seen[linked] then seen[linked] = true table.insert(queue, linked) end
			end
		end
		for _, pad in spawns do assert(seen[routes:reachableWaypoint(pad.Position + Vector3.yAxis * 3)]) end
		local longest, hidden = 0, 0
		for _, from in waypoints do
			for _, to in waypoints do
				local span = to.Position - from.Position
				if from == to then continue end
				if not workspace:Raycast(from.Position, span) then longest = math.max(longest, span.Magnitude)
				elseif span.Magnitude < 25 then hidden += 1 end
			end
		end
		return { reached = #queue, total = #waypoints, heights = #heights, longest = longest, hidden = hidden }`);
	expect([reached, heights]).toEqual([total, 2]);
	expect(longest).toBeGreaterThan(100);
	expect(hidden).toBeGreaterThan(20);
});

test("running and jumping in any direction from the highest cover never leaves the arena", async () => {
	const game = await openArena();
	const names = ["A", "B", "C", "D", "E", "F", "G", "H"];
	await joinAll(game, ...names);
	for (const name of names) await teleport(game, name, [0, 25, 0]);
	await game.server.run(`
		for index, player in game.Players:GetPlayers() do
			player.Character.Humanoid.WalkSpeed = 32
			player.Character.Humanoid:Move(Vector3.new(math.cos(index * math.pi / 4), 0, math.sin(index * math.pi / 4)))
		end
		for _ = 1, 50 do
			for _, player in game.Players:GetPlayers() do player.Character.Humanoid.Jump = true end
			task.wait(0.1)
		end`);
	for (const name of names) {
		const [x, y, z] = await game.server.run<number[]>("return workspace[...]:GetPivot().Position", name);
		expect(
			Math.abs(x) < PLAN.room.length / 2 && Math.abs(z) < PLAN.room.width / 2 && y > 2.9,
			`${name} is at ${[x, y, z]}`,
		).toBe(true);
	}
});
