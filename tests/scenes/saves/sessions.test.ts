import { describe, expect, test } from "vitest";
import { addTags, arrive, choose, dataOf, envelopeOf, LOCKED, server, serverWith, stored, tagsOf } from "./support";

test("totals and preferences survive leaving and rejoining, without a word in the log", async () => {
	const COUNTS = ["tags", "botTags", "outs", "wins", "shots", "hits"];
	const game = await server();
	for (const visit of [1, 2]) {
		const player = await arrive(game);
		for (const [index, name] of COUNTS.entries()) await addTags(game, index + 1, 1, name);
		await choose(game, visit === 1 ? { touchScheme: "Button" } : { sensitivity: 2 });
		await player.leave();
	}
	await game.step(2);
	const { Data, MetaData, UserIds } = await envelopeOf(game);
	expect(Data).toMatchObject({
		version: 1,
		totals: { tags: 2, botTags: 4, outs: 6, wins: 8, shots: 10, hits: 12 },
		preferences: { touchScheme: "Button", sensitivity: 2 },
	});
	expect([MetaData.ActiveSession, UserIds, game.warnings, game.output]).toEqual([undefined, [1], [], []]);
});

describe("hopping servers", () => {
	test.each([0, 0.3, 0.6, 1])("every %s seconds, to and fro, loses and doubles nothing", async (seconds) => {
		const first = await server({ seed: seconds * 10 });
		const games = [first, await server({ sameExperienceAs: first })];
		for (let hop = 0; hop < 6; hop++) {
			const player = await arrive(games[hop % 2], 1, 0);
			await addTags(games[hop % 2], 2 ** hop);
			await first.step(seconds);
			await player.leave();
		}
		await arrive(first, 1, 70);
		await first.shutDown();
		expect([await tagsOf(first), await first.stored("AllTimeTags")]).toEqual([63, { User_1: 63 }]);
	});

	test.each(["Up", "Down"] as const)(
		"before the first has seen the player go, with messaging %s",
		async (messaging) => {
			const first = await server({ cloud: { messaging } });
			const second = await server({ sameExperienceAs: first, cloud: { messaging } });
			const ghost = await arrive(first);
			await addTags(first, 1);
			await choose(first, { view: "Classic", autoFire: true });
			await arrive(second, 1, 8);
			await addTags(second, 2);
			await choose(second, { view: "Shoulder" });
			await addTags(first, 4);
			await ghost.leave();
			await second.step(125);
			expect(await tagsOf(second)).toBe(7);
			expect((await dataOf(second)).preferences).toEqual({ view: "Shoulder", autoFire: true });
			expect((await envelopeOf(second)).MetaData.ActiveSession[1]).toBe(await second.server.run("return game.JobId"));
		},
	);
});

describe.each(["Before", "Never"] as const)("a shutdown, where players leave %s it,", (playersLeave) => {
	test("saves twelve players and their scores, one of whom has only just joined", async () => {
		const game = await server();
		for (let id = 1; id <= 12; id++) {
			await arrive(game, id, id < 12 ? 2 : 0);
			await addTags(game, id, id);
		}
		expect(await game.shutDown({ playersLeave })).toBeLessThan(10);
		const expected = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`User_${index + 1}`, index + 1]));
		const profiles = Object.entries(await game.stored<{ Data }>("Profiles"));
		expect(Object.fromEntries(profiles.map(([key, { Data }]) => [key, Data.totals.tags]))).toEqual(expected);
		expect(await game.stored("AllTimeTags")).toEqual(expected);
	});

	test("saves a player whose profile a crashed server still has locked", async () => {
		const crashed = await server();
		await arrive(crashed);
		await crashed.crash();
		const closing = await server({ sameExperienceAs: crashed });
		await arrive(closing, 1, 10);
		await addTags(closing, 3);
		await closing.shutDown({ playersLeave });
		const next = await server({ sameExperienceAs: crashed });
		await arrive(next, 1, 55);
		await next.shutDown();
		expect(await tagsOf(next)).toBe(3);
	});
});

test("a crash loses only what came after the last save, which is within two minutes", async () => {
	const crashed = await server();
	await arrive(crashed);
	await addTags(crashed, 5);
	await crashed.step(120);
	await addTags(crashed, 100);
	await crashed.crash();

	const next = await server({ sameExperienceAs: crashed });
	const player = await arrive(next);
	await addTags(next, 2);
	await next.step(50);
	await player.leave();
	await next.step(2);
	expect([await tagsOf(next), next.warnings]).toEqual([7, []]);
});

describe.each(["Down", "Unanswered"] as const)("with the data stores %s", (dataStores) => {
	test("in the middle of the last save, it is made once when they return", async () => {
		for (const into of [0.05, 0.2, 0.3]) {
			const game = await server();
			const player = await arrive(game);
			await addTags(game, 3);
			await player.leave();
			await game.step(into);
			await game.setCloud({ dataStores });
			await game.step(15);
			await game.setCloud({ dataStores: "Up" });
			await game.step(25);
			expect([await tagsOf(game), await game.stored("AllTimeTags")]).toEqual([3, { User_1: 3 }]);
		}
	});

	test("for two whole visits, what was stored is kept and both are added afterwards", async () => {
		const game = await server();
		for (const tags of [1, 2, 4]) {
			const player = await arrive(game);
			await addTags(game, tags);
			await choose(game, tags === 1 ? { view: "Classic", aimAssist: false } : { sensitivity: tags });
			await player.leave();
			await game.step(2);
			await game.setCloud({ dataStores });
		}
		await game.step(20);
		await game.setCloud({ dataStores: "Up" });
		await arrive(game, 1, 100);
		await game.shutDown();
		expect(await dataOf(game)).toMatchObject({
			totals: { tags: 7 },
			preferences: { view: "Classic", aimAssist: false, sensitivity: 4 },
		});
	});
});

