import type { Game, Triple } from "../headless";
import { readLuau } from "../luau/read";

/** A shot written straight into the wire format. */
export interface Forgery {
	from: string;
	target?: string;
	/** Default: the shooter's root. */
	origin?: Triple;
	/** Default: the target's root. */
	aim?: Triple;
	headShot?: boolean;
	/** The numbers of further rays that are said to hit `moreTarget`, which is by default the target. */
	moreRays?: number[];
	moreTarget?: string;
	sequence?: number;
	/** Seconds added to the present time. */
	timeOffset?: number;
	tool?: string;
	/** How many times the same message is sent. */
	copies?: number;
}

/**
 * Luau for the server that defines `_G.send(player, shot)`, which sends a shot up that player's connection.
 * A shot has origin and aim as Vector3s, target as a Model, and tool as a Tool or its name. A light client is sent
 * beams once it has sent something, which `_G.listen(player)` does without a shot.
 */
export const BLASTER_SPEAKER = readLuau("staging/scripts/speaker");

/** Sends forged shots, all in this frame. A speaker must have been run on the server first. */
export async function forge(game: Game, ...forgeries: Forgery[]): Promise<void> {
	await game.server.run(readLuau("staging/scripts/forge"), forgeries);
}

/** Puts a player's first tool in their hand, from the server. This is how a light client equips. */
export async function equipOnServer(game: Game, name: string): Promise<void> {
	await game.server.run(readLuau("staging/scripts/equip"), name);
}
