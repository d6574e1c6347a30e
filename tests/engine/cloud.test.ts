import { describe, expect, test } from "vitest";
import type { Game, StartOptions } from "../../tools/headless";
import { open } from "../support/games";
import { expectPrinted, expectRefused } from "../support/luau";

async function server(options: StartOptions = {}) {
	const game = await open(undefined, options);
	await game.server.run(`
		_G.stores, _G.messages = game:GetService("DataStoreService"), game:GetService("MessagingService")
		pcall(function() _G.plain, _G.ordered = _G.stores:GetDataStore("Plain"), _G.stores:GetOrderedDataStore("Ordered") end)`);
	return game;
}

/** Makes a request many times in one frame, and counts how those that have ended after `seconds` did. */
function burst(game: Game, request: string, count: number, seconds: number) {
	return game.server.run<Record<string, number>>(
		`local count, seconds = ...
		local outcomes = {}
		for index = 1, count do
			task.spawn(function()
				local ok, problem = pcall(function() ${request} end)
				local outcome = if ok then "ok" else problem:match("^[^:]+")
				outcomes[outcome] = (outcomes[outcome] or 0) + 1
			end)
		end
		task.wait(seconds)
		return outcomes`,
		count,
		seconds,
	);
}

describe("data stores", () => {
	test("keep copies, with key info, and take time", async () => {
		await expectPrinted((await server()).server, {
			"local t, since = { a = { 1 } }, time() _G.plain:SetAsync('k', t, { 7 }) t.a[1] = 2 return time() - since > 0.09":
				"true",
			"local value, info = _G.plain:GetAsync('k') return value.a[1], info:GetUserIds()[1], info.CreatedTime // 1e6":
				"1 | 7 | 1800000",
			"_G.plain:UpdateAsync('k', function() end)": "nil | nil",
			"local value, info = _G.plain:UpdateAsync('k', function(old) return #old.a + 4 end) return value, #info:GetUserIds()":
				"5 | 0",
			"(_G.plain:IncrementAsync('k', 2)), (_G.plain:RemoveAsync('k')), (_G.plain:GetAsync('k'))": "7 | 7 | nil",
			"_G.stores:GetDataStore('Plain') == _G.plain, _G.stores:GetDataStore('Plain', 'other') == _G.plain":
				"true | false",
		});
	});

	test("refuse what the reference says that they refuse", async () => {
		const game = await server();
		await expectRefused(game.server, {
			"_G.plain:GetAsync('')": "101",
			"_G.plain:GetAsync(('k'):rep(51))": "102",
			"_G.plain:SetAsync('k', nil)": "103",
			"_G.ordered:SetAsync('k', 1.5)": "103",
			"_G.plain:SetAsync('k', { Vector3.one })": "104",
			"_G.plain:SetAsync('k', { 1, a = 2 })": "104",
			"_G.plain:SetAsync('k', '\\200')": "104",
			"_G.plain:SetAsync('k', ('x'):rep(4194303))": "105",
			"_G.ordered:GetSortedAsync(true, 101)": "106",
			"_G.ordered:GetSortedAsync(true, 10, 0.5)": "106",
			"_G.ordered:GetSortedAsync(true, 10, 2, 1)": "107",
			"_G.plain:UpdateAsync('k', function() return 1, {}, { a = ('x'):rep(300) } end)": "511",
			"_G.plain:SetAsync('k', 1, { 1, 2, 3, 4, 5 })": "512",
			"_G.plain:UpdateAsync('k', function() task.wait() end)": "cannot yield",
			"for _ = 1, 2 do _G.plain:SetAsync('big', ('x'):rep(3e6)) end": "KeyThrottled",
		});
		await expectRefused(await game.join({ name: "A" }), {
			"game:GetService('DataStoreService'):GetDataStore('Plain')": "only be used on the server",
		});
	});

	test("sort in pages, within a range", async () => {
		await expectPrinted((await server()).server, {
			[`for value = 1, 6 do _G.ordered:SetAsync("k" .. value, value * 10) end
				local pages = _G.ordered:GetSortedAsync(false, 3, 20, 50)
				local first, wasFinished = pages:GetCurrentPage(), pages.IsFinished
				pages:AdvanceToNextPageAsync()
				return first[1].key, first[3].value, wasFinished, pages:GetCurrentPage()[1].value, pages.IsFinished`]:
				"k5 | 30 | false | 20 | true",
		});
	});

	test("queue 30 requests over the server's budget, drop the rest, and refill by the number of players", async () => {
		const game = await server();
		expect(await burst(game, "_G.plain:UpdateAsync('k' .. index, function() return 1 end)", 100, 0.9)).toEqual({
			ok: 60,
			304: 10,
		});
		expect(await burst(game, "_G.ordered:SetAsync('k' .. index, 1)", 61, 10.5)).toEqual({ ok: 35, 302: 1 });
		expect(await game.cloudUsage()).toMatchObject({ queued: 60, refused: 11 });

		for (const name of ["A", "B"]) await game.join({ name, light: true });
		await game.step(60);
		await expectPrinted(game.server, { "_G.stores:GetRequestBudgetForRequestType('OrderedList')": "9" });
	});

	test("hold all servers to the experience's limit", async () => {
		const first = await server();
		const games = [first];
		while (games.length < 6) games.push(await server({ sameExperienceAs: first }));
		for (const game of games)
			await game.server.run("for k = 1, 60 do task.spawn(pcall, _G.plain.SetAsync, _G.plain, k, 1) end");
		expect(await Promise.all(games.map(async (game) => (await game.cloudUsage()).refused))).toEqual([
			0, 0, 0, 0, 0, 60,
		]);
	});

	test("are shared by two servers, whose updates are repeated on a clash and whose reads are cached for 4 seconds", async () => {
		const first = await server();
		await first.step(10);
		const second = await server({ sameExperienceAs: first });
		for (const game of [first, second]) {
			await game.server.run(
				"for _ = 1, 5 do task.spawn(_G.plain.UpdateAsync, _G.plain, 'n', function(n) return (n or 0) + 1 end) end",
			);
		}
		await first.step(5);
		expect(await second.stored("Plain")).toEqual({ n: 10 });

		await first.server.run("_G.plain:SetAsync('k', 'old')");
		await second.server.run("_G.plain:SetAsync('k', 'new')");
		await expectPrinted(first.server, {
			"(_G.plain:GetAsync('k'))": "old",
			"task.wait(4) return (_G.plain:GetAsync('k'))": "new",
		});
		const [a, b] = await Promise.all(
			[first, second].map((game) => game.server.run<unknown[]>("return { os.time(), game.JobId }")),
		);
		expect([a[0] === b[0], a[1] === b[1]]).toEqual([true, false]);
		expect(await (await server()).stored("Plain")).toEqual({});
	});

	test("fail in an outage, where a write may still have been made, and in Studio", async () => {
		const game = await server({ cloud: { dataStores: "Down" } });
		await expectRefused(game.server, { "_G.plain:SetAsync('lost', 1)": "502" });
		await game.setCloud({ dataStores: "Throttled" });
		await expectRefused(game.server, { "_G.plain:GetAsync('lost')": "DatastoreThrottled" });
		await game.setCloud({ dataStores: "Unanswered" });
		await expectRefused(game.server, { "_G.plain:SetAsync('made', 1)": "504" });
		expect(await game.stored("Plain")).toEqual({ made: 1 });
		await expect(game.setCloud({ dataStores: "down" as never })).rejects.toThrow("must be one of");

		await expectRefused((await server({ apiAccess: "Denied" })).server, { "_G.plain:GetAsync('k')": "403" });
		await expectRefused((await server({ apiAccess: "Unpublished" })).server, {
			"_G.stores:GetDataStore('k')": "must publish",
		});
	});
});

