import type { JoinOptions, PlaceOptions } from "../headless";
import { startGuard } from "../staging/guard";
import { RELAYS, STUDIO_DELAYS } from "../staging/studio-delays";
import { healthOf, tap, TOUGH_HEALTH } from "../staging/stage";
import { buildLane, type Lane, LANES } from "./duel/lanes";
import { findSpot } from "./duel/sight";
import { sum } from "./statistics";
import { type Answer, DAMAGE, type System, withGames } from "./systems";

export interface Cell extends Pick<PlaceOptions, "serverDelay" | "relay"> {
	ping: number;
	/** Default: JITTER_SECONDS. */
	jitter?: number;
	viewDelay: number;
	speed: number;
	guarded?: boolean;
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

/** With the delays that were measured in Studio. A local server has no jitter, which would hide some of the lead. */
export const STUDIO_CELLS: Cell[] = RELAYS.flatMap((relay) =>
	[0, 0.03, 0.1].flatMap((ping) =>
		[16, 32].flatMap((speed) =>
			[false, true].map((guarded) => ({ ...STUDIO_DELAYS, relay, ping, jitter: ping / 10, speed, guarded })),
		),
	),
);

/**
 * Real clients duel by mouse until they have seen enough hits; counts how many of those did damage. Each duel has a game
 * of its own, since a client's work grows with the bodies that it shows.
 */
export function measureCell(system: System, cell: Cell, { hits, seed, place, link }: CellOptions): Promise<CellResult> {
	const setups = LANES.map((_, index) => ({
		system,
		seed: seed * LANES.length + index,
		viewDelay: cell.viewDelay,
		serverDelay: cell.serverDelay,
		relay: cell.relay,
		...place,
	}));
	return withGames(setups, async (games) => {
		const { ping, jitter = JITTER_SECONDS, speed } = cell;
		const staging = { link: { ping, jitter, ...link }, speed, seed };
		if (cell.guarded) for (const game of games) await startGuard(game);
		const lanes: Lane[] = [];
		for (const [index, game] of games.entries()) lanes.push(await buildLane(game, index, staging));
		const total = async (read: (lane: Lane, index: number) => Promise<number>): Promise<number> =>
			sum(await Promise.all(lanes.map(read)));
		const counters = await Promise.all(lanes.map(({ game, shooter }) => system.countClaims(game, shooter)));
		const countClaims = (): Promise<number> => total((_, index) => counters[index]());
		const countRaycasts = (): Promise<number> => total(async ({ game }) => (await game.server.stats()).raycasts);
		const raycastsBefore = await countRaycasts();
		const readyAt = lanes.map(() => 0);
		let shots = 0;

		while (shots < hits || (await countClaims()) < hits) {
			for (const [index, { game, shooter }] of lanes.entries()) {
				if (game.time > LONGEST_SECONDS) throw new Error("The lanes are not producing hits.");
				const spot = game.time >= readyAt[index] && (await findSpot(shooter, "Target"));
				if (spot) {
					await tap(shooter, spot);
					readyAt[index] = game.time + COOLDOWN_SECONDS - 1e-6;
					shots += 1;
				}
				await game.step(1 / 60);
			}
		}
		for (const game of games) await game.step(1);

		const answers = await Promise.all(lanes.map(({ shooter }) => shooter.run<Answer[]>("return _G.answers or {}")));
		return {
			...cell,
			shots,
			claimed: await countClaims(),
			accepted: (await total(async ({ game }) => TOUGH_HEALTH - (await healthOf(game, "Target")))) / DAMAGE,
			raycasts: (await countRaycasts()) - raycastsBefore,
			answers: answers.flat(),
		};
	});
}
