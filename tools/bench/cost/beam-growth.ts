import type { Client, Game } from "../../headless";
import { equipOnServer, forge } from "../../staging/forger";
import { addPlayer } from "../../staging/stage";
import { luau } from "../luau";
import { median } from "../statistics";
import { setBlasterAttributes, type System, withGames } from "../systems";
import { byTurns } from "./turns";

const BODY_COUNTS = [20, 2000];
const SLICES = 31;
/** Time for a shot to reach the server, and its beam the viewer. */
const SLICE_SECONDS = 3 / 60;

const ADD_BODIES = luau("cost/scenes/add-bodies");
const COUNT_BEAMS = luau("cost/scenes/count-beams");

interface Scene {
	game: Game;
	viewer: Client;
}

/** A client's script time for another player's beam among 2,000 bodies, over that among 20. */
export function measureBeamGrowth(system: System): Promise<number> {
	return withGames([{ system }, { system }], async (games) => {
		const scenes = [await stage(games[0], BODY_COUNTS[0]), await stage(games[1], BODY_COUNTS[1])];
		const rounds = await byTurns(scenes, SLICES, timeBeam);
		return median(rounds.map(([, many]) => many)) / median(rounds.map(([few]) => few));
	});
}

async function stage(game: Game, bodies: number): Promise<Scene> {
	await setBlasterAttributes(game, { Cooldown: 0.05 });
	await addPlayer(game, { name: "Shooter", light: true, at: [10, 3, 0] });
	await equipOnServer(game, "Shooter");
	const viewer = await addPlayer(game, { name: "Viewer", at: [0, 3, 0] });
	await viewer.run(COUNT_BEAMS);
	await game.step(0.5);
	await game.server.run(ADD_BODIES, bodies - 2);
	await game.step(0.2);
	return { game, viewer };
}

/** The time of a few frames with one beam, less that of as many with none. */
async function timeBeam({ game, viewer }: Scene): Promise<number> {
	const timeSlice = async (): Promise<number> => {
		const before = await viewer.stats();
		await game.step(SLICE_SECONDS);
		return (await viewer.stats()).scriptSeconds - before.scriptSeconds;
	};
	await viewer.run("_G.beams = 0");
	await forge(game, { from: "Shooter", aim: [10, 0, -30] });
	const busy = await timeSlice();
	if ((await viewer.run("return _G.beams")) !== 1) throw new Error("The beam that is timed was not drawn.");
	return busy - (await timeSlice());
}
