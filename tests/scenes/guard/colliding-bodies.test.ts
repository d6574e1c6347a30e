import { describe, expect, test } from "vitest";
import type { Game } from "../../../tools/headless";
import { startGuard, takeFaults } from "../../../tools/staging/guard";
import { addPlayer, teleport } from "../../../tools/staging/stage";
import { RELAYS, STUDIO_DELAYS } from "../../../tools/staging/studio-delays";
import { open } from "../../support/games";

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
		const keepJumping = `
			game:GetService("RunService").PostSimulation:Connect(function()
				character.Humanoid.Jump = true
				_G.highest = math.max(_G.highest or 0, character.PrimaryPart.Position.Y)
			end)`;
		await drive(keepJumping);
		// By this much, A comes down on the head just as it goes up again.
		await game.step(0.06);
		await a.run(`local character = workspace.A ${keepJumping}`);
		await game.step(8);
		expect(await a.run("return _G.highest")).toBeGreaterThan(25);
		expect(await takeFaults(game)).toEqual([]);
	});

	const HOVER = `
		local root, at = game.Players.LocalPlayer.Character.PrimaryPart, Vector3.new(...)
		game:GetService("RunService").PostSimulation:Connect(function()
			root.CFrame, root.AssemblyLinearVelocity = CFrame.new(at), Vector3.zero
		end)`;

	test("a body holds nobody up from well beside it, from mid-air, or once the two pass through each other", async () => {
		for (const [setUp, at] of [
			["", [8, HEIGHT_ON_A_HEAD, -10]],
			["flying", [5, 45.1, -10]],
			["apart", [0, HEIGHT_ON_A_HEAD, -10]],
		] as const) {
			const game = await open(undefined, { signals: "Deferred", bodiesCollide: true });
			await startGuard(game);
			const walker = await addPlayer(game, { name: "Walker", at: [0, 3, -10] });
			const a = await addPlayer(game, { name: "A", at: [at[0], at[1] - 1, at[2]] });
			if (setUp === "flying") {
				await teleport(game, "Walker", [0, 40, -10]);
				await game.server.run(
					"require(game.ReplicatedStorage.LaserBlaster).Server.excuseMovement(game.Players.Walker, 60)",
				);
				await walker.run(
					`${HOVER} game:GetService("RunService").PostSimulation:Connect(function()
					at = Vector3.new(math.sin(time() * 3) * 2 - 1, 40, -10)
				end)`,
					0,
					40,
					-10,
				);
			}
			if (setUp === "apart") {
				await game.server.run(
					`
					game.PhysicsService:RegisterCollisionGroup("Bodies")
					game.PhysicsService:CollisionGroupSetCollidable("Bodies", "Bodies", false)
					for _, part in workspace:GetDescendants() do
						if part:IsA("BasePart") and not part.Anchored then part.CollisionGroup = "Bodies" end
					end`.replaceAll("game.PhysicsService", 'game:GetService("PhysicsService")'),
				);
			}
			await a.run(HOVER, ...at);
			await game.step(4);
			expect((await takeFaults(game))[0], setUp).toMatchObject({ name: "A", kind: "Flight" });
		}
	});
});
