import { BASELINE_FILE } from "../build/paths";
import { type Client, type Game, type PlaceOptions, startPlace } from "../headless";
import { BASEPLATE_FILE } from "../staging/baseplate";
import { BLASTER_SPEAKER } from "../staging/forger";
import { luau } from "./luau";

/** A way of judging shots, in a bare place, with what the scenarios need to know to drive it. */
export interface System {
	place: string;
	/** The debug.profilebegin label around its judging. */
	judgeLabel: string;
	/** Luau for the server that defines `_G.send(player, shot)`. */
	speaker: string;
	/** Whether its messages carry a time, an origin and a head shot flag. */
	richMessages: boolean;
	/** Whether it goes on firing while the button is held. */
	automatic: boolean;
	/** Luau for the server that calls `_G.onDamage(player)` whenever that player's shot hurts the body named Target. */
	damageWatcher: string;
	/** Starts counting the hits that a client believes it made, and gives the way to read the count. */
	countClaims(game: Game, client: Client): Promise<() => Promise<number>>;
}

/** The server's answer to a shot, where the system gives one. */
export interface Answer {
	verdict: string;
	damage: number;
	/** From the shot to its answer. */
	seconds: number;
	/** Whether the shooter's screen showed a hit, and one on the head. */
	claimed: boolean;
	headShot: boolean;
}

/** What a hit by the stock blaster deals. */
export const DAMAGE = 10;

export const OURS: System = {
	place: BASEPLATE_FILE,
	judgeLabel: "LaserBlaster.judge",
	speaker: BLASTER_SPEAKER,
	richMessages: true,
	automatic: true,
	damageWatcher: "require(game.ReplicatedStorage.LaserBlaster).Server.onHit(function(hit) _G.onDamage(hit.player) end)",
	async countClaims(_, client) {
		await client.run(luau("duel/log-answers"));
		return () => client.run("return _G.claims");
	},
};

export const BASELINE: System = {
	place: BASELINE_FILE,
	judgeLabel: "Baseline.judge",
	speaker: luau("baseline/probes/speaker"),
	richMessages: false,
	automatic: false,
	damageWatcher: luau("baseline/probes/watch-damage"),
	async countClaims(game, { name }) {
		await game.server.run(luau("baseline/probes/count-claims"), name);
		return () => game.server.run("return _G[...]", name);
	},
};

export const SYSTEMS = { ours: OURS, baseline: BASELINE };
export type SystemName = keyof typeof SYSTEMS;

/** Changes the blaster that players are given from now on. */
export async function setBlasterAttributes(game: Game, attributes: object): Promise<void> {
	await game.server.run(
		`for name, value in ... do game:FindFirstChild("Blaster", true):SetAttribute(name, value) end`,
		attributes,
	);
}

/** Runs a scenario in a fresh game. A script error voids it. */
export async function withGame<T>(
	system: System,
	options: PlaceOptions,
	scenario: (game: Game) => Promise<T>,
): Promise<T> {
	const game = await startPlace(system.place, { signals: "Deferred", playerModule: "", ...options });
	try {
		await game.server.run(system.speaker);
		const result = await scenario(game);
		if (game.errors.length > 0) throw new Error(game.errors[0]);
		return result;
	} finally {
		await game.close();
	}
}

/** The same with several games, open at once. */
export function withGames<T>(
	setups: (PlaceOptions & { system: System })[],
	scenario: (games: Game[]) => Promise<T>,
): Promise<T> {
	if (setups.length === 0) return scenario([]);
	const [{ system, ...options }, ...rest] = setups;
	return withGame(system, options, (game) => withGames(rest, (others) => scenario([game, ...others])));
}
