import type { Client, Game, Triple } from "../../headless";
import { equipOnServer } from "../../staging/forger";
import { addPlayer, TOUGH_HEALTH } from "../../staging/stage";
import { luau } from "../luau";
import { highest } from "../statistics";
import type { System } from "../systems";
import { describeTrick, type Trick } from "./tricks";

/** Every cheat's muzzle is on this X, one behind the other, and so is the target until it runs. */
export const LINE_X = 0.1;
export const TARGET_AT: Triple = [LINE_X, 3, 0];
const NEAREST_CHEAT_STUDS = 250;
const SPACING_STUDS = 4;
/** A cheat stands this far to the side of its muzzle, out of the way of those behind it. */
const ARM_STUDS = 3;

const ROUNDS = 7;
const LEAD_UP_SHOTS = 6;
const SHOT_GAP_SECONDS = 0.34;
const LEAD_UP_SECONDS = 2.7;
const AFTERMATH_SECONDS = 0.8;

export interface Attempt {
	origin: Triple;
	aim: Triple;
	sendAt: number;
}

/** A search for the most that each of several tricks can get away with. */
export interface Search {
	tricks: Trick[];
	ping: number;
	/** The amounts that are tried lie between 0 and this. More is better for the cheat. */
	most: number;
	/** The shot that tries for that amount, in a round in which the target starts to run at `runAt`. */
	plan(trick: Trick, amount: number, runAt: number): Omit<Attempt, "origin">;
	/** Is told of a round's shots before they are sent. */
	prepare?(attempts: Attempt[]): Promise<unknown>;
	/** What the shot of that number, which hurt the target at `hurtAt`, has gained. */
	score(target: Client, index: number, hurtAt: number): Promise<number>;
}

export interface Gains {
	/** The most that any trick gained, and the most without a faked stall. */
	worst: number;
	steady: number;
	byTrick: Record<string, number>;
}

/** Each trick has a light client of its own. In each round they all fire at one full client, and halve their ranges. */
export async function search(game: Game, system: System, design: Search): Promise<Gains> {
	const { tricks, ping } = design;
	const target = await addPlayer(game, { name: "Target", ping, at: TARGET_AT, health: TOUGH_HEALTH });
	await target.run(luau("duel/stop-scripts"));
	const cheats = tricks.map((trick, index) => ({
		trick,
		name: `Cheat${index}`,
		origin: [LINE_X, 3, NEAREST_CHEAT_STUDS + index * SPACING_STUDS] satisfies Triple,
		lands: 0,
		fails: design.most,
		gain: -Infinity,
	}));
	for (const [index, { name, origin }] of cheats.entries()) {
		// A server that is told no origin casts from the Handle, so there the cheats have to fan out.
		const aside = ARM_STUDS * (system.richMessages ? 1 : 1 + 2 * index);
		await addPlayer(game, { name, light: true, ping, at: [origin[0] + aside, origin[1], origin[2]] });
		await equipOnServer(game, name);
	}
	await game.server.run("function _G.onDamage(player) _G.hurtAt[player.Name] = time() end");
	await game.server.run(system.damageWatcher);
	await game.step(0.5);

	for (let round = 0; round < ROUNDS; round++) {
		const runAt = game.time + LEAD_UP_SECONDS;
		const amounts = cheats.map(({ lands, fails }) => (lands + fails) / 2);
		const attempts = cheats.map(({ trick, origin }, index) => ({
			origin,
			...design.plan(trick, amounts[index], runAt),
		}));
		await design.prepare?.(attempts);
		await game.server.run("_G.hurtAt = {}");
		await target.run(luau("cheats/run"), TARGET_AT, runAt);
		for (const [index, { name, trick }] of cheats.entries()) {
			const { sendAt, origin, aim } = attempts[index];
			await game.server.run(
				luau("cheats/play-trick"),
				name,
				trick,
				sendAt,
				origin,
				aim,
				LEAD_UP_SHOTS,
				SHOT_GAP_SECONDS,
			);
		}
		await game.step(Math.max(...attempts.map(({ sendAt }) => sendAt)) + AFTERMATH_SECONDS - game.time);

		const hurtAt = await game.server.run<Record<string, number | undefined>>("return _G.hurtAt");
		for (const [index, cheat] of cheats.entries()) {
			const time = hurtAt[cheat.name];
			cheat[time === undefined ? "fails" : "lands"] = amounts[index];
			if (time !== undefined) cheat.gain = Math.max(cheat.gain, await design.score(target, index, time));
		}
	}

	if (cheats[0].gain === -Infinity) throw new Error("The plainest cheat never hit, so the search shows nothing.");
	const landed = cheats.filter(({ gain }) => gain > -Infinity);
	const best = (among: typeof cheats): number => highest(among, ({ gain }) => gain).gain;
	return {
		worst: best(landed),
		steady: best(landed.filter(({ trick }) => trick.leadUp !== "stall")),
		byTrick: Object.fromEntries(landed.map(({ trick, gain }) => [describeTrick(trick), gain])),
	};
}
