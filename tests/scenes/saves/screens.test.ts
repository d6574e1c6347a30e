import { expect, test } from "vitest";
import type { Client, Game } from "../../../tools/headless";
import { tap } from "../../../tools/staging/stage";
import { BLASTER, centreOf, match, textOf } from "../../support/games";
import { blastersOf, joinAll, tag } from "../../support/match";
import { unfitTexts } from "../../support/text";
import { addTags, dataOf, put, server, tagsOf, VERSION_1 } from "./support";

const NOT_SAVING = "Your progress is not being saved right now.";
const LONG_NAME = "<b>WWWWWWWWWWWWW</b>";

const preferencesOf = (client: Client) => client.run(`return ${BLASTER}.Client.getPreferences()`);
const textsOf = (widgets, name: string) =>
	widgets.filter(({ path }) => path.endsWith(`.${name}`)).map(({ text }) => text.value);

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

test("a real round's tag, out, shot, win and loadout are saved, and the loadout is carried on another server", async () => {
	const game = await match({ ScoreLimit: 1 });
	await game.join({ name: "A", userId: 1, light: true });
	await joinAll(game, "B");
	await tag(game, "A", "B");
	await game.server.run(
		`headless.fireServer(game.Players.A, game.ReplicatedStorage.MatchBoard.Loadout, "Scatter", "Burst")`,
	);
	await game.step(0.3);
	await game.shutDown();
	expect((await dataOf(game)).totals).toEqual({ tags: 1, botTags: 0, outs: 0, wins: 1, shots: 1, hits: 1 });
	expect((await dataOf(game, -2)).totals).toEqual({ tags: 0, botTags: 0, outs: 1, wins: 0, shots: 0, hits: 0 });

	const next = await match({}, { sameExperienceAs: game });
	await next.join({ name: "A", userId: 1, light: true });
	await next.step(1.5);
	expect((await blastersOf(next, "A")).sort()).toEqual(["Blaster", "Burst", "Scatter"]);
});

test("stored preferences reach the client, and a choice made before them is kept, key by key", async () => {
	const game = await server();
	await put(game, VERSION_1);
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
		const { widgets } = await a.scene();
		return names.flatMap((name) =>
			textsOf(
				widgets.filter(({ path }) => path.includes(".Leaderboard.")),
				name,
			),
		);
	};
	expect(await read("Caption", "Excuse")).toEqual(["Tags of players count.", "The leaderboard is loading."]);
	await game.step(6);
	expect(await read("Excuse")).toEqual(["The leaderboard is not available right now."]);
	await addTags(game, 1, 1, "wins");
	await tap(a, await centreOf(a, "Tab_you"));
	expect(await read("Caption", "Amount")).toEqual(["Your totals for this visit", "0", "0", "0", "1", "-"]);
});

test("a player whose profile is left whole is told", async () => {
	const game = await server();
	await put(game, "damaged");
	expect(await countNotices(game, await game.join({ name: "A", userId: 1, frameRate: 1 }), 14)).toBe(1);
});

test("the arena's boards and the panel show names as they are, and every text fits in each language", async () => {
	const game = await match({ RoundSeconds: 5, ResultSeconds: 60 });
	await put(game, VERSION_1);
	await game.server.run(`for id = 2, 10 do
		task.spawn(function() game:GetService("DataStoreService"):GetOrderedDataStore("AllTimeTags"):SetAsync("User_" .. id, id // 2 * 111111) end)
	end task.wait(0.5)`);
	const a = await game.join({
		name: "A",
		displayName: LONG_NAME,
		userId: 1,
		device: "phone",
		frameRate: 10,
		screen: { width: 568, height: 320 },
	});
	await game.step(6);

	const { signs } = await a.scene();
	expect(signs.flatMap(({ widgets }) => textsOf(widgets, "Title")).sort()).toEqual(
		["Most tags of all time", "Most tags this week"].flatMap((title) => [title, title]),
	);
	const allTime = signs.find(({ widgets }) => textsOf(widgets, "Title")[0] === "Most tags of all time")!.widgets;
	expect(textsOf(allTime, "Place").join(" ")).toBe("1 2 2 4 4 6 6 8 8 10");
	expect([textsOf(allTime, "Player").at(0), textsOf(allTime, "Player").at(-1)]).toEqual(["Player 10", LONG_NAME]);
	const lines = allTime.filter(({ path }) => path.endsWith(".Standing"));
	expect(lines.flatMap(({ opacity }, place) => (opacity === 1 ? [place] : []))).toEqual([9]);
	expect(allTime.filter(({ text }) => text?.rich)).toEqual([]);

	await tap(a, await centreOf(a, "recordsTab"));
	const shown = [];
	for (const tab of ["allTime", "weekly", "you"]) {
		await game.step(0.2);
		await tap(a, await centreOf(a, `Tab_${tab}`));
		await game.step(0.2);
		for (const locale of ["es-es", "pt-br", "en-us"]) {
			await a.setLocale(locale);
			expect(unfitTexts(await a.scene()), `${tab} in ${locale}`).toEqual([]);
		}
		const widgets = (await a.scene()).widgets.filter(({ path }) => path.includes(".Leaderboard."));
		const columns = new Set(widgets.filter(({ path }) => path.endsWith(".Standing")).map(({ x }) => x)).size;
		shown.push([
			...textsOf(widgets, "Caption"),
			...textsOf(widgets, "Excuse"),
			textsOf(widgets, "Player").length,
			columns,
		]);
	}
	expect(shown).toEqual([
		["Your tags of players: 15", "", 10, 2],
		["Your tags of players: 0", "Tag a player to be the first here.", 0, 0],
		["Your lifetime totals", 0, 0],
	]);
	expect(textsOf((await a.scene()).widgets, "Amount")).toEqual(["15", "5", "7", "2", "25%"]);
	expect(game.warnings).toEqual([]);
});
