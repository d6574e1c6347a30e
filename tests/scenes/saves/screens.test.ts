import { expect, test } from "vitest";
import type { Client, Game } from "../../../tools/headless";
import { tap } from "../../../tools/staging/stage";
import { BLASTER, centreOf, textOf } from "../../support/games";
import { addTags, dataOf, server, serverWith, tagsOf, VERSION_1 } from "./support";

const NOT_SAVING = "Your progress is not being saved right now.";

const preferencesOf = (client: Client) => client.run(`return ${BLASTER}.Client.getPreferences()`);

/** For how many separate spells the notice shows. */
async function countNotices(game: Game, client: Client, seconds: number) {
	let [spells, shown] = [0, false];
	for (let second = 0; second < seconds; second += 2) {
		const text = await textOf(client, "SavingNotice");
		if (text === NOT_SAVING && !shown) spells++;
		shown = text !== undefined;
		await game.step(2);
	}
	expect(shown).toBe(false);
	return spells;
}

test("stored preferences reach the client, and a choice made before them is kept, key by key", async () => {
	const game = await serverWith(VERSION_1);
	await game.setCloud({ dataStores: "Down" });
	const a = await game.join({ name: "A", userId: 1, frameRate: 5, ping: 0.3 });
	// A choice that ends on the default is still a choice.
	await a.run(
		`for _, scheme in { "Button", "Point" } do ${BLASTER}.Client.setPreferences({ touchScheme = scheme }) end`,
	);
	await game.setCloud({ dataStores: "Up" });
	await a.stall(10);
	await game.step(9);
	// This one crosses the profile on the way.
	await a.run(`${BLASTER}.Client.setPreferences({ sensitivity = 3 })`);
	await game.step(2);
	const expected = { touchScheme: "Point", sensitivity: 3, aimAssist: false, view: "Shoulder", autoFire: true };
	expect(await preferencesOf(a)).toEqual(expected);
	await game.shutDown();
	expect((await dataOf(game)).preferences).toEqual(expected);
});

test("a client that loads slowly still gets its preferences, and stores none that it has not chosen", async () => {
	const game = await server();
	const first = await game.join({ name: "A", userId: 1, frameRate: 5 });
	await first.run(`${BLASTER}.Client.setPreferences({ touchScheme = "Button" })`);
	await game.step(0.5);
	await first.leave();
	const second = await game.join({ name: "A", userId: 1, frameRate: 5, loadSeconds: 8 });
	await game.step(7);
	expect(await preferencesOf(second)).toMatchObject({ touchScheme: "Button" });
	await game.shutDown();
	expect((await dataOf(game)).preferences).toEqual({ touchScheme: "Button" });
});

test.each([
	["all is well", {}, 0],
	["Studio has no API access", { apiAccess: "Denied" }, 1],
	["the place is not published", { apiAccess: "Unpublished" }, 1],
	["the service is down", { cloud: { dataStores: "Down" } }, 1],
	["the service never answers", { cloud: { delay: 1000 } }, 1],
] as const)("when %s, the notice shows so many times: %j, %i", async (_, options, notices) => {
	const game = await server(options);
	const a = await game.join({ name: "A", userId: 1, frameRate: 1 });
	await addTags(game, 1);
	expect(await countNotices(game, a, "apiAccess" in options ? 14 : 76)).toBe(notices);
	await game.shutDown();
	expect((await dataOf(game))?.totals.tags).toBe(notices === 0 ? 1 : undefined);
});

test("an outage in the middle of a visit is told of once, and a single failed save is not", async () => {
	const game = await server();
	const a = await game.join({ name: "A", userId: 1, frameRate: 1 });
	for (const failures of [1, 2]) {
		await game.setCloud({ dataStores: "Down" });
		while (game.warnings.length < failures) await game.step(1);
		await game.setCloud({ dataStores: "Up" });
		await addTags(game, 1);
		expect(await countNotices(game, a, 6)).toBe(0);
		expect(await tagsOf(game)).toBe(failures);
	}
	await game.setCloud({ dataStores: "Down" });
	expect(await countNotices(game, a, 80)).toBe(1);
});

test("without a profile or boards, the panel says so and shows this visit's totals", async () => {
	const game = await server({ cloud: { dataStores: "Down", delay: 5 } });
	const a = await game.join({ name: "A", userId: 1, frameRate: 5, screen: { width: 1280, height: 720 } });
	await a.pressKey("Tab");
	const read = async (...names: string[]) => {
		await game.step(1.3);
		const widgets = (await a.scene()).widgets.filter(({ path }) => path.includes(".Leaderboard."));
		return names.flatMap((name) => widgets.filter(({ path }) => path.endsWith(name)).map(({ text }) => text!.value));
	};
	expect(await read("Caption", "Excuse")).toEqual(["Tags of players count.", "The leaderboard is loading."]);
	await game.step(6);
	expect(await read("Excuse")).toEqual(["The leaderboard is not available right now."]);
	await addTags(game, 1, 1, "wins");
	await tap(a, await centreOf(a, "Tab_you"));
	expect(await read("Caption", "Amount")).toEqual(["Your totals for this visit", "0", "0", "0", "1", "-"]);
});

test("a player whose profile is left whole is told", async () => {
	const game = await serverWith("damaged");
	expect(await countNotices(game, await game.join({ name: "A", userId: 1, frameRate: 1 }), 14)).toBe(1);
});