test("a server that is cut off until another has taken the profile still delivers its visit", async () => {
	const cutOff = await server();
	const player = await arrive(cutOff);
	await addTags(cutOff, 1);
	await choose(cutOff, { view: "Classic", autoFire: true });
	await cutOff.setCloud({ dataStores: "Down", messaging: "Down" });
	await player.leave();

	const next = await server({ sameExperienceAs: cutOff });
	await arrive(next, 1, 55);
	await addTags(next, 2);
	await choose(next, { view: "Shoulder" });
	await cutOff.setCloud({ dataStores: "Up" });
	await next.step(150);
	expect(await dataOf(next)).toMatchObject({ totals: { tags: 3 }, preferences: { view: "Shoulder", autoFire: true } });
	expect((await envelopeOf(next)).GlobalUpdates[1]).toEqual([]);
});

test("a throttled server slows its retries, warns once of each, and hurries again when it closes", async () => {
	const game = await server({ cloud: { dataStores: "Throttled" } });
	const [idle, busy] = [await arrive(game, 2, 0), await arrive(game, 1, 0)];
	await addTags(game, 1);
	await idle.leave();
	await game.step(60);
	expect((await game.cloudUsage()).requests.StandardRead).toBe(8);
	await busy.leave();
	await game.step(70);
	expect((await game.cloudUsage()).requests.StandardWrite).toBe(8 + 6);
	expect(game.warnings.filter((warning) => warning.includes("User_1"))).toHaveLength(2);

	await game.setCloud({ dataStores: "Up" });
	expect(await game.shutDown()).toBeLessThan(5);
	expect([await tagsOf(game), (await envelopeOf(game)).UserIds, await envelopeOf(game, 2)]).toEqual([
		1,
		[1],
		undefined,
	]);
	const next = await server({ sameExperienceAs: game });
	expect(
		await next.server.run(
			`return select(2, game:GetService("DataStoreService"):GetDataStore("Profiles"):GetAsync("User_1")):GetUserIds()`,
		),
	).toEqual([1]);
});

test("a player who leaves while waiting for the lock never takes it, and their visit is posted once", async () => {
	const game = await serverWith(LOCKED);
	const player = await arrive(game);
	await addTags(game, 1);
	await game.setCloud({ dataStores: "Unanswered" });
	await player.leave();
	await game.step(8);
	await game.setCloud({ dataStores: "Up" });
	await game.step(50);
	const { Data, MetaData, GlobalUpdates } = await envelopeOf(game);
	expect([Data.totals.tags, MetaData.ActiveSession]).toEqual([12, LOCKED.MetaData.ActiveSession]);
	expect(GlobalUpdates).toMatchObject([2, [[2, { totals: { tags: 1 } }]]]);
});

test("a player who stays after another server has taken their profile gets it back in a minute", async () => {
	const game = await server();
	await arrive(game);
	await addTags(game, 1);
	const other = await server({ sameExperienceAs: game });
	await arrive(other, 1, 8);
	await addTags(other, 2);
	await other.shutDown();
	await addTags(game, 4);
	await game.step(45);
	expect((await envelopeOf(game)).MetaData.ActiveSession).toBeUndefined();
	await game.step(15);
	expect((await envelopeOf(game)).MetaData.ActiveSession).toBeDefined();
	await game.shutDown();
	expect(await tagsOf(game)).toBe(7);
});

test("when another script uses up the budget and fills the queue, saving waits its turn", async () => {
	const game = await server();
	const player = await arrive(game);
	await addTags(game, 3);
	await game.server.run(`task.spawn(function()
		local store = game:GetService("DataStoreService"):GetDataStore("Greedy")
		for second = 1, 20 do
			for key = 1, 100 do task.spawn(pcall, store.SetAsync, store, key, second) end
			task.wait(1)
		end
	end)`);
	await game.step(1.1);
	await player.leave();
	await game.step(15);
	expect([await tagsOf(game), game.warnings[0]]).toEqual([0, expect.stringContaining("304")]);
	await game.step(60);
	expect(await tagsOf(game)).toBe(3);
});

test.each([0.05, 0.15, 0.25, 0.35, 0.45])("a player who leaves %s s into loading leaves no lock", async (seconds) => {
	for (const dataStores of ["Up", "Unanswered"] as const) {
		const game = await serverWith(stored());
		await game.setCloud({ dataStores });
		await (await arrive(game, 1, seconds)).leave();
		await game.shutDown();
		expect((await envelopeOf(game)).MetaData.ActiveSession).toBeUndefined();
	}
});
