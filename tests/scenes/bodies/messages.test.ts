import { expect, test } from "vitest";
import { addPlayer, tap, teleport } from "../../../tools/staging/stage";
import { duel, respawn } from "../../support/games";
import { look, near, poseOf } from "./support";

async function messagesDuring(clients, deed: () => Promise<unknown>) {
	const count = () => Promise.all(clients.map((client) => client.traffic()));
	const before = await count();
	await deed();
	return (await count()).map(({ messagesUp, messagesDown }, index) => ({
		up: messagesUp - before[index].messagesUp,
		down: messagesDown - before[index].messagesDown,
	}));
}

test("an aim costs ten messages a second while it moves, none at rest, and none with a shot", async () => {
	const { game, a, b } = await duel({ b: { light: false, at: [40, 3, 10] } });
	const [moving, watching] = await messagesDuring([a, b], async () => {
		for (let frame = 0; frame < 60; frame++) {
			await look(a, frame, 0);
			await game.step(1 / 60);
		}
	});
	expect([moving, watching]).toEqual([
		{ up: near(9, 2), down: 0 },
		{ up: 0, down: near(9, 2) },
	]);
	await game.step(0.4);
	expect(await messagesDuring([a, b], () => game.step(1))).toEqual([
		{ up: 0, down: 0 },
		{ up: 0, down: 0 },
	]);
	const [shooting] = await messagesDuring([a], async () => {
		await tap(a, await look(a, 10, 30));
		await game.step(0.7);
	});
	expect(shooting.up).toBe(1);
	// The beam told of that aim for a while only, so it is said once more.
	await game.step(1);
	expect((await poseOf(b)).pitch).toEqual(near(10));
});

test("a late joiner, and a client that streams the body in, see its aim; its next life starts without one", async () => {
	const { game, a } = await duel({ place: { streaming: true } });
	await look(a, 45, 0);
	await game.step(0.3);
	const c = await addPlayer(game, { name: "C", at: [20, 3, 0], loadSeconds: 0.2 });
	await game.step(0.8);
	expect((await poseOf(c)).pitch).toEqual(near(45));
	await game.server.run("workspace.A:PivotTo(CFrame.new(-900, 3, 0))");
	await teleport(game, "C", [900, 3, 0]);
	await game.step(0.6);
	expect(await c.run(`return workspace.A:FindFirstChild("Head") == nil`)).toBe(true);
	await look(a, 20, 0);
	await game.step(0.3);
	await teleport(game, "C", [-880, 3, 0]);
	await game.step(0.8);
	expect((await poseOf(c)).pitch).toEqual(near(20));

	await respawn(game, "A");
	await teleport(game, "A", [-900, 3, 0]);
	await game.step(0.5);
	expect((await poseOf(c)).head).toBe(0);
	await look(a, 20, 0);
	await a.pressKey("One");
	await game.step(0.6);
	expect((await poseOf(c)).pitch).toEqual(near(20));
});

test("a flood of aims is passed on no faster, its last word stands, and rubbish is dropped", async () => {
	const { game, a } = await duel();
	await game.server.run(`workspace.B.Humanoid:EquipTool(game.Players.B.Backpack.Blaster)`);
	const [{ down }] = await messagesDuring([a], () =>
		game.server.run(`
			local function send(...) headless.fireServer(game.Players.B, game.ReplicatedStorage.LaserBlasterRemotes.Aim, ...) end
			for frame = 1, 30 do
				for pitch = 1, 30 do send(buffer.fromstring(string.char(90 + pitch + frame))) end
				task.wait()
			end
			send()
			for _, rubbish in { 7, "up", {}, workspace, buffer.create(0), buffer.create(2), buffer.fromstring("\\200"), buffer.fromstring("\\254\\0\\200") } do
				send(rubbish)
			end
			task.wait(0.4)`),
	);
	expect(down).toBeLessThanOrEqual(7);
	expect((await poseOf(a, "B")).pitch).toEqual(near(60));
});
