import type { Client, Triple } from "../../headless";
import { equipOnServer } from "../../staging/forger";
import { healthOf, screenPoint, tap, teleport } from "../../staging/stage";
import { watch } from "../duel/sight";
import { DAMAGE } from "../systems";
import { type Duel, FRAME, type Tally } from "./duel";

const SETTLE_SECONDS = 0.3;
const AWAIT_PLACES = "repeat task.wait() until workspace.Shooter:GetPivot().Z - workspace.Target:GetPivot().Z > 39.9";
const FLIGHT_SECONDS = 0.15;
const LONGEST_VERDICT_SECONDS = 0.7;

/**
 * Both players are one hit from death. The shooter fires, and the target fires back `lead` seconds later, in a new life
 * each time. Only the first shot is counted: the second is what puts it at risk.
 */
export async function trade(duel: Duel, rounds: number, lead: number, jumping: boolean): Promise<Tally> {
	const { game, shooter, target } = duel;
	await watch(target, "Shooter");
	let accepted = 0;
	for (let round = 0; round < rounds; round++) {
		await game.server.run("game.Players.Shooter:LoadCharacterAsync() game.Players.Target:LoadCharacterAsync()");
		await prepare(duel, "Shooter", [0, 3, 0], 0);
		await prepare(duel, "Target", [0, 3, -40], 180);
		await game.step(SETTLE_SECONDS);
		for (const client of [shooter, target]) await client.run(AWAIT_PLACES);
		if (jumping) {
			await shooter.run("workspace.Shooter.Humanoid.Jump = true");
			await game.step(FLIGHT_SECONDS);
		}
		await clickOn(shooter, "Target");
		await game.step(lead);
		await clickOn(target, "Shooter");

		const giveUpAt = game.time + LONGEST_VERDICT_SECONDS;
		const isDead = async (name: string): Promise<boolean> => (await healthOf(game, name)) === 0;
		while (game.time < giveUpAt && !((await isDead("Target")) && (await isDead("Shooter")))) await game.step(FRAME);
		// A return shot that does not land is a lost hit too, and leaves the first one untested.
		if ((await isDead("Target")) && (await isDead("Shooter"))) accepted += 1;
	}
	return { claimed: rounds, accepted };
}

async function prepare({ game }: Duel, name: string, at: Triple, yaw: number): Promise<void> {
	await teleport(game, name, at, yaw);
	await equipOnServer(game, name);
	await game.server.run("local name, health = ... workspace[name].Humanoid.Health = health", name, DAMAGE);
}

async function clickOn(client: Client, name: string): Promise<void> {
	await tap(client, await screenPoint(client, `${name}.UpperTorso`));
}
