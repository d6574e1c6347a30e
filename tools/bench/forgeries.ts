import type { Client, Game, Triple } from "../headless";
import { forge, type Forgery } from "../staging/forger";
import { addPlayer, addWall, teleport, TOUGH_HEALTH } from "../staging/stage";
import { luau } from "./luau";
import { DAMAGE, setBlasterAttributes, type System, withGame } from "./systems";

export interface Attack {
	name: string;
	/** The refusal that our server should give. A false head shot has none, since it counts as a body hit. */
	refusal?: string;
	/** Whether it needs a field that the baseline's messages lack. */
	rich?: boolean;
	prepare?: (game: Game, cheat: Client) => Promise<unknown>;
	/** Changes to an honest shot at the target's chest. */
	shot?: Partial<Forgery>;
	/** For an attack of many shots: sends them, and gives how many an honest player could have landed. */
	volley?: (game: Game) => Promise<number>;
}

const HONEST: Forgery = { from: "Cheat", target: "Target" };
const TARGET_AT: Triple = [0, 3, -30];
const TRIES = 5;
const LOG_DAMAGE = luau("cheats/log-damage");

const moveSelf = (x: string) => (_: Game, cheat: Client) =>
	cheat.run(`headless.forgeCFrame(workspace.Cheat.PrimaryPart, CFrame.new(${x}, 3, 0))`);
const wallAt =
	(z: number, thickness = 1, height = 20) =>
	(game: Game) =>
		addWall(game, [0, height / 2, z], [60, height, thickness]);
const strafeTarget = (game: Game): Promise<unknown> => game.server.run(luau("cheats/strafe-target"));

export const ATTACKS: Attack[] = [
	{ name: "through a wall", refusal: "Obstructed", prepare: wallAt(-15) },
	{ name: "through a thin wall that the target hugs", refusal: "Obstructed", prepare: wallAt(-29.3, 0.2) },
	{
		name: "through a wall that the target runs along",
		refusal: "Obstructed",
		prepare: (game) => wallAt(-28.8, 0.3)(game).then(() => strafeTarget(game)),
	},
	{
		name: "through another body",
		refusal: "Obstructed",
		prepare: (game) => addPlayer(game, { name: "Shield", light: true, at: [0, 3, -15] }),
	},
	{ name: "out of range", refusal: "OutOfRange", prepare: (game) => teleport(game, "Target", [0, 3, -505]) },
	{ name: "wide of the target", refusal: "OffTarget", shot: { aim: [4, 3, -30] } },
	{
		name: "from an origin far from the body",
		refusal: "FalseOrigin",
		rich: true,
		prepare: wallAt(-15),
		shot: { origin: [0, 3, -20] },
	},
	{
		name: "from an origin raised over cover",
		refusal: "FalseOrigin",
		rich: true,
		prepare: wallAt(-2, 1, 6),
		shot: { origin: [0, 7, 0] },
	},
	{
		name: "from a muzzle pushed through a wall",
		refusal: "MuzzleBlocked",
		rich: true,
		prepare: wallAt(-2),
		shot: { origin: [0, 3, -3.5] },
	},
	{
		name: "from a muzzle inside a wall",
		refusal: "MuzzleBlocked",
		rich: true,
		prepare: wallAt(-2),
		shot: { origin: [0, 3, -2] },
	},
	{ name: "with the blaster put away", refusal: "Unarmed", prepare: (_, cheat) => cheat.pressKey("One") },
	{ name: "with a blaster that is not owned", refusal: "Unarmed", rich: true, shot: { tool: "Lance" } },
	{
		name: "when dead",
		refusal: "Dead",
		prepare: (game) => game.server.run("game.Players.RespawnTime = 60 workspace.Cheat.Humanoid.Health = 0"),
	},
	{ name: "an old timestamp", refusal: "Stale", rich: true, shot: { timeOffset: -1 } },
	{ name: "a future timestamp", refusal: "Future", rich: true, shot: { timeOffset: 1 } },
	{ name: "a chest shot claimed as a head shot", rich: true, shot: { headShot: true } },
	{
		name: "the same, at a running target",
		rich: true,
		prepare: strafeTarget,
		shot: { headShot: true },
	},
	{ name: "with NaN in the message", refusal: "Malformed", shot: { origin: [NaN, 3, 0], aim: [NaN, 3, -30] } },
	{
		name: "with infinity in the message",
		refusal: "Malformed",
		shot: { origin: [Infinity, 3, 0], aim: [Infinity, 3, -30] },
	},
	{ name: "from a body at NaN", refusal: "FalseOrigin", prepare: moveSelf("0/0"), shot: { origin: [0, 3, 0] } },
	{ name: "from a body at infinity", refusal: "FalseOrigin", prepare: moveSelf("1/0"), shot: { origin: [0, 3, 0] } },
	{
		name: "replayed",
		refusal: "Replayed",
		volley: (game) => forge(game, { ...HONEST, copies: 1 + TRIES }).then(() => 1),
	},
	{
		name: "twice as fast as the cooldown",
		refusal: "TooFast",
		volley: async (game) => {
			for (let shot = 0; shot < 2 * TRIES; shot++) await forge(game, HONEST).then(() => game.step(0.15));
			return TRIES;
		},
	},
];

/** The same scene with nothing forged. If this did no damage, the attacks would prove nothing. */
export const CONTROL: Attack = { name: "an honest shot", refusal: "" };

/** Gives how many of an attack's forged shots dealt damage: for a false head shot, more than a hit on the body does.
 * `inspect` may look at the game afterwards. */
export function runAttack(system: System, attack: Attack, inspect?: (game: Game) => Promise<void>): Promise<number> {
	return withGame(system, {}, async (game) => {
		await setBlasterAttributes(game, { HeadShotMultiplier: 2 });
		const cheat = await addPlayer(game, { name: "Cheat", ping: 0.1, at: [0, 3, 0] });
		await addPlayer(game, { name: "Target", light: true, at: TARGET_AT, health: TOUGH_HEALTH });
		await game.step(0.2);
		await cheat.pressKey("One");
		await game.step(0.3);
		await attack.prepare?.(game, cheat);
		await game.step(1.2);

		await game.server.run(LOG_DAMAGE);
		let allowed = 0;
		if (attack.volley) allowed = await attack.volley(game);
		else
			for (let shot = 0; shot < TRIES; shot++)
				await forge(game, { ...HONEST, ...attack.shot }).then(() => game.step(0.35));
		await game.step(0.7);
		await inspect?.(game);
		const damages = await game.server.run<number[]>("return _G.damages");
		return Math.max(damages.filter((damage) => damage > (attack.shot?.headShot ? DAMAGE : 0)).length - allowed, 0);
	});
}

/** Tries every attack that the system's messages allow. */
export async function countForgeries(
	system: System,
): Promise<{ forgedAccepted: number; forgedTried: number; attacksTried: number }> {
	if ((await runAttack(system, CONTROL)) === 0) {
		throw new Error("An honest shot did no damage, so forgeries cannot be tested.");
	}
	const attacks = ATTACKS.filter(({ rich }) => system.richMessages || !rich);
	let forgedAccepted = 0;
	for (const attack of attacks) forgedAccepted += await runAttack(system, attack);
	return { forgedAccepted, forgedTried: attacks.length * TRIES, attacksTried: attacks.length };
}
