import { readFile } from "node:fs/promises";
import { EngineHost } from "./engine-host";
import type { PlaceOptions } from "./engine/src/protocol";
import { Game } from "./game";
import { withPlayerModule } from "./player-module";

export type { Client, Peer } from "./client";
export type * from "./engine/src/protocol";
export type { Game };

export interface StartOptions extends PlaceOptions {
	/** A copy of Roblox's PlayerModule to run in place of the imitation. Default: the PLAYER_MODULE variable; "" for none. */
	playerModule?: string;
	/** Makes this another server of that game: they share data stores and messages, and time passes for both together. */
	sameExperienceAs?: Game;
}

let gamesStarted = 0;

/** Loads a built .rbxlx file and starts its server. */
export async function startPlace(
	path: string,
	{ playerModule = process.env.PLAYER_MODULE, sameExperienceAs, ...options }: StartOptions = {},
): Promise<Game> {
	const saved = await readFile(path, "utf8");
	const xml = playerModule ? await withPlayerModule(saved, playerModule) : saved;
	const host = await EngineHost.load();
	const game = new Game(host, ++gamesStarted);
	await game.command("start", ...(await host.placeFor(xml)), options, sameExperienceAs?.id);
	return game;
}
