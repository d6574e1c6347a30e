import { describe, expect, test } from "vitest";
import type { Game } from "../../../tools/headless";
import { textOf } from "../../support/games";
import { addTags, arrive, boardsOf, dataOf, envelopeOf, LOCKED, put, server, serverWith, stored } from "./support";

async function erase(game: Game) {
	await game.server.run(`local stores = game:GetService("DataStoreService")
		stores:GetDataStore("Profiles"):RemoveAsync("User_1")
		for _, name in { "AllTimeTags", "WeeklyTags" } do stores:GetOrderedDataStore(name):RemoveAsync("User_1") end`);
}

/** A player with 12 stored tags makes 2 more, and is erased. */
async function erasedWhileOnline(record = stored(({ MetaData }) => (MetaData.SessionLoadCount = 0))) {
	const game = await serverWith(record);
	const player = await arrive(game, 1, 3);
	await addTags(game, 2);
	await erase(game);
	return { game, player };
}

describe("a player who is erased while online", () => {
	test.each([
		["the same server at once", false, 0],
		["the same server after its next save", false, 65],
		["another server, before the first has seen them go", true, 0],
	])("starts afresh on %s, and the shutdown is prompt", async (_, moves, seconds) => {
		const { game, player } = await erasedWhileOnline();
		await game.step(seconds);
		const next = moves ? await server({ sameExperienceAs: game }) : game;
		if (moves) await arrive(next);
		await player.leave();
		if (!moves) await arrive(next);
		await next.step(25);
		await addTags(next, 1);
		for (const closing of new Set([game, next])) expect(await closing.shutDown()).toBeLessThan(2);
		const { Data, GlobalUpdates } = await envelopeOf(next);
		expect([Data.totals.tags, Data.totals.shots, Data.loadout, GlobalUpdates[1]]).toEqual([1, 0, [], []]);
		expect(await boardsOf(next)).toEqual([{ User_1: 1 }, { User_1: 158_000_001 }]);
	});

	test.each([
		["holds their lock", undefined],
		["waits for their lock", LOCKED],
	])("leaves no trace on a server that %s", async (_, record) => {
		const { game } = await erasedWhileOnline(record);
		await game.step(8);
		expect(await game.shutDown({ playersLeave: "Never" })).toBeLessThan(2);
		expect([await dataOf(game), await boardsOf(game)]).toEqual([undefined, [{}, {}]]);
	});

	test("is told that nothing is saved, and taken off a board that was written just after the erasure", async () => {
		const game = await serverWith(stored());
		const player = await game.join({ name: "P1", userId: 1, frameRate: 1 });
		await game.step(2);
		await game.server.run(`game:GetService("DataStoreService"):GetDataStore("Profiles"):RemoveAsync("User_1")`);
		expect(await boardsOf(game)).toEqual([{ User_1: 12 }, {}]);
		await game.step(61);
		expect(await textOf(player, "SavingNotice")).toBe("Your progress is not being saved right now.");
		expect([await dataOf(game), await boardsOf(game)]).toEqual([undefined, [{}, {}]]);
		expect(game.warnings).toEqual([expect.stringMatching(/User_1.*deleted/)]);
	});
});

test("a profile that is reverted while its player is online stays reverted, and gains the visit", async () => {
	const game = await serverWith(stored());
	await arrive(game);
	await addTags(game, 1);
	await put(
		game,
		stored(({ Data }) => (Data.totals.tags = 4)),
	);
	await game.shutDown();
	expect((await dataOf(game)).totals.tags).toBe(5);
});