test("a message reaches every server's subscribers in 1 to 2 seconds, within the limits", async () => {
	const first = await server();
	const second = await server({ sameExperienceAs: first });
	await second.server.run(
		"_G.got = {} _G.link = _G.messages:SubscribeAsync('t', function(m) table.insert(_G.got, m.Data.n) end)",
	);
	await first.server.run("_G.messages:PublishAsync('t', { n = 1 })");
	await expectPrinted(second.server, { "task.wait(0.9) return #_G.got": "0", "task.wait(1.2) return _G.got[1]": "1" });
	await second.server.run("_G.link:Disconnect()");
	await first.server.run("_G.messages:PublishAsync('t', { n = 2 }) task.wait(2.1)");
	await expectPrinted(second.server, { "#_G.got": "1" });

	await expectRefused(first.server, {
		"_G.messages:PublishAsync('t', ('x'):rep(1024))": "1 kB",
		"_G.messages:PublishAsync(('t'):rep(81), 1)": "1 to 80",
	});
	expect(await burst(first, "_G.messages:SubscribeAsync(index, print)", 21, 1)).toEqual({
		ok: 20,
		MessagingService: 1,
	});
	await first.setCloud({ messaging: "Down" });
	await expectRefused(first.server, { "_G.messages:PublishAsync('t', 1)": "disconnected" });
});

test("a shutdown runs the bound functions together for 30 seconds at most, and a crash runs none", async () => {
	const BIND = `for _, seconds in { ... } do
		game:BindToClose(function(reason) task.wait(seconds) _G.plain:SetAsync(seconds, reason.Name) end)
	end`;
	const [quick, slow, crashed] = [await server(), await server(), await server()];
	await quick.server.run(BIND, 2, 3);
	expect(await quick.shutDown()).toBeCloseTo(3.2, 0);
	await slow.server.run(BIND, 29, 31);
	expect(await slow.shutDown()).toBeCloseTo(30);
	expect(await slow.stored("Plain")).toEqual({ 29: "DeveloperShutdown" });

	await crashed.server.run(`${BIND} task.spawn(_G.plain.SetAsync, _G.plain, "k", 1)`, 0);
	await crashed.crash();
	await crashed.step(2);
	expect(await crashed.stored("Plain")).toEqual({});
	await expect(crashed.server.run("")).rejects.toThrow("has stopped");
});
