import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../../tools/build/paths";
import type { Game } from "../../../tools/headless";
import { textOf } from "../../support/games";
import { addTags, arrive, boardsOf, put, server, serverWith, stored, tagsOf } from "./support";

/** A Monday, 00:00 UTC. */
const WEEK_159 = Date.UTC(2027, 0, 18) / 1000;

/** Joins a full client, and gives a way to read the rows of the boards on its walls. */
async function watch(game: Game, userId = 99) {
	await game.server.run(`for _, tag in { "WeeklyBoard", "AllTimeBoard" } do
		local wall = Instance.new("Part", workspace)
		wall.Anchored = true
		wall:AddTag(tag)
	end`);
	const client = await game.join({ name: `P${userId}`, userId, frameRate: 2 });
	return async (board: string) => {
		const { widgets } = (await client.scene()).signs.find(({ path }) => new RegExp(board, "i").test(path))!;
		const column = (name: string) =>
			widgets
				.filter(({ path }) => path.endsWith(`.${name}`))
				.sort((a, b) => a.y - b.y)
				.map(({ text }) => text!.value);
		return column("Player").map((name, place) => `${name} ${column("Score")[place]}`);
	};
}

test("the ten best of another server show within a minute, by name, and tags of bots do not count", async () => {
	const [here, there] = await server().then(async (first) => [first, await server({ sameExperienceAs: first })]);
	const rows = await watch(here);
	expect(await rows("weekly")).toEqual([]);
	for (let id = 1; id <= 12; id++) {
		await arrive(there, id, 0);
		await addTags(there, id, id);
	}
	await addTags(there, 50, 1, "botTags");
	await there.shutDown();
	await here.step(62);
	const best = [12, 11, 10, 9, 8, 7, 6, 5, 4, 3].map((id) => `P${id} ${id}`);
	expect([await rows("weekly"), await rows("allTime")]).toEqual([best, best]);

	// One's own server does not wait for the stores, and an outage leaves the boards as they were.
	await here.setCloud({ dataStores: "Down", users: "Down" });
	await addTags(here, 20, 99);
	await here.step(2);
	expect((await rows("weekly"))![0]).toBe("P99 20");
	await here.step(62);
	expect(await rows("allTime")).toEqual(["P99 20", ...best.slice(0, 9)]);
});

test("the weekly board starts afresh on Monday, in the middle of a visit, and a server from last week cannot undo it", async () => {
	const stale = await server({ startTime: WEEK_159 - 20 });
	const game = await server({ sameExperienceAs: stale });
	const rows = await watch(game, 1);
	const left = await arrive(game, 2);
	await addTags(game, 9, 2);
	await left.leave();
	await addTags(game, 5);
	const late = await arrive(stale, 3);
	await addTags(stale, 7, 3);
	await stale.setCloud({ dataStores: "Down" });
	await late.leave();
	await game.step(3);
	await game.server.run(
		`game:GetService("DataStoreService"):GetOrderedDataStore("AllTimeTags"):SetAsync("User_3", 500)`,
	);
	expect(await rows("weekly")).toEqual(["P1 5"]);

	await game.step(15);
	expect(await rows("weekly")).toEqual([]);
	await addTags(game, 2);
	await arrive(game, 3, 0);
	await addTags(game, 1, 3);
	await game.step(50);
	await stale.setCloud({ dataStores: "Up" });
	await game.step(100);
	expect([await rows("weekly"), await rows("allTime")]).toEqual([
		["P1 2", "P3 1"],
		["P3 500", "P2 9", "P1 7"],
	]);
	expect(await game.stored("WeeklyTags")).toEqual({ User_1: 159_000_002, User_2: 158_000_009, User_3: 159_000_001 });
	expect((await game.stored("AllTimeTags")).User_3).toBe(500);
});

test("a player is told when their own score for the week starts afresh", async () => {
	const game = await server({ startTime: WEEK_159 - 10 });
	const a = await game.join({ name: "A", userId: 1, frameRate: 2 });
	await a.pressKey("Tab");
	await addTags(game, 4);
	for (const tags of [4, 0]) {
		await game.step(5);
		expect(await textOf(a, "Caption")).toBe(`Your tags of players: ${tags}`);
	}
});

test("the publishing page's erasure templates remove every trace of a player", async () => {
	const game = await server();
	const rows = await watch(game);
	const player = await arrive(game, 4242);
	await addTags(game, 3, 4242);
	await player.leave();
	await game.step(60);
	expect(await rows("allTime")).toEqual(["P4242 3"]);

	const page = readFileSync(fromRoot("docs/publishing.md"), "utf8");
	const templates = [...page.matchAll(/^\| (Standard|Ordered) Key +\| `(\w+)` +\| `(\S+)` +\| `(\w+)`/gm)];
	const holding = async () =>
		(await game.dataStores()).filter(({ entries }) => JSON.stringify(entries).includes("4242"));
	expect(await holding()).toHaveLength(templates.length);
	for (const [, type, name, key, scope] of templates) {
		await game.server.run(
			`local stores, method, name, scope, key = game:GetService("DataStoreService"), ...
			stores[method](stores, name, scope):RemoveAsync(key)`,
			type === "Ordered" ? "GetOrderedDataStore" : "GetDataStore",
			name,
			scope,
			key.replace("{UserId}", "4242"),
		);
	}
	await game.step(62);
	expect([await holding(), await rows("allTime"), await rows("weekly")]).toEqual([[], [], []]);
});

