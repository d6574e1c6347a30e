import type { JoinOptions, PlaceOptions } from "../headless";
import { healthOf, tap, TOUGH_HEALTH } from "../staging/stage";
import { buildLanes } from "./duel/lanes";
import { findSpot } from "./duel/sight";
import { sum } from "./statistics";
import { type Answer, DAMAGE, type System, withGame } from "./systems";

export interface Cell {
	ping: number;
	viewDelay: number;
	speed: number;
}

export interface CellResult extends Cell {
	claimed: number;
	accepted: number;
	shots: number;
	raycasts: number;
	answers: Answer[];
}

export interface CellOptions {
	hits: number;
	seed: number;
	place?: PlaceOptions;
	link?: Partial<JoinOptions>;
}

export const JITTER_SECONDS = 0.03;
const COOLDOWN_SECONDS = 0.3;
const LONGEST_SECONDS = 300;

export const CELLS: Cell[] = [0, 0.1, 0.2, 0.3].flatMap((ping) =>
	[0.05, 0.1, 0.25].flatMap((viewDelay) => [16, 32].map((speed) => ({ ping, viewDelay, speed }))),
);

/** Real clients duel by mouse until they have seen enough hits; counts how many of those did damage. */
export function measureCell(system: System, cell: Cell, { hits, seed, place, link }: CellOptions): Promise<CellResult> {
	return withGame(system, { seed, viewDelay: cell.viewDelay, ...place }, async (game) => {
		const lanes = await buildLanes(game, { ping: cell.ping, jitter: JITTER_SECONDS, ...link }, cell.speed, seed);
		const counters = await Promise.all(lanes.map(({ shooter }) => system.countClaims(game, shooter)));
		const countClaims = async (): Promise<number> => sum(await Promise.all(counters.map((count) => count())));
		const raycastsBefore = (await game.server.stats()).raycasts;
		const readyAt = lanes.map(() => 0);
		let shots = 0;

		while (shots < hits || (await countClaims()) < hits) {
			if (game.time > LONGEST_SECONDS) throw new Error("The lanes are not producing hits.");
			for (const [index, lane] of lanes.entries()) {
				const spot = game.time >= readyAt[index] && (await findSpot(lane.shooter, lane.target.name));
				if (!spot) continue;
				await tap(lane.shooter, spot);
				readyAt[index] = game.time + COOLDOWN_SECONDS - 1e-6;
				shots += 1;
			}
			await game.step(1 / 60);
		}
		await game.step(1);

		const healths = await Promise.all(lanes.map(({ target }) => healthOf(game, target.name)));
		const answers = await Promise.all(lanes.map(({ shooter }) => shooter.run<Answer[]>("return _G.answers or {}")));
		return {
			...cell,
			shots,
			claimed: await countClaims(),
			accepted: sum(healths.map((health) => TOUGH_HEALTH - health)) / DAMAGE,
			raycasts: (await game.server.stats()).raycasts - raycastsBefore,
			answers: answers.flat(),
		};
	});
}
