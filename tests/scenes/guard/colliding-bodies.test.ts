import { describe, expect, test } from "vitest";
import { luau } from "../../../tools/bench/luau";
import { addMover } from "../../../tools/bench/movement/mover";
import type { Game, Triple } from "../../../tools/headless";
import { startGuard, takeFaults } from "../../../tools/staging/guard";
import { addPlayer } from "../../../tools/staging/stage";
import { RELAYS, STUDIO_DELAYS } from "../../../tools/staging/studio-delays";
import { open } from "../../support/games";
import { guarded } from "./support";

const HEIGHT_ON_A_HEAD = 8.1;

async function addWalker(game: Game, kind: string, speed: number) {
	const owner = await addPlayer(game, { name: "Walker", light: kind === "an NPC", at: [0, 3, -10] });
	await game.server.run("workspace.Walker.Humanoid.WalkSpeed = ...", speed);
	if (kind !== "an NPC") return (code: string) => owner.run(`local character = workspace.Walker ${code}`);
	await game.server.run("local npc = workspace.Walker:Clone() npc.Name, npc.Parent = 'Npc', workspace");
	await owner.leave();
	return (code: string) => game.server.run(`local character = workspace.Npc ${code}`);
}

/** A has jumped onto another body's head, which then walks off with A on it. */
async function ride(kind: string, speed: number, ping: number, relay: (typeof RELAYS)[number]) {
	const game = await open(undefined, { signals: "Deferred", bodiesCollide: true, ...STUDIO_DELAYS, relay });
	await startGuard(game);
	const drive = await addWalker(game, kind, speed);
	const a = await addPlayer(game, { name: "A", ping, at: [0, 3, -6] });
	await game.step(1.5);
	await a.run(`
		local humanoid, root = workspace.A.Humanoid, workspace.A.PrimaryPart
		humanoid.Jump = true
		humanoid:Move(-Vector3.zAxis)
		repeat task.wait() until root.Position.Z < -9.1
		humanoid:Move(Vector3.zero)
		task.wait(0.8)`);
	await drive("character.Humanoid:Move(Vector3.xAxis)");
	return { game, a, drive, position: () => a.run<number[]>("return workspace.A:GetPivot().Position") };
}

describe("where bodies collide", () => {
	test.each([
		["an NPC", 16, 0, "Server", 1],
		["an NPC", 16, 0.3, "Server", 1.2],
		["an NPC", 40, 0.1, "Server", 2.4],
		["a player", 16, 0.1, "Server", 1.4],
		["a player", 32, 0, "Direct", 2.1],
	] as const)(
		"riding on %s at %d studs a second, and jumping off, is no fault (ping %d, relay %s)",
		async (kind, speed, ping, relay, seconds) => {
			const { game, a, position } = await ride(kind, speed, ping, relay);
			await game.step(seconds);
			const [x, y] = await position();
			expect([x > 8, y]).toEqual([true, expect.closeTo(HEIGHT_ON_A_HEAD, 1)]);
			await a.run("workspace.A.Humanoid.Jump = true workspace.A.Humanoid:Move(Vector3.new(1, 0, 1)) task.wait(0.25)");
			expect((await position())[1]).toBeGreaterThan(14);
			await game.step(2.5);
			expect(await takeFaults(game)).toEqual([]);
		},
	);

	test("jumping off a player who is rising in a jump is no fault", async () => {
		const { game, a, drive } = await ride("a player", 0, 0.1, "Server");
		await a.run(`game:GetService("RunService").PostSimulation:Connect(function()
			workspace.A.Humanoid.Jump = workspace.Walker.PrimaryPart.AssemblyLinearVelocity.Y > 30
			_G.highest = math.max(_G.highest or 0, workspace.A.PrimaryPart.Position.Y)
		end)`);
		await drive("character.Humanoid.Jump = true");
		await game.step(4);
		expect(await takeFaults(game)).toEqual([]);
		expect(await a.run("return _G.highest")).toBeGreaterThan(25);
	});

	test("three may stand on each other, but not in the air, and none holds up one that is aside or passes through", async () => {
		for (const [lowest, aside, collides, faulted] of [
			[3, 0, true, ""],
			[40, 0, true, "P0,P1,P2"],
			[3, 8, true, "P2"],
			[3, 0, false, "P2"],
		] as const) {
			const game = await open(undefined, { signals: "Deferred" });
			await startGuard(game);
			for (const index of [0, 1, 2]) {
				const at: Triple = [index === 2 ? aside : 0, lowest + index * (HEIGHT_ON_A_HEAD - 3), -10];
				const client = await addMover(game, { name: `P${index}`, at });
				await client.run(luau("movement/cheat"), { to: [at[0] + 0.5, at[1], at[2]], fireAfter: 9 }, 9);
			}
			if (!collides) {
				await game.server.run(`local physics = game:GetService("PhysicsService")
					physics:RegisterCollisionGroup("Bodies")
					physics:CollisionGroupSetCollidable("Bodies", "Bodies", false)
					workspace.P1.PrimaryPart.CollisionGroup, workspace.P2.PrimaryPart.CollisionGroup = "Bodies", "Bodies"`);
			}
			await game.step(4.5);
			expect([...new Set((await takeFaults(game)).map(({ name }) => name))].sort().join()).toBe(faulted);
		}
	});

	test.each([
		[40, ""],
		[16, "Speed"],
	])("a player with a WalkSpeed of %d may shove another that fast, whatever its velocity", async (speed, kind) => {
		const { game, client } = await guarded();
		await addPlayer(game, { name: "B", light: true, at: [15, 3, 2] });
		await game.server.run(
			`workspace.B.Humanoid.WalkSpeed = ...
			game:GetService("RunService").PostSimulation:Connect(function()
				workspace.B.PrimaryPart.CFrame, workspace.B.PrimaryPart.AssemblyLinearVelocity = CFrame.new(15, 3, 2), Vector3.xAxis * 90
			end)`,
			speed,
		);
		await client.run(luau("movement/cheat"), { to: [50, 3, 0], speed: 38, fireAfter: 9 }, 9);
		await game.step(2.5);
		expect((await takeFaults(game))[0]?.kind ?? "").toBe(kind);
	});
});