test("twelve busy players, one of whom is replaced every ten seconds, stay within the figures of the manual", async () => {
	const game = await server();
	const players = [];
	for (let id = 1; id <= 12; id++) players.push(await arrive(game, id, 1));
	await game.server.run(`task.spawn(function()
		while task.wait(2) do for _, player in game.Players:GetPlayers() do game.ServerStorage.Count:Invoke(player.UserId, "tags", 1) end end
	end)`);
	const play = async (minutes: number) => {
		for (let turn = 0; turn < minutes * 6; turn++) {
			const { userId } = players[0].options;
			await players.shift()!.leave();
			players.push(await arrive(game, ((userId + 11) % 13) + 1, 10));
		}
		return game.cloudUsage();
	};
	const [before, after] = [await play(3), await play(3)];

	const page = readFileSync(fromRoot("docs/internals/saved-data.md"), "utf8");
	const rows = [...page.matchAll(/^\| (Standard|Ordered) (read|write|list) +\|[^|]+\| (\d+) /gm)];
	expect(rows).toHaveLength(Object.keys(after.requests).length);
	for (const [, store, kind, most] of rows) {
		const type = store + kind[0].toUpperCase() + kind.slice(1);
		expect((after.requests[type]! - before.requests[type]!) / 3, type).toBeLessThanOrEqual(Number(most));
	}
	expect([after.queued, after.refused]).toEqual([0, 0]);
});

test("a board that missed a score gets it at the next visit, and an idle player or an empty server costs it nothing", async () => {
	const game = await serverWith(stored());
	await put(
		game,
		stored(({ Data }) => (Data.week = { number: 158, tags: 2e6 })),
		2,
	);
	await game.step(2);
	expect((await game.cloudUsage()).requests.OrderedList).toBeUndefined();
	const [player] = [await arrive(game, 1, 0), await arrive(game, 2, 4)];
	const { bytesDown } = await player.traffic();
	await game.step(62);
	expect((await player.traffic()).bytesDown).toBe(bytesDown);
	await game.shutDown();
	expect([await game.stored("AllTimeTags"), await game.stored("WeeklyTags")]).toEqual([
		{ User_1: 12, User_2: 12 },
		{ User_2: 158_999_999 },
	]);
	expect((await game.cloudUsage()).requests.OrderedWrite).toBe(3);
});

test("writes wait for the budget outside Roblox's queue, and the highest that waited is the one made", async () => {
	const game = await server();
	// Each player is saved with one tag and then with three, and each save writes to both leaderboards.
	for (let id = 1; id <= 15; id++) {
		const player = await arrive(game, id, 0);
		await addTags(game, 1, id);
		await game.step(1);
		await addTags(game, 2, id);
		await player.leave();
	}
	await game.step(70);
	expect(Object.values(await game.stored("AllTimeTags"))).toEqual(Array(15).fill(3));
	const { queued, requests } = await game.cloudUsage();
	expect([queued, requests.OrderedWrite! < 60], `${requests.OrderedWrite}`).toEqual([0, true]);
});

test("a name that cannot be had is asked for again, and strange keys and other weeks take no row", async () => {
	const game = await server({ cloud: { users: "Down" } });
	const other = await server({ sameExperienceAs: game });
	await arrive(other, 7, 0);
	await addTags(other, 2, 7);
	await other.shutDown();
	await game.server.run(`local store = game:GetService("DataStoreService"):GetOrderedDataStore("WeeklyTags")
		store:SetAsync("User_7_copy", 158000009)
		for id = 20, 30 do store:SetAsync("User_" .. id, 159000001) end`);
	await arrive(game, 1, 3);
	const rows = await watch(game);
	expect(await rows("weekly")).toEqual(["Player 7 2"]);
	await game.setCloud({ users: "Up" });
	await game.step(60);
	expect(await rows("weekly")).toEqual(["P7 2"]);
});

test("Studio's stand-in players are kept off the boards", async () => {
	const game = await server({ studio: true });
	for (const id of [-1, 5]) {
		await arrive(game, id);
		await addTags(game, 1, id);
	}
	await game.shutDown();
	expect(await game.stored("AllTimeTags")).toEqual({ User_5: 1 });
});

test("a visit that ends behind another server's lock is on the boards at once, and is counted once", async () => {
	const crashed = await server();
	await put(crashed, stored());
	await arrive(crashed, 1, 2);
	await crashed.crash();
	const game = await server({ sameExperienceAs: crashed });
	for (const [tags, total] of [
		[2, 14],
		[3, 17],
	]) {
		const player = await arrive(game);
		await addTags(game, tags);
		await player.leave();
		await game.step(2);
		expect(await boardsOf(game)).toEqual([{ User_1: total }, { User_1: 158_000_000 + total - 12 }]);
	}
	await arrive(game, 1, 50);
	await game.shutDown();
	expect([await tagsOf(game), await game.stored("AllTimeTags")]).toEqual([17, { User_1: 17 }]);
});

test("a visit that is left in a profile just before its server's last save joins the totals and boards by it", async () => {
	const first = await server({ cloud: { messaging: "Down" } });
	const ghost = await arrive(first);
	await addTags(first, 1);
	const second = await server({ sameExperienceAs: first });
	const player = await arrive(second);
	await addTags(second, 2);
	await player.leave();
	await second.step(2);
	await ghost.leave();
	await second.step(2);
	expect([await tagsOf(first), await first.stored("AllTimeTags")]).toEqual([3, { User_1: 3 }]);
});
