import type { Client, Game } from "../../headless";
import { startGuard, takeFaults } from "../../staging/guard";
import { teleport } from "../../staging/stage";
import { luau } from "../luau";
import { OURS, withGame } from "../systems";
import { addMover } from "./mover";

const WALK_SPEED = 16;
const STEADY_SECONDS = 90;
const FAKED_STALL_SECONDS = [1.5, 10];
const HALVINGS = 7;

/** What a modified client gets away with. */
export interface Unnoticed {
	/** As a share of WalkSpeed, kept up for 90 s. */
	speedGain: number;
	/** In studs: with no stall, and after a faked one of 1.5 s and of 10 s. */
	jumps: number[];
}

/** From the moment at which a client starts to run at 1.5 times its speed, until it finds itself put back. */
export function timeSpeedCheat(ping: number): Promise<number> {
	return withRunner(ping, async (game, client) => {
		const startedAt = game.time;
		await run(client, 1.5);
		for (let farthest = 0; game.time - startedAt < 20; await game.step(1 / 60)) {
			const distance = await client.run<number>("return game.Players.LocalPlayer.Character:GetPivot().X");
			if (distance < farthest - 1) break;
			farthest = distance;
		}
		return game.time - startedAt;
	});
}

export function measureUnnoticed(): Promise<Unnoticed> {
	return withRunner(0.05, async (game, client) => {
		const most = async (limit: number, attempt: (amount: number) => Promise<void>): Promise<number> => {
			let passes = 0;
			for (let halving = 1; halving <= HALVINGS; halving++) {
				await run(client, 0);
				await teleport(game, client.name, [-900, 3, 0]);
				await game.step(3);
				await takeFaults(game);
				await attempt(passes + limit / 2 ** halving);
				if ((await takeFaults(game)).length === 0) passes += limit / 2 ** halving;
			}
			return passes;
		};

		const speedGain = await most(0.32, async (gain) => {
			await run(client, 1 + gain);
			await game.step(STEADY_SECONDS);
		});
		const jumps: number[] = [];
		for (const stallSeconds of [0, ...FAKED_STALL_SECONDS]) {
			const jump = async (studs: number): Promise<void> => {
				await client.stall(stallSeconds);
				await game.step(stallSeconds);
				await client.run("game.Players.LocalPlayer.Character.PrimaryPart.CFrame += Vector3.xAxis * ...", studs);
				await game.step(1.5);
			};
			jumps.push(await most(128, jump));
		}
		return { speedGain, jumps };
	});
}

function withRunner<T>(ping: number, work: (game: Game, client: Client) => Promise<T>): Promise<T> {
	return withGame(OURS, {}, async (game) => {
		await startGuard(game);
		const client = await addMover(game, { name: "Cheat", ping, at: [0, 3, 0] });
		await game.step(3);
		return work(game, client);
	});
}

/** A client's own WalkSpeed never reaches the server. */
async function run(client: Client, times: number): Promise<void> {
	await client.run(luau("movement/walk-at"), WALK_SPEED * times);
}
