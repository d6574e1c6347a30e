import type { Client, Game } from "../../headless";
import { addPlayer, screenPoint } from "../../staging/stage";
import { luau } from "../luau";
import { median } from "../statistics";
import { type System, withGames } from "../systems";
import { startCrowd } from "./crowd";
import { byTurns } from "./turns";

const BODY_COUNTS = [16, 160];
const SLICES = 21;
/** One cooldown, so that every body fires once in each slice. */
const SLICE_FRAMES = 18;

/** Milliseconds of a client's script time in one frame. */
export interface ClientFrame {
	at16: number;
	at160: number;
}

export interface Fight {
	game: Game;
	viewer: Client;
	bodies: number;
}

export function measureClientFrame(system: System): Promise<ClientFrame> {
	return withGames([{ system }, { system }], async (games) => {
		const fights: Fight[] = [];
		for (const [index, bodies] of BODY_COUNTS.entries()) fights.push(await startFight(games[index], system, bodies));
		const rounds = await byTurns(fights, SLICES, timeFrame);
		return { at16: median(rounds.map(([few]) => few)), at160: median(rounds.map(([, many]) => many)) };
	});
}

/** The bodies strafe, sweep their aims and fire. A phone in the Shoulder view faces them all, and holds fire on one. */
export async function startFight(game: Game, system: System, bodies: number): Promise<Fight> {
	await game.server.run(`game.ReplicatedStorage.LaserBlaster:SetAttribute("View", "Shoulder")`);
	await startCrowd(game, system, bodies);
	await game.server.run(luau("cost/scenes/sweep-aims"));
	const viewer = await addPlayer(game, { name: "Viewer", device: "phone", ping: 0.1, at: [45, 3, -45] });
	await game.step(0.5);
	await viewer.pressKey("One");
	await viewer.run(luau("cost/scenes/count-beams"));
	await viewer.run(
		"workspace.CurrentCamera.CFrame = CFrame.lookAlong(workspace.CurrentCamera.CFrame.Position, Vector3.zAxis)",
	);
	await game.step(0.5);
	await viewer.touchStart(1, ...(await screenPoint(viewer, "P4.UpperTorso")));
	await game.step(0.5);
	return { game, viewer, bodies };
}

export async function timeFrame({ game, viewer, bodies }: Fight): Promise<number> {
	await viewer.run("_G.beams = 0");
	const before = await viewer.stats();
	await game.step(SLICE_FRAMES / 60);
	const { scriptSeconds } = await viewer.stats();
	// A client that drew nothing would be cheap. Past its cap on beams it may drop the farthest.
	const beams = await viewer.run<number>("return _G.beams");
	if (beams < Math.min(bodies, 50)) throw new Error(`Only ${beams} beams of ${bodies} bodies were drawn.`);
	return ((scriptSeconds - before.scriptSeconds) / SLICE_FRAMES) * 1000;
}
