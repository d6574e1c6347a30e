import type { Client, Game, JoinOptions, Triple } from "../headless";
import { readLuau } from "../luau/read";

/** So much that nobody dies in a measurement, and little enough for a 32-bit float to count exactly. */
export const TOUGH_HEALTH = 1_000_000;

export interface Placement {
	at: Triple;
	health?: number;
}

/** Joins a player and stands them somewhere, facing -Z, with no regeneration. Let it settle before use. */
export async function addPlayer(game: Game, options: JoinOptions & Placement): Promise<Client> {
	const { at, health = 100, ...joinOptions } = options;
	const client = await game.join(joinOptions);
	await game.server.run(readLuau("staging/scripts/set-health"), client.name, health);
	await teleport(game, client.name, at);
	return client;
}

export async function teleport(game: Game, name: string, at: Triple, yawDegrees = 0): Promise<void> {
	await game.server.run(readLuau("staging/scripts/teleport"), name, at, yawDegrees);
}

export async function addWall(game: Game, at: Triple, size: Triple, properties: object = {}): Promise<void> {
	await game.server.run(readLuau("staging/scripts/add-wall"), at, size, properties);
}

export function healthOf(game: Game, name: string): Promise<number> {
	return game.server.run("return workspace[...].Humanoid.Health", name);
}

/** Fixes a client's camera at one point, looking at another. */
export async function setCamera(client: Client, from: Triple, toward: Triple): Promise<void> {
	await client.run(readLuau("staging/scripts/set-camera"), from, toward);
}

/** Where a client sees a point, or a part named by its path below Workspace, in viewport space. */
export function screenPoint(client: Client, target: string | Triple): Promise<[x: number, y: number]> {
	return client.run(readLuau("staging/scripts/screen-point"), target);
}

/** One click or tap, with no frame between press and release. */
export async function tap(client: Client, [x, y]: [number, number], finger = 9): Promise<void> {
	if (client.options.device === "phone" || client.options.device === "tablet") {
		await client.touchStart(finger, x, y);
		await client.touchEnd(finger);
	} else {
		await client.mouseMove(x, y);
		await client.mouseDown();
		await client.mouseUp();
	}
}

export async function setMatchSettings(game: Game, settings: object): Promise<void> {
	await game.server.run(
		`for name, value in ... do game.ServerStorage.MatchSettings:SetAttribute(name, value) end`,
		settings,
	);
}
