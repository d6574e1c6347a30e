import { type Client, type Game, type Scene, startPlace } from "../headless";
import { UserError } from "../cli";
import { Autopilot } from "../playtest/autopilot";
import { Dice } from "../staging/random";
import { setCamera } from "../staging/stage";

const MONITOR = { width: 1280, height: 720 };
const DECISION_SECONDS = 0.1;
/** By then there are points on the board. */
const WARM_UP_SECONDS = 15;
const GIVE_UP_SECONDS = 90;

/** Plays a round, and gives what its players see, by the name of the picture in docs/pictures. */
export async function stageManualPictures(place: string, seed: number): Promise<Record<string, Scene>> {
	const game = await startPlace(place, { seed });
	const phone = await game.join({ name: "Phone1", device: "phone" });
	const desktop = await game.join({ name: "Desktop1", screen: MONITOR });
	const firstPerson = await game.join({ name: "Desktop2", screen: MONITOR });
	await firstPerson.run(`require(game.ReplicatedStorage.LaserBlaster).Client.setPreferences({ view = "FirstPerson" })`);
	const hits = await catchHits(game, [phone, desktop, firstPerson], new Dice(seed));

	await setCamera(desktop, [-62, 27, 46], [0, -14, -4]);
	await game.step(DECISION_SECONDS);
	const overview = await desktop.scene();
	await game.close();
	if (game.errors.length > 0) throw new UserError(game.errors[0]);
	return {
		phone: hits.get(phone)!,
		"first-person": hits.get(firstPerson)!,
		desktop: { ...overview, widgets: [], controls: [] },
	};
}

/** Each player's screen at a moment when they fire with a hit marker showing. */
async function catchHits(game: Game, clients: Client[], dice: Dice): Promise<Map<Client, Scene>> {
	const pilots = clients.map((client) => new Autopilot(client, dice));
	const hits = new Map<Client, Scene>();
	while (hits.size < clients.length) {
		if (game.time > GIVE_UP_SECONDS) throw new UserError("Not every player landed a hit. Try another --seed.");
		for (const pilot of pilots) {
			if (!(await pilot.act()) || game.time < WARM_UP_SECONDS || hits.has(pilot.client)) continue;
			const scene = await pilot.client.scene();
			if (scene.widgets.some(({ path }) => path.endsWith("HitMarker"))) hits.set(pilot.client, scene);
		}
		await game.step(DECISION_SECONDS);
	}
	return hits;
}
