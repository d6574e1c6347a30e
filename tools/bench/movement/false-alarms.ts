import type { JoinOptions } from "../../headless";
import { type Fault, startGuard, takeFaults } from "../../staging/guard";
import { Dice } from "../../staging/random";
import { teleport } from "../../staging/stage";
import { RELAYS, STUDIO_DELAYS } from "../../staging/studio-delays";
import { luau } from "../luau";
import { OURS, withGame } from "../systems";
import { addMover } from "./mover";

const PLAYERS = 3;
const PINGS = [0.02, 0.1, 0.2, 0.35, 0.5];
const FRAME_RATES = [60, 60, 30, 20, 10];
const LONGEST_STALL_SECONDS = 1.5;
/** On average, each player has a stall this often. */
const STALL_EVERY_SECONDS = 12;
const DECISION_SECONDS = 0.5;

export interface HonestPlay {
	alarms: Fault[];
	playerSeconds: number;
	stalls: number;
	/** Teleports, throws, seats, respawns and changes of speed, by the server. */
	meddlings: number;
}

/** Three players wander about a park. The seed picks the delays, their connections, their rigs, their ways and their luck. */
export function playHonestly(seed: number, seconds: number): Promise<HonestPlay> {
	const dice = new Dice(seed);
	const reportedPing = dice.pick(["RoundTrip", "OneWay"] as const);
	const signals = dice.pick(["Deferred", "Immediate"] as const);
	const even = { viewDelay: dice.pick([0.05, 0.1, 0.2]) };
	const delays = seed % 2 === 0 ? { ...STUDIO_DELAYS, relay: RELAYS[(seed / 2) % RELAYS.length] } : even;
	return withGame(OURS, { seed, reportedPing, signals, bodiesCollide: true, ...delays }, async (game) => {
		await startGuard(game);
		await game.server.run(luau("movement/park"));
		await game.server.run(luau("movement/meddle"), seed);
		const clients = [];
		for (let index = 0; index < PLAYERS; index++) {
			const connection: Partial<JoinOptions> = {
				ping: PINGS[(seed * PLAYERS + index) % PINGS.length],
				jitter: dice.pick([0, 0.03, 0.1]),
				frameRate: dice.pick(FRAME_RATES),
				rig: dice.pick(["R15", "R6"] as const),
			};
			const client = await addMover(game, { name: `P${index}`, at: [index * 5, 3, 0], ...connection });
			await client.run(luau("movement/wander"), seed * PLAYERS + index);
			clients.push(client);
		}

		let stalls = 0;
		const freeAt = clients.map(() => 0);
		for (let played = 0; played < seconds; played += DECISION_SECONDS) {
			for (const [index, client] of clients.entries()) {
				if (played < freeAt[index] || dice.next() > DECISION_SECONDS / STALL_EVERY_SECONDS) continue;
				const stallSeconds = Math.min(dice.next() * 1.2, 1) * LONGEST_STALL_SECONDS;
				await client.stall(stallSeconds);
				freeAt[index] = played + stallSeconds + 0.01;
				stalls += 1;
			}
			await game.step(DECISION_SECONDS);
		}
		const alarms = await takeFaults(game);
		const meddlings = await game.server.run<number>("return _G.meddlings");

		// No alarm means nothing unless the guard was awake.
		const cheat = await addMover(game, { name: "Cheat", at: [0, 3, 0] });
		await teleport(game, cheat.name, [0, 3, 300]);
		await game.step(1);
		await cheat.run("game.Players.LocalPlayer.Character:PivotTo(CFrame.new(0, 3, 600))");
		await game.step(1.5);
		if (!(await takeFaults(game)).some(({ name }) => name === cheat.name)) throw new Error("The guard was asleep.");
		return { alarms, playerSeconds: seconds * PLAYERS, stalls, meddlings };
	});
}
