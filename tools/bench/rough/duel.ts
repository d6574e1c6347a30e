import type { Client, Game, JoinOptions, PlaceOptions } from "../../headless";
import { equipOnServer } from "../../staging/forger";
import { Dice } from "../../staging/random";
import { addPlayer, healthOf, type Placement, tap, TOUGH_HEALTH } from "../../staging/stage";
import { findSpot, watch } from "../duel/sight";
import { luau } from "../luau";
import { type Answer, DAMAGE, setBlasterAttributes, type System, withGame } from "../systems";

/** Two full clients on a baseplate. The shooter stands at the origin, and the target 40 studs down -Z. */
export interface Duel {
	game: Game;
	shooter: Client;
	target: Client;
	seed: number;
	cooldown: number;
	automatic: boolean;
	/** How many hits the shooter's client believes it has made. */
	countClaims(): Promise<number>;
}

export interface Tally {
	/** Hits that the shooter's screen showed, and how many of them counted in full. */
	claimed: number;
	accepted: number;
}

export interface Scenario {
	name: string;
	about: string;
	shooter?: Partial<JoinOptions & Placement>;
	target?: Partial<JoinOptions & Placement>;
	cooldown?: number;
	/** The one part that is aimed at. Default: any. */
	part?: string;
	/** Whether the target fires too. */
	returnsFire?: boolean;
	/** Builds scenery, before anyone joins. */
	build?(game: Game): Promise<unknown>;
	/** Sets things moving. */
	start?(duel: Duel): Promise<unknown>;
	/** Whose connection stalls, for how long, and the least and most time from one stall's start to the next. */
	stalls?: { who: "shooter" | "target"; seconds: number; every: [least: number, most: number] };
	/** In place of clicking at the target whenever the blaster is ready. Gives what it counts differently. */
	play?(duel: Duel, hits: number): Promise<Partial<Tally>>;
}

export interface RoughOptions {
	hits: number;
	seed: number;
	/** These override the scenario's own. */
	place?: PlaceOptions;
	shooter?: Partial<JoinOptions>;
	target?: Partial<JoinOptions>;
}

export interface RoughResult extends Tally {
	name: string;
	/** Why hits were lost, where the system says. */
	losses: Record<string, number>;
}

export const FRAME = 1 / 60;
const LINK = { ping: 0.1, jitter: 0.02 };
const COOLDOWN_SECONDS = 0.1;
const HEAD_SHOT_MULTIPLIER = 2;
const LONGEST_SECONDS_PER_HIT = 2;
/** A click on the very edge of a part may miss, but a client that drops many would flatter the share. */
const LEAST_CLAIMS_PER_CLICK = 0.8;

export function measureRough(system: System, scenario: Scenario, options: RoughOptions): Promise<RoughResult> {
	return withGame(system, { seed: options.seed, ...options.place }, async (game) => {
		const duel = await stage(game, system, scenario, options);
		const counted = await (scenario.play?.(duel, options.hits) ?? clickAway(duel, scenario, options.hits));
		await game.step(0.7);

		const answers = await duel.shooter.run<Answer[]>("return _G.answers or {}");
		const losses: RoughResult["losses"] = {};
		for (const loss of answers.map(lossOf)) if (loss) losses[loss] = (losses[loss] ?? 0) + 1;
		const headHits = answers.filter(({ damage }) => damage > DAMAGE).length;
		const hits = (TOUGH_HEALTH - (await healthOf(game, "Target"))) / DAMAGE - headHits * (HEAD_SHOT_MULTIPLIER - 1);
		const accepted = hits - (losses.PaidAsBody ?? 0);
		return { name: scenario.name, claimed: await duel.countClaims(), accepted, ...counted, losses };
	});
}

async function stage(game: Game, system: System, scenario: Scenario, options: RoughOptions): Promise<Duel> {
	const { seed } = options;
	const { cooldown = COOLDOWN_SECONDS } = scenario;
	await setBlasterAttributes(game, { Cooldown: cooldown, HeadShotMultiplier: HEAD_SHOT_MULTIPLIER });
	await scenario.build?.(game);
	const add = async (role: "shooter" | "target", name: string, z: number): Promise<Client> => {
		const settings = { ...LINK, health: TOUGH_HEALTH, ...scenario[role], ...options[role] };
		const client = await addPlayer(game, { name, at: [0, 3, z], ...settings });
		await equipOnServer(game, name);
		return client;
	};
	const shooter = await add("shooter", "Shooter", 0);
	const target = await add("target", "Target", -40);
	await watch(shooter, "Target");
	await game.step(0.7);
	if (!scenario.returnsFire) await target.run(luau("duel/stop-scripts"));

	const countClaims = await system.countClaims(game, shooter);
	const duel = { game, shooter, target, seed, cooldown, automatic: system.automatic, countClaims };
	await scenario.start?.(duel);
	await game.step(0.5);
	return duel;
}

async function clickAway(duel: Duel, { name, part, stalls }: Scenario, hits: number): Promise<Partial<Tally>> {
	const { game, shooter, cooldown } = duel;
	const dice = new Dice(duel.seed);
	const giveUpAt = game.time + hits * LONGEST_SECONDS_PER_HIT;
	let [clicks, readyAt, stallAt] = [0, 0, game.time + 1];

	while (clicks < hits || (await duel.countClaims()) < hits) {
		if (game.time > giveUpAt) throw new Error(`${name}: the shooter seldom sees the target.`);
		const spot = game.time >= readyAt && (await findSpot(shooter, "Target", part));
		if (spot) {
			// A stall starts with a shot, which is thus held for the whole of it.
			if (stalls && game.time >= stallAt) {
				await duel[stalls.who].stall(stalls.seconds);
				stallAt = game.time + stalls.every[0] + dice.next() * (stalls.every[1] - stalls.every[0]);
			}
			await tap(shooter, spot);
			clicks += 1;
			// An uneven beat, so that the clicks do not keep step with whatever repeats in the scene.
			readyAt = game.time + cooldown + dice.pick([0, 0, 1, 2]) * FRAME - 1e-6;
		}
		await game.step(FRAME);
	}
	await game.step(0.5);
	const claims = await duel.countClaims();
	if (claims < clicks * LEAST_CLAIMS_PER_CLICK) throw new Error(`${name}: ${clicks} clicks made only ${claims} hits.`);
	return {};
}

function lossOf({ verdict, claimed, headShot, damage }: Answer): string | undefined {
	if (!claimed) return undefined;
	if (verdict !== "Hit") return verdict;
	return headShot && damage <= DAMAGE ? "PaidAsBody" : undefined;
}
