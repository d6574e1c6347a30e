import fc from "fast-check";
import { expect, test } from "vitest";
import { addTags, arrive, envelopeOf, put, server, serverWith, stored, VERSION_1 } from "./support";

/** It has 3 tags. */
const [[, WAITING]] = VERSION_1.GlobalUpdates[1];

function setAt(record: object, path: string, value: unknown) {
	const names = path.split(".");
	names.slice(0, -1).reduce((holder, name) => holder[name], record)[names.at(-1)!] = value;
}

test.each([[[1, 5]], [[1, "text"]], [[1]], [4], [["x", { a: 1 }]], [[]]])(
	"the waiting message %j is set aside, and saving goes on",
	async (junk) => {
		const game = await serverWith(stored((envelope) => (envelope.GlobalUpdates = [2, [junk, [2, WAITING]]])));
		for (const _ of [1, 2]) {
			const player = await arrive(game);
			await addTags(game, 1);
			await player.leave();
		}
		const closing = await game.shutDown();
		const { Data, GlobalUpdates, damaged } = await envelopeOf(game);
		expect(closing).toBeLessThan(2);
		expect([Data.totals.tags, GlobalUpdates[1], Object.values(damaged)]).toEqual([17, [], [junk]]);
		expect(game.warnings).toEqual([expect.stringContaining(`is kept under "damaged"`)]);
	},
);

test.each([
	["MetaData", "x"],
	["MetaData.ActiveSession", "x"],
	["MetaData.ForceLoadSession", 5],
	["MetaData.LastUpdate", "x"],
	["MetaData.SessionLoadCount", "x"],
	["MetaData.ProfileCreateTime", [1]],
	["UserIds", ["x"]],
	["UserIds", [5, 6, 7, 8]],
	["RobloxMetaData", 1],
	["RobloxMetaData", { note: "x".repeat(400) }],
	["GlobalUpdates", true],
	["GlobalUpdates", ["x", []]],
])("junk in the library's %s is set aside, before a visit or during it (%#)", async (path, junk) => {
	const game = await server();
	for (const [id, during] of [
		[1, false],
		[2, true],
	] as const) {
		await put(
			game,
			stored((envelope) => (envelope.UserIds = [id]) && !during && setAt(envelope, path, junk)),
			id,
		);
		await arrive(game, id);
		await addTags(game, 1, id);
		if (!during) continue;
		const envelope = await envelopeOf(game, id);
		setAt(envelope, path, junk);
		await put(game, envelope, id);
	}
	expect(await game.shutDown()).toBeLessThan(3);
	for (const id of [1, 2]) {
		const { Data, MetaData, UserIds, damaged } = await envelopeOf(game, id);
		expect([Data.totals.tags, MetaData.ActiveSession, UserIds]).toEqual([13, undefined, [id]]);
		expect(damaged).toEqual({ [path]: junk });
	}
});

test("waiting visits all count, although their numbers are the same or beyond the last", async () => {
	const game = await server();
	const messages = [7, 7, 1].map((number, index) => [number, { ...WAITING, id: `${index}` }]);
	await put(
		game,
		stored((envelope) => (envelope.GlobalUpdates = [0, messages])),
	);
	await arrive(game);
	await game.shutDown();
	expect((await envelopeOf(game)).Data.totals.tags).toBe(21);
});

test("whatever a field of ours or the library's holds, the visit is stored, no script fails, and the shutdown is prompt", async () => {
	const game = await server();
	const paths = fc.constantFrom(
		...["ActiveSession", "ForceLoadSession", "LastUpdate", "SessionLoadCount", "MetaTags"].map((n) => `MetaData.${n}`),
		...["", ".0", ".1", ".1.0", ".1.0.0", ".1.0.1"].map((path) => `GlobalUpdates${path}`),
		...["MetaData", "UserIds", "RobloxMetaData", "WasOverwritten", "damaged"],
		...["week", "preferences", "loadout", "chosenAt", "visits", "damaged", "totals.outs"].map((name) => `Data.${name}`),
	);
	const junk = fc.jsonValue({ maxDepth: 2, stringUnit: "grapheme-ascii" });
	const cases = fc.sample(fc.tuple(paths, junk), { seed: 1, numRuns: 45 });
	for (const [index, [path, value]] of cases.entries()) {
		const envelope = stored(({ GlobalUpdates }) => GlobalUpdates[1].push([1, { gift: "for a later release" }]));
		// With no tags, nothing waits for the boards' small budget.
		envelope.Data.totals.tags = 0;
		setAt(envelope, path, JSON.parse(JSON.stringify(value, (_, item) => item ?? false)));
		await put(game, envelope, index + 1);
		const player = await arrive(game, index + 1, 3);
		await addTags(game, 1, index + 1, "wins");
		await player.leave();
	}
	expect(await game.shutDown()).toBeLessThan(2);
	for (const [index, [path]] of cases.entries()) {
		expect((await envelopeOf(game, index + 1)).Data.totals.wins, path).toBe(3);
	}
});
