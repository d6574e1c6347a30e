import { addMover } from "../../../tools/bench/movement/mover";
import type { Client, Game, JoinOptions } from "../../../tools/headless";
import { startGuard, takeFaults } from "../../../tools/staging/guard";
import { addPlayer } from "../../../tools/staging/stage";
import { open } from "../../support/games";

/** A stands at the origin, with the guard on, long enough after its spawn and the scenery for both to have settled. */
export async function guarded(options: Partial<JoinOptions> = {}, build?: (game: Game) => Promise<unknown>) {
	const game = await open(undefined, { signals: "Deferred" });
	await build?.(game);
	await game.step(0.1);
	await startGuard(game);
	const client = await (options.light ? addPlayer : addMover)(game, { name: "A", at: [0, 3, 0], ...options });
	await game.step(1 + 2 * (options.ping ?? 0));
	return { game, client };
}

export async function moveOnClient(client: Client, by: number[]) {
	await client.run("game.Players.LocalPlayer.Character.PrimaryPart.CFrame += Vector3.new(unpack(...))", by);
}

export async function faultKinds(game: Game) {
	return (await takeFaults(game)).map(({ kind }) => kind);
}

export function positionOf(client: Client) {
	return client.run<number[]>("return game.Players.LocalPlayer.Character.PrimaryPart.Position");
}
