import type { Client, Game } from "../headless";
import { equipOnServer } from "../staging/forger";
import { addPlayer, healthOf, screenPoint, tap, TOUGH_HEALTH } from "../staging/stage";
import { sum } from "./statistics";
import { type System, withGame } from "./systems";

const PAIRS_PER_ROW = 6;
const LOAD_LABEL = "Bench.load";
const SLICES = 15;
const SLICE_SECONDS = 1.2;

/** Every player strafes, and hits their partner once a cooldown, each at their own moment. */
const DRIVE = `
	local players, frame = game.Players:GetPlayers(), 0
	_G.shots = 0
	game:GetService("RunService").Heartbeat:Connect(function()
		debug.profilebegin("${LOAD_LABEL}")
		frame += 1
		for index, player in players do
			local phase = frame + index * 7
			if phase % 20 == 0 then player.Character.Humanoid:Move(Vector3.new(if phase % 40 == 0 then 1 else -1, 0, 0)) end
			if phase % 18 ~= 0 then continue end
			local partner = players[if index % 2 == 1 then index + 1 else index - 1].Character
			_G.send(player, { origin = player.Character:GetPivot().Position, aim = partner:GetPivot().Position, target = partner })
			_G.shots += 1
		end
		debug.profileend()
	end)`;

/** Fills a game with light clients in duelling pairs, all within sight of each other. */
export async function startCrowd(game: Game, count: number): Promise<Client[]> {
	const clients: Client[] = [];
	for (let index = 0; index < count; index++) {
		const pair = Math.floor(index / 2);
		const z = Math.floor(pair / PAIRS_PER_ROW) * 30 + (index % 2) * 20;
		const name = `P${index}`;
		clients.push(
			await addPlayer(game, {
				name,
				light: true,
				ping: 0.1,
				at: [(pair % PAIRS_PER_ROW) * 20, 3, z],
				health: TOUGH_HEALTH,
			}),
		);
		await equipOnServer(game, name);
	}
	await game.step(0.5);
	await game.server.run(DRIVE);
	await game.step(2);
	return clients;
}

export function measureBytesUp(system: System): Promise<number> {
	return withGame(system, {}, async (game) => {
		const shooter = await addPlayer(game, { name: "A", at: [0, 3, 0] });
		await addPlayer(game, { name: "B", light: true, at: [6, 3, -30] });
		await game.step(0.5);
		await shooter.pressKey("One");
		await game.step(0.5);
		await tap(shooter, await screenPoint(shooter, "B.UpperTorso"));
		await game.step(0.5);
		if ((await healthOf(game, "B")) !== 90) throw new Error("The shot whose bytes are counted did not hit.");
		return (await shooter.traffic()).bytesUp;
	});
}

export function measureCrowd(
	system: System,
	seconds = 9,
): Promise<{ bytesDownPerSecond: number; scriptMsPerFrame: number }> {
	return withGame(system, {}, async (game) => {
		const clients = await startCrowd(game, 50);
		const read = async (): Promise<[bytes: number, scriptSeconds: number]> => {
			const { scriptSeconds, profiles } = await game.server.stats();
			const traffic = await Promise.all(clients.map((client) => client.traffic()));
			return [sum(traffic.map(({ bytesDown }) => bytesDown)), scriptSeconds - profiles[LOAD_LABEL]];
		};
		const before = await read();
		await game.step(seconds);
		const after = await read();
		await expectShotsToLand(game, clients);
		return {
			bytesDownPerSecond: (after[0] - before[0]) / clients.length / seconds,
			scriptMsPerFrame: ((after[1] - before[1]) * 1000) / (seconds * 60),
		};
	});
}

/** Time to judge a shot at 120 players over that at 12: the median over slices that take turns, to cancel noise. */
export function measureJudgeGrowth(system: System): Promise<number> {
	const secondsPerShot = async (game: Game): Promise<number> => {
		const read = async (): Promise<number[]> => [
			(await game.server.stats()).profiles[system.judgeLabel],
			await game.server.run("return _G.shots"),
		];
		const before = await read();
		await game.step(SLICE_SECONDS);
		const after = await read();
		return (after[0] - before[0]) / (after[1] - before[1]);
	};
	return withGame(system, {}, (small) =>
		withGame(system, {}, async (large) => {
			const crowds = [await startCrowd(small, 12), await startCrowd(large, 120)];
			const ratios: number[] = [];
			while (ratios.length < SLICES) ratios.push((await secondsPerShot(large)) / (await secondsPerShot(small)));
			await expectShotsToLand(small, crowds[0]);
			await expectShotsToLand(large, crowds[1]);
			return ratios.sort((a, b) => a - b)[Math.floor(SLICES / 2)];
		}),
	);
}

/** A load of refused shots would be cheap to judge and to relay, and would flatter the figures. */
async function expectShotsToLand(game: Game, clients: Client[]): Promise<void> {
	const lost = sum(await Promise.all(clients.map(async ({ name }) => TOUGH_HEALTH - (await healthOf(game, name)))));
	const share = lost / 10 / (await game.server.run<number>("return _G.shots"));
	if (share < 0.95) throw new Error(`Only ${Math.round(share * 100)}% of the load's shots landed.`);
}
