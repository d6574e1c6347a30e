import { readFileSync } from "node:fs";
import { fromRoot } from "../../../tools/build/paths";
import type { Game, StartOptions } from "../../../tools/headless";
import { open } from "../../support/games";
import { placeWithoutMatch } from "../../support/match";

/** Stored by the first release with profiles. It must never be edited: every later release has to open it. */
export const VERSION_1 = JSON.parse(readFileSync(fromRoot("tests/promise/stored-version-1.json"), "utf8"));

/** The fixture, unlocked and with no messages waiting, after a change. */
export function stored(change: (envelope: typeof VERSION_1) => unknown = () => {}) {
	const envelope = structuredClone(VERSION_1);
	delete envelope.MetaData.ActiveSession;
	envelope.GlobalUpdates[1] = [];
	change(envelope);
	return envelope;
}

/** Saving runs alone, with no characters, so that minutes pass cheaply. */
const savesPlace = placeWithoutMatch("saves", ({ ReplicatedStorage }) => {
	const start = { $path: "out/specs/tests/unit/match/saves-alone.server.luau" };
	ReplicatedStorage.Specs = { $className: "Folder", match: { $className: "Folder", start } };
});

export async function server(options: StartOptions = {}) {
	return open(await savesPlace(), options);
}

/** A server on which user 1 has this stored. */
export async function serverWith(record: unknown) {
	const game = await server();
	await put(game, record);
	return game;
}

/** Joins a light client, whose name is P and their user id. */
export async function arrive(game: Game, userId = 1, seconds = 1.5) {
	const client = await game.join({ name: `P${userId}`, userId, light: true });
	await game.step(seconds);
	return client;
}

export async function addTags(game: Game, times: number, userId = 1, name = "tags") {
	await game.server.run("game.ServerStorage.Count:Invoke(...)", userId, name, times);
}

export async function choose(game: Game, preferences: unknown, userId = 1) {
	await game.server.run(
		`local id, chosen = ...
		headless.fireServer(game.Players:GetPlayerByUserId(id), game.ReplicatedStorage.MatchRecords.Preferences, chosen)`,
		userId,
		preferences,
	);
	await game.step(0.05);
}

export async function put(game: Game, value: unknown, userId = 1) {
	await game.server.run(
		`game:GetService("DataStoreService"):GetDataStore("Profiles"):SetAsync(...)`,
		`User_${userId}`,
		value,
	);
}

/** The fixture, while a server that has just saved it holds its lock. */
export const LOCKED = stored(({ MetaData }) =>
	Object.assign(MetaData, { ActiveSession: [1, "elsewhere"], LastUpdate: 1_800_000_000 }),
);

export async function envelopeOf(game: Game, userId = 1) {
	return (await game.stored<typeof VERSION_1>("Profiles"))[`User_${userId}`];
}

export async function dataOf(game: Game, userId = 1) {
	return (await envelopeOf(game, userId))?.Data;
}

export async function tagsOf(game: Game, userId = 1) {
	return (await dataOf(game, userId))?.totals.tags;
}

export async function boardsOf(game: Game) {
	return [await game.stored("AllTimeTags"), await game.stored("WeeklyTags")];
}
